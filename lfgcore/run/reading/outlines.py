"""Looking through a section where it is read, so that the main process need not see its text."""

from __future__ import annotations

from dataclasses import dataclass

from lfgcore.dependencies.reader import holds_dependencies
from lfgcore.registry import get_language
from lfgcore.run.checks.suggestions import hints
from lfgcore.run.checks.text_language import foreign_language
from lfgcore.run.sections import Outline, Section
from lfgcore.trees import Reader

_TELLING = 3
"""So many trees of a section are looked at to tell whether it holds dependencies."""


@dataclass(frozen=True)
class TreeSurvey:
    """How a worker reads and outlines a treebank."""

    language: str
    mode: str = "auto"
    is_hinted: bool = True
    """It also asks whether the words are those of another language."""

    def reader(self) -> Reader:
        """For the language's own format, and for CoNLL-U if it reads both."""
        return get_language(self.language).input_reader

    def outlined(self, section: Section) -> Section:
        """The section with its route, the signs of its mode, and any hints."""
        language, texts = get_language(self.language), section.texts
        dependencies, brackets = section.outline[:2]
        if language.own.reader.dependencies:
            dependencies = True
        elif language.reads_both and any(map(holds_dependencies, texts[:_TELLING])):
            dependencies, brackets = True, texts[0].lstrip().startswith("(")
        modes = language.route(dependencies).modes if self.mode == "auto" else None
        evidence = modes.survey("\n".join(texts)) if modes else None
        found = hints(section, language) if self.is_hinted else ("", False)
        return section._replace(outline=Outline(dependencies, brackets, evidence, *found))


@dataclass(frozen=True)
class TextSurvey:
    """The same for text. If there is a ``code``, the text should be in that language."""

    language: str
    tokenized: bool
    cuts_words: bool
    code: str = ""

    def reader(self) -> Reader:
        """One that cuts text into sentences."""
        return get_language(self.language).text_reader(self.tokenized, self.cuts_words)

    def outlined(self, section: Section) -> Section:
        """The section with its language, if that is plainly another."""
        if not self.code:
            return section
        common = get_language(self.language).dependency_rules.common_words
        other, is_sure = foreign_language(" ".join(section.texts), self.code, common)
        return section._replace(outline=Outline(language=other, doubts=("is foreign",) * is_sure))


Survey = TreeSurvey | TextSurvey
