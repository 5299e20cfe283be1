"""Trees with the slips that a parser makes, read in the mode ``parsed``."""

import pytest

SHE, PRICES = "(NP-SBJ (PRP she))", "(NP-SBJ (NNS prices))"
SAID, ROSE = "(VP (VBD said))", "(VP (VBD rose))"
COMMA, TOM = "(, ,)", "(NP (NNP Tom))"
TO_PRAY = "(S (VP (TO to) (VP (VB pray))))"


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
        ("(VBD put) (NP (PRP it)) (PP (IN on) (NP (NN ice)))", ["put([subj,obj,obl:on])"]),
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
        (f"(MD will) (VB take) {TOM}", ["take([subj,obj])"]),
        (f"(VBD fed) {TOM} {COMMA} (VP (VBD sang)) (CC and) (VP (VBD left))",
         ["feed([subj,obj])", "sing([subj])", "leave([subj])"]),
        (f"(VP (VBD sang)) (CC and) (VBD fed) {TOM}", ["sing([subj])", "feed([subj,obj])"]),
        (f"(VBD was) (VP (VBN hurt) {COMMA} (NP (DT the) (NN arm)))", ["hurt([subj],p)"]),
        (f"(VBD gave) {TOM} (NP (JJ extra) (NN time))", ["give([subj,obj,obj2])"]),
        (f"(VBD named) {TOM} (NP-PRD (NN captain))", ["name([subj,obj,xcomp])"]),
        ("(VBD beat) (NP (PRP it)) (S-ADV (ADJP-PRD (JJ flat)))", ["beat([subj,obj,xcomp])"]),
        (f"(VBD relied) (PRT (RP upon)) {TOM}", ["rely([subj,obl:upon])"]),
        (f"(VBD knelt) {TO_PRAY}", ["kneel([subj])", "pray([subj])"]),
        pytest.param(f"(VBD went) {TO_PRAY}", ["go([subj])", "pray([subj])"],
         marks=pytest.mark.xfail(strict=True, reason="with no -PRP, the classifier sees an xcomp")),
        ("(VBD began) (S (VP (S (VP (VBG relying))) (PP (IN on) (NP (NN luck)))))",
         ["begin([subj,xcomp])", "rely([subj,obl:on])"]),
        ("(VBD got) (ADVP (RB up))", ["get([subj,part:up])"]),
        (f"(VBD sent) {TOM} (ADVP-DIR (RB away))", ["send([subj,obj,part:away])"]),
        ("(VBD slept) (ADVP-LOC (RB ahead))", ["sleep([subj])"]),
        (f"(VBD tried) {TO_PRAY}", ["try([subj,xcomp])", "pray([subj])"]),
        (f"(VBZ is) (VP (VBG going) {TO_PRAY})", ["go([subj,xcomp])", "pray([subj])"]),
        ("(VBD arrived) (SBAR (WHNP (WDT which)) (S (VP (VBD helped))))",
         ["arrive([subj])", "help([subj])"]),
        ("(VBD rose) (PP-CLR (IN by) (NP (CD 6.5m)))", ["rise([subj,obl:by])"]),
        ("(VBD weighed) (S (NP (NNS risks)) (PP (IN at) (NP (NN sea))))", ["weigh([subj,obj])"]),
        (f"(VBD refused) (S (VP {TO_PRAY} (CC and) (VP (VBD left))))",
         ["refuse([subj,xcomp])", "pray([subj])", "leave([subj])"]),
        (f"(VBD had) (NP (NP (DT the) (NN right)) (SBAR {TO_PRAY}))",
         ["have([subj,obj])", "pray([subj])"]),
        ("(VBD met) (NP (NP (NNS people)) (ADJP (JJ concerned)))",
         ["meet([subj,obj])", "concern([subj],p)"]),
        ("(VBD slept) (NP (-LRB- -LRB-) (NNS naps) (-RRB- -RRB-))", ["sleep([subj])"]),
        (f"(VBD wanted) (SBAR {TO_PRAY})", ["want([subj,xcomp])", "pray([subj])"]),
        (f"(VBD won) {TOM} {COMMA} (S (VP (VBG smiling)))", ["win([subj,obj])", "smile([subj])"]),
        (f"(VBD heard) (NP (NNS cases)) (VBG involving) {TOM}",
         ["hear([subj,obj])", "involve([subj,obj])"]),
        (f"(MD will) (VP (VB help) (VB feed) {TOM})", ["help([subj,xcomp])", "feed([subj,obj])"]),
        ("(VBD was) (VP (VBN hurt) (SBAR-CLR (IN as) (S (NP-SBJ (PRP it)) (VP (VBD fell)))))",
         ["hurt([subj],p)", "fall([subj])"]),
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


@pytest.mark.parametrize(
    ("phrase", "expected"),
    [
        (f"(VBD met) (NP (NP (NNS men)) {COMMA} (PP (VBG including) {TOM}))",
         ["meet([subj,obj]) she men", "include([subj,obj]) men Tom"]),
        (f"(VBD won) (PP (VBG according) (PP (IN to) {TOM}))", ["win([subj]) she"]),
        ("(VBD met) (NP (NP (NNS men)) (VBN hired) (PP (IN by) (NP-LGS (NNP Tom))))",
         ["meet([subj,obj]) she men", "hire([subj],p) men by"]),
        ("(VBZ is) (ADJP-PRD (JJ entitled) (PP-CLR (IN to) (NP (NN pay))))",
         ["entitle([subj,obl:to],p) she to"]),
        (f"(VBZ is) (ADJP-PRD (RB very) (VBN attached) (PP-CLR (IN to) {TOM}))",
         ["be([subj,xcomp]) she attached"]),
        (f"(VBZ is) (ADJP-PRD (JJ tired) (PP-CLR (IN of) {TOM}))", ["be([subj,xcomp]) she tired"]),
    ],
)  # fmt: skip
def test_a_participle_is_a_verb_unless_it_has_become_an_adjective_or_preposition(
    forms, phrase, expected
):
    assert forms(f"(S {SHE} (VP {phrase}))", "parsed", words=True) == expected


def test_a_participle_with_a_subject_is_a_past_tense_except_in_a_headline(forms):
    clause = f"{SHE} (VP (VBN called) (PP-CLR (IN for) (NP (NN help))))"
    assert forms(f"(S {clause} (. .))", "parsed") == ["call([subj,obl:for])"]
    assert forms(f"(S {clause})", "parsed") == ["call([subj,obl:for],p)"]
