"""The commands of ``lfg LANG evaluate`` as functions. Each gives what ``--json`` prints.

Their arguments are the flags of the same names, which ``docs/evaluation.md`` explains.
"""

from __future__ import annotations

import logging
from collections.abc import Collection, Sequence
from dataclasses import asdict
from functools import partial
from itertools import groupby, product
from typing import Any

from lfgcore.api import extract
from lfgcore.errors import InputError, UsageError
from lfgcore.evaluation import analyses, sample_scores, sentence_length
from lfgcore.evaluation.accession import Accession
from lfgcore.evaluation.gold_files import Gold
from lfgcore.evaluation.gold_sentences import read_bank
from lfgcore.evaluation.lexicon_scores import Setup, Trial
from lfgcore.evaluation.role_samples import without_marks
from lfgcore.evaluation.sample_files import read_sample, read_sheet_of_uses
from lfgcore.evaluation.samples import LabelledSentence
from lfgcore.evaluation.sentence_scores import evaluate_sentences
from lfgcore.evaluation.significance import significance
from lfgcore.lexicon import Lexicon, View, balance
from lfgcore.lexicon.conditions import Where
from lfgcore.lexicon.filters import Filter
from lfgcore.lexicon.frames import Observation
from lfgcore.registry import get_language, gold_formats
from lfgcore.report.exports import open_filter
from lfgcore.run.models import choose_models, get_model
from lfgcore.run.options import READING, TEXT, Options, PathLike, Source, takes
from lfgcore.run.read import Corpus
from lfgcore.run.reading.held import Held
from lfgcore.run.stages import Run
from lfgcore.study.comparison import unseen
from lfgcore.study.opening import groups, opened

__all__ = "accession brackets coverage frames fstructures length lexicon obliques parser".split()

Scores = dict[str, Any]

_RERANKED = 20
"""So many parses of a PCFG are reranked, unless the user says how many."""
_LIMITS = (15, 20, 25, 30, 35, 40, 50, 60, 80)
"""The sentence lengths up to which ``length`` samples."""


def lexicon(
    lexicon: Lexicon | PathLike,
    gold: PathLike | Sequence[PathLike],
    *,
    experiment: Sequence[str] | None = None,
    mapping: str = "",
    pos: str = "V",
    voice: str = "active",
    reverse_passives: bool = False,
    verbs: Collection[str] | None = None,
    half: str | None = None,
    min_uses: int = 1,
    sweep: bool = False,
    errors: int = 0,
    against: Lexicon | PathLike | None = None,
    seed: int = 0,
    strict: bool = False,
    encoding: str | None = None,
    where: Where = None,
    by: str | None = None,
    **filtering: Any,
) -> Scores:
    """Score a lexicon against dictionaries or other lexicons.

    The ``filtering`` is that of ``lfgcore.write``, with a ``threshold`` of 0.01 by default.
    """
    with opened(lexicon, where) as ours:
        parts = [
            (own, part, list(part._observations(pos.upper()))) for own, part in groups(ours, by)
        ]
        standard = Gold(gold, gold_formats(), encoding, strict)
        filters, others = open_filter(threshold=filtering.pop("threshold", 0.01), **filtering)
        if any(other and other.overlaps(standard) for other in others):
            raise UsageError("the dictionary under test cannot also be the prior or the bootstrap")
        setup = Setup(
            gold=standard, pos=pos.upper(), voice=voice, reverse_passives=reverse_passives,
            lemmas=verbs, half=half or "", min_uses=min_uses, prior=others[0], bootstrap=others[1],
        )  # fmt: skip
        rival, its_weights, results = [], None, []
        weights = [_weights(part, observed, filters) for _, part, observed in parts]
        if against and against != "baseline":
            with opened(against) as other:
                rival = list(other._observations(pos.upper()))
                its_weights = _weights(other, rival, filters)
        experiments = standard.chosen(mapping, experiment).items()
        for at, (name, chosen) in product(range(len(parts)), experiments):
            column, part, observed = parts[at]
            trial = Trial(observed, setup, chosen, weights[at])
            found = {"name": name, **trial.summary(filters, sweep), **column}
            if errors:
                found |= trial.errors(filters, errors, seed, partial(_quote, part))
            if against:
                second = (
                    trial if against == "baseline" else Trial(rival, setup, chosen, its_weights)
                )
                if not (shared := sorted(set(trial.lemmas) & set(second.lemmas))):
                    raise InputError(
                        f"{ours._name} and {against} share no word of the gold standard"
                    )
                theirs = second.matches(None if second is trial else filters, shared)
                test = partial(significance, trial.matches(filters, shared), theirs, seed=seed)
                found["against"] = {"verbs": len(shared), **test(average=True)}
                found["against"]["pooled"] = test(average=False)
            results.append(found)
    if absent := sorted(set(verbs or ()) - set(trial.lemmas)):
        message = "%d listed verbs are left out: %s"
        logging.getLogger("lfgcore").warning(message, len(absent), ", ".join(absent[:20]))
    scores = {"gold": standard.sources, "filter": asdict(filters), "experiments": results}
    return scores | ({"by": by} if by else {})


def _weights(
    lexicon: Lexicon, observed: list[Observation], filters: Filter
) -> dict[int, float] | None:
    if not filters.balanced:
        return None
    balance.check_genres(lexicon._metadata)
    words = ([seen.row for seen in own] for _, own in groupby(observed, lambda seen: seen.lemma))
    return {row: n for rows in words for row, n in lexicon._weighted(rows)[0].items()}


def _quote(lexicon: Lexicon, rows: list[int]) -> list[str]:
    """Sentences, with stars around the predicate."""
    return [
        " ".join(
            f"*{word}*" if at == example.token else word
            for at, word in enumerate(example.tokens, 1)
        )
        for example in lexicon._examples(rows, 2)
    ]


def _run(source: Source, language: str, options: dict[str, Any], batch: int = 0) -> Run:
    return Run(source, language, Options(keep_duplicates=True, **options), batch=batch)


@takes(*READING, "model", "cache")
def frames(
    gold: PathLike,
    language: str,
    *,
    trees: PathLike | None = None,
    errors: int = 10,
    seed: int = 0,
    **options: Any,
) -> Scores:
    """Score the whole frame of each labelled word of a sample, from ``trees`` or by parsing.

    A checked sheet of ``uses`` has our entries already, which count unless a ``model`` is named.
    """
    return sample_scores.score_frames(*_analysed(str(gold), language, trees, options), errors, seed)


@takes(*READING, "model", "cache")
def obliques(
    gold: PathLike,
    language: str,
    *,
    trees: PathLike | None = None,
    errors: int = 10,
    seed: int = 0,
    **options: Any,
) -> Scores:
    """Score the obliques of each labelled word of a sample, as ``frames`` scores its frame."""
    found = _analysed(str(gold), language, trees, options)
    return sample_scores.score_obliques(*found, errors, seed)


def _analysed(
    gold: str, language: str, trees: PathLike | None, options: dict[str, Any]
) -> tuple[list[LabelledSentence], sample_scores.Analysed]:
    plugin, reading = get_language(language), (options.get("encoding"), bool(options.get("strict")))
    sample, ours = read_sheet_of_uses(gold, reading[0]) or ([], [])
    if sample and not (trees or options.get("model")):
        return sample, ours
    if sample and not all(sentence.tokens for sentence in sample):
        raise InputError(f"{gold}:1: to be analysed again, it needs the column tokens")
    sample = sample or read_sample(gold, plugin.prose.tokens, *reading)
    held = Held.tokens((sentence.tokens for sentence in sample), gold)
    if trees:  # the sample itself can give them, so obl:arg must not give the answer away
        corpus = Corpus([trees], plugin.input_reader, *reading)
        held = Held((section.rewritten(without_marks) for section in corpus), str(trees))
    with _run(held, language, options | {"tokenized": not trees}) as run:
        run.show_progress()
        return sample, analyses.aligned(sample, list(run.each(analyses.read_off)))


@takes(*READING, *TEXT)
def fstructures(
    gold: PathLike,
    language: str,
    source: Source = None,
    *,
    against: Source = None,
    seed: int = 0,
    **options: Any,
) -> Scores:
    """Score the f-structures of a ``source``, or of the gold's own sentences, as its triples."""
    plugin, trees = get_language(language), {k: options[k] for k in READING if k in options}
    notation, bank = read_bank(str(gold), options.get("encoding"), bool(options.get("strict")))
    if not source:
        if not all(sentence.text for sentence in bank):
            raise UsageError(f"{gold} does not have the words of its sentences; name an INPUT")
        source = Held.tokens((plugin.prose.tokens(sentence.text) for sentence in bank), str(gold))
        options |= {"text": False, "tokenized": True}
    systems = []
    for given, own in [(source, options), (against, trees)][: 2 if against else 1]:
        with _run(given, language, own) as run:
            systems.append(list(run.each(partial(analyses.in_notation, language, notation))))
    return evaluate_sentences(systems, bank, notation, plugin.triple_mappings.get(notation), seed)


def brackets(
    gold: PathLike,
    test: PathLike,
    language: str,
    *,
    encoding: str | None = None,
    strict: bool = False,
) -> Scores:
    """Score a parser's labelled brackets as EVALB does."""
    from lfgcore.evaluation.bracket_files import score_brackets

    plugin = get_language(language)
    golds, tests = (Corpus([path], plugin.input_reader, encoding, strict) for path in (gold, test))
    return score_brackets(golds, tests, plugin, strict)


@takes(*READING, "model", "max_length", "exact")
def parser(
    source: Source, language: str, *, rerank: int | None = None, seed: int = 0, **options: Any
) -> Scores:
    """Parse the words of gold trees, and score brackets, f-structures and reranking."""
    from lfgcore.evaluation.parser_scores import ParserTrial
    from lfgcore.run.parsers import Parser

    trees = {name: options.pop(name) for name in READING if name in options}
    models = choose_models(language, options.get("model"), text=False)
    is_pcfg = get_model(language, models.folder).description.options.parser == "pcfg"
    parsing = Options(tokenized=True, rerank=rerank or (_RERANKED if is_pcfg else 1), **options)
    trial = partial(ParserTrial, Parser.chosen(language, models, parsing))
    with _run(source, language, trees, batch=50_000) as run:
        return run.gather(trial).summary(seed)


@takes(*READING)
def coverage(
    lexicon: Lexicon | PathLike,
    source: Source,
    language: str,
    *,
    min_count: int = 1,
    prepositions: bool = False,
    particles: bool = False,
    where: Where = None,
    by: str | None = None,
    **options: Any,
) -> Scores:
    """Count the verbs and frames of unseen trees that a lexicon knows."""
    view = View(prepositions=prepositions, particles=particles)
    options |= {"unchecked": True, "keep_duplicates": True}
    with opened(lexicon, where) as known, extract(source, language, **options) as test:

        def scored(part: Lexicon) -> Scores:
            return unseen(
                *(s.entries(pos="V", view=view, min_count=min_count) for s in (part, test))
            )

        parts = {own[by] or "": scored(part) for own, part in groups(known, by)} if by else {}
        return scored(known) | ({"by": by, "groups": parts} if by else {})


@takes(*READING)
def accession(source: Source, language: str, *, steps: int = 20, **options: Any) -> list[Scores]:
    """Count the types of semantic form, frame and rule at so many ``steps`` through a corpus."""
    with _run(source, language, options) as run:
        return run.gather(Accession).curve(steps)


@takes(*READING)
def length(
    source: Source,
    language: str,
    gold: PathLike | Sequence[PathLike],
    *,
    experiment: str = "1",
    shortest: int = 0,
    threshold: float = 0.01,
    seed: int = 0,
    **options: Any,
) -> list[Scores]:
    """Score lexicons from samples of equal size, with ever longer sentences allowed."""
    if not (limits := [limit for limit in _LIMITS if limit >= shortest]):
        raise UsageError(f"--shortest must be at most {_LIMITS[-1]}")
    standard = Gold(gold, gold_formats(), options.get("encoding"), bool(options.get("strict")))
    (chosen,), by_head = standard.chosen("", [experiment]).values(), standard.by_head
    with _run(source, language, options) as run:
        run.show_progress()
        found = list(filter(None, run.each(partial(sentence_length.measured, by_head))))
    return [
        {"shortest": shortest, "longest": limit, "words": words}
        | {"lemmas": len({seen.lemma for seen in verbs})}
        | Trial(verbs, Setup(gold=standard), chosen).summary(Filter(threshold=threshold))
        for limit, words, verbs in sentence_length.samples(found, by_head, shortest, limits, seed)
    ]
