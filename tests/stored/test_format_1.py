"""Files written in format 1 from ``trees.mrg``. Users have such files: never write these again."""

from pathlib import Path

import pytest

import lfgcore

STORED = Path(__file__).parent / "format_1"


def test_the_lexicon_opens_whole():
    with lfgcore.Lexicon.open(STORED / "lexicon.db") as lexicon:
        assert {str(e): (e.count, e.probability) for e in lexicon.entries()} == {
            "be([subj,xcomp])": (1, 1),
            "do([subj,xcomp])": (1, 1),
            "draw([subj,obj])": (1, 1),
            "help([subj,obj])": (1, 0.5),
            "help([subj],p)": (1, 0.5),
            "map([])": (2, 1),
            "on([obj])": (1, 1),
            "rely([subj,obl:on])": (1, 1),
        }
        (passive,) = lexicon.entries("help", voice="passive")
        assert lexicon.heads(passive) == {"subj": {"Zoë": 1}}
        assert [(e.id, e.tokens, e.token, e.args) for e in lexicon.examples(passive)] == [
            ("trees_3", ("Zoë", "was", "helped"), 3, (("subj", (1,)),))
        ]
        (control,) = lexicon.entries("do", view=lfgcore.View(control=True))
        assert control.frame == "[subj,xcomp=subj]"
        assert lexicon.provenance.modes == {"trees.mrg": {"clr": 4}}
        assert lexicon.provenance.coverage["words"] == 14


def test_it_keeps_its_word_forms_and_merges_with_a_new_one(lfg, tmp_path):
    lfg("english", "extract", STORED / "trees.mrg", "-o", tmp_path / "new.db")
    lfg("merge", STORED / "lexicon.db", tmp_path / "new.db", "-o", tmp_path / "both.db")
    assert "help\tV\tpassive\t[subj]\t2\t0.5" in lfg("export", tmp_path / "both.db").stdout
    assert "help([subj],p)" in lfg("show", STORED / "lexicon.db", "helped").stdout


@pytest.mark.parametrize("name", ["pcfg", "neural"])
def test_a_model_parses_and_resolves(name):
    (tree,) = lfgcore.parse([["What", "did", "we", "draw"]], "english", model=STORED / name)
    assert tree.pformat(margin=200) == (
        "(ROOT (SBARQ (WHNP (WP What)) (SQ (VBD did) (NP-SBJ (PRP we)) (VP (VB draw)))))"
    )
    *_, draw = lfgcore.annotate(tree, "english", model=STORED / name).predicates
    assert draw.args == (("subj", (3,)), ("obj", (1,)))
