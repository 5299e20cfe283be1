"""Reading, parsing, annotating and extracting: what ``lfgcore`` offers for a corpus."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from lfgcore.annotation import Analysis
from lfgcore.errors import InputError, TreeError, UsageError
from lfgcore.fstructure import Clash, FStructure, Violation, violations
from lfgcore.fstructure.notations import to_avm, to_triples
from lfgcore.lexicon import Lexicon, Predicate
from lfgcore.lexicon.extractor import predicates
from lfgcore.registry import get_language, installed
from lfgcore.report.outputs import check_lexicon_output, check_output
from lfgcore.run.analyse import outcomes
from lfgcore.run.count import count
from lfgcore.run.executors.workers import TEXT_BATCH
from lfgcore.run.models import choose_models
from lfgcore.run.options import (
    COUNTING,
    METADATA,
    PARSING,
    READING,
    TEXT,
    Options,
    PathLike,
    Source,
    takes,
)
from lfgcore.run.reading.held import Held
from lfgcore.run.stages import Run
from lfgcore.trees import Reader, masking
from lfgcore.trees.crossing import with_traces
from lfgcore.trees.formats.bracket_writing import write_brackets
from lfgcore.trees.formats.nltk_trees import to_nltk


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
    from lfgcore.run.read import Corpus, sentences

    corpus = Corpus(inputs, get_language(language).input_reader, encoding, strict)
    for sentence in sentences(corpus, corpus.reader, strict):
        yield to_nltk(with_traces(sentence))


def brackets(
    *inputs: PathLike,
    language: str,
    mask: PathLike | None = None,
    unmask: PathLike | None = None,
    encoding: str | None = None,
    strict: bool = False,
) -> Iterator[str]:
    """Each tree on a line, with traces in place of crossing branches, as ``lfg LANG trees`` has it.

    ``mask`` hides the morphology and writes it to that file; ``unmask`` puts it back from there.
    """
    from lfgcore.run.read import Corpus, sentences

    plugin = get_language(language)
    if mask and unmask:
        raise UsageError("give --mask or --unmask, not both")
    if (mask or unmask) and plugin.masking is None:
        raise UsageError(f"the {language} plugin has no morphology to mask")
    corpus = Corpus(inputs, plugin.input_reader, encoding, strict)
    found = map(with_traces, sentences(corpus, corpus.reader, strict))
    if mask and plugin.masking:
        check_output(path := Path(mask), corpus.paths)
        if path.is_file() and not masking.is_table(path):
            raise InputError(f"{path} exists and is not a masking table; name another file")
        corpus.leave_out(path)
        with path.open("w", encoding="utf-8") as table:
            for text, row in (masking.mask(nodes, plugin.masking) for nodes in found):
                print(row, file=table)
                yield text
    elif unmask and plugin.masking:
        with Path(unmask).open(encoding="utf-8-sig", errors="replace") as table:
            yield from map(masking.Unmasker(table, str(unmask), plugin.masking).unmask, found)
    else:
        yield from map(write_brackets, found)


@takes(*PARSING, "nbest", "jobs", "encoding")
def parses(source: Source, language: str, **options: Any) -> Iterator[list[tuple[float, str]]]:
    """For each sentence in files of text, its ``nbest`` trees, as ``lfg LANG parse`` prints them.

    Each is a log probability and a string of brackets.
    """
    from lfgcore.run.parse import all_parses

    with Run(source, language, Options(text=True, **options), batch=TEXT_BATCH // 3) as run:
        yield from all_parses(run.decided(), run.parser, run.pool)


def _text_reader(language: str, options: dict[str, Any]) -> Reader:
    """A parser of dependencies cuts its own words."""
    is_pipeline = bool(choose_models(language, options.get("model"), text=True).parser)
    return get_language(language).text_reader(False, not is_pipeline)


@takes("model")
def parse(text: str | Iterable[Sequence[str]], language: str, **options: Any) -> list[Any]:
    """An ``nltk.Tree`` for each sentence of a text, or for each list of tokens.

    ``model`` is a parser's folder, a name such as ``fast``, or ``spacy:NAME``.

    >>> parse("Owls hunt.", "english")[0].leaves()
    ['Owls', 'hunt', '.']
    """
    plugin, tokenized = get_language(language), not isinstance(text, str)
    is_pipeline = bool(choose_models(language, options.get("model"), text=True).parser)
    if isinstance(text, str):
        held = Held.text(text, _text_reader(language, options), "text")
    else:
        given = list(text)
        if not all(words and not isinstance(words, str) for words in given):
            raise UsageError("each sentence must be a list of one token or more")
        held = Held.tokens(given, "tokens")
    read = plugin.route(is_pipeline).reader.parse_brackets
    found = parses(held, language, tokenized=tokenized, **options)
    return [to_nltk(with_traces(read(best))) for (_, best), *_ in found]


@takes("mode", "model", "obliques", "text")
def annotate(tree: Any, language: str, **options: Any) -> Annotated:
    """Annotate and solve one tree: its text, an ``nltk.Tree``, or a sentence of spaCy or conllu.

    ``mode`` says what the tree marks; ``lfg languages`` lists the modes. A ``model`` resolves the
    long-distance dependencies of a tree that has no traces. ``obliques`` is ``tags`` or
    ``learned``; by default a classifier finds them wherever the tree does not mark them. With
    ``text``, it is given a sentence of raw text to parse, and each predicate has a ``confidence``.

    >>> result = annotate("(S (NP-SBJ (PRP We)) (VP (VBD won) (NP (PRP it))))", "english")
    >>> print(*result.predicates)
    win([subj,obj])
    """
    if options.get("text") and not isinstance(tree, str):
        raise UsageError("text=True needs a string, and this is a tree")
    is_text = bool(options.get("text"))
    reader = _text_reader(language, options) if is_text else get_language(language).input_reader
    held = Held.text(tree, reader, "tree") if isinstance(tree, str) else Held.trees([tree], "tree")
    sections = list(held)
    if (found := sum(section.trees for section in sections)) != 1:
        raise TreeError(f"expected one {'sentence' if is_text else 'tree'}, but found {found}")
    with Run(Held(sections, "tree"), language, Options(cache=False, **options), "none") as run:
        outcome = next(outcomes(language, next(run.jobs()).fetched()))
    if outcome.analysis is None:
        raise TreeError(outcome.error)
    return Annotated(outcome.analysis, outcome.job.method.mode)


@takes(*READING, *TEXT, *COUNTING, "keep_duplicates", "drop_repeats", *METADATA)
def extract(
    source: Source,
    language: str,
    *,
    output: PathLike | None = None,
    force: bool = False,
    **options: Any,
) -> Lexicon:
    """A ``Lexicon`` from a path, several paths, or any number of trees.

    A tree is an ``nltk.Tree``, a spaCy ``Doc`` or ``Span``, or a sentence of ``conllu``.
    The lexicon is also saved as ``output``, which is checked before any work is done: only with
    ``force`` does it replace a file that is read-only or no lexicon.
    """
    run = Run(source, language, Options(**options), "none" if options.get("unchecked") else "all")
    if output:
        table = [Path(run.options.meta)] if run.options.meta else []
        check_lexicon_output(Path(output), [*run.corpus.paths, *table], force)
        run.corpus.leave_out(Path(output))
    with run:
        lexicon = count(run)
        if output:
            lexicon.save(output)
    return lexicon
