"""Commands that take a lexicon elsewhere."""

from pathlib import Path
from typing import Annotated, Any

import typer

import lfgcore
from lfgcore.cli import console
from lfgcore.cli.lexicon_options import (
    Choosing,
    File,
    Filtering,
    Output,
    Overwrite,
    Pos,
    ViewingControl,
    Voice,
)
from lfgcore.cli.option_groups import with_flags


@with_flags(ViewingControl, Filtering, Choosing)
def export(
    file: File,
    form: Annotated[
        str | None,
        typer.Option(
            "--format",
            metavar="FORMAT",
            help="tsv (default), csv, json, xle, comlex or a plugin's.",
        ),
    ] = None,
    output: Output = None,
    templates: Annotated[
        Path | None, typer.Option(metavar="FILE", help="With xle: write the templates here.")
    ] = None,
    pos: Pos = None,
    voice: Voice = None,
    force: Overwrite = False,
    **options: Any,
) -> None:
    """Write a lexicon as a table, as JSON, or for a grammar."""
    ending = output.suffix.lower().lstrip(".") if output else ""
    if form is None and ending in ("csv", "json", "xlsx"):
        wanted = "csv" if ending == "xlsx" else ending
        console.tell(
            f"warning: {output} will hold TSV. For {wanted.upper()}, add --format {wanted}"
        )
    options |= {"templates": templates, "pos": pos, "voice": voice, "force": force}
    lfgcore.write(file, output, format=form or "tsv", **options)


@with_flags(Choosing)
def report(
    file: File,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.html")],
    title: Annotated[str | None, typer.Option(help="[default: the lexicon's name]")] = None,
    examples: Annotated[bool, typer.Option(help="Include sentences of the corpus.")] = True,
    force: Overwrite = False,
    **options: Any,
) -> None:
    """Write a lexicon browser: one HTML file that opens offline."""
    lfgcore.browser(file, output, title=title, examples=examples, force=force, **options)
