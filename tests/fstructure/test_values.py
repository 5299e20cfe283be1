"""What programs do with f-structures and preds works whether or not the core is compiled."""

import copy
import pickle

import pytest

import lfgcore
from lfgcore.annotation import Entry, Macro
from lfgcore.fstructure import FStructure, Pred
from lfgcore.trees import BracketReader, Symbol

TREE = "(S (NP-SBJ-1 (PRP We)) (VP (VBD tried) (S (NP-SBJ (-NONE- *-1)) (VP (VBG singing)))))"


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda f: pickle.loads(pickle.dumps(f))])
def test_a_copy_keeps_tokens_lemmas_and_reentrancies(duplicate):
    f = duplicate(lfgcore.annotate(TREE, "english").fstructure)
    assert (type(f), f.token, f.lemma, f["pred"].pos) == (FStructure, 2, "try", "V")
    assert f["subj"] is f["xcomp"]["subj"]


def test_a_sentence_can_be_pickled():
    sentence = pickle.loads(pickle.dumps(BracketReader().parse(TREE)))
    assert sentence.tokens == ["We", "tried", "singing"]
    assert [node.arity for node in sentence.nodes[:2]] == [0, 1]


def test_structures_with_the_same_values_are_still_two():
    one, other = FStructure.new(num="pl"), FStructure.new(num="pl")
    assert (one == other, one != other, len({one, other, one})) == (False, True, 2)
    assert one == {"num": "pl"}


def test_a_conjunct_that_stands_twice_is_given_once():
    owl, bat, cat = (FStructure.new(pred=Pred(word, word)) for word in ("owl", "bat", "cat"))
    assert FStructure.new(coord=[owl, bat, owl]).conjuncts() == [owl, bat]
    nested = FStructure.new(
        coord=[FStructure.new(antecedent=cat), FStructure.new(coord=[owl, bat])]
    )
    assert nested.referents() == [cat, owl, bat]


def test_a_subclass_of_str_can_be_a_lemma_or_a_tree():
    class Text(str):
        pass

    assert Entry(Symbol("N"), Macro("↑pred = %lemma", "N"), Text("owl")).pred == "owl"
    assert BracketReader().parse(Text(TREE)).tokens == ["We", "tried", "singing"]


def test_a_very_deep_structure_is_freed():
    f = FStructure.new()
    for _ in range(200_000):
        f = FStructure.new(comp=f)
    assert f.pop("comp").token == 0
