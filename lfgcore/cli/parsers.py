"""Training a parser, and running one."""

import time
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

import lfgcore
from lfgcore.cli import console
from lfgcore.cli import corpus_options as flags
from lfgcore.cli.corpus_options import Encoding, Inputs, Mode, Strict
from lfgcore.cli.option_groups import Flags, with_flags
from lfgcore.report.escaping import printable
from lfgcore.run.options import ENCODER


def _number(text: str, least: int = 0, **more: Any) -> Any:
    return typer.Option(min=least, metavar="N", help=text, **more)


class _Training(Flags):
    parser: Annotated[Literal["pcfg", "neural"], typer.Option()] = "pcfg"
    function_tags: Annotated[bool, typer.Option(help="Keep them on the labels.")] = True
    mask: Annotated[bool, typer.Option(help="Hide morphology from the parser.")] = True
    architecture: Annotated[
        Literal["pipeline", "integrated"],
        typer.Option(help="PCFG: integrated parses equations."),
    ] = "pipeline"
    parents: Annotated[int, _number("PCFG: phrases above to add to each label.", max=3)] = 1
    markov: Annotated[int, _number("PCFG: sisters remembered; -1 for whole rules.", -1)] = 1
    encoder: Annotated[
        str, typer.Option(metavar="NAME", help="Neural: on Hugging Face, or a folder.")
    ] = ENCODER
    layers: Annotated[
        int | None, _number("Neural: keep only the first layers; 0 makes a fast parser.", 0)
    ] = None
    steps: Annotated[int | None, _number("Neural. [default: by the treebank's size]", 1)] = None
    seed: Annotated[int, _number("Neural.", max=2**31)] = 0
    start_from: Annotated[
        str | None,
        typer.Option("--from", metavar="DIR", help="Neural: train this model further."),
    ] = None
    unlabelled: Annotated[
        list[str] | None,
        typer.Option(metavar="INPUT", help="Raw text, as more evidence on obliques."),
    ] = None
    mode: Mode = "auto"
    strict: Strict = False
    encoding: Encoding = None


class _Parsing(Flags):
    model: flags.ModelNames = None
    tokenized: flags.Tokenized = False
    nbest: Annotated[
        int, _number("PCFG: trees for each sentence, after their log probabilities.", 1, max=1000)
    ] = 1
    rerank: flags.Rerank = 1
    exact: flags.Exact = False
    max_length: flags.MaxLength = None
    jobs: flags.Jobs = None
    encoding: Encoding = None
    field: flags.Field = None


@dataclass
class ParserCommands:
    """``train`` and ``parse``, for one language."""

    language: str

    @with_flags(_Training)
    def train(
        self,
        inputs: Inputs,
        output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The model.")],
        **options: Any,
    ) -> None:
        """Learn a parser, a lexicon, obliques and long-distance paths; from CoNLL-U, obliques."""
        started = time.perf_counter()
        model = lfgcore.train(inputs, self.language, output, **options)
        size = "{trees:,} trees, {words:,} words".format_map(model)
        console.tell(f"{size}, in {output} ({time.perf_counter() - started:.1f} s)")

    @with_flags(_Parsing)
    def parse(self, inputs: Inputs, **options: Any) -> None:
        """Print one bracketed tree for each sentence of a text."""
        for trees in lfgcore.parses(inputs, self.language, **options):
            scored = "".join(f"{score:.4f}\t{tree}\n" for score, tree in trees)
            print(printable(scored if options["nbest"] > 1 else trees[0][1]))
