"""From a treebank to a model."""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

from lfgcore.analysing.analyser import Analyser, Outcome, has_traces
from lfgcore.annotation import Analysis
from lfgcore.corpus.outlines import with_route
from lfgcore.corpus.sections import Section, with_obliques
from lfgcore.errors import InputError, UsageError
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.counts import Counts
from lfgcore.lexicon.provenance import Provenance
from lfgcore.lexicon.sorted_counts import in_order
from lfgcore.parsing import crossing_labels, integrated, model, path_learning
from lfgcore.parsing.fillers import fillers
from lfgcore.parsing.frame_probabilities import Frames, counted
from lfgcore.parsing.model_description import ModelDescription, Options
from lfgcore.parsing.obliques import learning
from lfgcore.parsing.resolution import Resolver
from lfgcore.parsing.stripping import Tree, masked, stripped, words_of
from lfgcore.parsing.vocabulary import WordCounts
from lfgcore.registry import get_language
from lfgcore.tasks.oblique_training import train_obliques
from lfgcore.tasks.running import rare_collections, run
from lfgcore.trees import Sentence
from lfgcore.trees.crossing import with_traces
from lfgcore.trees.formats.bracket_writing import write_brackets

Report = Callable[[int, int, float], None]
"""Gets the steps done, all steps, and the last loss."""

_EPOCHS = 20
_STEPS = (300, 5000)
"""The fewest and most steps that a network gets, unless the user says how many."""
_SURVEYED = 5000
"""The mode of a parser's trees is judged from so many of the first treebank's."""


def traceless(language: str, outcome: Outcome) -> tuple[Tree, Analysis | None]:
    """The tree that a perfect parser would give, and its analysis before resolution."""
    assert outcome.read and outcome.section
    if not (tree := stripped(crossing_labels.marked(with_traces(outcome.read)))):
        return tree, None
    analyser = Analyser(language, replace(outcome.section, from_nltk=True))
    return tree, analyser.analyse(write_brackets(crossing_labels.with_traces_again(tree)), False)[1]


class Treebank:
    """All that training needs, in memory. Each folder is a treebank with its own conventions."""

    def __init__(self, language: str, options: Options) -> None:
        self._language, self._options = language, options
        self._masking = get_language(language).masking if options.mask else None
        modes = get_language(language).modes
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
        gold, options = outcome.analysis, self._options
        if gold is None or outcome.read is None or outcome.section is None:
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
        folder = outcome.section.folder
        self.folders[folder].append(tree)
        if outcome.section.mode not in self._unmarked:
            self.obliques[folder] += learning.cases(gold)
        if bare and fillers(gold):
            self.pairs.append((gold, bare, folder if traced else None))
            for kind, path in path_learning.seen_paths(gold):
                self.paths[kind][path] += 1
        elif bare and traced:
            self.control[folder] += path_learning.control_lessons(gold, bare)

    def merge(self, other: Treebank) -> None:
        raise NotImplementedError("a treebank is gathered in one process")


def train(
    sections: Iterable[Section],
    language: str,
    folder: Path,
    options: Options,
    *,
    mode: str = "auto",
    strict: bool = False,
    report: Report = lambda *_: None,
    start: model.Model | None = None,
    unlabelled: Iterable[Section] = (),
) -> ModelDescription:
    """Write a model to ``folder``. A network is trained further from ``start``, if it is given.

    ``unlabelled`` text shows the oblique classifier which words go with which prepositions.
    """
    model.check_folder(folder)
    sections = with_obliques(sections, "tags")  # a model learns from its trees, not from another
    routed = (with_route(section, get_language(language)) for section in sections)
    first = next(routed)
    sections = _of_one_kind(chain([first], routed), first.dependencies)
    if first.dependencies:
        if options.parser == "neural" or options.integrated:
            raise UsageError("a parser needs phrase-structure trees, and these are dependencies")
        return train_obliques(sections, language, folder, strict=strict, unlabelled=unlabelled)
    with rare_collections():
        bank, coverage = run(
            sections, language, lambda: Treebank(language, options), mode=mode, strict=strict
        )
    if not (treebanks := list(bank.folders.values())):
        raise InputError("no tree has any words")
    trees = [tree for treebank in treebanks for tree in treebank]
    plugin = get_language(language)
    if plugin.modes and (mode == "auto" or not options.function_tags):
        text = "\n".join(map(write_brackets, treebanks[0][:_SURVEYED]))
        mode = plugin.modes.choose(plugin.modes.survey(text))[0]
    words = sum(len(words_of(tree)) for tree in trees)
    mode = plugin.modes.after_parsing.get(mode, mode) if plugin.modes else ""
    description = ModelDescription(
        language=language, mode=mode, options=options, trees=len(trees), words=words
    )
    for tally in bank.counts.tallies.values():  # a model holds no sentence of its treebank
        tally.examples, tally.heads = [], {}
    bank.counts.forms.clear()
    bank.counts.participles.clear()
    about = Provenance(language=language, plugin=plugin.distribution, coverage=coverage.counts)
    with Lexicon._build(in_order(bank.counts), about) as lexicon:
        tables = {"words": bank.words.stored(), "paths": _paths(bank, lexicon)}
        lines = (record.text for section in unlabelled for record in section.records)
        if obliques := learning.learn(bank.obliques.values(), lines):
            tables["obliques"] = obliques
        del bank
        if options.parser == "pcfg":
            from lfgcore.parsing.pcfg.counting import count

            tables["grammar"] = count(trees, options.parents)
        else:
            tables |= _network(treebanks, folder, options, report, start)
        model.save(folder, description, lexicon, tables)
    return description


def _of_one_kind(sections: Iterable[Section], dependencies: bool) -> Iterator[Section]:
    for section in sections:
        if section.dependencies != dependencies:
            raise InputError(f"{section.source}: train on trees or on dependencies, not on both")
        yield section


def _paths(bank: Treebank, lexicon: Lexicon) -> dict[str, Any]:
    frames = Frames(counted(lexicon._observations()))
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


def _network(
    treebanks: list[list[Tree]],
    folder: Path,
    options: Options,
    report: Report,
    start: model.Model | None,
) -> dict[str, Any]:
    from lfgcore.parsing.neural.export import to_onnx
    from lfgcore.parsing.neural.targets import Classes
    from lfgcore.parsing.neural.training import BATCH, Trainer

    trainer = Trainer(treebanks, options.encoder, options.layers, options.seed)
    if start:
        trainer.start_from(start.network, Classes.stored(start.table("classes")))
    steps = options.steps or min(max(_EPOCHS * trainer.pieces // BATCH, _STEPS[0]), _STEPS[1])
    options.steps = steps
    folder.mkdir(parents=True, exist_ok=True)
    trainer.train(steps, folder / model.CHECKPOINT, lambda done, loss: report(done, steps, loss))
    tops = Counter(tree[-1].arity for tree in treebanks[0])
    return {
        "network.onnx": to_onnx(trainer.network),
        "tokenizer": json.loads(trainer.tokenizer.to_str()),
        "classes": trainer.classes._asdict() | {"one_top": tops[1] > 0.9 * tops.total()},
    }
