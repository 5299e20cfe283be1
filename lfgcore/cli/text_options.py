"""Trees from a treebank or, through a parser, from text: the options and what they open."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lfgcore.cli import console
from lfgcore.cli.corpus_options import Reading, tell_skipped
from lfgcore.errors import UsageError
from lfgcore.registry import Language

if TYPE_CHECKING:
    from lfgcore.corpus.reading import Corpus
    from lfgcore.corpus.sections import Section
    from lfgcore.pipeline.pool import Pool
    from lfgcore.pipeline.workers import Jobs
    from lfgcore.tasks.text_parsing import Text

RawText = Annotated[bool, typer.Option("--text", help="The input is raw text: parse it.")]
Tokenized = Annotated[
    bool, typer.Option("--tokenized", help="The input has a sentence to a line, tokens apart.")
]
ModelFolder = Annotated[
    str | None,
    typer.Option(metavar="DIR", help="Parses text and resolves trees that have no traces."),
]
ModelNames = Annotated[
    list[str] | None,
    typer.Option(
        "--model",
        metavar="DIR",
        help="Parses text, resolves trees and finds obliques. Or spacy:NAME; both can be given.",
    ),
]
MaxLength = Annotated[
    int | None, typer.Option(min=1, metavar="N", help="The most words in a sentence of text.")
]
Rerank = Annotated[
    int, typer.Option(min=1, max=1000, metavar="N", help="PCFG: choose among N parses by frames.")
]
Exact = Annotated[bool, typer.Option("--exact", help="PCFG: do not prune.")]
CacheFile = Annotated[
    Path | None, typer.Option("--cache", metavar="FILE", help="Where parses are kept.")
]
Field = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="Of JSON or CSV: the one with the text. [default: detected]"),
]
NoCache = Annotated[bool, typer.Option("--no-cache", help="Keep no parses.")]


def open_text(
    language: Language,
    inputs: list[str],
    tokenized: bool,
    reading: Reading,
    cuts_words: bool = True,
    field: str | None = None,
    once: bool = False,
) -> "Corpus":
    from lfgcore.corpus.reading import Corpus

    reader = language.text_reader(tokenized, cuts_words)
    return Corpus(inputs, reader, reading.encoding, reading.strict, once=once, field=field)


@dataclass(frozen=True)
class TextOptions:
    """Whether the input is text, and how it is parsed."""

    text: RawText = False
    tokenized: Tokenized = False
    model: ModelNames = None
    max_length: MaxLength = None
    rerank: Rerank = 1
    exact: Exact = False
    cache: CacheFile = None
    no_cache: NoCache = False
    field: Field = None


class Source:
    """The trees of a command: those of a treebank, or the parses of a text.

    With ``once``, repeats are left out. If it is ``checked``, text must be in the language.
    """

    def __init__(
        self,
        language: Language,
        inputs: list[str],
        reading: Reading,
        options: TextOptions,
        once: bool = False,
        checked: bool = False,
    ) -> None:
        from lfgcore.analysing.models import choose_models

        self.language, self.mode, self._options = language, reading.mode, options
        self._obliques, self._checked = reading.obliques, checked
        self.text = options.text or options.tokenized
        self.models = choose_models(language.name, options.model, self.text)
        self._parsed: Text | None = None
        for_text = options.max_length or options.rerank > 1 or options.exact or options.cache
        if (for_text or options.field) and not self.text:
            raise UsageError(
                "--max-length, --rerank, --exact, --cache and --field need --text or --tokenized"
            )
        language.check_mode(reading.mode)
        if self.text:
            self.corpus = open_text(
                language,
                inputs,
                options.tokenized,
                reading,
                not self.models.parser,
                options.field,
                once,
            )
        else:
            self.corpus = reading.open(language, inputs, once)

    def pool(self, jobs: "Jobs") -> "Pool":
        from lfgcore.analysing.models import model_files

        return self.corpus.pool(jobs, None, partial(model_files, self.language.name, self.models))

    def sections(
        self,
        pool: "Pool",
        two_passes: bool,
        report: Callable[[int, int], None] | None = None,
        given: "Iterable[Section] | None" = None,
    ) -> "Iterator[Section]":
        """The trees of the inputs, or of the sentences that are ``given`` in their place."""
        from lfgcore.corpus.outlines import TextSurvey, TreeSurvey
        from lfgcore.corpus.sections import with_obliques

        name, options = self.language.name, self._options
        if not self.text:
            from lfgcore.analysing.models import resolved_by

            trees = given or self.corpus.sections(pool, TreeSurvey(name, self.mode))
            return resolved_by(with_obliques(trees, self._obliques), name, self.models.folder)
        from lfgcore.analysing.pipeline_parser import parsing_with
        from lfgcore.corpus.text_language import expected_code, in_own_language
        from lfgcore.parsing.cache import default_path
        from lfgcore.tasks.text_parsing import Text

        parsing = parsing_with(
            self.models, name, mode=self.mode, tokenized=options.tokenized,
            longest=options.max_length, rerank=options.rerank, exact=options.exact,
        )  # fmt: skip
        code = expected_code(self.language, self.models.parser) if self._checked else ""
        survey = TextSurvey(name, options.tokenized, not self.models.parser, code)
        sections = given or in_own_language(self.corpus.sections(pool, survey), code)
        cache = None if options.no_cache else options.cache or default_path()
        self._parsed = text = Text(with_obliques(sections, self._obliques), parsing, pool, cache)
        return text.in_two_passes(report) if two_passes else text.in_one_pass()

    def settings(self, one_pass: bool) -> dict[str, str]:
        """Those that change the result."""
        from lfgcore.analysing.models import model_settings

        options = self._options
        found = model_settings(self.language.name, self.models, self.text)
        given: dict[str, object] = {
            "obliques": self._obliques,
            "max_length": options.max_length,
            "rerank": options.rerank > 1 and options.rerank,
        }
        given |= {"exact": options.exact, "one_pass": self.text and one_pass}
        return found | {name: str(value) for name, value in given.items() if value}

    def tell(self) -> None:
        tell_skipped(self.corpus)
        if self._parsed:
            names = {
                "parsed": "parsed",
                "cached": "known already",
                "too_long": "too long",
                "fallback": "with a fallback tree",
            }
            counts = self._parsed.counts
            parts = [f"{counts[key]:,} {name}" for key, name in names.items() if counts[key]]
            console.tell(f"sentences: {', '.join(parts)}")
