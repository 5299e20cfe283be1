"""The compiled build behaves as plain Python does. `make test` runs this on both."""

import copy
import gc
import os
import pickle
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier, Event

import pytest

import lfgcore
from lfgcore import annotation, trees
from lfgcore.dependencies import Word
from lfgcore.fstructure import FStructure, Pred, Solver, solver
from lfgcore.registry import get_language

TREE = """(S (NP-SBJ-1 (NNS Owls))
    (VP (VBP try) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB hunt))))))"""
DUPLICATES = pytest.mark.parametrize(
    "duplicate",
    [copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))],
    ids=["copy", "deepcopy", "pickle"],
)


def test_the_plain_build_is_the_one_that_is_tested():
    if os.environ.get("LFGCORE_COMPILE") != "0":
        pytest.skip("the plain build was not asked for")
    assert solver.__file__.endswith(".py")


@DUPLICATES
def test_a_word_is_copied_with_its_tree(duplicate):
    verb, noun = Word(1, "hunt", upos="VERB", features="Mood=Imp"), Word(2, "mice", "mouse")
    noun.attach(verb, "obj:lvc")
    other = duplicate(noun)
    assert (other.number, other.lemma, other.subtype) == (2, "mouse", "lvc")
    assert other.governor.feature("Mood") == "Imp"
    assert other.governor.dependents == [noun if duplicate is copy.copy else other]


@DUPLICATES
def test_an_fstructure_keeps_its_token_and_its_cycles(duplicate):
    f = FStructure.new(3, pred=Pred("pro", "she", "N", "NP"))
    f["own"] = f
    other = duplicate(f)
    assert (other.token, other.lemma, other["pred"], other["pred"].pos) == (3, "she", "pro", "N")
    assert other["own"] is (f if duplicate is copy.copy else other)


@DUPLICATES
@pytest.mark.parametrize(
    "make",
    [
        lambda: trees.BracketReader().parse(TREE),
        lambda: trees.BracketReader().parse(TREE).nodes[0],
        lambda: trees.Graph(),
        lambda: trees.HeadRules({"S": "first VP"}),
        lambda: annotation.Auxiliaries(modals={"can"}),
        Solver,
    ],
)
def test_other_compiled_classes_are_copied(duplicate, make):
    assert type(duplicate(value := make())) is type(value)


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_an_annotated_sentence_is_copied(duplicate):
    annotated = lfgcore.annotate(TREE, "english")
    other = duplicate(annotated)
    assert (str(other), other.tree()) == (str(annotated), annotated.tree())
    assert other.fstructure["subj"] is other.fstructure["xcomp"]["subj"]


def test_an_annotator_and_its_grammar_are_copied():
    route = get_language("english").own
    annotator = copy.deepcopy(route.annotator("clr"))
    analysis = annotation.Analysis(annotator.annotate(route.reader.parse(TREE)))
    assert [verb.lemma for verb in copy.copy(analysis).verbs] == ["try", "hunt"]


def test_runs_that_overlap_leave_the_collector_as_it_was():
    tree, usual = lfgcore.annotate(TREE, "english").tree(equations=False), gc.get_threshold()
    first_is_in, both, first_is_done = Event(), Barrier(2), Event()

    def run(is_first):
        def source():
            yield from [tree] * 2
            first_is_in.set()
            both.wait(60)  # both runs are now under way
            if not is_first:
                first_is_done.wait(60)

        if not is_first:
            first_is_in.wait(60)
        lemmas = lfgcore.extract(source(), "english").lemmas("V")
        first_is_done.set()
        return lemmas

    with ThreadPoolExecutor(2) as threads:
        assert list(threads.map(run, [True, False])) == [{"hunt": 2, "try": 2}] * 2
    assert gc.get_threshold() == usual
