"""A model written in format 2 from ``format_1/trees.mrg``. Never write it again."""

import json
from pathlib import Path

import lfgcore

STORED = Path(__file__).parent / "format_2" / "neural"


def test_a_model_parses_and_resolves():
    assert json.loads((STORED / "model.json").read_text())["format"] == 2
    (tree,) = lfgcore.parse([["What", "did", "we", "draw"]], "english", model=STORED)
    assert tree.pformat(margin=200) == (
        "(ROOT (SBARQ (WHNP (WP What)) (SQ (VBD did) (NP-SBJ (PRP we)) (VP (VB draw)))))"
    )
    *_, draw = lfgcore.annotate(tree, "english", model=STORED).predicates
    assert draw.args == (("subj", (3,)), ("obj", (1,)))
