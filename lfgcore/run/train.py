"""From a treebank to a model."""

from __future__ import annotations

import logging
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any, Literal

from lfgcore.annotation import Analysis
from lfgcore.dependencies.modes import MARKED
from lfgcore.errors import InputError, UsageError
from lfgcore.extras import require
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.counts import Counts
from lfgcore.lexicon.provenance import Provenance
from lfgcore.lexicon.sorted_counts import in_order
from lfgcore.parsing import crossing_labels, integrated, model, path_learning
from lfgcore.parsing.fillers import fillers
from lfgcore.parsing.frame_probabilities import Frames, StoredCounts
from lfgcore.parsing.model_description import ModelDescription, Options
from lfgcore.parsing.neural.dependencies.treebanks import Treebank as DependencyTreebank
from lfgcore.parsing.neural.dependencies.treebanks import is_conllu
from lfgcore.parsing.obliques import learning
from lfgcore.parsing.resolution import Resolver
from lfgcore.parsing.stripping import Tree, masked, stripped, words_of
from lfgcore.parsing.vocabulary import WordCounts
from lfgcore.registry import get_language
from lfgcore.run.analyse import Analyser, Outcome, has_traces
from lfgcore.run.checks.suggestions import with_hints
from lfgcore.run.collector import rare_collections
from lfgcore.run.decide import learned
from lfgcore.run.models import get_model
from lfgcore.run.options import ENCODER, MULTILINGUAL_ENCODER, PathLike, Source, takes
from lfgcore.run.options import Options as RunOptions
from lfgcore.run.sections import Job
from lfgcore.run.stages import Run, open_corpus
from lfgcore.run.train_networks import phrase_network, train_dependency_parser
from lfgcore.run.train_obliques import train_obliques
from lfgcore.trees import Sentence
from lfgcore.trees.crossing import with_traces
from lfgcore.trees.formats.bracket_writing import write_brackets

log = logging.getLogger("lfgcore")

_SURVEYED = 5000
"""The mode of a parser's trees is judged from so many of the first treebank's."""


def traceless(language: str, outcome: Outcome) -> tuple[Tree, Analysis | None]:
    """The tree that a perfect parser would give, and its analysis before resolution."""
    assert outcome.read
    if not (tree := stripped(crossing_labels.marked(with_traces(outcome.read)))):
        return tree, None
    analyser = Analyser(language, outcome.job.method._replace(brackets=True))
    return tree, analyser.analyse(write_brackets(crossing_labels.with_traces_again(tree)), False)[1]


class Treebank:
    """All that training needs, in memory. Each folder is a treebank with its own conventions."""

    def __init__(self, language: str, options: Options) -> None:
        self._language, self._options = language, options
        self._masking = get_language(language).masking if options.mask else None
        modes = get_language(language).own.modes
        self._unmarked = modes.learned_obliques if modes else ()
        """The modes of the trees that cannot teach which PPs are obliques."""
        self.folders: dict[str, list[Tree]] = defaultdict(list)
        self.counts = Counts()
        self.words = WordCounts()
        self.paths: dict[str, Counter[str]] = defaultdict(Counter)
        self.pairs: list[tuple[Analysis, Analysis, str | None]] = []
        """With and without traces, and the folder if the tree has empty elements."""
        self.control: dict[str, list[path_learning.Lesson]] = defaultdict(list)
        self.obliques: dict[str, list[learning.Case]] = defaultdict(list)

    def add(self, outcome: Outcome) -> None:
        """Take in one tree, with what it teaches about words, obliques and gaps."""
        gold, options = outcome.analysis, self._options
        if gold is None or outcome.read is None:
            return
        self.counts.add(gold)
        bare, traced = None, has_traces(outcome.read)
        if options.integrated or traced or fillers(gold):
            full, bare = traceless(self._language, outcome)
        else:
            full = stripped(crossing_labels.marked(with_traces(outcome.read)))
        if not full:
            return
        tree = masked(full, self._masking, options.function_tags)
        self.words.add(full, tree)
        if bare and options.integrated:
            tree = integrated.with_equations(tree, Sentence(full), bare.tree)
        folder = outcome.job.section.origin.folder
        self.folders[folder].append(tree)
        if outcome.job.method.mode not in self._unmarked:
            self.obliques[folder] += learning.cases(gold)
        if bare and fillers(gold):
            self.pairs.append((gold, bare, folder if traced else None))
            for kind, path in path_learning.seen_paths(gold):
                self.paths[kind][path] += 1
        elif bare and traced:
            self.control[folder] += path_learning.control_lessons(gold, bare)


@takes("mode", "strict", "encoding")
def train(
    source: Source,
    language: str,
    output: PathLike,
    *,
    parser: Literal["pcfg", "neural"] = "pcfg",
    function_tags: bool = True,
    mask: bool = True,
    architecture: Literal["pipeline", "integrated"] = "pipeline",
    parents: int = 1,
    markov: int = 1,
    encoder: str = ENCODER,
    layers: int | None = None,
    steps: int | None = None,
    seed: int = 0,
    start_from: PathLike | None = None,
    unlabelled: Sequence[PathLike] | None = None,
    **options: Any,
) -> dict[str, Any]:
    """Learn a model from a treebank, write it to the folder ``output``, and describe it.

    The arguments are the flags of ``lfg LANG train``, and ``start_from`` is its ``--from``.
    From dependencies it learns a classifier of obliques, or with ``parser="neural"`` a parser.
    """
    if parser not in ("pcfg", "neural") or architecture not in ("pipeline", "integrated"):
        raise UsageError("parser must be pcfg or neural, and architecture pipeline or integrated")
    own = Options(parser=parser, function_tags=function_tags, mask=mask)
    if start := None if start_from is None else get_model(language, start_from):
        before, own.started_from = start.description.options, start.checksum
        if before.parser not in ("neural", "dependencies") or parser != "neural":
            raise UsageError("--from needs a neural model, and --parser neural")
        if before.layers == 0:
            raise UsageError(f"--from {start_from}: a small network cannot be trained further")
        encoder, layers, own.inner_size = before.encoder, before.layers, before.inner_size
    if parser == "pcfg":
        own.integrated, own.parents = architecture == "integrated", parents
        own.siblings = None if markov < 0 else markov
    elif architecture == "integrated":
        raise UsageError("--architecture integrated needs --parser pcfg")
    else:
        require("train")
        own.encoder, own.layers, own.steps, own.seed = encoder, layers, steps, seed
    # A model learns from its trees, not from another model.
    reading = RunOptions(obliques="tags", keep_duplicates=True, **options)
    with Run(source, language, reading) as run:
        reader = run.language.text_reader(tokenized=True)
        text = open_corpus(unlabelled, reader, reading) if unlabelled else ()
        lines = (line for section in text for line in section.texts)
        return _learn(run, Path(output), own, start, lines).model_dump()


def _learn(
    run: Run, folder: Path, options: Options, start: model.Model | None, unlabelled: Iterable[str]
) -> ModelDescription:
    """``unlabelled`` sentences show the oblique classifier which words take which prepositions."""
    model.check_folder(folder)
    plugin, language, mode = run.language, run.language.name, run.options.mode
    first = next(jobs := with_hints(run.decided(), plugin))
    jobs = _of_one_kind(chain([first], jobs), first.method.dependencies)
    if start and start.description.options.has_phrases == first.method.dependencies:
        kind = "dependencies" if first.method.dependencies else "phrase-structure trees"
        raise UsageError(f"--from {start.folder} cannot learn from these, which are {kind}")
    if first.method.dependencies:
        if options.parser == "neural":
            options.encoder = (
                MULTILINGUAL_ENCODER if options.encoder == ENCODER else options.encoder
            )
            banks = _dependency_treebanks(run, jobs)
            return train_dependency_parser(banks, language, folder, options, start, unlabelled)
        if options.integrated:
            raise UsageError("a PCFG needs phrase-structure trees, and these are dependencies")
        return train_obliques(run, jobs, folder, unlabelled)
    bank = Treebank(language, options)
    with rare_collections():
        for outcome in run.each(lambda outcome: outcome, learned(jobs, plugin, run.pool)):
            bank.add(outcome)
    if not (treebanks := list(bank.folders.values())):
        raise InputError("no tree has any words")
    trees = [tree for treebank in treebanks for tree in treebank]
    if (modes := plugin.own.modes) and (mode == "auto" or not options.function_tags):
        text = "\n".join(map(write_brackets, treebanks[0][:_SURVEYED]))
        mode = modes.choose(modes.survey(text))[0]
    words = sum(len(words_of(tree)) for tree in trees)
    mode = modes.after_parsing.get(mode, mode) if modes else ""
    description = ModelDescription(
        language=language, mode=mode, options=options, trees=len(trees), words=words
    )
    for tally in bank.counts.tallies.values():  # a model holds no sentence of its treebank
        tally.examples, tally.heads, tally.shown = [], {}, {}
    bank.counts.forms.clear()
    bank.counts.participles.clear()
    about = Provenance(language=language, plugin=plugin.distribution, coverage=run.coverage.counts)
    with Lexicon._build(in_order(bank.counts), about) as lexicon:
        tables = {"words": bank.words.stored(), "paths": _paths(bank, lexicon)}
        if obliques := learning.learn(bank.obliques.values(), unlabelled):
            tables["obliques"] = obliques
        del bank
        if options.parser == "pcfg":
            from lfgcore.parsing.pcfg.counting import count

            tables["grammar"] = count(trees, options.parents)
        else:
            tables |= phrase_network(treebanks, folder, options, start)
        model.save(folder, description, lexicon, tables)
    return description


def _dependency_treebanks(run: Run, jobs: Iterator[Job]) -> list[DependencyTreebank]:
    """One for each folder. The parser follows the conventions of the first."""
    folders: dict[str, list[str]] = defaultdict(list)
    marked = set()
    for outcome in run.each(lambda outcome: outcome, learned(jobs, run.language, run.pool)):
        if outcome.analysis:
            if not is_conllu(outcome.text):
                where = outcome.job.section.where
                raise InputError(f"{where}: a parser learns from the ten columns of CoNLL-U")
            folders[folder := outcome.job.section.origin.folder].append(outcome.text)
            marked |= {folder} if outcome.job.method.mode == MARKED else set()
    if not folders:
        raise InputError("there is no sound tree to learn from")
    code = run.language.call("lfg_language_code") or run.language.name
    return [
        DependencyTreebank(own, code, style, len(own) ** 0.5, folder in marked)
        for style, (folder, own) in enumerate(folders.items())
    ]


def _of_one_kind(jobs: Iterable[Job], dependencies: bool) -> Iterator[Job]:
    for job in jobs:
        if job.method.dependencies != dependencies:
            source = job.section.origin.source
            raise InputError(f"{source}: train on trees or on dependencies, not on both")
        yield job


def _paths(bank: Treebank, lexicon: Lexicon) -> dict[str, Any]:
    frames = Frames(StoredCounts(lexicon._rows(None, None)))
    known = {path for counts in bank.paths.values() for path in counts}
    lessons = [
        x for gold, bare, _ in bank.pairs for x in path_learning.lessons(gold, bare, frames, known)
    ]
    weights = path_learning.fit(lessons)
    resolver = Resolver(known, weights, frames)
    for gold, bare, folder in bank.pairs:
        if folder is not None:
            resolver.fill_gaps(bare)
            bank.control[folder] += path_learning.control_lessons(gold, bare)
    counts = {kind: dict(bank.paths[kind].most_common()) for kind in sorted(bank.paths)}
    control = path_learning.fit(path_learning.telling(bank.control.values()))
    return {"counts": counts, "weights": weights | control}
