"""The built-in sample against the frames that were written down for it."""

from pathlib import Path

import pytest

import lfgcore
from benchmarks.fallback import ALL, strip, unchanged

ROWS = Path(__file__).with_name("expected.tsv").read_text(encoding="utf-8").splitlines()
EXPECTED = [row.partition("\t")[2] for row in ROWS if not row.startswith("#")]


@pytest.fixture(scope="module")
def trees(sample_tree):
    assert len(sample_tree("chinese")) == len(EXPECTED) >= 120
    return sample_tree("chinese")


@pytest.mark.parametrize("number", range(len(EXPECTED)))
def test_verbs(readings, trees, number):
    assert "; ".join(readings(trees[number], "chinese")) == EXPECTED[number]
    assert lfgcore.annotate(trees[number], "chinese").violations() == []


def test_frames_survive_the_loss_of_tags_and_empty_elements(trees):
    same, total = unchanged(trees, "chinese", "auto", "auto", *ALL)
    modals = [p for t in trees for p in lfgcore.annotate(t, "chinese").predicates if p.pos == "AUX"]
    assert total + len(modals) == sum(row.count("(") for row in EXPECTED)
    assert same >= 0.85 * total


def fstructure(sample_tree, start):
    return lfgcore.annotate(sample_tree("chinese", start), "chinese").fstructure


def test_aspect_classifiers_and_localisers(sample_tree):
    f = fstructure(sample_tree, "昨天 李梅")
    assert f["aspect"] == "perfective"
    assert f["obj"]["spec"]["quant"]["classifier"]["pred"] == "本"
    place = fstructure(sample_tree, "她 把 花瓶")["obl"]["obj"]
    assert (place["pred"], place["obj"]["pred"]) == ("上", "架子")


@pytest.mark.parametrize("stripped", [False, True])
def test_an_appositive_clause_is_the_nouns_complement(readings, sample_tree, stripped):
    tree = sample_tree("chinese", "我 听到")
    tree = strip(tree, *ALL) if stripped else tree
    assert "消息([comp]) 招" in readings(tree, "chinese", "N")
