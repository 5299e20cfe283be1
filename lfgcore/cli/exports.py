"""Commands that take a lexicon elsewhere."""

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
from lfgcore.cli.outputs import written
from lfgcore.errors import UsageError
from lfgcore.lexicon import Lexicon

Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write here, not to standard output.")
]
Overwrite = Annotated[bool, typer.Option("--force", help="Replace a file of another kind.")]


def export(
    file: File,
    form: Annotated[
        str,
        typer.Option(
            "--format", metavar="FORMAT", help="tsv, csv, json, xle, comlex or a plugin's."
        ),
    ] = "tsv",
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

    formats = FORMATS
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
        if templates:
            with written(templates, inputs, force) as second:
                write_xle(lexicon, entries, out, second)
        else:
            formats[form](lexicon, entries, out)


def norms(
    file: File,
    verbs: Verbs = None,
    output: Output = None,
    form: Annotated[Literal["csv", "tsv"], typer.Option("--format")] = "csv",
    dative: Annotated[
        str | None,
        typer.Option(metavar="WORDS", help="The prepositions of a dative. [default: the plugin's]"),
    ] = None,
    encoding: Annotated[str | None, typer.Option(metavar="E", help="Of the list.")] = None,
    force: Overwrite = False,
) -> None:
    """Write verb-bias norms, one row for each verb."""
    from lfgcore.lexicon import norms
    from lfgcore.lexicon.exports import write_rows
    from lfgcore.registry import installed

    inputs = [file, *([Path(verbs[:200])] if verbs else ())]
    with Lexicon.open(file) as lexicon:
        datives = verb_list(dative, None)
        if datives is None and (language := installed().get(lexicon.provenance.language)):
            datives = language.call("lfg_dative_markers")
        if datives is None:
            console.tell("warning: without --dative, prepositional datives count as transitive")
        wanted = verb_list(verbs, encoding, lexicon.lemmas("V"))
        rows = list(norms.norms(lexicon._observations("V"), wanted, datives or ()))
    with written(output, inputs, force, form == "csv") as out:
        write_rows([norms.COLUMNS, *rows], out, form)
    if absent := [str(row[0]) for row in rows if not row[1]]:
        console.tell(f"warning: verbs that were never seen: {', '.join(absent[:50])}")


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
