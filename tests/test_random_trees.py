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


RELATIONS = """nsubj nsubj:pass csubj obj obj iobj obl obl:arg xcomp xcomp xcomp ccomp ccomp aux aux
    aux:pass cop conj conj cc mark case advmod expl:pv expl:pass det compound:prt acl:relcl"""
WORDS = {
    "spanish": """me/PRON lo/PRON se/PRON qué/PRON Ana/PROPN a/ADP que/SCONJ años/NOUN diez/NUM
        querer/VERB ver/VERB gustar/VERB haber/AUX ser/AUX soler/VERB llover/VERB ir/VERB""",
    "german": """uns/PRON ihn/PRON es/PRON Anna/PROPN an/ADP zu/PART Tag/NOUN lassen/VERB haben/AUX
        werden/AUX sein/AUX fangen/VERB bitten/VERB gehen/VERB heißen/VERB kosten/VERB""",
    "french": "le/PRON se/PRON y/PRON de/ADP pain/NOUN voir/VERB être/AUX avoir/AUX partir/VERB",
    "chinese": "他/PRON 把/ADP 被/AUX 的/PART 书/NOUN 看看/VERB 让/VERB 会/AUX 是/AUX 由/VERB",
}
WORDS["universal"] = WORDS["german"]


@pytest.mark.parametrize("language", WORDS)
def test_any_dependencies_among_the_words_that_rules_look_for(language):
    rng = random.Random(3)
    for _ in range(TREES):
        order = rng.sample(range(1, (size := rng.randint(2, 7)) + 1), size)
        heads = {word: rng.choice(order[:at] or [0]) for at, word in enumerate(order)}
        rows = []
        for number, head in sorted(heads.items()):
            form, tag = rng.choice(WORDS[language].split()).split("/")
            kind = rng.choice(["Fin|Person=3", "Fin|Person=1", "Inf", "Inf", "Part", "Ger"])
            features = f"VerbForm={kind}" if tag in ("VERB", "AUX") else "_"
            relation = rng.choice(RELATIONS.split()) if head else "root"
            rows.append(f"{number}\t{form}\t{form}\t{tag}\t_\t{features}\t{head}\t{relation}\t_\t_")
        annotated = lfgcore.annotate("\n".join(rows) + "\n", language)
        assert len(annotated.tokens) == size
        assert all(0 < p.token <= size and p.lemma for p in annotated.predicates)
