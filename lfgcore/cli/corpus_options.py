"""The arguments and options that commands on corpora share."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from lfgcore.cli.option_groups import Flags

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
    bool, typer.Option("--keep-duplicates", help="Count again a file that is a copy.")
]
DropRepeats = Annotated[
    bool, typer.Option("--drop-repeats", help="Count each sentence once, wherever it recurs.")
]


Tokenized = Annotated[
    bool, typer.Option("--tokenized", help="The input has a sentence to a line, tokens apart.")
]
ModelNames = Annotated[
    list[str] | None,
    typer.Option(
        "--model",
        metavar="DIR",
        help="Parses text, resolves trees and finds obliques. Or fast, multilingual or spacy:NAME.",
    ),
]
MaxLength = Annotated[
    int | None, typer.Option(min=1, metavar="N", help="The most words in a sentence of text.")
]
Rerank = Annotated[
    int, typer.Option(min=1, max=1000, metavar="N", help="PCFG: choose among N parses by frames.")
]
Exact = Annotated[bool, typer.Option("--exact", help="PCFG: do not prune.")]
Field = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="Of JSON or CSV: the one with the text. [default: detected]"),
]


class Reading(Flags):
    """How a treebank is read and analysed."""

    mode: Mode = "auto"
    jobs: Jobs = None
    strict: Strict = False
    encoding: Encoding = None
    obliques: Obliques = None


class Caching(Flags):
    """What parses text, and where its parses are kept."""

    model: ModelNames = None
    cache: Annotated[Path | None, typer.Option(metavar="FILE", help="Where parses are kept.")] = (
        None
    )
    no_cache: Annotated[bool, typer.Option("--no-cache", help="Keep no parses.")] = False

    def keywords(self) -> dict[str, Any]:
        """Two flags make the one keyword ``cache``."""
        given = vars(self) | {"cache": not self.no_cache and (self.cache or True)}
        del given["no_cache"]
        return given


class Text(Caching):
    """Whether the input is text, and how it is parsed."""

    text: Annotated[bool, typer.Option("--text", help="The input is raw text: parse it.")] = False
    tokenized: Tokenized = False
    max_length: MaxLength = None
    rerank: Rerank = 1
    exact: Exact = False
    field: Field = None
