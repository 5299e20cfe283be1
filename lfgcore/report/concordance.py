"""Uses as lines of a concordance, with their words one below the other."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from rich.cells import cell_len, set_cell_size

from lfgcore.lexicon import View
from lfgcore.lexicon.frames import semantic_form
from lfgcore.lexicon.spacing import spaced
from lfgcore.lexicon.store import StoredRow
from lfgcore.lexicon.uses import StoredUse
from lfgcore.report.escaping import printable

_LEFT, _RIGHT = 36, 52
"""Columns for what precedes the word, and for the word with what follows."""


def concordance(
    uses: Iterable[StoredUse], entries: Mapping[int, StoredRow], view: View, by: str | None = None
) -> Iterator[str]:
    """The lines of a concordance, with each use's word in the middle. ``by`` is a field."""
    forms = {
        row: printable(semantic_form(seen.lemma, view.write(seen.frame), seen.voice))
        for row, seen in entries.items()
    }
    width = min(max(map(cell_len, forms.values()), default=0), _RIGHT)
    for number, use in enumerate(uses):
        if not number:
            last = f"source; {by}" if by else "source"
            last = "confidence  " * (is_rated := use.confidence is not None) + last
            yield f"{'sentence':{_LEFT + _RIGHT + 4}}{'entry':{width + 2}}{last}\n"
        pieces = [printable(piece) for piece in spaced(use.tokens)]
        left, right = "".join(pieces[: use.token - 1]), "".join(pieces[use.token - 1 :]).lstrip()
        if cell_len(left) > _LEFT:
            left = "…" + set_cell_size(left[::-1], _LEFT - 1)[::-1]
        if cell_len(right) > _RIGHT:
            right = set_cell_size(right, _RIGHT - 1) + "…"
        form = forms[use.entry]
        source = printable(f"{use.file}: {use.name}" if use.file else use.name)
        source += printable(f"; {use.fields.get(by, '')}") if by else ""
        if is_rated:
            source = f"{'' if use.confidence is None else f'{use.confidence:.3f}':12}{source}"
        cells = (" " * (_LEFT - cell_len(left)) + left, set_cell_size(right, _RIGHT))
        yield f"{cells[0]}  {cells[1]}  {form}{' ' * (width - cell_len(form))}  {source}\n"
