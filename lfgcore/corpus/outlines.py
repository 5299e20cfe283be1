"""Looking through a section where it is read, so that the main process need not see its text."""

from __future__ import annotations

from dataclasses import dataclass

from lfgcore.corpus.sections import Outline, Section
from lfgcore.corpus.suggestions import hints
from lfgcore.corpus.text_language import language_of_text
from lfgcore.dependencies.reader import holds_dependencies
from lfgcore.registry import Language, get_language
from lfgcore.trees import Reader

_TELLING = 3
"""So many trees of a section are looked at to tell whether it holds dependencies."""


@dataclass(frozen=True)
class TreeSurvey:
    """How a worker reads and outlines a treebank."""

    language: str
    mode: str = "auto"

    def reader(self) -> Reader:
        return get_language(self.language).input_reader

    def outline(self, section: Section) -> None:
        with_outline(section, get_language(self.language), self.mode)


@dataclass(frozen=True)
class TextSurvey:
    """The same for text. If there is a ``code``, the text should be in that language."""

    language: str
    tokenized: bool
    cuts_words: bool
    code: str = ""

    def reader(self) -> Reader:
        return get_language(self.language).text_reader(self.tokenized, self.cuts_words)

    def outline(self, section: Section) -> None:
        other = self.code and language_of_text(section, get_language(self.language), self.code)
        section.outline = Outline(language=other)


Survey = TreeSurvey | TextSurvey


def with_outline(section: Section, language: Language, mode: str, hinted: bool = True) -> Section:
    """A section of trees, outlined if it is not yet. One from a parser has its mode already."""
    if section.outline is None:
        other, lacks_lemmas = hints(section, language) if hinted else ("", False)
        evidence = None
        if not section.mode:
            modes = language.route(with_route(section, language).dependencies).modes
            if modes and mode == "auto":
                evidence = modes.survey("\n".join([text for text, _ in section.records]))
        section.outline = Outline(evidence, other, lacks_lemmas)
    return section


def with_route(section: Section, language: Language) -> Section:
    """Marked if it holds dependencies."""
    texts = [record.text for record in section.records[:_TELLING]]
    if language.reader.dependencies:
        section.dependencies = True
    elif language.reads_both and any(map(holds_dependencies, texts)):
        section.dependencies = True
        section.from_nltk = texts[0].lstrip().startswith("(")
    return section
