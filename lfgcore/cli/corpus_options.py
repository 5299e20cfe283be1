"""The arguments and options that commands on corpora share."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Literal, TypeVar

import typer

from lfgcore.cli import console
from lfgcore.registry import Language

if TYPE_CHECKING:
    from lfgcore.analysing.coverage import Coverage
    from lfgcore.corpus.reading import Corpus
    from lfgcore.corpus.sections import Section
    from lfgcore.pipeline.pool import Pool
    from lfgcore.tasks.running import Task

T = TypeVar("T", bound="Task")

Inputs = Annotated[
    list[str],
    typer.Argument(metavar="INPUT...", help="Files, folders, archives, URLs, or - for stdin."),
]
Mode = Annotated[
    str,
    typer.Option(
        "--mode", metavar="MODE", help="What the trees mark; `lfg languages` lists the modes."
    ),
]
Jobs = Annotated[
    int | None,
    typer.Option(
        "--jobs", "-j", min=1, metavar="N", help="Processes. [default: all cores on large input]"
    ),
]
Strict = Annotated[bool, typer.Option("--strict", help="Stop at the first broken tree.")]
Encoding = Annotated[
    str | None, typer.Option(metavar="E", help="Of the input. [default: detected]")
]
Obliques = Annotated[
    Literal["tags", "learned"] | None,
    typer.Option(help="What finds them. [default: learned, unless the trees mark them]"),
]
Force = Annotated[
    bool, typer.Option("--force", help="Replace a file that is read-only, or not a lexicon.")
]
KeepDuplicates = Annotated[
    bool, typer.Option("--keep-duplicates", help="Count what one file repeats of another.")
]


def tell_skipped(corpus: "Corpus") -> None:
    from lfgcore.report.summaries import skipped_line

    if corpus.skipped:
        console.tell(skipped_line(corpus.skipped))
    if corpus.not_prose:
        console.tell(f"lines that are not prose, and were skipped: {corpus.not_prose:,}")


@dataclass(frozen=True)
class Reading:
    """How a treebank is read and analysed."""

    mode: Mode = "auto"
    jobs: Jobs = None
    strict: Strict = False
    encoding: Encoding = None
    obliques: Obliques = None

    def open(self, language: Language, inputs: list[str], once: bool = False) -> "Corpus":
        from lfgcore.corpus.reading import Corpus

        language.check_mode(self.mode)
        return Corpus(inputs, language.input_reader, self.encoding, self.strict, once=once)

    def trees(self, language: Language, corpus: "Corpus", pool: "Pool") -> "Iterator[Section]":
        from lfgcore.corpus.outlines import TreeSurvey
        from lfgcore.corpus.sections import with_obliques

        sections = corpus.sections(pool, TreeSurvey(language.name, self.mode))
        return with_obliques(sections, self.obliques)

    def gather(
        self,
        language: Language,
        inputs: list[str],
        task: Callable[[], T],
        batch: int | None = None,
        once: bool = False,
    ) -> "tuple[T, Coverage]":
        """Run a task over the inputs, with a progress bar."""
        from lfgcore.tasks.running import run

        corpus = self.open(language, inputs, once)
        with console.progress_bar(corpus.size) as progress, corpus.pool(self.jobs, batch) as pool:
            found = run(
                self.trees(language, corpus, pool), language.name, task, mode=self.mode,
                pool=pool, strict=self.strict, on_progress=progress,
            )  # fmt: skip
        tell_skipped(corpus)
        return found
