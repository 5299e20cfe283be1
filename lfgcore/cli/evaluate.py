"""``lfg LANG evaluate``: its commands on whole corpora, and the group that holds them all."""

from dataclasses import replace
from functools import partial
from typing import Annotated

import typer

from lfgcore.cli import console, evaluate_samples
from lfgcore.cli.corpus_options import Encoding, Inputs, Reading, Strict
from lfgcore.cli.evaluate_lexicon import Golds, Seed, choose_experiments, lexicon
from lfgcore.cli.lexicon_options import File, Json, MinCount, Particles, Prepositions, Threshold
from lfgcore.cli.option_groups import with_groups
from lfgcore.cli.plots import Plot, draw
from lfgcore.cli.text_options import Exact, MaxLength, ModelFolder, Source, TextOptions
from lfgcore.errors import UsageError
from lfgcore.lexicon import Lexicon, View
from lfgcore.lexicon.filters import Filter
from lfgcore.registry import Language, gold_formats

_RERANKED = 20
"""So many parses of a PCFG are reranked, unless the user says how many."""
_LIMITS = (15, 20, 25, 30, 35, 40, 50, 60, 80)
"""The sentence lengths up to which ``evaluate length`` samples."""


def evaluate_app(language: Language) -> typer.Typer:
    app = console.new_app("Measure a lexicon, f-structures or a parser against a gold standard.")
    app.command()(with_groups(lexicon))
    samples = evaluate_samples.Commands(language)
    for name in ("frames", "obliques"):
        app.command(name)(with_groups(getattr(samples, name)))
    commands = _Commands(language)
    for name in ("fstructures", "brackets", "parser", "coverage", "accession", "length"):
        app.command(name)(with_groups(getattr(commands, name)))
    return app


class _Commands:
    def __init__(self, language: Language) -> None:
        self.language = language

    def fstructures(
        self,
        inputs: Annotated[
            list[str] | None,
            typer.Argument(metavar="[INPUT...]", help="[default: parse the gold's own sentences]"),
        ] = None,
        *,
        gold: Annotated[
            str, typer.Option(metavar="PATH", help="Triples, XLE Prolog, CoNLL-U or relations.")
        ],
        against: Annotated[
            str | None, typer.Option(metavar="INPUT", help="Other trees, to test the difference.")
        ] = None,
        seed: Seed = 0,
        as_json: Json = False,
        reading: Reading,
        text: TextOptions,
    ) -> None:
        """Score the f-structures of trees or text as triples or grammatical relations."""
        from lfgcore.corpus.sections import token_sections
        from lfgcore.evaluation.gold_sentences import read_bank
        from lfgcore.evaluation.sentence_scores import evaluate_sentences
        from lfgcore.experiments.fstructures import Analyses
        from lfgcore.report.evaluations import triples_tables
        from lfgcore.tasks.running import run

        notation, bank = read_bank(gold, reading.encoding, reading.strict)
        task = partial(Analyses, self.language.name, notation)
        given = None
        if not inputs:
            if not all(sentence.text for sentence in bank):
                raise UsageError(f"{gold} does not have the words of its sentences; name an INPUT")
            given = token_sections((self.language.prose.tokens(s.text) for s in bank), gold)
            text = replace(text, text=False, tokenized=True)
        source = Source(self.language, inputs or [gold], reading, text)
        with source.pool(reading.jobs) as pool:
            own, _ = run(
                source.sections(pool, False, given=given), self.language.name, task,
                mode=reading.mode, pool=None if source.text else pool, strict=reading.strict,
            )  # fmt: skip
        systems = [own.sentences]
        if against:
            systems.append(reading.gather(self.language, [against], task)[0].sentences)
        mapping = self.language.triple_mappings.get(notation)
        found = evaluate_sentences(systems, bank, notation, mapping, seed)
        console.result(found, as_json, partial(triples_tables, found))

    def brackets(
        self,
        gold: Annotated[str, typer.Argument(metavar="GOLD", help="The right trees.")],
        test: Annotated[str, typer.Argument(metavar="TEST", help="A parser's, in the same order.")],
        as_json: Json = False,
        strict: Strict = False,
        encoding: Encoding = None,
    ) -> None:
        """Score labelled brackets as EVALB does."""
        from lfgcore.experiments.bracket_scores import score_brackets
        from lfgcore.report.evaluations import brackets_table

        reading = Reading(strict=strict, encoding=encoding)
        sides = [reading.open(self.language, [p]) for p in (gold, test)]
        found = score_brackets(sides[0], sides[1], self.language, strict)
        console.result(found, as_json, lambda: [brackets_table(found)])

    def parser(
        self,
        inputs: Inputs,
        *,
        model: ModelFolder = None,
        rerank: Annotated[
            int | None,
            typer.Option(min=1, max=1000, metavar="N", help="Parses. [default: 20 with a PCFG]"),
        ] = None,
        exact: Exact = False,
        max_length: MaxLength = None,
        seed: Seed = 0,
        as_json: Json = False,
        reading: Reading,
    ) -> None:
        """Parse the words of gold trees, and score brackets, f-structures and reranking."""
        from lfgcore.analysing.models import get_model
        from lfgcore.analysing.sentence_parser import Parsing
        from lfgcore.experiments.parser_scores import ParserTrial
        from lfgcore.report.evaluations import parser_tables

        name = self.language.name
        is_pcfg = get_model(name, model).description.options.parser == "pcfg"
        parsing = Parsing(
            language=name, model=model, tokenized=True, longest=max_length, exact=exact,
            rerank=rerank or (_RERANKED if is_pcfg else 1),
        )  # fmt: skip
        parsing.check()
        task = partial(ParserTrial, parsing)
        trial, _ = reading.gather(self.language, inputs, task, batch=50_000)
        found = trial.summary(seed)
        console.result(found, as_json, partial(parser_tables, found))

    def coverage(
        self,
        file: File,
        inputs: Inputs,
        *,
        min_count: MinCount = 1,
        prepositions: Prepositions = False,
        particles: Particles = False,
        as_json: Json = False,
        reading: Reading,
    ) -> None:
        """Count the verbs and frames of unseen trees that a lexicon knows."""
        from lfgcore.evaluation.comparison import unseen
        from lfgcore.report.evaluations import unseen_table
        from lfgcore.tasks.extraction import extract_lexicon

        view = View(prepositions=prepositions, particles=particles)
        corpus = reading.open(self.language, inputs)
        with Lexicon.open(file) as reference:
            with corpus.pool(reading.jobs) as pool:
                test, _ = extract_lexicon(
                    reading.trees(self.language, corpus, pool), self.language.name, inputs,
                    mode=reading.mode, pool=pool, strict=reading.strict, unchecked=True,
                )  # fmt: skip
            with test:
                sides = (
                    s.entries(pos="V", view=view, min_count=min_count) for s in (reference, test)
                )
                found = unseen(*sides)
        console.result(found, as_json, lambda: [unseen_table(found)])

    def accession(
        self,
        inputs: Inputs,
        *,
        steps: Annotated[int, typer.Option(min=1, max=10_000, metavar="N", help="Points.")] = 20,
        plot: Plot = None,
        as_json: Json = False,
        reading: Reading,
    ) -> None:
        """Count the types of semantic form, frame and rule as the corpus grows."""
        from lfgcore.experiments.accession import Accession
        from lfgcore.report.evaluations import curve_table

        points = reading.gather(self.language, inputs, Accession)[0].curve(steps)
        console.result(points, as_json, lambda: [curve_table(points)])
        draw(plot, "accession", points)

    def length(
        self,
        inputs: Inputs,
        *,
        gold: Golds,
        experiment: Annotated[str, typer.Option(metavar="NAME", help="Of that gold.")] = "1",
        shortest: Annotated[int, typer.Option(min=0, metavar="N", help="Fewest words.")] = 0,
        threshold: Threshold = 0.01,
        plot: Plot = None,
        seed: Seed = 0,
        as_json: Json = False,
        reading: Reading,
    ) -> None:
        """Score lexicons from samples of equal size, with ever longer sentences allowed."""
        from lfgcore.evaluation.gold_files import Gold
        from lfgcore.evaluation.lexicon_scores import Setup, Trial
        from lfgcore.experiments.sentence_length import ByLength
        from lfgcore.report.evaluations import length_table

        if not (limits := [limit for limit in _LIMITS if limit >= shortest]):
            raise UsageError(f"--shortest must be at most {_LIMITS[-1]}")
        setup = Setup(gold=Gold(gold, gold_formats(), reading.encoding, reading.strict))
        (chosen,) = choose_experiments(setup.gold, "", [experiment]).values()
        task = reading.gather(self.language, inputs, partial(ByLength, setup.gold.by_head))[0]
        found = [
            {"shortest": shortest, "longest": limit, "words": words}
            | {"lemmas": len({seen.lemma for seen in verbs})}
            | Trial(verbs, setup, chosen).summary(Filter(threshold=threshold))
            for limit, words, verbs in task.samples(shortest, limits, seed)
        ]
        console.result(found, as_json, lambda: [length_table(found)])
        draw(plot, "length", found)
