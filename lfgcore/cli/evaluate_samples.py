"""``lfg LANG evaluate frames`` and ``evaluate obliques``: entries against a labelled sample."""

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from lfgcore.cli import console
from lfgcore.cli.corpus_options import Reading
from lfgcore.cli.evaluate_lexicon import Seed
from lfgcore.cli.lexicon_options import Json
from lfgcore.cli.text_options import CacheFile, ModelNames, NoCache, Source, TextOptions
from lfgcore.registry import Language

if TYPE_CHECKING:
    from lfgcore.evaluation.sample_scores import Analysed
    from lfgcore.evaluation.samples import LabelledSentence

Gold = Annotated[str, typer.Argument(metavar="GOLD", help="Sentences with labelled words.")]


@dataclass(frozen=True)
class Scoring:
    """Where the trees of the sample come from, and what is shown."""

    trees: Annotated[
        str | None,
        typer.Option(metavar="INPUT", help="Trees of the same sentences. [default: parse them]"),
    ] = None
    model: ModelNames = None
    cache: CacheFile = None
    no_cache: NoCache = False
    errors: Annotated[int, typer.Option(min=0, metavar="N", help="Errors to show.")] = 10
    seed: Seed = 0
    as_json: Json = False


class Commands:
    def __init__(self, language: Language) -> None:
        self.language = language

    def frames(self, gold: Gold, scoring: Scoring, reading: Reading) -> None:
        """Score the whole frame of each labelled word."""
        from lfgcore.evaluation.sample_scores import score_frames
        from lfgcore.report.samples import frames_tables

        found = score_frames(*self._analysed(gold, scoring, reading), scoring.errors, scoring.seed)
        console.result(found, scoring.as_json, partial(frames_tables, found))

    def obliques(self, gold: Gold, scoring: Scoring, reading: Reading) -> None:
        """Score the obliques of each labelled word."""
        from lfgcore.evaluation.sample_scores import score_obliques
        from lfgcore.report.samples import obliques_tables

        found = score_obliques(
            *self._analysed(gold, scoring, reading), scoring.errors, scoring.seed
        )
        console.result(found, scoring.as_json, partial(obliques_tables, found))

    def _analysed(
        self, gold: str, scoring: Scoring, reading: Reading
    ) -> "tuple[list[LabelledSentence], Analysed]":
        from lfgcore.corpus.sections import token_sections
        from lfgcore.evaluation.sample_files import read_sample
        from lfgcore.experiments.samples import aligned, read_off, with_marks_hidden
        from lfgcore.tasks.rendering import Rendering
        from lfgcore.tasks.running import run

        language = self.language
        sample = read_sample(gold, language.prose.tokens, reading.encoding, reading.strict)
        options = TextOptions(
            tokenized=not scoring.trees, model=scoring.model, cache=scoring.cache,
            no_cache=scoring.no_cache,
        )  # fmt: skip
        source = Source(language, [scoring.trees or gold], reading, options)
        given = token_sections((s.tokens for s in sample), gold)
        if scoring.trees:
            given = with_marks_hidden(source.corpus)
        with console.progress_bar(None) as progress, source.pool(reading.jobs) as pool:
            task, _ = run(
                source.sections(pool, False, given=given), language.name,
                partial(Rendering, read_off), mode=reading.mode, strict=reading.strict,
                on_progress=progress,
            )  # fmt: skip
        return sample, aligned(sample, task.texts)
