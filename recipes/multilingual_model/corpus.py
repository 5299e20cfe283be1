"""The treebanks that the parser learns from. Each is made once, and kept in the work folder."""

from __future__ import annotations

import json
import logging
import lzma
import random
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from types import ModuleType

import lfgcore
from lfgcore.parsing.neural.dependencies.treebanks import UNKNOWN, Treebank
from recipes.multilingual_model import (
    ancora,
    chinese,
    chinese_treebanks,
    french,
    german,
    phrases,
    spanish,
    texts,
    trees,
)
from recipes.multilingual_model.chinese_treebanks import harmonised
from recipes.multilingual_model.trees import Tree, below

log = logging.getLogger("lfgcore")

HELD_OUT = {
    "de": ["de/gsd/*-test"],
    "es": ["es/ancora/*-dev", "es/gsd/*-test"],
    "fr": ["fr/gsd/*-test", "fr/parisstories/*-test"],
    "zh": ["zh/gsdsimp/*-test"],
    "it": ["it/markit/*-test"],
    "pt": ["pt/porttinari/*-dev"],
    "nl": ["nl/alpino/*-test"],
}
"""The files under ``treebanks`` that are never trained on."""
_FEATURES = "Case Clitic Definite Gender Mood Number Person Polarity Poss PronType Reflex Tense"
_KEPT = frozenset((*_FEATURES.split(), "VerbForm", "Voice"))
_SPLIT_OTHERWISE = ("flat", "nmod", "parataxis", "dep", "advcl", "discourse", "vocative")
"""Treebanks differ in the subtypes of these, and no frame depends on them."""
_KEPT_SUBTYPES = ("nmod:tmod", "nmod:poss", "parataxis:insert", "parataxis:obj", "advcl:cleft")
_SPANISH = ("es/gsd/*-dev", "es/coser/*")
_WRITTEN = 24_000
"""So many sentences are put together in a language."""
_GERMAN_NEWS = {"news/smartdata": 2500, "news/ntrex": 2000, "encyclopaedia/wikipedia": 14_000}
_GERMAN_PROSE = {
    "everyday/commonvoice": 6000, "encyclopaedia-children/klexikon": 9000, "fiction/eltec": 4000,
    "parliament/bundestag": 14_000,
}  # fmt: skip
_CHINESE = {
    "everyday-mixed/tatoeba": 19_000, "everyday-hant/moztw": 6000, "news-hans/ntrex": 2000,
    "conversation-hans/kdconv": 6000, "encyclopaedia-hans/commonvoice-wiki": 6000,
}  # fmt: skip


class Corpus:
    """``tested`` has sentences that neither they nor their like may be trained on."""

    def __init__(self, corpora: Path, work: Path, tested: Iterable[str]) -> None:
        self._corpora, self._work, self._tested = corpora, work, list(tested)

    def treebanks(self) -> list[Treebank]:
        """Style 1 is for conventions that are not harmonised, and 2 for a teacher's."""
        table: list[tuple[str, int, float, Callable[[], Iterable[Tree]]]] = [
            ("de-gsd", 0, 2.5, lambda: self._marked("german", self._german_gold())),
            ("de-everyday", 0, 7.5, lambda: self._german({"everyday/tatoeba": 36_000})),
            ("de-news", 0, 7.5, lambda: self._german(_GERMAN_NEWS)),
            ("de-prose", 0, 9, lambda: self._german(_GERMAN_PROSE)),
            ("es-ancora", 0, 17, self._ancora),
            ("es-gsd", 1, 2, lambda: self._marked("spanish", self._gold(*_SPANISH))),
            ("es-everyday", 0, 4.5, lambda: _rewritten(spanish, self._kept("es-ancora"))),
            ("fr-gsd", 0, 8, lambda: self._gold("fr/gsd/*-dev")),
            ("fr-speech", 0, 5, lambda: self._gold("fr/rh*/*", "fr/par*/*-train", "fr/par*/*-dev")),
            ("fr-everyday", 0, 3.5, lambda: _rewritten(french, self._kept("fr-gsd", "fr-speech"))),
            ("zh-gsd", 0, 12, self._chinese_gold),
            ("zh-speech", 0, 2, lambda: map(harmonised, self._gold("zh/hk/*", "zh/cfl/*"))),
            ("zh-taught", 2, 3, lambda: chinese_treebanks.taught(self._text("zh", _CHINESE))),
            ("zh-everyday", 0, 2.5, _chinese_sentences),
            ("it-gold", 0, 5, lambda: self._gold("it/*/*-train", "it/*/*-dev", "it/*/*thval*")),
            ("pt-gold", 0, 4.5, lambda: self._gold("pt/port*/*-test", "pt/bosque/*-train")),
            ("nl-gold", 0, 6, lambda: self._gold("nl/lassy*/*", "nl/alpino/*-dev")),
        ]  # fmt: skip
        return [
            Treebank(self._made(name, make), name[:2], style, share, name[:2] not in ("it", "pt"))
            for name, style, share, make in table
        ]

    def _made(self, name: str, make: Callable[[], Iterable[Tree]]) -> list[str]:
        path = self._work / f"{name}.conllu"
        if not path.exists():
            sound = (tree for tree in make() if trees.is_tree(tree))
            kept = (tree for tree in sound if self._guard.allows(trees.text_of(tree)))
            blocks = dict.fromkeys(trees.written(_tidied(tree, name[:2])) for tree in kept)
            path.with_suffix(".tmp").write_text("\n\n".join(blocks), "utf-8")
            path.with_suffix(".tmp").replace(path)
            log.info("%s: %s trees", name, f"{len(blocks):,}")
        return path.read_text("utf-8").split("\n\n")

    def _kept(self, *names: str) -> list[Tree]:
        blocks = (
            b for n in names for b in (self._work / f"{n}.conllu").read_text("utf-8").split("\n\n")
        )
        return [*map(trees.read, blocks)]

    @cached_property
    def _guard(self) -> texts.Guard:
        held_out = self._gold(*(pattern for own in HELD_OUT.values() for pattern in own))
        return texts.Guard([*self._tested, *map(trees.text_of, held_out)])

    def _gold(self, *patterns: str) -> list[Tree]:
        folder = self._corpora / "treebanks"
        paths = (path for own in patterns for path in sorted(folder.glob(f"{own}.conllu.xz")))
        files = (lzma.decompress(path.read_bytes()).decode().strip() for path in paths)
        return [trees.read(block) for text in files for block in text.split("\n\n")]

    def _text(self, language: str, sizes: dict[str, int]) -> list[str]:
        samples = (texts.sentences(self._corpora, f"{language}/{n}", k) for n, k in sizes.items())
        return [sentence for sample in samples for sentence in sample]

    def _ancora(self) -> Iterator[Tree]:
        """With *a*, ``obl:arg`` would be read as a dative, as other treebanks mean it."""
        for tree in ancora.sentences(self._corpora / "treebanks" / "es" / "ancora-xml.tar.xz"):
            for node in (node for node in tree if node.relation == "obl:arg"):
                if any(marker.form.lower() == "a" for marker in below(tree, node, "case")):
                    node.relation = "obl:pmod"
            yield tree

    def _german_gold(self) -> Iterator[Tree]:
        for tree in self._gold("de/gsd/*-dev"):
            for node in tree:
                if node.relation == "obl:arg" and not below(tree, node, "case"):
                    node.relation = "iobj"
            yield tree

    def _german(self, sizes: dict[str, int]) -> Iterator[Tree]:
        return german.plausible(self._marked("german", german.taught(self._text("de", sizes), 0)))

    def _chinese_gold(self) -> Iterator[Tree]:
        old = map(chinese_treebanks.from_version_1, self._gold("zh/gsd-v1-train/*"))
        return map(harmonised, [*old, *self._gold("zh/gsdsimp/*-dev")])

    def _marked(self, language: str, given: Iterable[Tree]) -> Iterator[Tree]:
        """With ``obl:arg`` on the phrases that the language's plugin takes for obliques."""
        found = list(given)
        blocks = (trees.written(tree).replace("\tobl:sel\t", "\tobl:pmod\t") for tree in found)
        with TemporaryDirectory() as folder:
            (path := Path(folder, "trees.conllu")).write_text("\n\n".join(blocks) + "\n", "utf-8")
            lines = list(lfgcore.render(path, language, format="jsonl", mode="unmarked"))
        for tree, line in zip(found, lines, strict=True):
            verbs = [own for own in json.loads(line)["predicates"] if own["pos"] == "V"]
            arguments = (
                a for verb in verbs for a in verb["args"] if a["function"] in ("obl", "obl2")
            )
            for word in (tree[at - 1] for argument in arguments for at in argument["tokens"]):
                noun = word.head if word.base == "case" and word.head else word
                if noun.relation in ("obl", "advmod"):
                    is_dative = language == "spanish" and word.form.lower() == "a"
                    noun.relation = "obl:pmod" if is_dative else "obl:arg"
            for node in (node for node in tree if node.relation == "obl:sel"):
                node.relation = "obl:arg"
            yield tree


def _tidied(tree: Tree, language: str) -> Tree:
    """Only German's own tags are of use to its plugin."""
    for node in tree:
        node.own_tag = node.own_tag if language == "de" else "_"
        if node.features != UNKNOWN:
            kept = [own for own in node.features.split("|") if own.partition("=")[0] in _KEPT]
            node.features = "|".join(sorted(kept)) or "_"
        if node.base in _SPLIT_OTHERWISE and node.relation not in _KEPT_SUBTYPES:
            node.relation = node.base
        node.relation = "punct" if node.tag == "PUNCT" and node.head else node.relation or "dep"
    return tree


def _rewritten(language: ModuleType, gold: list[Tree]) -> Iterator[Tree]:
    """A third of the clauses are the treebank's, and the rest are from the phrasebook."""
    chance, clauses = random.Random(0), list(phrases.gold_clauses(gold))
    for _ in range(_WRITTEN):
        is_gold = chance.random() < 0.35
        clause = phrases.fresh(chance.choice(clauses)) if is_gold else language.BOOK.clause(chance)
        with suppress(LookupError):
            yield language.sentence(clause, chance)


def _chinese_sentences() -> Iterator[Tree]:
    writer = chinese.Writer(random.Random(0))
    return (writer.sentence() for _ in range(_WRITTEN // 2))
