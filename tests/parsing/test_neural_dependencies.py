"""Training a dependency parser on a tiny encoder with random weights, and parsing with it."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lfgcore
from lfgcore.errors import ModelError, UsageError
from lfgcore.parsing.neural.dependencies.edits import edit_for, edited, parts, split_for
from lfgcore.parsing.neural.dependencies.parser import best_tree
from lfgcore.run import models

TREES = [
    "We we PRON 2 nsubj; rely rely VERB 0 root; on on ADP 4 case; maps map NOUN 2 obl:arg",
    "Maps map NOUN 2 nsubj; help help VERB 0 root; us we PRON 2 obj",
    "We we PRON 2 nsubj; go go VERB 0 root; on on ADP 4 case; us we PRON 2 obl",
]
TEXT = "We rely on maps\n\nMaps help us\n\nWe go on us\n"
ENTRIES = ["go([subj])", "help([subj,obj])", "rely([subj,obl:on])"]


@pytest.fixture(scope="module")
def folder(conllu, encoder, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dependencies")
    (folder / "trees").write_text("\n".join(map(conllu, TREES)))
    (folder / "text").write_text(TEXT)
    lfgcore.train(
        folder / "trees", "universal", folder / "a", parser="neural", encoder=encoder, steps=40
    )
    return folder


def entries(folder, name, **options):
    found = lfgcore.extract(folder / "text", "universal", text=True, model=folder / name, **options)
    return [str(entry) for entry in found.entries(pos="V")]


@pytest.mark.parametrize("options", [{}, {"tokenized": True}, {"jobs": 2, "cache": False}])
def test_it_gives_the_entries_of_its_treebank(folder, options):
    assert entries(folder, "a", **options) == ENTRIES


def test_it_is_trained_further_from_its_stored_network(folder):
    options = {"parser": "neural", "start_from": folder / "a", "steps": 1}
    assert lfgcore.train(folder / "trees", "universal", folder / "b", **options)["trees"] == 3
    assert entries(folder, "b") == ENTRIES


def test_it_parses_only_text_and_learns_only_from_dependencies(folder, sample):
    with pytest.raises(UsageError, match="needs --text"):
        lfgcore.extract(folder / "trees", "universal", model=folder / "a")
    with pytest.raises(UsageError, match="phrase-structure"):
        lfgcore.train(sample, "english", folder / "c", parser="neural", start_from=folder / "a")
    with pytest.raises(ModelError, match="does not exist"):
        entries(folder, "none")


def test_a_plugin_names_a_model_and_the_first_that_is_installed_is_used(folder, monkeypatch):
    monkeypatch.setattr(models, "named_model", {"ours": folder / "a"}.get)
    found = lfgcore.extract(folder / "text", "universal", text=True, model="ours")
    assert [str(entry) for entry in found.entries(pos="V")] == ENTRIES
    assert models._first_installed("universal", ["spacy:xx_none_md", "ours"]).endswith(":ours")


def test_a_long_sentence_is_one_tree(folder):
    (tree,) = lfgcore.parse(
        [["We", "rely", "on", "maps", ","] * 120], "universal", model=folder / "a"
    )
    assert len([leaf for leaf in tree.leaves() if leaf[0] != "*"]) == 600


@pytest.mark.parametrize(
    ("token", "words"),
    [
        ("Dámelo", "Da me lo"),
        ("al", "a el"),
        ("Du", "De le"),
        ("vámonos", "vamos nos"),
        ("im", "in dem"),
    ],
)
def test_a_token_is_split_into_its_words(token, words):
    assert [part.form for part in parts(token, split_for(token, words.split()))] == words.split()


@given(st.text("abAé", min_size=1, max_size=6), st.text("abAé", min_size=1, max_size=6))
def test_an_edit_gives_its_lemma(form, lemma):
    assert edited(form, edit_for(form, lemma)) == lemma


@given(st.integers(1, 8), st.integers(0, 10**6))
def test_any_scores_give_a_tree_with_one_root(size, seed):
    heads = best_tree(np.random.default_rng(seed).normal(size=(size, size)).astype("float32"))
    tops = np.arange(size)
    for _ in range(size):
        tops = heads[tops]
    assert len(set(tops)) == 1
    assert heads[tops[0]] == tops[0]
