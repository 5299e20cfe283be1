"""Trees from a treebank or, through a parser, from text: the options and what they open."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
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

    def sections(
        self,
        jobs: "Jobs",
        two_passes: bool,
        report: Callable[[int, int], None] | None = None,
        given: "Iterable[Section] | None" = None,
    ) -> "Iterator[Section]":
        """The trees of the inputs, or of the sentences that are ``given`` in their place."""
        from lfgcore.corpus.sections import with_obliques

        sections = with_obliques(given or self.corpus, self._obliques)
        if not self.text:
            from lfgcore.analysing.models import resolved_by

            return resolved_by(sections, self.language.name, self.models.folder)
        from lfgcore.analysing.pipeline_parser import parsing_with
        from lfgcore.corpus.text_language import in_own_language
        from lfgcore.parsing.cache import default_path
        from lfgcore.tasks.text_parsing import Text

        options = self._options
        parsing = parsing_with(
            self.models, self.language.name, mode=self.mode,
            tokenized=options.tokenized, longest=options.max_length,
            rerank=options.rerank, exact=options.exact,
        )  # fmt: skip
        if self._checked:
            sections = in_own_language(sections, self.language, self.models.parser)
        cache = None if options.no_cache else options.cache or default_path()
        self._parsed = text = Text(sections, parsing, jobs, cache)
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
