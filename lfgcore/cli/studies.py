"""Commands that answer a question with a table: norms, verbs and alternations."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

import lfgcore
from lfgcore.cli import console
from lfgcore.cli.lexicon_options import (
    Balanced,
    File,
    Forms,
    Output,
    Overwrite,
    Resampling,
    Verbs,
    Voice,
    verb_list,
    verbs_of,
)
from lfgcore.cli.option_groups import with_flags
from lfgcore.cli.plots import Plot, draw
from lfgcore.errors import LexiconError, UsageError
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.norms import FEWEST_USES
from lfgcore.report.outputs import write_table

_FormatOrTable = Annotated[
    Literal["csv", "tsv", "xlsx"] | None,
    typer.Option("--format", help="[default: by the output's name; on a terminal, a table]"),
]
_Against = Annotated[str | None, typer.Option(metavar="FRAME", help="A second frame.")]
_ListEncoding = Annotated[str | None, typer.Option(metavar="E", help="Of the list.")]


def write_rows(
    header: Sequence[str], rows: Iterable[Mapping[str, object]], form: str | None,
    output: Path | None, inputs: Iterable[object], force: bool, usual: str = "tsv",
) -> None:  # fmt: skip
    """Write a table in this ``form``, or else in that of the output's name, or the ``usual``."""
    ending = Path(output or "").suffix.lower().lstrip(".").replace("xlsm", "xlsx")
    form = form or (ending if ending in ("csv", "xlsx", usual) else usual)
    write_table(header, rows, form, output, [Path(str(own)[:200]) for own in inputs if own], force)


@with_flags(Resampling)
def norms(
    file: File,
    verbs: Verbs = None,
    forms: Forms = None,
    checked: Annotated[
        Path | None, typer.Option(metavar="SHEET", help="A corrected sample, from `lfg uses`.")
    ] = None,
    output: Output = None,
    form: Annotated[
        Literal["csv", "tsv", "xlsx"] | None,
        typer.Option("--format", help="[default: csv, or xlsx for such an output]"),
    ] = None,
    dative: Annotated[
        str | None,
        typer.Option(metavar="WORDS", help="The prepositions of a dative. [default: the plugin's]"),
    ] = None,
    min_uses: Annotated[
        int, typer.Option(min=0, metavar="N", help="With fewer, a verb is marked too_few.")
    ] = FEWEST_USES,
    balanced: Balanced = False,
    encoding: _ListEncoding = None,
    force: Overwrite = False,
    **options: Any,
) -> None:
    """Write verb-bias norms, one row for each verb."""
    options |= {"datives": verb_list(dative, None), "forms": forms, "checked": checked}
    with Lexicon.open(file) as lexicon:
        wanted = verbs_of(lexicon, verbs, encoding)
        rows = lfgcore.norms(lexicon, wanted, min_uses=min_uses, balanced=balanced, **options)
    if not rows:
        raise LexiconError(f"{file} has no verbs")
    write_rows(list(rows[0]), rows, form, output, [file, verbs, checked], force, "csv")


@with_flags(Resampling)
def verbs(
    file: File,
    frame: Annotated[
        str | None, typer.Option("--frame", metavar="FRAME", help="Just this: [subj,obj,obl:to].")
    ] = None,
    slot: Annotated[
        list[str] | None,
        typer.Option("--slot", metavar="SLOT", help="Any frame that has it: comp(that)."),
    ] = None,
    against: _Against = None,
    voice: Voice = None,
    pos: Annotated[str, typer.Option(help="The class of words.")] = "V",
    min_uses: Annotated[int, typer.Option(min=0, metavar="N", help="Of a verb.")] = 1,
    sort: Annotated[Literal["association", "share", "count"], typer.Option()] = "association",
    balanced: Balanced = False,
    form: _FormatOrTable = None,
    output: Output = None,
    force: Overwrite = False,
    **options: Any,
) -> None:
    """Rank the verbs that take a frame, with collostructional measures."""
    from lfgcore.study.collostructions import COLUMNS

    options |= {"slots": slot or (), "against": against, "voice": voice, "pos": pos.upper()}
    rows = lfgcore.verbs(file, frame, min_uses=min_uses, order=sort, balanced=balanced, **options)
    if not rows:
        console.tell("no verb fits")
    if form or output or not console.is_watched():
        write_rows(list(rows[0] if rows else COLUMNS), rows, form, output, [file], force)
    elif rows:
        console.result({"rows": rows, "by": options["by"]}, False, "verbs_table")


@with_flags(Resampling)
def alternation(
    file: File,
    name: Annotated[str, typer.Argument(metavar="NAME", help="Such as dative; or a frame.")],
    against: _Against = None,
    verbs: Verbs = None,
    forms: Forms = None,
    summary: Annotated[bool, typer.Option("--summary", help="A row for each verb.")] = False,
    fit: Annotated[bool, typer.Option("--fit", help="Fit a logistic regression.")] = False,
    plot: Plot = None,
    form: _FormatOrTable = None,
    output: Output = None,
    encoding: _ListEncoding = None,
    force: Overwrite = False,
    **options: Any,
) -> None:
    """Write a row for each use of an alternation, ready for a regression."""
    from lfgcore.study.alternations import Study
    from lfgcore.study.opening import opened

    if plot and not (summary or fit):
        raise UsageError("--plot needs --summary or --fit")
    with Lexicon.open(file) as whole, opened(whole, options.pop("where")) as lexicon:
        study = Study(lexicon, name, against, verbs_of(whole, verbs, encoding), forms, **options)
        header, found = study.table(summary, fit)
        rows = iter(found)
        if (first := next(rows, None)) is None:
            console.tell("no use fits" + "; no verb shows both variants" * (verbs is None))
        table = chain([first] if first else [], rows)
        if not (summary or fit):
            write_rows(header, table, form, output, [file, verbs], force)
            return
        data = {"rows": (kept := list(table)), "variants": study.variants, "by": options["by"]}
    if form or output or not console.is_watched():
        write_rows(header, kept, form, output, [file, verbs], force)
    elif kept:
        console.result(data, False, "model_table" if fit else "variants_table")
    draw(plot if kept else None, "coefficients" if fit else "variants", data)
