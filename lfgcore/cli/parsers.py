"""Training a parser, and running one."""

import time
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from lfgcore.cli import console
from lfgcore.cli.corpus_options import Encoding, Inputs, Jobs, Mode, Reading, Strict, tell_skipped
from lfgcore.cli.text_options import (
    Exact,
    Field,
    MaxLength,
    ModelNames,
    Rerank,
    Tokenized,
    open_text,
)
from lfgcore.errors import UsageError
from lfgcore.extras import require
from lfgcore.registry import Language

ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
_REPORT_EVERY = 30.0


def _number(text: str, least: int = 0, **more: Any) -> Any:
    return typer.Option(min=least, metavar="N", help=text, **more)


class Commands:
    def __init__(self, language: Language) -> None:
        self.language = language

    def train(
        self,
        inputs: Inputs,
        output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The model.")],
        parser: Annotated[Literal["pcfg", "neural"], typer.Option()] = "pcfg",
        function_tags: Annotated[bool, typer.Option(help="Keep them on the labels.")] = True,
        mask: Annotated[bool, typer.Option(help="Hide morphology from the parser.")] = True,
        architecture: Annotated[
            Literal["pipeline", "integrated"],
            typer.Option(help="PCFG: integrated parses equations."),
        ] = "pipeline",
        parents: Annotated[int, _number("PCFG: phrases above to add to each label.", max=3)] = 1,
        markov: Annotated[int, _number("PCFG: sisters remembered; -1 for whole rules.", -1)] = 1,
        encoder: Annotated[
            str, typer.Option(metavar="NAME", help="Neural: on Hugging Face, or a folder.")
        ] = ENCODER,
        layers: Annotated[int | None, _number("Neural: keep only the first layers.", 1)] = None,
        steps: Annotated[
            int | None, _number("Neural. [default: by the treebank's size]", 1)
        ] = None,
        seed: Annotated[int, _number("Neural.", max=2**31)] = 0,
        start_from: Annotated[
            str | None,
            typer.Option("--from", metavar="DIR", help="Neural: train this model further."),
        ] = None,
        unlabelled: Annotated[
            list[str] | None,
            typer.Option(metavar="INPUT", help="Raw text, as more evidence on obliques."),
        ] = None,
        mode: Mode = "auto",
        strict: Strict = False,
        encoding: Encoding = None,
    ) -> None:
        """Learn a parser, a lexicon, obliques and long-distance paths; from CoNLL-U, obliques."""
        from lfgcore.analysing.models import get_model
        from lfgcore.parsing.model_description import Options
        from lfgcore.tasks.training import train

        options = Options(parser=parser, function_tags=function_tags, mask=mask)
        start = None if start_from is None else get_model(self.language.name, start_from)
        if start:
            if start.description.options.parser != "neural" or parser != "neural":
                raise UsageError("--from needs a neural model, and --parser neural")
            before = start.description.options
            encoder, layers = before.encoder, before.layers
            options.started_from = start.checksum
        if parser == "pcfg":
            options.integrated, options.parents = architecture == "integrated", parents
            options.siblings = None if markov < 0 else markov
        elif architecture == "integrated":
            raise UsageError("--architecture integrated needs --parser pcfg")
        else:
            require("train")
            options.encoder, options.layers, options.steps = encoder, layers, steps
            options.seed = seed
        reading = Reading(mode, 1, strict, encoding)
        corpus = reading.open(self.language, inputs)
        text = open_text(self.language, unlabelled, True, reading) if unlabelled else ()
        started, losses = time.perf_counter(), list[float]()
        told = [started]

        def report(done: int, total: int, loss: float) -> None:
            losses.append(loss)
            if time.perf_counter() - told[0] > _REPORT_EVERY or done == total:
                console.tell(f"step {done:,} of {total:,}: loss {sum(losses) / len(losses):.3f}")
                told[0] = time.perf_counter()
                losses.clear()

        name = self.language.name
        description = train(
            corpus, name, output, options, mode=mode, strict=strict, report=report, start=start,
            unlabelled=text,
        )  # fmt: skip
        seconds = time.perf_counter() - started
        size = f"{description.trees:,} trees, {description.words:,} words"
        console.tell(f"{size}, in {output} ({seconds:.1f} s)")

    def parse(
        self,
        inputs: Inputs,
        model: ModelNames = None,
        tokenized: Tokenized = False,
        nbest: Annotated[
            int,
            _number("PCFG: trees for each sentence, after their log probabilities.", 1, max=1000),
        ] = 1,
        rerank: Rerank = 1,
        exact: Exact = False,
        max_length: MaxLength = None,
        jobs: Jobs = None,
        encoding: Encoding = None,
        field: Field = None,
    ) -> None:
        """Print one bracketed tree for each sentence of a text."""
        from lfgcore.analysing.models import choose_models
        from lfgcore.analysing.pipeline_parser import parsing_with
        from lfgcore.corpus.outlines import TextSurvey
        from lfgcore.parsing.stripping import FALLBACK
        from lfgcore.pipeline.workers import TEXT_BATCH
        from lfgcore.report.escaping import printable
        from lfgcore.tasks.text_parsing import parses_of

        models = choose_models(self.language.name, model, text=True)
        parsing = parsing_with(
            models, self.language.name, tokenized=tokenized, longest=max_length,
            exact=exact, nbest=nbest, rerank=rerank,
        )  # fmt: skip
        parsing.check()
        corpus = open_text(
            self.language, inputs, tokenized, Reading(encoding=encoding), not models.parser, field
        )
        fallbacks = 0
        survey = TextSurvey(self.language.name, tokenized, not models.parser)
        with corpus.pool(jobs, TEXT_BATCH // 3) as pool:
            for warning, trees in parses_of(corpus.sections(pool, survey), parsing, pool):
                if warning:
                    console.tell(f"warning: {warning}")
                fallbacks += trees[0][1].startswith(f"({FALLBACK.text}")
                scored = "".join(f"{score:.4f}\t{tree}\n" for score, tree in trees)
                print(printable(scored if nbest > 1 else trees[0][1]))
        tell_skipped(corpus)
        if fallbacks:
            console.tell(f"fallback trees, marked {FALLBACK.text}: {fallbacks:,}")
