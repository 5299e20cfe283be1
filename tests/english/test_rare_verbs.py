"""A frame is read off the sentence, so rare and invented verbs get theirs. Model-labelled."""

import pytest

import lfgcore
from benchmarks import invented

SHE = "(NP-SBJ (PRP she))"
TO_GO = "(S (VP (TO to) (VP (VB go))))"
INVENTED = {
    "She blicked the kettle.": "blick([subj,obj])",
    "The twins were gorping a letter.": "gorp([subj,obj])",
    "He florps that the shop is shut.": "florp([subj,comp])",
    "They kradded whether it was safe.": "krad([subj,comp])",
    "We moothed to sell the farm.": "mooth([subj,xcomp])",
    "I pilked my brother to apologise.": "pilk([subj,obj,xcomp])",
    "She tambed him a parcel.": "tamb([subj,obj,obj2])",
    "The vase was zorned by a child.": "zorn([subj],p)",
    "Nobody has snerded up the mess.": "snerd([subj,obj,part:up])",
    "The baby vinked all night.": "vink([subj])",
}


def entries(text, **options):
    return [*map(str, lfgcore.annotate(text, "english", text=True, **options).predicates)]


@pytest.mark.parametrize(
    ("text", "entry"),
    [
        ("I always forget to lock it.", "forget([subj,xcomp])"),
        ("They call him Bobby.", "call([subj,obj,xcomp])"),
        ("He put on his hat.", "put([subj,obj,part:on])"),
        ("The union called on the minister to resign.", "call([subj,obl:on,xcomp])"),
        ("She endeavours to keep the peace.", "endeavour([subj,xcomp])"),
        ("We climbed the tower.", "climb([subj,obj])"),
        ("Profits climbed 8%.", "climb([subj])"),
        ("He knelt to pick up the coin.", "kneel([subj])"),
        ("They speculated whether it would snow.", "speculate([subj,comp])"),
        ("She ran a marathon.", "run([subj,obj])"),
        ("He died a painful death.", "die([subj,obj])"),
    ],
)
def test_no_list_stands_in_the_way(text, entry):
    assert entry in entries(text)


@pytest.mark.parametrize(("model", "least"), [("default", 9), ("fast", 8)])
def test_invented_verbs(model, least):
    found = {text: entries(text, model=model) for text in INVENTED}
    frames = {text: entry[entry.index("(") :] for text, entry in INVENTED.items()}
    right = [any(own.endswith(frames[text]) for own in found[text]) for text in INVENTED]
    assert sum(right) >= least, found


def test_invented_verbs_in_a_treebank(gold):
    trees = list(lfgcore.read(gold / "english" / "wsj", language="english"))[::20]
    counts = invented.counts(trees, "default")
    recall = {name: counts[name, "right"] / counts[name, "gold"] for name in invented.FUNCTIONS}
    assert min(recall.values()) > 0.7, recall


@pytest.mark.parametrize(
    ("phrase", "expected"),
    [
        (f"(VBD forgot) {TO_GO}", "forget([subj,xcomp])"),
        (f"(VBD paused) {TO_GO}", "pause([subj])"),
        (f"(VBD urged) (NP (PRP him)) {TO_GO}", "urge([subj,obj,xcomp])"),
        (f"(VBD sold) (NP (NNS shares)) {TO_GO}", "sell([subj,obj])"),
        ("(VBD climbed) (NP (DT the) (NN hill))", "climb([subj,obj])"),
        ("(VBD climbed) (NP (CD 5) (NN %))", "climb([subj])"),
        ("(VBD bought) (NP (CD 5) (NN %))", "buy([subj,obj])"),
        ("(VBD spent) (NP (DT a) (NN week))", "spend([subj,obj])"),
        ("(VBD stayed) (NP (DT a) (NN week))", "stay([subj])"),
        ("(VBD gave) (NP (PRP him)) (NP (DT a) (NN week))", "give([subj,obj,obj2])"),
        ("(VBD met) (NP (PRP him)) (NP (JJ last) (NN week))", "meet([subj,obj])"),
        ("(VBD wondered) (SBAR (IN if) (S (NP (PRP it)) (VP (VBD hurt))))", "wonder([subj,comp])"),
        ("(VBD cried) (SBAR (IN if) (S (NP (PRP it)) (VP (VBD hurt))))", "cry([subj])"),
        (
            "(VBD knew) (SBAR (WHNP (WP what)) (S (NP (PRP he)) (VP (VBD hid))))",
            "know([subj,comp])",
        ),
        ("(VBD took) (SBAR (WHNP (WP what)) (S (NP (PRP he)) (VP (VBD hid))))", "take([subj,obj])"),
    ],
)
def test_in_a_bare_tree_the_classifier_decides(forms, phrase, expected):
    assert forms(f"(S (NP (PRP she)) (VP {phrase}))", "bare")[0] == expected


def test_an_agent_makes_any_participle_passive(forms):
    phrase = "(VP (VBN disappeared) (PP (IN by) (NP-LGS (NNS soldiers))))"
    assert forms(f"(S {SHE} (VP (VBD was) {phrase}))", "parsed") == ["disappear([subj],p)"]
    assert forms(f"(S {SHE} (VP (VBD was) (VP (VBN gone))))", "parsed") == ["go([subj])"]


def test_whoever_is_called_on_is_to_act(forms):
    tree = f"(S {SHE} (VP (VBD called) (PP-CLR (IN on) (NP (NNP Tom))) {TO_GO}))"
    assert forms(tree, "parsed", words=True)[1] == "go([subj]) Tom"
