"""Commands that take a lexicon elsewhere."""

from contextlib import nullcontext
from pathlib import Path
from typing import Annotated, Literal

import typer

from lfgcore.cli import console
from lfgcore.cli.lexicon_options import (
    File,
    Filtering,
    Pos,
    Verbs,
    ViewingControl,
    Voice,
    in_view,
    verb_list,
)
from lfgcore.cli.outputs import write_table, written
from lfgcore.errors import LexiconError, UsageError
from lfgcore.files.workbooks import is_workbook
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.norms import FEWEST_USES

Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write here, not to standard output.")
]
Overwrite = Annotated[bool, typer.Option("--force", help="Replace a file of another kind.")]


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
    *,
    viewing: ViewingControl,
    filtering: Filtering,
    force: Overwrite = False,
) -> None:
    """Write a lexicon as a table, as JSON, or for a grammar."""
    from lfgcore.lexicon.exports import FORMATS
    from lfgcore.lexicon.xle import write_xle
    from lfgcore.tables.opening import from_plugin

    ending = output.suffix.lower().lstrip(".") if output else ""
    if form is None and ending in ("csv", "json", "xlsx"):
        wanted = "csv" if ending == "xlsx" else ending
        console.tell(
            f"warning: {output} will hold TSV. For {wanted.upper()}, add --format {wanted}"
        )
    form, formats = form or "tsv", FORMATS
    if form not in formats:
        from lfgcore.registry import export_formats

        if form not in (formats := export_formats()):
            raise UsageError(f"unknown format {form!r}; use {', '.join(formats)}")
    if templates and (form != "xle" or (output and output.resolve() == templates.resolve())):
        raise UsageError("--templates needs --format xle, and a file of its own")
    view, filters = viewing.view, filtering.filter
    others = [in_view(gold, view) for gold in filtering.dictionaries()]
    inputs = [Path(path) for path in (file, filtering.prior, filtering.bootstrap) if path]
    with Lexicon.open(file) as lexicon, written(output, inputs, force, form == "csv") as out:
        entries = lexicon._entries(None, pos and pos.upper(), voice, view, filters, *others)
        if form == "xle":
            raising = from_plugin(lexicon, "lfg_raising_verbs") or ()
            with written(templates, inputs, force) if templates else nullcontext() as second:
                write_xle(lexicon, entries, out, second, raising)
        else:
            formats[form](lexicon, entries, out)


def norms(
    file: File,
    verbs: Verbs = None,
    output: Output = None,
    form: Annotated[
        Literal["csv", "tsv", "xlsx"] | None,
        typer.Option("--format", help="[default: csv, or xlsx for such an output]"),
    ] = None,
    dative: Annotated[
        str | None,
        typer.Option(metavar="WORDS", help="The prepositions of a dative. [default: the plugin's]"),
    ] = None,
    by: Annotated[
        Literal["folder", "source", "genre"] | None,
        typer.Option(help="A row for each source folder or genre; the names mean the same."),
    ] = None,
    min_uses: Annotated[
        int, typer.Option(min=0, metavar="N", help="With fewer, a verb is marked too_few.")
    ] = FEWEST_USES,
    encoding: Annotated[str | None, typer.Option(metavar="E", help="Of the list.")] = None,
    force: Overwrite = False,
) -> None:
    """Write verb-bias norms, one row for each verb."""
    from lfgcore import tables

    inputs = [file, *([Path(verbs[:200])] if verbs else ())]
    with Lexicon.open(file) as lexicon:
        # "up" is a verb too, but "give up" is not a list of two.
        wanted = verb_list(verbs, encoding, lexicon.lemmas("V").keys() - lexicon._slot_words())
        datives = verb_list(dative, None)
        rows = tables.norms(lexicon, wanted, datives=datives, by=by and "folder", min_uses=min_uses)
    if not rows:
        raise LexiconError(f"{file} has no verbs")
    form = form or ("xlsx" if output and is_workbook(output) else "csv")
    write_table(list(rows[0]), rows, form, output, inputs, force)


def report(
    file: File,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.html")],
    title: Annotated[str | None, typer.Option(help="[default: the lexicon's name]")] = None,
    examples: Annotated[bool, typer.Option(help="Include sentences of the corpus.")] = True,
    force: Overwrite = False,
) -> None:
    """Write a lexicon browser: one HTML file that opens offline."""
    from lfgcore.report.browser import page

    with Lexicon.open(file) as lexicon, written(output, [file], force) as out:
        out.write(page(lexicon, title or file.stem, examples))
