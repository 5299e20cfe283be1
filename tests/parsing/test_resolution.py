"""Trees without traces, resolved by the model that comes with the English plugin."""

import pytest

import lfgcore
from lfgcore.annotation import Analysis
from lfgcore.fstructure.values import walk
from lfgcore.parsing.control import recover
from lfgcore.parsing.fillers import safe_heads
from lfgcore.registry import get_language


def verbs(tree):
    found = lfgcore.annotate(tree, "english", mode="clr", model="default")
    assert found.status == "connected"
    return {
        " ".join([str(p), *(found.tokens[a.tokens[0] - 1] if a.tokens else "_" for a in p.args)])
        for p in found.predicates
    }


def relative(noun, clause):
    return f"(NP (NP (DT the) (NN {noun})) (SBAR {clause}))"


SHE = "(NP-SBJ (PRP she))"


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (relative("man", "(WHNP (WP who)) (S (VP (VBD left)))"), ["leave([subj]) who"]),
        (relative("map", f"(S {SHE} (VP (VBD found)))"), ["find([subj,obj]) she map"]),
        (relative("day", f"(S {SHE} (VP (VBD arrived)))"), ["arrive([subj]) she"]),
        (relative("map", f"(S {SHE} (VP (VBD tried) (S (VP (TO to) (VP (VB buy))))))"),
         ["try([subj,xcomp]) she buy", "buy([subj,obj]) she map"]),
        (relative("man", f"(WHNP (WP who)) (S {SHE} (VP (VBD said) (SBAR (S (VP (VBD died))))))"),
         ["die([subj]) who"]),
        (relative("map", f"(S {SHE} (VP (VBD relied) (PP-CLR (IN on))))"),
         ["rely([subj,obl:on]) she on", "on([obj]) map"]),
        (relative("map", f"(WHPP (IN on) (WHNP (WDT which))) (S {SHE} (VP (VBD relied)))"),
         ["rely([subj,obl:on]) she on"]),
        (relative("map", f"(S {SHE} (VP (VP (VBD bought)) (CC and) (VP (VBD sold))))"),
         ["buy([subj,obj]) she map", "sell([subj,obj]) she map"]),
        (relative("map", "(WHNP (WDT which)) (S (VP (VBD was) (VP (VBN sold))))"),
         ["sell([subj],p) which"]),
        (f"(SBARQ (WHNP (WP What)) (SQ (VBD did) {SHE} (VP (VB give) (PP-DTV (TO to) "
         f"{relative('man', '(WHNP (WP who)) (S (VP (VBD left)))')}))))",
         ["give([subj,obj,obl:to]) she What to", "leave([subj]) who"]),
        (f"(S (S-TPC (NP-SBJ (PRP It)) (VP (VBD rained))) (, ,) {SHE} (VP (VBD said)))",
         ["say([subj,comp]) she rained"]),
        (f"(SBARQ (WHNP (WP Who)) (SQ (VBP do) (NP-SBJ (PRP you)) (VP (VB think) (SBAR (S {SHE} "
         "(VP (VBZ wants) (S (VP (TO to) (VP (VB invite))))))))))",
         ["invite([subj,obj]) she Who"]),
        ("(NP (NP (NNS maps)) (VP (VBN sold) (ADVP (RB here))))", ["sell([subj],p) maps"]),
    ],
)  # fmt: skip
def test_each_filler_finds_its_gap(tree, expected):
    assert verbs(tree) >= set(expected)


BY_CHEATING = "(PP-MNR (IN by) (S-NOM (VP (VBG cheating))))"


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (f"(S {SHE} (VP (VBD won) {BY_CHEATING}))", "cheat([subj]) she"),
        (f"(S {SHE} (VP (VBD left) (S-PRP (VP (TO to) (VP (VB vote))))))", "vote([subj]) she"),
        (f"(S (S-ADV (VP (VBG Smiling))) (, ,) {SHE} (VP (VBD left)))", "smile([subj]) she"),
        ("(S (S-NOM-SBJ (VP (VBG Cheating))) (VP (VBZ is) (ADJP-PRD (JJ wrong))))",
         "cheat([subj]) _"),
        (f"(S (NP-SBJ (NNS Prices)) (PRN (, ,) (S {SHE} (VP (VBD said))) (, ,)) (VP (VBD rose)))",
         "say([subj,comp]) she rose"),
    ],
)  # fmt: skip
def test_a_silent_pronoun_finds_its_controller_if_it_has_one(tree, expected):
    assert expected in verbs(tree)


def test_a_controlled_subject_controls_in_turn():
    english, despite = get_language("english"), "(PP (IN despite) (S-NOM (VP (VBG {}) {})))"
    winning = despite.format("winning", despite.format("cheating", ""))
    tree = f"(S {SHE} (VP (VBD left) {winning}))"
    analysis = Analysis(english.own.annotator("clr").annotate(english.own.reader.parse(tree)))
    offered = {}

    def nearest(verb, options):
        offered[verb.lemma] = [option.value.token for option in options]
        return options[1]

    recover(analysis, nearest)
    assert offered == {"win": [0, 1], "cheat": [0, 1]}
    assert {f["subj"].token for f in analysis.heads if "vform" in f} == {1}


@pytest.mark.parametrize("model", [None, "default"])
def test_what_only_passes_between_rules_is_not_in_the_result(model):
    tree = relative("map", f"(S {SHE} (VP (VBD found)))")
    found = lfgcore.annotate(tree, "english", model=model).fstructure
    attributes = {name for f in walk([found]) for name in f}
    assert "relmod" in attributes
    assert attributes.isdisjoint(("host", "gap"))


def test_safe_forms_are_those_that_no_filler_can_reach():
    english = get_language("english")
    tree = f"(S (S-TPC (NP-SBJ (PRP It)) (VP (VBD rained))) (, ,) {SHE} (VP (VBD said)))"
    annotated = english.own.annotator("clr").annotate(english.own.reader.parse(tree))
    assert [f.lemma for f in safe_heads(Analysis(annotated, guesses_gaps=False))] == ["rain"]
