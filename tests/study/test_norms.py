"""Lists of stimuli, and the finer columns of the norms."""

import pytest

import lfgcore


@pytest.mark.parametrize(
    ("listed", "forms", "lemmas", "said"),
    [
        ("found saw fed", None, "find see feed", "found as a form of find, saw as a form of see"),
        ("found castigated put", None, "find castigate put", "found as a form of find"),
        ("found saw", None, "find see", "--lemmas says otherwise"),
        ("found give accept", None, "found give accept", "found (not a form of find)"),
        ("found", None, "found", "--forms says otherwise"),
        ("found give", True, "find give", "found as a form of find"),
        ("found saw", False, "found saw", "saw (not a form of see)"),
    ],
)
def test_a_list_is_read_as_a_whole(caplog, listed, forms, lemmas, said):
    rows = lfgcore.norms("english", listed.split(), forms=forms)
    assert [row["lemma"] for row in rows] == lemmas.split()
    assert said in caplog.text


def test_each_ratio_says_whether_it_rests_on_too_few():
    (row,) = lfgcore.norms("english", ["accept"])
    assert not (row["too_few"] or row["transitivity_too_few"])
    assert row["double_object_against_prepositional_too_few"]


def test_a_question_is_no_declarative_clause(lexicon_of, tree):
    clause = "(S (NP-SBJ (PRP it)) (VP (VBD sank)))"
    openers = ["(IN that)", "(IN whether)", "(WHADVP (WRB why))"]
    trees = [tree("knew", "it"), *(tree("knew", f"(SBAR {own} {clause})") for own in openers)]
    (row,) = lfgcore.norms(lexicon_of({"a.mrg": trees}), ["know"])
    assert [row[f"{name}_clause_count"] for name in ("finite", "declarative", "wh")] == [3, 1, 2]
    assert (row["object_against_clause"], row["object_against_declarative"]) == (0.25, 0.5)


def test_spanish_has_indirect_objects_and_no_ratio_of_datives(lfg, tmp_path):
    lfg("spanish", "demo", "-o", tmp_path / "es.db")
    (row,) = lfgcore.norms(tmp_path / "es.db", ["dar"])
    assert row["double_object_against_prepositional"] is None
    assert row["indirect_object"] > 0
