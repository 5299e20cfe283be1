"""Sentences to trees, with one model and one set of options."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import blake2b
from math import inf

from lfgcore.analysing.analyser import Analyser
from lfgcore.analysing.models import get_model, no_parser, vocabulary
from lfgcore.corpus.sections import Section
from lfgcore.errors import UsageError
from lfgcore.extras import require
from lfgcore.parsing.crossing_labels import with_traces_again
from lfgcore.parsing.frame_probabilities import Use
from lfgcore.parsing.model import AFTER_PARSING, Model
from lfgcore.parsing.stripping import FALLBACK, LABELS, Parse, Tree
from lfgcore.registry import get_language
from lfgcore.trees.formats.bracket_writing import write_brackets
from lfgcore.trees.sentence import Node
from lfgcore.version import __version__

LONGEST = {"pcfg": 120, "neural": 200}
"""The most words in a sentence. Time and memory grow with the cube or square of its length."""

Scored = tuple[float, str]
"""A log probability, and a tree in brackets."""


@dataclass(frozen=True, kw_only=True)
class Parsing:
    """A language's parser with its options. It is small, so that it can be sent to workers."""

    language: str
    model: str | None = None
    mode: str = "auto"
    tokenized: bool = False
    longest: int | None = None
    exact: bool = False
    nbest: int = 1
    rerank: int = 1

    def check(self) -> None:
        kind = self.loaded.description.options.parser
        if kind == "none":
            raise no_parser(self.language)
        get_language(self.language).check_mode(self.mode, dependencies=False)
        require("parse")
        if kind == "neural" and max(self.nbest, self.rerank) > 1:
            raise UsageError("only a PCFG gives several parses; train one with --parser pcfg")
        if self.limit > LONGEST[kind]:
            raise UsageError(f"--max-length can be at most {LONGEST[kind]} with this parser")

    @property
    def loaded(self) -> Model:
        return get_model(self.language, self.model)

    @property
    def limit(self) -> int:
        return self.longest or LONGEST[self.loaded.description.options.parser]

    @property
    def key(self) -> bytes:
        """Equal keys give equal trees."""
        options = [self.tokenized, self.exact, self.rerank, self.rerank > 1 and self.mode]
        files = self.loaded.description.files
        if self.rerank == 1:  # only reranking looks at the frames of a tree
            files = {name: files[name] for name in files if name not in AFTER_PARSING}
        given = [files, self.loaded.description.options.siblings, options, __version__]
        return blake2b(json.dumps(given).encode(), digest_size=16).digest()

    @property
    def gives_dependencies(self) -> bool:
        return False

    def bracketed(self, tree: str) -> str:
        """One of its trees, as ``parse`` prints it."""
        return tree

    def section(self, given: Section | None = None) -> Section:
        """Marked as holding this parser's trees."""
        section = given or Section("", "", "", "", 1, [])
        section.from_nltk, section.model = True, self.model or "default"
        section.mode = self.loaded.description.mode if self.mode == "auto" else self.mode
        return section

    def words(self, text: str) -> list[str]:
        return text.split() if self.tokenized else vocabulary(self.loaded).cut(text.split())

    def parse(self, sentences: Sequence[list[str]]) -> list[list[Scored]]:
        """No sentence may be longer than ``limit``."""
        if not sentences:
            return []
        found = self.loaded.parser.parse(sentences, max(self.nbest, self.rerank), self.exact)
        written = [self._written(parses) for parses in found]
        if self.rerank > 1:
            written = [self.reranked(trees) for trees in written]
        return [trees[: self.nbest] for trees in written]

    def flat(self, words: list[str]) -> Scored:
        """For a sentence that is too long: its words with their tags."""
        pairs = zip(self.loaded.parser.tags(words), words, strict=True)
        tree: Tree = [Node(LABELS[tag], 0, word, True) for tag, word in pairs]
        return self._written([Parse([*tree, Node(FALLBACK, len(tree))], -inf)])[0]

    def _written(self, parses: list[Parse]) -> list[Scored]:
        unmasked = vocabulary(self.loaded).unmasked
        trees: dict[str, float] = {}
        for tree, score in parses:
            trees.setdefault(write_brackets(with_traces_again(unmasked(tree))), score)
        return [(score, text) for text, score in trees.items()]

    def reranked(self, trees: list[Scored]) -> list[Scored]:
        """The grammar has counted P(frame), so each word adds P(frame | lemma) / P(frame)."""
        analyser = Analyser(self.language, self.section())
        assert analyser.resolver
        attraction, found = analyser.resolver.frames.attraction, []
        for score, text in trees:
            analysis = analyser.analyse(text)[1]
            verbs = (f for f in analysis.heads if f["pred"].pos == "V")
            bonus = sum(attraction(Use.of(f, analysis.tree.grammar)) for f in verbs)
            found.append((analysis.status == "clash", score + bonus, text))
        return [row[1:] for row in sorted(found, key=lambda row: (row[0], -row[1]))]
