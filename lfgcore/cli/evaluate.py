"""``lfg LANG evaluate``: a command for each function of ``lfgcore.evaluate``."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

import typer

import lfgcore
from lfgcore.cli import console
from lfgcore.cli import lexicon_options as flags
from lfgcore.cli.corpus_options import (
    Caching,
    Encoding,
    Exact,
    Inputs,
    MaxLength,
    Reading,
    Strict,
    Text,
)
from lfgcore.cli.lexicon_options import File, Filtering, Json, verb_list
from lfgcore.cli.option_groups import Flags, with_flags
from lfgcore.cli.plots import Plot, draw

Golds = Annotated[
    list[str], typer.Option(metavar="PATH", help="A gold lexicon. Give several for their union.")
]
Seed = Annotated[int, typer.Option(min=0, metavar="N", help="For samples and shuffles.")]
Sample = Annotated[str, typer.Argument(metavar="GOLD", help="Sentences with labelled words.")]


def evaluate_app(language: str) -> typer.Typer:
    """The commands under ``lfg LANG evaluate``."""
    app = console.new_app("Measure a lexicon, f-structures or a parser against a gold standard.")
    commands = _Commands(language)
    for (
        name
    ) in "lexicon frames obliques fstructures brackets parser coverage accession length".split():
        app.command(name)(getattr(commands, name))
    return app


def _option(metavar: str, text: str, **more: Any) -> Any:
    return typer.Option(metavar=metavar, help=text, **more)


class _Trial(Filtering):
    """With the threshold of the published evaluations."""

    threshold: flags.Threshold = 0.01
    experiment: Annotated[list[str] | None, _option("NAME", "[default: all]")] = None
    mapping: Annotated[str, _option("NAME", "Of the gold's classes, if it has several.")] = ""
    pos: Annotated[str, typer.Option(help="The class of words.")] = "V"
    voice: Annotated[Literal["active", "passive"], typer.Option()] = "active"
    reverse_passives: Annotated[
        bool, typer.Option("--reverse-passives", help="Count passives as their actives.")
    ] = False
    half: Annotated[Literal["tune", "test"] | None, typer.Option(help="Of the verbs.")] = None
    min_uses: Annotated[int, _option("N", "Only verbs seen this often.", min=1)] = 1
    sweep: Annotated[bool, typer.Option("--sweep", help="Try several thresholds.")] = False
    errors: Annotated[int, _option("N", "Sample false positives and negatives.", min=0)] = 0
    against: Annotated[
        str | None, _option("LEXICON", "Test the difference from this one, or from: baseline.")
    ] = None
    seed: Seed = 0
    strict: Annotated[bool, typer.Option("--strict", help="Stop at a malformed entry.")] = False
    encoding: Encoding = None
    where: flags.Where = None
    by: flags.By = None


class _Sampling(Caching):
    trees: Annotated[
        str | None, _option("INPUT", "Trees of the same sentences. [default: parse them]")
    ] = None
    errors: Annotated[int, _option("N", "Errors to show.", min=0)] = 10
    seed: Seed = 0


class _Parsing(Flags):
    model: Annotated[
        str | None, _option("DIR", "Parses text and resolves trees that have no traces.")
    ] = None
    rerank: Annotated[
        int | None, _option("N", "Parses. [default: 20 with a PCFG]", min=1, max=1000)
    ] = None
    exact: Exact = False
    max_length: MaxLength = None
    seed: Seed = 0


class _Unseen(Flags):
    min_count: flags.MinCount = 1
    prepositions: flags.Prepositions = False
    particles: flags.Particles = False
    where: flags.Where = None
    by: flags.By = None


class _Lengths(Flags):
    gold: Golds
    experiment: Annotated[str, _option("NAME", "Of that gold.")] = "1"
    shortest: Annotated[int, _option("N", "Fewest words.", min=0)] = 0
    threshold: flags.Threshold = 0.01
    seed: Seed = 0


@dataclass
class _Commands:
    language: str

    @with_flags(_Trial)
    def lexicon(
        self,
        file: File,
        gold: Golds,
        verbs: flags.Verbs = None,
        plot: Plot = None,
        as_json: Json = False,
        **options: Any,
    ) -> None:
        """Score a lexicon against a dictionary, or against another lexicon."""
        options["sweep"] |= bool(plot)
        with lfgcore.Lexicon.open(file) as ours:
            listed = verb_list(verbs, options["encoding"], ours.lemmas(options["pos"].upper()))
            found = lfgcore.evaluate.lexicon(ours, gold, verbs=listed, **options)
        console.result(found, as_json, "lexicon_tables")
        draw(plot, "sweep", found)

    @with_flags(_Sampling, Reading)
    def frames(self, gold: Sample, as_json: Json = False, **options: Any) -> None:
        """Score the whole frame of each labelled word."""
        console.result(
            lfgcore.evaluate.frames(gold, self.language, **options), as_json, "frames_tables"
        )

    @with_flags(_Sampling, Reading)
    def obliques(self, gold: Sample, as_json: Json = False, **options: Any) -> None:
        """Score the obliques of each labelled word."""
        found = lfgcore.evaluate.obliques(gold, self.language, **options)
        console.result(found, as_json, "obliques_tables")

    @with_flags(Reading, Text)
    def fstructures(
        self,
        gold: Annotated[str, _option("PATH", "Triples, XLE Prolog, CoNLL-U or relations.")],
        inputs: Annotated[
            list[str] | None,
            typer.Argument(metavar="[INPUT...]", help="[default: parse the gold's own sentences]"),
        ] = None,
        against: Annotated[
            str | None, _option("INPUT", "Other trees, to test the difference.")
        ] = None,
        seed: Seed = 0,
        as_json: Json = False,
        **options: Any,
    ) -> None:
        """Score the f-structures of trees or text as triples or grammatical relations."""
        options |= {"against": against, "seed": seed}
        found = lfgcore.evaluate.fstructures(gold, self.language, inputs, **options)
        console.result(found, as_json, "triples_tables")

    def brackets(
        self,
        gold: Annotated[str, typer.Argument(metavar="GOLD", help="The right trees.")],
        test: Annotated[str, typer.Argument(metavar="TEST", help="A parser's, in the same order.")],
        as_json: Json = False,
        strict: Strict = False,
        encoding: Encoding = None,
    ) -> None:
        """Score labelled brackets as EVALB does."""
        found = lfgcore.evaluate.brackets(
            gold, test, self.language, encoding=encoding, strict=strict
        )
        console.result(found, as_json, "brackets_table")

    @with_flags(_Parsing, Reading)
    def parser(self, inputs: Inputs, as_json: Json = False, **options: Any) -> None:
        """Parse the words of gold trees, and score brackets, f-structures and reranking."""
        console.result(
            lfgcore.evaluate.parser(inputs, self.language, **options), as_json, "parser_tables"
        )

    @with_flags(_Unseen, Reading)
    def coverage(self, file: File, inputs: Inputs, as_json: Json = False, **options: Any) -> None:
        """Count the verbs and frames of unseen trees that a lexicon knows."""
        found = lfgcore.evaluate.coverage(file, inputs, self.language, **options)
        console.result(found, as_json, "unseen_table")

    @with_flags(Reading)
    def accession(
        self,
        inputs: Inputs,
        steps: Annotated[int, _option("N", "Points.", min=1, max=10_000)] = 20,
        plot: Plot = None,
        as_json: Json = False,
        **options: Any,
    ) -> None:
        """Count the types of semantic form, frame and rule as the corpus grows."""
        points = lfgcore.evaluate.accession(inputs, self.language, steps=steps, **options)
        console.result(points, as_json, "curve_table")
        draw(plot, "accession", points)

    @with_flags(_Lengths, Reading)
    def length(
        self, inputs: Inputs, plot: Plot = None, as_json: Json = False, **options: Any
    ) -> None:
        """Score lexicons from samples of equal size, with ever longer sentences allowed."""
        found = lfgcore.evaluate.length(inputs, self.language, **options)
        console.result(found, as_json, "length_table")
        draw(plot, "length", found)
