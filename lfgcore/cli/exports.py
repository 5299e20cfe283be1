"""Commands that take a lexicon elsewhere."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

import lfgcore
from lfgcore.cli import console
from lfgcore.cli.lexicon_options import (
    File,
    Filtering,
    Pos,
    Verbs,
    ViewingControl,
    Voice,
    verb_list,
)
from lfgcore.cli.option_groups import with_flags
from lfgcore.errors import LexiconError
from lfgcore.files.workbooks import is_workbook
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.norms import FEWEST_USES
from lfgcore.report.outputs import write_table

Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write here, not to standard output.")
]
Overwrite = Annotated[bool, typer.Option("--force", help="Replace a file of another kind.")]


@with_flags(ViewingControl, Filtering)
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
    inputs = [file, *([Path(verbs[:200])] if verbs else ())]
    with Lexicon.open(file) as lexicon:
        # "up" is a verb too, but "give up" is not a list of two.
        wanted = verb_list(verbs, encoding, lexicon.lemmas("V").keys() - lexicon._slot_words())
        datives = verb_list(dative, None)
        rows = lfgcore.norms(
            lexicon, wanted, datives=datives, by=by and "folder", min_uses=min_uses
        )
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
    lfgcore.browser(file, output, title=title, examples=examples, force=force)
