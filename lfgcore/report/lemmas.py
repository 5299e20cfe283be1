"""The table of a lemma's frames."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from rich import box
from rich.table import Table
from rich.text import Text

from lfgcore.lexicon import Example, LexicalEntry, Lexicon, genres
from lfgcore.lexicon.spacing import spaced
from lfgcore.report.escaping import printable
from lfgcore.report.key import KEY

_CLASSES = {
    "V": "verb",
    "AUX": "auxiliary",
    "N": "noun",
    "A": "adjective",
    "ADV": "adverb",
    "P": "preposition",
}
_CONTEXT = 4
_MOST_WORDS = 18


def new_table(*columns: str, title: str = "") -> Table:
    """A column whose name starts with > holds numbers."""
    table = Table(
        box=box.SIMPLE_HEAD,
        show_edge=False,
        pad_edge=False,
        collapse_padding=True,
        title=Text(printable(title), "bold") if title else None,
        title_justify="left",
    )
    for column in columns:
        justify = column.startswith(">")
        table.add_column(
            column.lstrip(">"), justify="right" if justify else "left", overflow="fold"
        )
    return table


def frames_table(
    lexicon: Lexicon,
    entries: Sequence[LexicalEntry],
    examples: int,
    group: Mapping[str, str | None],
) -> Table:
    """For entries of one lemma and part of speech, perhaps from one ``group`` of the corpus."""
    first = entries[0]
    uses = first.uses
    title = f"{first.lemma} ({_CLASSES.get(first.pos, first.pos)}), {uses:,} use{'s' * (uses > 1)}"
    title += "".join(f", {field}={value or ''}" for field, value in group.items())
    voiced = first.pos == "V"
    columns = [
        "semantic form",
        ">count",
        ">P",
        ">95%",
        *[">P|voice"] * voiced,
        *["example"] * (examples > 0),
    ]
    table = new_table(*columns, title=title)
    for column in table.columns[: 4 + voiced]:
        column.no_wrap = True
    for entry in entries:
        cells = [
            Text(printable(str(entry))),
            Text("inferred" if entry.inferred else f"{entry.count:,}"),
        ]
        cells.append(Text(f"{entry.probability:.3f}"))
        cells.append(Text(f"{entry.low:.2f}–{entry.high:.2f}"))
        if voiced:
            cells.append(Text(f"{entry.probability_given_voice:.3f}"))
        if examples:
            cells.append(Text("\n").join(map(excerpt, lexicon.examples(entry, examples))))
        table.add_row(*cells)
    return table


def heads_table(lexicon: Lexicon, entries: Sequence[LexicalEntry]) -> Table:
    """The commonest head words of each argument."""
    table = new_table("voice", "argument", "most frequent heads")
    for voice in ("active", "passive"):
        slots = lexicon.heads(*(entry for entry in entries if entry.voice == voice))
        for slot, heads in sorted(slots.items(), key=lambda item: -item[1].total()):
            top = ", ".join(f"{head} {count}" for head, count in heads.most_common(8))
            table.add_row(voice, Text(printable(slot)), Text(printable(top)))
    return table


def spread_table(lexicon: Lexicon, entries: Sequence[LexicalEntry]) -> Table | None:
    """For the entries of one verb, if the lexicon has genres."""
    if not (spread := genres.spread(lexicon._query, entries[0].lemma)):
        return None
    by_genre = {row: own for own in entries for row in own._rows}
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for row, genre, count in genres.counts(lexicon._query, list(by_genre)):
        counts[genre][str(by_genre[row])] += count
    table = new_table("genre", ">uses", ">documents", ">in the largest", "commonest frame", ">P")
    for genre, uses, documents, largest in spread:
        top = [(printable(form), f"{n / uses:.2f}") for form, n in counts[genre].most_common(1)]
        cells = (genre, f"{uses:,}", f"{documents:,}", f"{largest / uses:.0%}", *sum(top, ()))
        table.add_row(*map(Text, cells))
    return table


def excerpt(example: Example) -> Text:
    """The words around the predicate (bold) and the heads of its arguments (underlined)."""
    heads = {token for argument in example.args for token in argument.tokens}
    near = [token for token in heads if abs(token - example.token) <= _MOST_WORDS // 2]
    start = max(1, min([example.token, *near]) - _CONTEXT // 2)
    end = min(len(example.tokens), max([example.token, *near]) + _CONTEXT)
    if len(example.tokens) <= _MOST_WORDS:
        start, end = 1, len(example.tokens)
    pieces, text = spaced(example.tokens), Text("… " * (start > 1))
    for token in range(start, end + 1):
        piece = printable(pieces[token - 1])
        text.append(" " * (token > start and piece.startswith(" ")))
        style = "bold" if token == example.token else "underline" if token in heads else ""
        text.append(piece.strip(), style)
    return text.append(" …" * (end < len(example.tokens)))


def key_lines(entries: Sequence[LexicalEntry], balanced: bool = False) -> Text:
    """What the names in these entries' frames mean."""
    names = {name for entry in entries for name in re.findall(r"[\[,](\w+)", entry.frame)}
    names.update("p" for entry in entries if entry.voice == "passive")
    lines = [
        f"{name:10}{what}: {example}" for name, (what, example) in KEY.items() if name in names
    ]
    share = "the frame's share of the word's uses" + ", with genres weighted equally" * balanced
    lines.append(f"{'P':10}{share}, {'and' if balanced else 'with'} its 95% interval")
    return Text("\n".join(lines), "dim")
