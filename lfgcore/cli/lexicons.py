"""Commands on a stored lexicon."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import Annotated, Any

import typer

import lfgcore
from lfgcore.cli import console, exports, sketches, studies, uses
from lfgcore.cli.lexicon_options import (
    Choosing,
    File,
    Filtering,
    Json,
    Pos,
    Resampling,
    Viewing,
    ViewingControl,
    Voice,
    Where,
)
from lfgcore.cli.option_groups import with_flags
from lfgcore.cli.plots import Plot, draw
from lfgcore.lexicon import LexicalEntry, Lexicon
from lfgcore.lexicon.frames import PARTS_OF_SPEECH
from lfgcore.lexicon.headwords import Headword
from lfgcore.report.exports import in_view, open_filter
from lfgcore.report.outputs import check_lexicon_output, check_output


def register(app: typer.Typer) -> None:
    """Add the commands that need no language."""
    questions = studies.norms, studies.verbs, studies.alternation
    words = show, sketches.sketch, uses.uses
    for command in (*words, exports.export, *questions, exports.report, merge, compare):
        app.command()(command)


@with_flags(ViewingControl, Filtering, Choosing)
def show(
    file: File,
    lemma: Annotated[str, typer.Argument(metavar="LEMMA", help="The word to look up.")],
    pos: Pos = None,
    voice: Voice = None,
    examples: Annotated[int, typer.Option(min=0, metavar="N", help="Examples for each frame.")] = 1,
    heads: Annotated[bool, typer.Option("--heads", help="List typical argument heads.")] = False,
    key: Annotated[bool, typer.Option(help="Explain the notation.")] = True,
    **options: Any,
) -> None:
    """Show the frames of a lemma, with probabilities and examples."""
    from lfgcore.report.lemmas import key_lines
    from lfgcore.study.opening import groups, opened
    from lfgcore.study.selection import tell_lacking

    view, where, by = (options.pop(name) for name in ("view", "where", "by"))
    filters, golds = open_filter(**options)
    others = [in_view(gold, view) for gold in golds]
    pos, shown = pos and pos.upper(), list[LexicalEntry]()
    alone = filters.test == "none" and not filters.smooth
    with opened(file, where) as lexicon:
        for word in (
            [Headword(lemma)] if lemma in (others[1] or ()) else _look_up(lexicon, lemma, pos)
        ):
            before = len(shown)
            for column, part in groups(lexicon, by, [word.lemma] if alone else None):
                found = list(part._entries(word.lemma, pos, voice, view, filters, *others))
                if word.words:
                    found = [e for e in found if e.count and any(map(word.fits, part.variants(e)))]
                show_entries(part, found, examples, heads, column)
                shown += found
            if len(shown) == before:
                console.tell(f"no frame of {str(word)!r} passes the filters")
        if shown and key:
            console.show(key_lines(shown, filters.balanced))
        stored = [len(lexicon.examples(entry, examples)) for entry in shown if examples > 1]
        if examples > 1 and sum(stored) < sum(min(entry.count, examples) for entry in shown):
            tell_lacking(lexicon, sum(stored), sum(entry.count for entry in shown))


def show_entries(
    lexicon: Lexicon,
    entries: Sequence[LexicalEntry],
    examples: int = 1,
    heads: bool = False,
    group: Mapping[str, str | None] | None = None,
) -> None:
    """Print one lemma's entries, in a table for each class. ``group`` is a field and its value."""
    from lfgcore.report.lemmas import frames_table, heads_table, spread_table

    ordered = sorted(entries, key=lambda entry: (entry.pos != PARTS_OF_SPEECH[0], entry.pos))
    for _, own in groupby(ordered, key=lambda entry: entry.pos):
        of_class = list(own)
        console.show(frames_table(lexicon, of_class, examples, group or {}), "")
        if (
            of_class[0].pos == "V"
            and not lexicon._where
            and (spread := spread_table(lexicon, of_class))
        ):
            console.show(spread, "")
        if heads and lexicon.heads(*of_class):
            console.show(heads_table(lexicon, of_class), "")


def _look_up(lexicon: Lexicon, typed: str, pos: str | None) -> list[Headword]:
    from lfgcore.study.opening import finder, headwords

    found, typed = headwords(lexicon, typed, pos), typed.strip()
    lemmas = finder(lexicon, pos).by_lone_form(typed)
    if found[0].lemma in lemmas and found[0].lemma.lower() != typed.lower():
        console.tell(f"{typed!r} is a form of {', '.join(lemmas)}")
    elif others := [other for other in lemmas if other != found[0].lemma]:
        console.tell(f"{typed!r} is also a form of {', '.join(others)}")
    return found


def merge(
    files: Annotated[list[Path], typer.Argument(metavar="LEXICON...", help="Of one language.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="LEXICON")],
    force: Annotated[
        bool, typer.Option("--force", help="Despite other settings, or what is at the output path.")
    ] = False,
    where: Where = None,
) -> None:
    """Add up the counts of several lexicons."""
    if not force:
        check_output(output, files)
    check_lexicon_output(output, files, force)
    with lfgcore.merge(files, force=force, where=where) as lexicon:
        lexicon.save(output)
        console.tell(f"{len(lexicon.lemmas()):,} lemmas, in {output}")


@with_flags(Viewing, Resampling)
def compare(
    first: File,
    second: File,
    pos: Annotated[str, typer.Option(help="The class of words to compare.")] = "V",
    min_uses: Annotated[int, typer.Option(min=1, metavar="N", help="In each lexicon.")] = 1,
    top: Annotated[int, typer.Option(min=0, metavar="N", help="Words to list; 0 for all.")] = 20,
    as_json: Json = False,
    plot: Plot = None,
    **options: Any,
) -> None:
    """List the verbs whose frames differ most between two lexicons."""
    from lfgcore.study.lexicons import different_words

    found = different_words(first, second, pos.upper(), min_uses=min_uses, **options)[: top or None]
    if not found:
        console.tell(f"the lexicons share no word of class {pos.upper()} that is frequent enough")
    console.result(found, as_json, "differences_table")
    names = [first.stem, second.stem] if first.stem != second.stem else [str(first), str(second)]
    draw(plot, "differences", (names, found))
