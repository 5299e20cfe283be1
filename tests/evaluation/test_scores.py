"""Each metric on a case small enough to work out on paper."""

from math import log2

import pytest
from pytest import approx

from lfgcore.evaluation import relations, scores
from lfgcore.evaluation.relations import Relation
from lfgcore.evaluation.scores import Match, shared_mass
from lfgcore.evaluation.significance import significance
from lfgcore.lexicon import read_frame
from lfgcore.lexicon.passives import to_active, to_passive

TWO_VERBS = [Match(right=1, ours=1, gold=4), Match(right=1, ours=3, gold=2)]


def test_averaging_weighs_each_verb_alike():
    precision, recall = (1 + 1 / 3) / 2, (1 / 4 + 1 / 2) / 2
    assert scores.averaged(TWO_VERBS) == approx(
        {"precision": precision, "recall": recall, "f": 0.48}
    )


def test_pooling_weighs_each_frame_alike():
    found = scores.pooled(TWO_VERBS)
    assert [found[name] for name in ("precision", "recall", "f")] == approx([2 / 4, 2 / 6, 0.4])


def test_token_recall_is_the_gold_mass_that_we_have():
    assert scores.token_recall({"a": 1, "x": 9}, {"a": 6, "b": 2}) == 0.75


def test_ranking_accuracy_counts_pairs_of_right_frames():
    ours, gold = {"a": 5, "b": 1, "c": 2, "x": 9}, {"a": 3, "b": 2, "c": 1}
    assert scores.ranking_accuracy(ours, gold) == approx(2 / 3)
    assert scores.ranking_accuracy({"a": 1}, gold) is None


def test_spearman():
    ours, gold = {"a": 5, "b": 1, "c": 2}, {"a": 3, "b": 2, "c": 1}
    assert scores.spearman(ours, gold) == approx(1 - 6 * 2 / (3 * 8))


def test_jensen_shannon():
    assert scores.jensen_shannon({"a": 2}, {"a": 7}) == 0
    assert scores.jensen_shannon({"a": 2}, {"b": 7}) == 1
    expected = (log2(4 / 3) + 0.5 * log2(2 / 3) + 0.5) / 2
    assert scores.jensen_shannon({"a": 1}, {"a": 1, "b": 1}) == approx(expected)


@pytest.mark.parametrize("average", [True, False])
def test_randomization_approaches_the_exact_test(average):
    """Of the 2^4 swaps of four items, only none and all give as large a difference."""
    found = significance([Match(1, 1, 1)] * 4, [Match(0, 1, 1)] * 4, average=average)
    assert found["difference"] == 1
    assert found["randomization_p"] == approx(2 / 16, abs=0.01)


def test_paired_t_test():
    """Differences of 1, 1 and 0 give t = 2 with two degrees of freedom."""
    right, wrong = Match(1, 1, 1), Match(0, 1, 1)
    found = significance([right] * 3, [wrong, wrong, right], average=True)
    assert found["t_test_p"] == approx(1 - 2 / 6**0.5)
    same = significance([right, wrong], [right, wrong], average=True)
    assert same == {"difference": 0, "randomization_p": 1, "t_test_p": 1}


def test_passive_rules():
    assert to_passive(read_frame("[subj,obj,obl:on]")) == read_frame("[subj,obl:on]")
    assert to_passive(read_frame("[subj,obl:on]")) is None
    assert to_active(read_frame("[subj,xcomp]")) == read_frame("[subj,obj,xcomp]")


@pytest.mark.parametrize(
    ("ours", "gold", "fits"),
    [("xcomp", "clausal", True), ("clausal", "ccomp", True), ("xcomp", "ccomp", False),
     ("dobj", "comp", False), ("dobj", "obj", True)],
)  # fmt: skip
def test_one_level_of_subsumption(ours, gold, fits):
    assert Relation(ours, "try", "win").fits(Relation(gold, "try", "win")) == fits


def test_a_gold_relation_is_matched_once():
    ours = [Relation("dobj", "see", "it")] * 2
    assert relations.match((ours, [Relation("obj", "see", "it")])) == Match(1, 2, 1)


def test_shared_mass():
    assert shared_mass({"a": 3, "b": 1}, {"a": 0.5, "c": 0.5}) == 0.5
