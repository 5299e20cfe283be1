"""The fourth stage: from the text of one tree to its analysis."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from lfgcore.annotation import Analysis
from lfgcore.annotation.engine.annotator import AnnotatedTree
from lfgcore.errors import TreeError
from lfgcore.registry import get_language
from lfgcore.routes import Route
from lfgcore.run.models import get_model, oblique_sorter, rater
from lfgcore.run.sections import Job, Method, Parsed
from lfgcore.trees import BracketReader, Sentence
from lfgcore.trees.crossing import MOVED
from lfgcore.trees.limits import within_limits

if TYPE_CHECKING:
    from lfgcore.parsing.model import Model
    from lfgcore.parsing.resolution import Resolver

A = TypeVar("A")
B = TypeVar("B")

_TOGETHER = 12
"""So many trees take each step together. Then both they and the step's code stay in the cache."""


class Outcome(NamedTuple):
    """What became of one tree: an analysis, or else an error."""

    id: str
    where: str
    job: Job
    analysis: Analysis | None
    error: str = ""
    read: Sentence | None = None
    """The tree before the grammar prepared it."""
    text: str = ""
    """Its record."""
    number: int = 0
    """Its place in its file, from 1."""


def tree_reader(route: Route, method: Method) -> Callable[[str], Sentence]:
    """What builds the tree of one record, and refuses one that is too large."""
    reader = route.reader
    return partial(within_limits, reader.parse_brackets if method.brackets else reader.parse)


@lru_cache(1)
def _resolver(model: Model, safe_forms: bytes) -> Resolver:
    import pickle

    return model.resolver(pickle.loads(safe_forms) if safe_forms else None)


def outcomes(language: str, job: Job, resolve: bool = True) -> Iterator[Outcome]:
    """One for each tree of the job."""
    section, (faults, safe_forms, doubts, rated_by) = job.section, job.parsed or Parsed({})
    texts = [
        TreeError(faults[number]) if number in faults else text
        for number, text in enumerate(section.texts, section.first)
    ]
    results = Analyser(language, job.method, safe_forms).analyse_all(texts, resolve)
    own = rater(language, job.method, rated_by) if rated_by and resolve else None
    source, stem = section.origin.source, section.origin.stem
    for number, ((text, line), item) in enumerate(
        zip(section.records, results, strict=True), section.first
    ):
        name, where = f"{stem}_{number}", f"{source}:{line}"
        if isinstance(item, TreeError):
            yield Outcome(name, f"{source}:{line + item.offset}", job, None, str(item))
        elif isinstance(item, Exception):  # a fault in one rule must not cost a long run
            cause = f"internal error in the {language} rules, please report it: {item!r}"
            yield Outcome(name, where, job, None, cause)
        else:
            sentence, analysis = item
            name = analysis.tree.sentence.id = sentence.id or name
            if own:
                analysis._rating = own, doubts[number - section.first]
            yield Outcome(name, where, job, analysis, "", sentence, text, number)


class Analyser:
    """Reads, annotates and solves trees. With a model, those that have no traces are resolved."""

    def __init__(self, language: str, method: Method, safe_forms: bytes = b"") -> None:
        route = get_language(language).route(method.dependencies)
        self._learned = method.learned
        self._parse = tree_reader(route, method)
        self._annotate = route.annotator(method.mode).annotate
        self._sort_obliques = oblique_sorter(language, method)
        self.resolver = None
        model = get_model(language, method.model) if method.model else None
        if model and model.description.options.has_phrases and not method.dependencies:
            self.resolver = _resolver(model, safe_forms)

    def analyse(self, text: str, resolve: bool = True) -> tuple[Sentence, Analysis]:
        """One tree as it was read, and its analysis. It raises an error if it is broken."""
        sentence, tree = self._annotated(self._read(text))
        return sentence, self._solved(sentence, tree, resolve)

    def analyse_all(
        self, texts: Sequence[str | Exception], resolve: bool
    ) -> Iterator[tuple[Sentence, Analysis] | Exception]:
        """The same for many, with an error in the place of each that fails."""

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
        analysis = Analysis(tree, self._learned, not open_)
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
    """Whether a tree has empty elements, other than those for crossing branches."""
    return any(not (n.overt or n.arity or n.word.startswith(MOVED)) for n in sentence.nodes)
