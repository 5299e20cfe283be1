"""The Python interface, re-exported by ``lfgcore``."""

from __future__ import annotations

import logging
import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any

from lfgcore.analysing.analyser import Analyser
from lfgcore.analysing.models import choose_models, model_settings, resolved_by
from lfgcore.annotation import Analysis
from lfgcore.corpus.modes import prepared
from lfgcore.corpus.outlines import TextSurvey, TreeSurvey
from lfgcore.corpus.reading import Corpus, sentences
from lfgcore.corpus.sections import (
    nltk_sections,
    object_sections,
    text_sections,
    token_sections,
    with_obliques,
)
from lfgcore.corpus.text_language import expected_code, in_own_language
from lfgcore.dependencies.objects import is_parsed_object
from lfgcore.errors import InputError, TreeError, UsageError
from lfgcore.fstructure import Clash, FStructure, Violation, violations
from lfgcore.fstructure.notations import to_avm, to_triples
from lfgcore.lexicon import Lexicon, Predicate
from lfgcore.lexicon.extractor import predicates
from lfgcore.pipeline import workers
from lfgcore.registry import get_language, installed
from lfgcore.tasks.extraction import extract_lexicon
from lfgcore.trees.crossing import with_traces
from lfgcore.trees.formats.nltk_trees import to_nltk

PathLike = str | os.PathLike[str]
ModelNames = PathLike | Sequence[PathLike] | None


class Annotated:
    """One tree, annotated and solved. ``annotate`` gives one, and printing it shows its matrix.

    ``tokens`` are its words, and ``status`` is ``connected``, ``fragments`` or ``clash``.
    ``predicates`` has each word with its frame, and ``fstructure`` is the solution. ``clashes``
    lists the attributes that got two values, and ``mode`` is the one that was used.
    """

    def __init__(self, analysis: Analysis, mode: str) -> None:
        self._analysis = analysis
        self.mode = mode
        self.tokens: list[str] = analysis.tree.sentence.tokens
        self.status: str = analysis.status
        self.fstructure: FStructure = analysis.root
        self.clashes: list[Clash] = analysis.clashes
        self.predicates: list[Predicate] = predicates(analysis)

    def violations(self) -> list[Violation]:
        """Where the f-structure is incomplete or incoherent."""
        return violations(self.fstructure)

    def triples(self) -> list[tuple[str, str, str]]:
        """The f-structure as ``(attribute, owner, value)``, such as ``("num", "owl~1", "pl")``."""
        return list(to_triples([self.fstructure, *self._analysis.fragments]))

    def tree(self, equations: bool = True) -> Any:
        """An ``nltk.Tree``, with labels such as ``XP[↑subj=↓]`` unless ``equations`` is off."""
        tree = self._analysis.tree
        nodes = tree.sentence.nodes
        if not equations:
            return to_nltk(nodes)
        notes = [",".join(map(str, found)).replace(" ", "") for found in tree.equations()]
        labels = [
            f"{node.label.text}[{note}]" if note else node.label.text
            for node, note in zip(nodes, notes, strict=True)
        ]
        return to_nltk(nodes, labels)

    def __str__(self) -> str:
        return "\n".join(map(to_avm, [self.fstructure, *self._analysis.fragments]))

    def _repr_svg_(self) -> str:
        from lfgcore.report.drawing import figure, svg

        return svg.document([svg.picture(" ".join(self.tokens), figure.figure(self._analysis))])

    def __repr__(self) -> str:
        return f"<Annotated {self.status}: {' '.join(self.tokens)}>"


def languages() -> list[str]:
    """The names of the installed languages."""
    return list(installed())


def read(
    *inputs: PathLike, language: str, encoding: str | None = None, strict: bool = False
) -> Iterator[Any]:
    """The trees in files, folders and archives, as ``nltk.Tree``.

    Broken trees are logged and skipped, or with ``strict`` raise an error. ``encoding`` is detected
    unless it is given.
    """
    reader = get_language(language).input_reader
    corpus = Corpus([os.fspath(given) for given in inputs], reader, encoding, strict)
    for sentence in sentences(corpus, reader, strict):
        yield to_nltk(with_traces(sentence))


def parse(
    text: str | Iterable[Sequence[str]], language: str, *, model: ModelNames = None
) -> list[Any]:
    """An ``nltk.Tree`` for each sentence of a text, or for each list of tokens.

    ``model`` is the folder of a parser, or ``spacy:NAME``; by default, the language's own.
    """
    from lfgcore.analysing.pipeline_parser import parsing_with
    from lfgcore.tasks.text_parsing import all_parses

    plugin, tokenized = get_language(language), not isinstance(text, str)
    models = choose_models(language, model, text=True)
    parsing = parsing_with(models, language, tokenized=tokenized)
    parsing.check()
    if isinstance(text, str):
        sections = list(text_sections(text, plugin.text_reader(False, not models.parser), "text"))
    else:
        given = list(text)
        if not all(words and not isinstance(words, str) for words in given):
            raise UsageError("each sentence must be a list of one token or more")
        sections = list(token_sections(given, "tokens"))
    trees, reader = [], plugin.route(parsing.gives_dependencies).reader
    for warning, ((_, tree), *_) in all_parses(parsing, sections):
        if warning:
            logging.getLogger("lfgcore").warning("%s", warning)
        trees.append(to_nltk(with_traces(reader.parse_brackets(tree))))
    return trees


def annotate(
    tree: Any,
    language: str,
    *,
    mode: str = "auto",
    model: PathLike | None = None,
    obliques: str | None = None,
) -> Annotated:
    """Annotate and solve one tree: its text, an ``nltk.Tree``, or a sentence of spaCy or conllu.

    ``mode`` says what the tree marks; ``lfg languages`` lists the modes. A ``model`` resolves the
    long-distance dependencies of a tree that has no traces. ``obliques`` is ``tags`` or
    ``learned``; by default a classifier finds them wherever the tree does not mark them.

    >>> result = annotate("(S (NP-SBJ (PRP We)) (VP (VBD won) (NP (PRP it))))", "english")
    >>> print(*result.predicates)
    win([subj,obj])
    """
    plugin = get_language(language)
    plugin.check_mode(mode)
    if isinstance(tree, str):
        sections = list(text_sections(tree, plugin.input_reader, "tree"))
    elif is_parsed_object(tree):
        sections = list(object_sections([tree], "tree"))
    else:
        sections = list(nltk_sections([tree], "tree"))
    if (found := sum(len(section.records) for section in sections)) != 1:
        raise TreeError(f"expected one tree, but found {found}")
    marked = resolved_by(
        with_obliques(sections, obliques), language, choose_models(language, model, False).folder
    )
    section = next(prepared(marked, plugin, mode))
    outcome = next(Analyser(language, section).outcomes())
    if outcome.analysis is None:
        raise TreeError(outcome.error)
    return Annotated(outcome.analysis, section.mode)


def extract(
    source: PathLike | Iterable[PathLike] | Iterable[Any],
    language: str,
    *,
    mode: str = "auto",
    jobs: int = 1,
    encoding: str | None = None,
    strict: bool = False,
    text: bool = False,
    model: ModelNames = None,
    obliques: str | None = None,
    keep_uses: bool = False,
    field: str | None = None,
    keep_duplicates: bool = False,
    unchecked: bool = False,
) -> Lexicon:
    """A ``Lexicon`` from a path, several paths, or any number of trees.

    A tree is an ``nltk.Tree``, a spaCy ``Doc`` or ``Span``, or a sentence of ``conllu``.
    With ``text``, the files are raw text, which ``model`` or the language's own parser parses.
    ``model`` is a folder, ``spacy:NAME``, or a list of one of each.
    ``jobs`` is the number of processes. ``keep_uses`` stores every use, for ``uses``.
    ``field`` is that of JSON or CSV which has the text. What one file repeats of another counts
    once, unless you ``keep_duplicates``. Input that looks wrong is refused, unless ``unchecked``.
    The other arguments are as for ``read`` and ``annotate``.
    """
    if not isinstance(jobs, int) or jobs < 1:
        raise UsageError(f"jobs must be 1 or more, not {jobs!r}")
    models = choose_models(language, model, text)
    single = (
        isinstance(source, str | os.PathLike)
        or hasattr(source, "label")
        or is_parsed_object(source)
    )
    items: Iterator[Any] = iter([source] if single else source)  # type: ignore[arg-type]
    first = next(items, None)
    if first is None:
        raise InputError("no trees were given")
    items = chain([first], items)
    are_paths, plugin = isinstance(first, str | os.PathLike), get_language(language)
    if text and not are_paths:
        raise UsageError("text=True needs paths, and these are trees")
    inputs = [os.fspath(path) for path in items] if are_paths else ["trees"]
    code = expected_code(plugin, models.parser) if text and not unchecked else ""
    survey = (
        TextSurvey(language, False, not models.parser, code) if text else TreeSurvey(language, mode)
    )
    with workers.open_pool(jobs, workers.TEXT_BATCH if text else workers.TREE_BATCH) as pool:
        if are_paths:
            once = not keep_duplicates
            corpus = Corpus(inputs, survey.reader(), encoding, strict, once=once, field=field)
            sections = corpus.sections(pool, survey)
        else:
            read_objects = object_sections if is_parsed_object(first) else nltk_sections
            sections = read_objects(items, "trees")
        sections = with_obliques(sections, obliques)
        if text:
            from lfgcore.analysing.pipeline_parser import parsing_with
            from lfgcore.tasks.text_parsing import Text

            parsing = parsing_with(models, language, mode=mode)
            sections = Text(in_own_language(sections, code), parsing, pool, None).in_two_passes()
        else:
            sections = resolved_by(sections, language, models.folder)
        settings = model_settings(language, models, text)
        return extract_lexicon(
            sections, language, inputs, mode=mode, pool=pool, strict=strict, keep_uses=keep_uses,
            settings=settings | ({"obliques": obliques} if obliques else {}), unchecked=unchecked,
        )[0]  # fmt: skip
