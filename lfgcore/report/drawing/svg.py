"""As SVG. The font is monospaced, so that widths are known without measuring."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape
from typing import NamedTuple

from rich.cells import cell_len

from lfgcore.report.drawing.figure import Figure, Value, Vertex
from lfgcore.report.escaping import printable

_LINE, _SIZE, _SMALL = 18, 13, 11
_ADVANCE = 0.61
_LEVEL = 26
_FONT = "DejaVu Sans Mono,Menlo,Consolas,monospace"
_NOT_XML = re.compile("[\ufffe\uffff]")


class Box(NamedTuple):
    """A piece of SVG with its size."""

    width: float
    height: float
    body: str

    def at(self, x: float, y: float) -> str:
        """The same, moved to a place."""
        return f'<g transform="translate({x:.1f} {y:.1f})">{self.body}</g>'


def _text(text: str, style: str = "", size: int = _SIZE) -> Box:
    safe = escape(_NOT_XML.sub("\ufffd", text))
    body = f'<text y="{_SIZE}" font-size="{size}"{style}>{safe}</text>'
    return Box(cell_len(text) * size * _ADVANCE, _LINE, body)


def _stroke(path: str) -> str:
    return f'<path d="{path}" fill="none" stroke="#222"/>'


def _column(boxes: Iterable[Box], gap: float = 2) -> Box:
    width, y, parts = 0.0, 0.0, []
    for box in boxes:
        parts.append(box.at(0, y))
        width, y = max(width, box.width), y + box.height + gap
    return Box(width, max(y - gap, _LINE), "".join(parts))


def _beside(first: Box, second: Box, x: float) -> Box:
    return Box(x + second.width, max(first.height, second.height), first.body + second.at(x, 0))


def _fenced(inside: Box, curly: bool) -> Box:
    height, width = inside.height + 4, inside.width + 20
    arm = height / 2 - 8
    side = f"M8 0q-4 0-4 4v{arm:.1f}q0 4-4 4q4 0 4 4v{arm:.1f}q0 4 4 4"
    left = _stroke(side if curly else f"M7 0h-5v{height:.1f}h5")
    right = f'<g transform="translate({width:.1f} 0) scale(-1 1)">{left}</g>'
    return Box(width, height, left + inside.at(10, 2) + right)


def _box(value: Value) -> Box:
    if isinstance(value, str):
        return _text(value)
    if isinstance(value, list):
        return _fenced(_column(map(_box, value)), curly=True)
    number = _text(str(value.tag), size=_SMALL)
    frame = _stroke(f"M0 2h{number.width + 6:.1f}v14H0z")
    tag = Box(number.width + 6, _LINE, frame + number.at(3, 0))
    if value.rows is None:
        return tag
    names = [_text(name, size=_SMALL) for name, _ in value.rows]
    indent = max((name.width for name in names), default=0) + 8
    rows = (_beside(n, _box(v), indent) for n, (_, v) in zip(names, value.rows, strict=True))
    matrix = _fenced(_column(rows), curly=False)
    return _beside(tag, matrix, tag.width + 2) if value.tag else matrix


def _tree(vertices: list[Vertex]) -> Box:
    """Each subtree gets a strip of its own, and each mother stands over her daughters."""
    mothers, stack = [0] * len(vertices), list[int]()
    own, widths = [], list[float]()
    for at, (label, equations, arity, word) in enumerate(vertices):
        lines = [_text(label), *(_text(e, ' fill="#1b5e9b"', _SMALL) for e in equations)]
        own.append([*lines, _text(word, ' font-style="italic"')] if word else lines)
        daughters = stack[len(stack) - arity :]
        stack[len(stack) - arity :] = [at]
        for daughter in daughters:
            mothers[daughter] = at
        widths.append(max(sum(widths[d] for d in daughters), *(b.width + 14 for b in own[at])))
    places = [(0.0, 0.0)] * len(vertices)
    free, parts, bottom = [0.0] * len(vertices), [], 0.0
    for at in reversed(range(len(vertices))):  # from the top down, and from right to left
        mother, right, top = mothers[at], widths[at], 0.0
        if at < len(vertices) - 1:
            right, top = free[mother], places[mother][1] + _LEVEL
            free[mother] -= widths[at]
            x, y = places[mother]
            parts.append(_stroke(f"M{x:.1f} {y:.1f}L{right - widths[at] / 2:.1f} {top:.1f}"))
        middle = right - widths[at] / 2
        parts += [box.at(middle - box.width / 2, top + 15 * n) for n, box in enumerate(own[at])]
        places[at] = middle, top + 15 * len(own[at]) + 3
        below = sum(w for w, m in zip(widths[:at], mothers, strict=False) if m == at)
        free[at], bottom = middle + below / 2, max(bottom, places[at][1])
    return Box(widths[-1], bottom, "".join(parts))


def picture(caption: str, figure: Figure | None) -> Box:
    """One sentence, for ``document``."""
    parts = [_text(printable(caption), ' font-weight="bold"')]
    if figure:
        tree = _tree(figure.tree) if figure.tree else Box(0, 0, "")
        gap = 30 if figure.tree and figure.matrices else 0
        parts.append(_beside(tree, _column(map(_box, figure.matrices), 12), tree.width + gap))
    return _column(parts, 10)


def document(pictures: Iterable[Box]) -> str:
    """A whole file, with the pictures one below the other."""
    whole = _column(pictures, 36)
    width, height = round(whole.width + 20), round(whole.height + 20)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONT}" fill="#111">'
        f'<rect width="100%" height="100%" fill="#fff"/>{whole.at(10, 10)}</svg>\n'
    )
