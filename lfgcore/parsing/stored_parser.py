"""A model's own dependency parser, as ``--model`` offers one."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from lfgcore.dependencies import DependencyParser
from lfgcore.errors import UsageError
from lfgcore.extras import require
from lfgcore.parsing.model import Model

if TYPE_CHECKING:
    from lfgcore.parsing.neural.dependencies.parser import Parser


class StoredParser(DependencyParser):
    """``language`` is the code of the text. If it is "", the network tells it for each sentence."""

    def __init__(self, model: Model, language: str) -> None:
        require("parse")
        self.model, self._language = model, language
        self.marks_obliques = model.description.options.marks_obliques
        self.languages = [code for code in model.description.options.languages if len(code) == 2]
        if language and self.languages and language not in self.languages:
            known = ", ".join(self.languages)
            raise UsageError(f"the parser in {model.folder} reads {known}, and not {language}")

    @property
    def version(self) -> str:
        """Its checksum, and the language that it was told."""
        return f"neural {self.model.checksum} {self._language}".strip()

    @cached_property
    def _parser(self) -> Parser:
        from lfgcore.parsing.neural.dependencies.parser import Parser

        model = self.model
        return Parser(model.table, model.graph("words"), model.network, self._language)

    def parse(self, sentences: Sequence[str], tokenized: bool) -> list[str]:
        """The CoNLL-U of each sentence."""
        return [tree for tree, _ in self.with_doubts(sentences, tokenized)]

    def with_doubts(self, sentences: Sequence[str], tokenized: bool) -> list[tuple[str, Any]]:
        """The same, each with an array that has a row of doubts for each word."""
        return self._parser.parse(sentences, tokenized)
