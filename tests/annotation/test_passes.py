"""The shared passes, on a grammar that says as little as it can."""

import pytest

from lfgcore import annotation as lfg
from lfgcore.lexicon.extractor import predicates
from lfgcore.trees import BracketReader, HeadRules, Symbol

MACROS = {
    "V": "↑pred = %lemma",
    "VIMP": "↑pred = %lemma, ↑impersonal = +",
    "VEN": "↑pred = %lemma, ↑vform = part",
}


def readings(tree, *passes):
    class Tiny(lfg.Grammar):
        heads = HeadRules({"*": "first V; first *"})
        coordination = lfg.Coordination("C", {"S": "S"})
        matrices = (
            lfg.Matrix(
                "*",
                left={"N": "↑subj = ↓"},
                right={"N": "↑obj = ↓"},
                either={
                    "S-closed": "↑xcomp = ↓, ↓closed = +",
                    "S-adv": "↓ ∈ ↑adjunct, ↓controlled = +",
                    "S": "↑xcomp = ↓",
                },
            ),
        )

        def entry(self, leaf, category=None):
            tag = leaf.label.category
            macro = lfg.Macro(MACROS.get(tag, MACROS["V"]), "V" * (tag in MACROS))
            return lfg.Entry(Symbol(tag[0]), macro, leaf.word)

    Tiny.passes = (*passes, lfg.SilentSubjects())
    sentence = BracketReader().parse(tree)
    analysis = lfg.Analysis(lfg.Annotator(Tiny()).annotate(sentence))
    subjects = [(p, p.args[0].tokens if p.args else ()) for p in predicates(analysis)]
    return [" ".join([str(p), *(sentence.tokens[at - 1] for at in own)]) for p, own in subjects]


def test_a_verb_gets_a_silent_subject_unless_it_is_impersonal():
    assert readings("(S (V go))") == ["go([subj])"]
    assert readings("(S (VIMP rains))") == ["rains([])"]


@pytest.mark.parametrize(
    ("options", "tag", "expected"),
    [
        ({}, "V", "go([subj]) Ida"),
        ({"by_subject": {"ask"}}, "V", "go([subj]) we"),
        ({"objects": "obj2"}, "V", "go([subj]) we"),
        ({"objects": "", "never": {"ask"}}, "V", "go([subj])"),
        ({}, "VEN", "go([subj]) we"),
        ({"objects_of_passives": True}, "VEN", "go([subj]) Ida"),
    ],
)
def test_who_controls(options, tag, expected):
    tree = f"(S (N we) ({tag} ask) (N Ida) (S (V go)))"
    assert readings(tree, lfg.ParticiplePassive(unless=""), lfg.Control(**options))[1] == expected


def test_a_closed_complement_is_not_controlled():
    assert readings("(S (N it) (V means) (S-closed (V go)))", lfg.Control())[1] == "go([subj])"


def test_control_goes_from_the_top_down_in_a_verb_final_clause():
    tree = "(S (N we) (S (S (V go)) (V try)) (V want))"
    assert readings(tree, lfg.Control())[0] == "go([subj]) we"


def test_an_adjunct_that_is_marked_as_controlled_has_the_subject_of_its_clause():
    tree = "(S (N Ida) (V left) (S-adv (V smiling)))"
    assert readings(tree, lfg.AdjunctControl())[1] == "smiling([subj]) Ida"


def test_a_later_conjunct_shares_a_subject_if_it_can():
    tree = "(S (S (N Ida) (V came)) (C and) (S (VIMP rained)) (C and) (S (V laughed)))"
    assert readings(tree, lfg.ShareSubjects())[1:] == ["rained([])", "laughed([subj]) Ida"]
    assert readings(tree, lfg.ShareSubjects(when=lambda *_: False))[2] == "laughed([subj])"


@pytest.mark.parametrize(
    ("options", "rest", "voice"),
    [
        ({}, "", ",p)"),
        ({"auxiliaries": {"was"}}, "", ",p)"),
        ({"auxiliaries": {"got"}}, "", "])"),
        ({"intransitives": {"seen"}}, "", "])"),
        ({}, "(N it)", "])"),
    ],
)
def test_when_a_participle_is_passive(options, rest, voice):
    tree = f"(S (V was) (S (VEN seen) {rest}))"
    assert readings(tree, lfg.ParticiplePassive(**options))[1].endswith(voice)


def test_the_object_that_a_passive_keeps_is_a_second_one():
    passes = (lfg.ParticiplePassive(unless=""), lfg.RetainedObjects())
    assert readings("(S (N she) (VEN given) (N it))", *passes) == ["given([subj,obj2],p) she"]
