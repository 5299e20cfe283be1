"""From the text of one tree to its analysis."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from lfgcore.analysing.models import get_model
from lfgcore.analysing.obliques import oblique_sorter
from lfgcore.annotation import Analysis
from lfgcore.annotation.engine.annotator import AnnotatedTree
from lfgcore.corpus.sections import Section
from lfgcore.errors import TreeError
from lfgcore.registry import get_language
from lfgcore.trees import BracketReader, Sentence
from lfgcore.trees.crossing import MOVED

if TYPE_CHECKING:
    from lfgcore.parsing.resolution import Resolver

A = TypeVar("A")
B = TypeVar("B")

_TOGETHER = 12
"""So many trees take each step together. Then both they and the step's code stay in the cache."""


class Outcome(NamedTuple):
    """What became of one tree: an analysis, or else an error."""

    id: str
    where: str
    analysis: Analysis | None
    error: str = ""
    read: Sentence | None = None
    """The tree before the grammar prepared it."""
    section: Section | None = None


@lru_cache(1)
def _resolver(language: str, model: str, version: object, safe_forms: bytes) -> Resolver:
    import pickle

    return get_model(language, model).resolver(pickle.loads(safe_forms) if safe_forms else None)


class Analyser:
    """For the trees of one section. With a model, those that have no traces are resolved."""

    def __init__(self, language: str, section: Section) -> None:
        plugin = get_language(language).route(section.dependencies)
        self._language = language
        self._section = section
        self._parse = section.parser(plugin.reader)
        self._annotate = plugin.annotator(section.mode).annotate
        self._sort_obliques = oblique_sorter(plugin, section)
        self.resolver = None
        version = get_model(language, section.model) if section.model else None
        if version and version.description.options.parser != "none" and not section.dependencies:
            self.resolver = _resolver(language, section.model, version, section.safe_forms)

    def analyse(self, text: str, resolve: bool = True) -> tuple[Sentence, Analysis]:
        sentence, tree = self._annotated(self._read(text))
        return sentence, self._solved(sentence, tree, resolve)

    def outcomes(self, resolve: bool = True) -> Iterator[Outcome]:
        section = self._section
        texts = [
            TreeError(section.faults[number]) if number in section.faults else record.text
            for number, record in enumerate(section.records, section.first)
        ]
        results = self._analysed(texts, resolve)
        for number, ((_, line), item) in enumerate(
            zip(section.records, results, strict=True), section.first
        ):
            name, where = f"{section.stem}_{number}", f"{section.source}:{line}"
            if isinstance(item, TreeError):
                yield Outcome(name, f"{section.source}:{line + item.offset}", None, str(item))
            elif isinstance(item, Exception):  # a fault in one rule must not cost a long run
                cause = f"internal error in the {self._language} rules, please report it: {item!r}"
                yield Outcome(name, where, None, cause)
            else:
                sentence, analysis = item
                name = analysis.tree.sentence.id = sentence.id or name
                yield Outcome(name, where, analysis, "", sentence, section)

    def _analysed(
        self, texts: Sequence[str | Exception], resolve: bool
    ) -> Iterator[tuple[Sentence, Analysis] | Exception]:
        def solved(annotated: tuple[Sentence, AnnotatedTree]) -> tuple[Sentence, Analysis]:
            return annotated[0], self._solved(*annotated, resolve)

        for start in range(0, len(texts), _TOGETHER):
            read = _each(self._read, texts[start : start + _TOGETHER])
            yield from _each(solved, _each(self._annotated, read))

    def _read(self, text: str) -> tuple[Sentence, str]:
        """The tree, and its text too if its labels bear equations."""
        if ("[↑" in text or "[↓" in text) and text.lstrip().startswith("("):
            from lfgcore.parsing import integrated

            return self._parse(integrated.taken_off(text)[0]), text
        return self._parse(text), ""

    def _annotated(self, read: tuple[Sentence, str]) -> tuple[Sentence, AnnotatedTree]:
        sentence, with_equations = read
        tree = self._annotate(sentence)
        if with_equations:
            from lfgcore.parsing import integrated

            text, equations = integrated.taken_off(with_equations)
            integrated.impose(tree, integrated.borne_by(_PLAIN.parse(text).nodes, equations))
        return sentence, tree

    def _solved(self, sentence: Sentence, tree: AnnotatedTree, resolve: bool) -> Analysis:
        open_ = not resolve or (self.resolver is not None and not has_traces(sentence))
        analysis = Analysis(tree, self._section.learned, not open_)
        if self._sort_obliques:
            self._sort_obliques(analysis)
        if open_ and resolve:
            self.resolve(analysis)
        return analysis

    def resolve(self, analysis: Analysis) -> None:
        """Find the gaps and controllers of an analysis that has left them open."""
        assert self.resolver
        if self.resolver.fill_gaps(analysis) and self._sort_obliques:
            self._sort_obliques(analysis)  # a verb may have gained a PP, or an object
        self.resolver.find_controllers(analysis)


def _each(step: Callable[[A], B], items: Sequence[A | Exception]) -> list[B | Exception]:
    found: list[B | Exception] = []
    for item in items:
        try:
            found.append(item if isinstance(item, Exception) else step(item))
        except MemoryError:
            raise
        except Exception as error:
            found.append(error.with_traceback(None))
    return found


_PLAIN = BracketReader()


def has_traces(sentence: Sentence) -> bool:
    return any(not (n.overt or n.arity or n.word.startswith(MOVED)) for n in sentence.nodes)
