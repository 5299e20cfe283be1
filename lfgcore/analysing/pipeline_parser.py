"""Sentences to dependency trees, with a parser that a plugin offers, and the choice of a parser."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import blake2b
from math import inf
from typing import Any

from lfgcore.analysing.models import Models, dependency_parser
from lfgcore.analysing.sentence_parser import Parsing, Scored
from lfgcore.corpus.sections import Section
from lfgcore.errors import PluginError, UsageError
from lfgcore.registry import get_language
from lfgcore.trees.crossing import with_traces
from lfgcore.trees.formats.bracket_writing import write_brackets
from lfgcore.version import __version__

LONGEST = 1000
"""The most words in a sentence, as spaces separate them."""


@dataclass(frozen=True, kw_only=True)
class PipelineParsing(Parsing):
    """``parser`` is such as ``spacy:NAME``. ``model`` gives only a classifier of obliques."""

    parser: str

    def check(self) -> None:
        get_language(self.language).for_dependencies.check_mode(self.mode)
        if max(self.nbest, self.rerank) > 1:
            raise UsageError(f"only a PCFG gives several parses, and {self.parser} is none")
        if self.limit > LONGEST:
            raise UsageError(f"--max-length can be at most {LONGEST} with this parser")
        dependency_parser(self.parser)

    @property
    def limit(self) -> int:
        return self.longest or LONGEST

    @property
    def key(self) -> bytes:
        given = [dependency_parser(self.parser).version, self.tokenized, __version__]
        return blake2b(json.dumps(given).encode(), digest_size=16).digest()

    @property
    def gives_dependencies(self) -> bool:
        return True

    def section(self, given: Section | None = None) -> Section:
        section = given or Section("", "", "", "", 1, [])
        section.dependencies, section.model = True, self.model or ""
        section.mode = "unmarked" if self.mode == "auto" else self.mode
        return section

    def words(self, text: str) -> list[str]:
        return text.split()

    def parse(self, sentences: Sequence[list[str]]) -> list[list[Scored]]:
        texts = [" ".join(words) for words in sentences]
        trees = dependency_parser(self.parser).parse(texts, self.tokenized) if texts else []
        if len(trees) != len(texts):
            raise PluginError(f"{self.parser} gave {len(trees)} trees for {len(texts)} sentences")
        return [[(0.0, tree)] for tree in trees]

    def flat(self, words: list[str]) -> Scored:
        rows = (f"{at}\t{word}\t_\tX\t_\t_\t0\troot\t_\t_" for at, word in enumerate(words, 1))
        return -inf, "\n".join(rows)

    def bracketed(self, tree: str) -> str:
        reader = get_language(self.language).for_dependencies.reader
        return write_brackets(with_traces(reader.parse(tree)))


def parsing_with(models: Models, language: str, **options: Any) -> Parsing:
    if models.parser:
        return PipelineParsing(
            language=language, parser=models.parser, model=models.folder, **options
        )
    return Parsing(language=language, model=models.folder, **options)
