"""``lfg sketch``: what a word keeps company with."""

from typing import Annotated, Any, Literal

import typer

import lfgcore
from lfgcore.cli import console
from lfgcore.cli.lexicon_options import Choosing, File, Json, Output, Overwrite
from lfgcore.cli.option_groups import with_flags
from lfgcore.cli.studies import write_rows
from lfgcore.errors import UsageError

_SHOWN = 8


@with_flags(Choosing)
def sketch(
    file: File,
    lemma: Annotated[
        str, typer.Argument(metavar="LEMMA", help="A verb, or a noun that verbs take.")
    ],
    against: Annotated[str | None, typer.Option(metavar="LEMMA", help="A second word.")] = None,
    pos: Annotated[str | None, typer.Option(help="V or N. [default: V, unless it is rare]")] = None,
    top: Annotated[
        int | None,
        typer.Option(
            min=1, metavar="N", help="Heads in a list. [default: 8; 50 in JSON or a table]"
        ),
    ] = None,
    as_json: Json = False,
    form: Annotated[
        Literal["csv", "tsv", "xlsx"] | None, typer.Option("--format", help="Write one table.")
    ] = None,
    output: Output = None,
    force: Overwrite = False,
    **options: Any,
) -> None:
    """Show a word's typical arguments, its fixed expressions and similar verbs."""
    from lfgcore.study.sketches import COLUMNS, TOP, rows

    is_table, by = bool(form or output), options["by"]
    if as_json and is_table:
        raise UsageError("--json prints to standard output, and takes no --format or --output")
    top = top or (TOP if as_json or is_table else _SHOWN)
    found = lfgcore.sketch(
        file, lemma, against=against, pos=pos and pos.upper(), top=top, **options
    )
    if is_table:
        write_rows([*COLUMNS, *[by] * bool(by)], rows(found, by), form, output, [file], force)
    elif as_json:
        console.result(found, True, "")
    else:
        from lfgcore.report.sketches import sketch_tables

        console.show(*sketch_tables(found, by))
        console.tell(
            "For the sentences behind a figure: lfg uses LEXICON VERB --collocate obj=HEAD"
        )
