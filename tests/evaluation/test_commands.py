"""The evaluation commands, on a treebank of five sentences."""

import csv
import io
import json

import pytest
from pytest import approx

TREES = """
(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NN rice))))
(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NN fish))))
(S (NP-SBJ (PRP They)) (VP (VBD ate)))
(S (NP-SBJ (NNS Cats)) (VP (VBP rely) (PP-CLR (IN on) (NP (NN luck)))))
(S (NP-SBJ-1 (NN Tea)) (VP (VBD was) (VP (VBN poured) (NP (-NONE- *-1)))))
"""
GOLD = """lemma\tframe\tcount
eat\t[subj,obj]\t6
eat\t[subj,obj,part:up]\t2
rely\t[subj,obl:upon]\t1
pour\t[subj,obj]\t1
"""


@pytest.fixture(scope="module")
def folder(lfg, tmp_path_factory):
    folder = tmp_path_factory.mktemp("evaluation")
    (folder / "t.mrg").write_text(TREES)
    (folder / "gold.tsv").write_text(GOLD)
    lfg("english", "extract", folder / "t.mrg", "-o", folder / "t.db")
    return folder


@pytest.fixture(scope="module")
def evaluate(lfg):
    return lambda *args: json.loads(lfg("english", "evaluate", *args, "--json").stdout)


@pytest.fixture(scope="module")
def experiments(evaluate, folder):
    def experiments(*args, gold=folder / "gold.tsv"):
        found = evaluate("lexicon", folder / "t.db", "--gold", gold, *args)
        return {experiment["name"]: experiment for experiment in found["experiments"]}

    return experiments


def test_scores_beside_the_baseline(experiments):
    found = experiments("--sweep", "--errors", 5, "--against", "baseline")
    assert [found["2"][name] for name in ("verbs", "precision", "recall")] == [2, 0.75, 0.75]
    assert found["2"]["pooled"]["f"] == approx(2 / 3)
    assert found["2"]["baseline"]["f"] == 0.25
    assert found["2"]["token_recall"] == (6 / 8 + 1) / 2
    assert found["2"]["against"]["difference"] == 0.5
    assert found["3"]["f"] == 0.25
    assert len(found["2"]["sweep"]) > 5
    (wrong,) = found["2"]["false_positives"]
    assert (wrong["frame"], wrong["sentences"]) == ("[subj]", ["They *ate*"])
    assert [x["frame"] for x in found["2"]["false_negatives"]] == ["[subj,obj,part]"]


def test_threshold_and_verb_list(experiments):
    found = experiments("--threshold", 0.5, "--verbs", "eat")["2"]
    assert (found["verbs"], found["precision"], found["recall"]) == (1, 1, 0.5)


def test_passives_by_rule_and_reversed(experiments):
    passive = experiments("--voice", "passive")["2"]
    assert (passive["verbs"], passive["f"]) == (1, 1)
    assert experiments("--reverse-passives", "--verbs", "pour")["2"]["f"] == 1


def test_a_lexicon_and_its_exports_are_gold_standards(lfg, experiments, folder):
    for form in ("tsv", "csv"):
        lfg("export", folder / "t.db", "--format", form, "-o", folder / f"own.{form}")
    for name in ("t.db", "own.tsv", "own.csv"):
        found = experiments(gold=folder / name)["3a"]
        assert (found["f"], found["jensen_shannon"]) == (1, 0)


def test_union(experiments, folder):
    (folder / "more.pl").write_text("verb( 'eat', 'eats', 'eating', 'ate', 'eaten', _, ['2A']).\n")
    assert experiments("--gold", folder / "more.pl")["2"]["precision"] == 1


def test_the_gold_is_never_a_prior(lfg, folder):
    gold = folder / "gold.tsv"
    done = lfg(
        "english",
        "evaluate",
        "lexicon",
        folder / "t.db",
        "--gold",
        gold,
        "--bootstrap",
        gold,
        code=2,
    )
    assert "under test" in done.stderr


def test_a_malformed_row_is_named_by_line(lfg, folder):
    (folder / "bad.tsv").write_text(GOLD + "eat\t[subject]\t1\n")
    command = ("english", "evaluate", "lexicon", folder / "t.db", "--gold", folder / "bad.tsv")
    assert "bad.tsv:6: '[subject]' is not a frame" in lfg(*command).stderr
    lfg(*command, "--strict", code=1)


def test_inferred_frames_are_marked(lfg, folder):
    text = lfg("export", folder / "t.db", "--pos", "V", "--bootstrap", folder / "gold.tsv").stdout
    rows = {(r["lemma"], r["frame"]): r for r in csv.DictReader(io.StringIO(text), delimiter="\t")}
    assert [rows["rely", f"[subj,obl:{w}]"]["inferred"] for w in ("on", "upon")] == [
        "false",
        "true",
    ]
    assert all(
        float(r["low"]) <= float(r["probability"]) <= float(r["high"]) for r in rows.values()
    )
    assert "inferred" in lfg("show", folder / "t.db", "rely", "--smooth").stdout


BANKS = {
    "triples": "# a: We ate rice\nsubj(eat~1, pro~0)\nobj(eat~1, bean~2)\ntense(eat~1, past)\n",
    "xle": """fstructure('We ate rice', [], [], [], [
        cf(1,eq(attr(var(0),'PRED'),semform('eat',1,[var(1),var(2)],[]))),
        cf(1,eq(attr(var(0),'SUBJ'),var(1))), cf(1,eq(attr(var(0),'OBJ'),var(2))),
        cf(1,eq(attr(var(1),'PRED'),semform('pro',2,[],[]))),
        cf(1,eq(attr(var(2),'PRED'),semform('bean',3,[],[]))),
        cf(1,eq(attr(var(0),'TENSE'),'past'))], []).""",
    "parc": """sentence(\n id(x.1, parc_1)\n sentence_form(We ate rice)\n structure(
        subj(eat~0, pro~1)\n obj(eat~0, bean~2)\n tense(eat~0, past)\n vtype(eat~0, main))\n)\n""",
    "conllu": "1\tWe\t_\t_\t_\t_\t2\tnsubj\t_\t_\n2\tate\t_\t_\t_\tTense=Past\t0\troot\t_\t_\n"
    "3\trice\t_\t_\t_\t_\t2\tobl\t_\t_\n",
    "relations": "# a: We ate rice\nncsubj(eat,we,_)\nobj(eat,bean)\n",
}


@pytest.mark.parametrize("notation", BANKS)
def test_fstructures_against_each_notation(evaluate, folder, notation):
    """In each, the subject is as ours and the object is not."""
    (folder / notation).write_text(BANKS[notation])
    found = evaluate("fstructures", folder / "t.mrg", "--gold", folder / notation)
    assert (found["notation"], found["sentences"]) == (notation, 1)
    whole = found.get("preds_only", found["all"])
    assert whole["f"] == approx(2 / 3 if notation == "conllu" else 1 / 2)
    if notation != "relations":
        assert found["features"]["Tense" if notation == "conllu" else "tense"]["f"] == 1


@pytest.mark.parametrize("form", ["triples", "conllu"])
def test_our_own_output_scores_in_full(lfg, evaluate, sample, tmp_path, form):
    gold = tmp_path / "gold"
    gold.write_text(lfg("english", "annotate", sample, "--format", form).stdout, encoding="utf-8")
    found = evaluate("fstructures", sample, "--gold", gold, "--against", sample)
    assert (found["left_out"], found["all"]["f"], found["against"]["randomization_p"]) == (0, 1, 1)


def test_coverage_of_unseen_trees(evaluate, folder):
    (folder / "new.mrg").write_text(
        """(S (NP-SBJ (PRP I)) (VP (VBD ate)))
        (S (NP-SBJ (PRP I)) (VP (VBD relied)))
        (S (NP-SBJ (PRP I)) (VP (VBD slept)))
        (S (NP-SBJ (PRP I)) (VP (VBD ate) (PRT (RP out))))
        (S (NP-SBJ (PRP I)) (VP (VBD ran) (PRT (RP out))))"""
    )
    found = evaluate("coverage", folder / "t.db", folder / "new.mrg")["entries"]
    assert found.pop("total") == 5
    assert list(found.values()) == [1] * 5


def test_accession(evaluate, folder):
    first, last = evaluate("accession", folder / "t.mrg", "--steps", 2)
    assert (first["words"], first["verb_forms"], first["rules"]) == (7, 1, 4)
    assert (last["words"], last["verb_forms"], last["frames"]) == (15, 4, 3)


def test_length(evaluate, folder):
    found = evaluate("length", folder / "t.mrg", "--gold", folder / "gold.tsv", "--shortest", 3)
    assert (found[0]["words"], found[0]["precision"]) == (13, 1)


def test_compare_puts_the_changed_verb_first(lfg, folder):
    other = TREES.replace("(NP (NN rice))", "").replace("(NP (NN fish))", "")
    lfg("english", "extract", "-", "-o", folder / "u.db", stdin=other)
    first, *rest = json.loads(lfg("compare", folder / "t.db", folder / "u.db", "--json").stdout)
    assert (first["lemma"], first["frames"]["[subj]"]) == ("eat", [1 / 3, 1])
    assert [word["jensen_shannon"] for word in rest] == [0, 0]


def test_tables_for_people(lfg, folder):
    trees, lexicon, gold = (folder / name for name in ("t.mrg", "t.db", "gold.tsv"))
    (folder / "triples").write_text(BANKS["triples"])
    for args, expected in (
        (("lexicon", lexicon, "--gold", gold, "--sweep", "--errors", 1), "75.0"),
        (("fstructures", trees, "--gold", folder / "triples"), "preds only"),
        (("coverage", lexicon, trees), "100.00%"),
        (("accession", trees), "verb forms"),
        (("length", trees, "--gold", gold), "0–15"),
    ):
        assert expected in lfg("english", "evaluate", *args).stdout
    assert "divergence" in lfg("compare", lexicon, lexicon).stdout
