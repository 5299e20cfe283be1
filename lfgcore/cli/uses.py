"""``lfg uses``: the sentences behind a lexicon."""

from itertools import chain
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from lfgcore.cli import console
from lfgcore.cli.lexicon_options import (
    Choosing,
    File,
    Output,
    Overwrite,
    Pos,
    ViewingControl,
    Voice,
)
from lfgcore.cli.option_groups import with_flags
from lfgcore.report.outputs import write_table, written

_TABLES = ("tsv", "csv", "xlsx", "jsonl")


@with_flags(ViewingControl, Choosing)
def uses(
    file: File,
    lemma: Annotated[str | None, typer.Argument(metavar="[LEMMA]", help="[default: all]")] = None,
    pos: Pos = None,
    voice: Voice = None,
    frame: Annotated[
        str | None, typer.Option("--frame", metavar="FRAME", help="Just this: [subj,obj,obl:to].")
    ] = None,
    slot: Annotated[
        list[str] | None,
        typer.Option("--slot", metavar="SLOT", help="Any frame that has it: obl:to."),
    ] = None,
    head: Annotated[
        str | None, typer.Option(metavar="WORD", help="An argument's head: book, or obj=book.")
    ] = None,
    collocate: Annotated[
        str | None,
        typer.Option(metavar="F=HEAD", help="A line of a sketch, where passives count: obj=book."),
    ] = None,
    source: Annotated[
        str | None, typer.Option(metavar="PATH", help="A part of the file's path, or a pattern.")
    ] = None,
    sample: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="So many, at random.")
    ] = None,
    seed: Annotated[int, typer.Option(metavar="N", help="Of the sample.")] = 0,
    sort: Annotated[
        Literal["corpus", "rare", "long", "doubtful"],
        typer.Option(help="Or rare or long frames first, or the least sure uses."),
    ] = "corpus",
    form: Annotated[
        Literal["kwic", "tsv", "csv", "xlsx", "jsonl"] | None,
        typer.Option("--format", help="[default: by the output's name, or else kwic]"),
    ] = None,
    output: Output = None,
    force: Overwrite = False,
    **options: Any,
) -> None:
    """List the uses of a word, as a concordance or as a table."""
    from lfgcore.report.concordance import concordance
    from lfgcore.study.opening import opened
    from lfgcore.study.selection import Selection
    from lfgcore.study.use_rows import columns, field_columns, rows

    selection = Selection(
        lemma=lemma, pos=pos and pos.upper(), voice=voice, frame=frame, slots=slot or (), head=head,
        collocate=collocate, source=source, sample=sample, seed=seed, order=sort,
    )  # fmt: skip
    chosen = form or Path(output or "").suffix.lower().lstrip(".")
    by, view = options["by"], options["view"]
    with opened(file, options["where"]) as lexicon:
        entries, fields = selection.entries(lexicon), field_columns(lexicon, by)
        found = selection.uses(lexicon, entries)
        if (first := next(found, None)) is None:
            console.tell("no use fits")
        else:
            found = chain([first], found)
        if chosen in _TABLES:
            header = columns(entries, fields, is_sample=sample is not None)
            table = rows(found, entries, header, fields, view)
            write_table(header, table, chosen, output, [file], force)
            return
        with written(output, [file], force) as out:
            out.writelines(concordance(found, entries, view, fields.get(by)))
