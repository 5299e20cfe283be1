"""Trees with the slips that a parser makes, read in the mode ``parsed``."""

import pytest

SHE, PRICES = "(NP-SBJ (PRP she))", "(NP-SBJ (NNS prices))"
SAID, ROSE = "(VP (VBD said))", "(VP (VBD rose))"
COMMA = "(, ,)"


@pytest.mark.parametrize(
    "tree",
    [
        f"(S {PRICES} {ROSE} {COMMA} {SHE} {SAID} (. .))",
        f"(S (CC But) (S {PRICES} {ROSE}) {COMMA} {SHE} {SAID})",
        f"(S (ADVP-TMP (RB Then)) {COMMA} {SHE} {SAID} {COMMA} {PRICES} {ROSE})",
        f"(S {PRICES} (VP {ROSE} {COMMA} {SAID} {SHE}))",
        f"(S (S {PRICES} {ROSE}) {COMMA} (SINV {SAID} {SHE}))",
        f"(S (VBD Said) {SHE} (: :) (S {PRICES} {ROSE}))",
    ],
)
def test_what_was_said_is_the_complement_however_the_clause_is_attached(forms, tree):
    found = forms(tree, "parsed", words=True)
    assert sorted(found) == ["rise([subj]) prices", "say([subj,comp]) she rose"]


@pytest.mark.parametrize(
    ("phrase", "expected"),
    [
        ("(VBD put) (NP (PRP it)) (PP-LOC (IN on) (NP (NN ice)))", ["put([subj,obj,obl:on])"]),
        ("(VBD read) (NP (PRP it)) (PP-LOC (IN on) (NP (NN ice)))", ["read([subj,obj])"]),
        ("(VBD worked) (PP-TMP (IN on) (NP (NNP Monday)))", ["work([subj])"]),
        ("(VBD fell) (NP (CD 10) (NN %))", ["fall([subj])"]),
        ("(VBD left) (IN after) (NP (NNP Tom))", ["leave([subj])"]),
        (f"(VBD saw) (NP (NNP Tom)) {COMMA} (NP (DT a) (NN friend))", ["see([subj,obj])"]),
        ("(VBD paid) (NP (NN cash)) (CC and) (NP (NNS shares))", ["pay([subj,obj])"]),
        ("(VBD gave) (NP (NNP Tom)) (NP (NNS shares))", ["give([subj,obj,obj2])"]),
        ("(VBD was) (VP (VBN required) (S-PRP (VP (TO to) (VP (VB go)))))",
         ["require([subj,xcomp],p)", "go([subj])"]),
        ("(VBD urged) (NP-SBJ (NNP Tom)) (VP (TO to) (VP (VB go)))",
         ["urge([subj,obj,xcomp])", "go([subj])"]),
        (f"(VBD won) (NP (PRP it)) {COMMA} (VP (VBG smiling))",
         ["win([subj,obj])", "smile([subj])"]),
    ],
)  # fmt: skip
def test_missing_tags_and_brackets_do_not_change_the_frame(forms, phrase, expected):
    assert forms(f"(S {SHE} (VP {phrase}))", "parsed") == expected


def test_a_treebank_is_taken_at_its_word(forms):
    tree = f"(S {SHE} (VP (VBD put) (NP (PRP it)) (PP-LOC (IN on) (NP (NN ice)))))"
    assert forms(tree, "clr") == ["put([subj,obj])"]


@pytest.mark.parametrize("mode", ["clr", "parsed"])
def test_what_one_remains_is_no_object(forms, mode):
    tree = f"(S {SHE} (VP (VBD remained) (NP (DT a) (NN friend))))"
    assert forms(tree, mode) == ["remain([subj,xcomp])"]
