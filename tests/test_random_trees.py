"""Any tree over a language's labels, however senseless, is analysed without an internal error."""

import random

import pytest

import lfgcore
from lfg_chinese_ctb import grammar as ctb
from lfg_chinese_ctb import words as ctb_words
from lfgcore.dependencies.export.trees import dependencies
from lfgcore.registry import get_language

TREES = 400


def check(tree, language, mode="auto"):
    annotated = lfgcore.annotate(tree, language, mode=mode)
    assert all(0 < p.token <= len(annotated.tokens) for p in annotated.predicates)
    assert str(annotated)
    annotated.violations()
    words = dependencies(annotated._analysis, get_language(language).own.ud_mapping)
    assert [word.head for word in words].count(0) == bool(words)


def test_the_whole_chinese_inventory():
    rng = random.Random(1)
    leaves = [f"({tag} {word})" for tag in (*ctb_words.TAGS, "PU") for word in ("说", "小时", "、")]
    leaves += [
        f"(-NONE- {empty}{index})" for empty in ctb_words.EMPTY for index in ("", "-1", "-2")
    ]

    def tree(depth):
        if not depth or rng.random() < 0.2:
            return rng.choice(leaves)
        label = rng.choice([*ctb.PHRASES, *ctb.SKIPPED, *["IP", "VP", "NP", "CP"] * 5])
        tags = rng.sample([*ctb.FUNCTIONS, *["SBJ", "OBJ"] * 4], rng.randint(0, 2))
        label = "-".join([label, *tags]) + rng.choice(["", "", "", "-1", "-2", "=1"])
        return f"({label} {' '.join(tree(depth - 1) for _ in range(rng.randint(1, 4)))})"

    for _ in range(TREES):
        check(f"(IP {tree(3)} {tree(3)})", "chinese")


@pytest.mark.parametrize("language", ["english", "spanish", "german", "chinese", "universal"])
def test_shuffled_samples(sample_tree, language):
    """Grafting and relabelling the parts of real constructions reaches the rarer rules."""
    rng = random.Random(2)
    trees = sample_tree(language)
    parts = [part for tree in trees for child in tree for part in child.subtrees()]
    for _ in range(TREES):
        tree = rng.choice(trees).copy(deep=True)
        for _ in range(rng.randint(1, 5)):
            host = rng.choice([part for part in tree.subtrees() if part.height() > 2])
            other = rng.choice(parts).copy(deep=True)
            if rng.random() < 0.3 and other.height() > 2 and host is not tree:
                host.set_label(other.label())
            elif rng.random() < 0.3:
                host[rng.randrange(len(host))] = other
            else:
                host.insert(rng.randint(0, len(host)), other)
        try:
            check(tree, language)
            if language == "english":
                check(tree, language, "parsed")
        except lfgcore.errors.TreeError as error:
            assert "trace" in str(error)
