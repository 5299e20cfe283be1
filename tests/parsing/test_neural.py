"""Training on a tiny encoder with random weights, and parsing with the result."""

import json
from itertools import combinations

import numpy as np
import pytest
import torch
from hypothesis import given
from hypothesis import strategies as st

import lfgcore
from lfgcore.errors import ModelError, UsageError
from lfgcore.parsing.neural.decoding import best_spans
from lfgcore.parsing.neural.targets import could_be, joined, targets, unmarked_tags
from lfgcore.parsing.neural.training import Trainer
from lfgcore.parsing.stripping import stripped
from lfgcore.trees import BracketReader
from lfgcore.trees.formats.bracket_writing import write_brackets

TREES = [
    "(ROOT (S (NP-SBJ (PRP We)) (VP (VBP rely) (PP-CLR (IN on) (NP (NNS maps))))))",
    "(ROOT (S (NP-SBJ (NNS Maps)) (VP (VBP help) (NP (PRP us)))))",
    "(ROOT (S (VP (VB Go))))",
]


def tree(text):
    return stripped(BracketReader().parse(text).nodes)


def test_train_export_and_parse(lfg, encoder, tmp_path):
    options = ("--parser", "neural", "--encoder", encoder, "--steps", 150)
    trees = TREES + TREES[2:] * 3  # so that each word is seen about as often
    lfg("english", "train", "-", "-o", tmp_path, *options, stdin="\n".join(trees))
    assert json.loads((tmp_path / "model.json").read_text())["options"]["steps"] == 150
    assert not list(tmp_path.glob("checkpoint*"))
    text = "We rely on maps\nMaps help us\nGo\n"
    done = lfg("english", "parse", "-", "--tokenized", "--model", tmp_path, stdin=text)
    assert done.stdout.splitlines() == TREES


def test_a_resumed_run_ends_as_an_unbroken_one(encoder, tmp_path, monkeypatch):
    monkeypatch.setattr("lfgcore.parsing.neural.fine_tuning._SAVE_EVERY", 0)
    whole, broken, resumed = (Trainer([list(map(tree, TREES))], encoder, None, 0) for _ in "abc")
    whole.train(4, tmp_path / "a", lambda *_: None)
    with pytest.raises(ZeroDivisionError):
        broken.train(4, tmp_path / "b", lambda step, _: 1 / (step - 2))
    steps = []
    resumed.train(4, tmp_path / "b", lambda step, _: steps.append(step))
    assert steps == [3, 4]
    torch.testing.assert_close(resumed.network.state_dict(), whole.network.state_dict())
    with pytest.raises(ModelError, match="other trees or options"):
        resumed.train(5, tmp_path / "b", lambda *_: None)


def test_a_treebank_without_a_tag_does_not_speak_against_it():
    marking = [targets(tree(TREES[0]))] * 100
    silent = [targets(tree(TREES[0].replace("-CLR", "")))] * 100
    assert unmarked_tags([marking, silent]) == [set(), {("VP", "CLR")}]
    assert could_be((), ("-CLR",), frozenset({"CLR"}))
    assert not could_be((), ("-CLR",), frozenset())
    assert not could_be(("-SBJ",), ("-CLR",), frozenset({"CLR"}))


def test_hyphenated_words_are_also_learned_whole():
    split = tree("(NP (DT a) (ADJP (RB well) (HYPH -) (VBN known)) (NN map))")
    assert write_brackets(joined(split)) == "(ROOT (NP (DT a) (VBN well-known) (NN map)))"


def test_a_model_is_trained_further_from_its_stored_network(lfg, encoder, tmp_path):
    first, second, trees = tmp_path / "a", tmp_path / "b", "\n".join(TREES + TREES[2:] * 3)
    command = ("english", "train", "-", "--parser", "neural")
    lfg(*command, "-o", first, "--encoder", encoder, "--steps", 150, stdin=trees)
    lfg(*command, "-o", second, "--from", first, "--steps", 1, stdin=trees)
    text = "We rely on maps\nMaps help us\nGo\n"
    done = lfg("english", "parse", "-", "--tokenized", "--model", second, stdin=text)
    assert done.stdout.splitlines() == TREES


def test_with_no_layers_it_is_a_small_network(lfg, encoder, tmp_path):
    options = ("--parser", "neural", "--encoder", encoder, "--layers", 0, "--steps", 100)
    lfg("english", "train", "-", "-o", tmp_path / "a", *options, stdin="\n".join(TREES))
    text = "We rely on maps\nMaps help us\nGo\n"
    done = lfg("english", "parse", "-", "--tokenized", "--model", tmp_path / "a", stdin=text)
    assert done.stdout.splitlines() == TREES
    with pytest.raises(UsageError, match="cannot be trained further"):
        lfgcore.train([], "english", tmp_path / "b", parser="neural", start_from=tmp_path / "a")


@given(st.dictionaries(st.tuples(*[st.integers(0, 5)] * 2), st.integers(-3, 9), max_size=9))
def test_the_spans_that_are_chosen_are_the_best_that_do_not_cross(given_gains):
    gains = {(min(span), max(span) + 1): gain for span, gain in given_gains.items()}
    spans = sorted(gains)

    def worth(some):
        crosses = any(a < c < b < d for a, b in some for c, d in some)
        return -1 if crosses else sum(map(gains.get, some))

    starts, ends = np.array(spans, int).reshape(-1, 2).T
    chosen = [spans[at] for at in best_spans(starts, ends, np.array([gains[s] for s in spans]))]
    subsets = (some for size in range(len(spans) + 1) for some in combinations(spans, size))
    assert worth(chosen) == max(map(worth, subsets))
    assert chosen == sorted(chosen, key=lambda span: (span[1], -span[0]))
