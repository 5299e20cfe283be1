"""In box-drawing characters."""

from __future__ import annotations

from itertools import zip_longest

from rich.cells import cell_len

from lfgcore.report.drawing.figure import Figure, Value, Vertex

_DEEPEST_INDENT = 120


def _padded(lines: list[str]) -> list[str]:
    width = max(map(cell_len, lines), default=0)
    return [line + " " * (width - cell_len(line)) for line in lines]


def _fenced(lines: list[str], left: str, right: str) -> list[str]:
    """A fence is its character for one line, and those for the top, middle and bottom."""
    parts = [0] if len(lines) < 2 else [1, *[2] * (len(lines) - 2), 3]
    return [
        f"{left[p]} {line} {right[p]}"
        for p, line in zip(parts, _padded(lines or [""]), strict=True)
    ]


def _after(first: str, lines: list[str]) -> list[str]:
    return [(" " * cell_len(first) if at else first) + line for at, line in enumerate(lines)]


def _lines(value: Value) -> list[str]:
    if isinstance(value, str):
        return [value]
    if isinstance(value, list):
        return _fenced([line for member in value for line in _lines(member)], "{⎧⎪⎩", "}⎫⎪⎭")
    tag = f"#{value.tag}" if value.tag else ""
    if value.rows is None:
        return [tag]
    width = max((len(name) for name, _ in value.rows), default=0) + 1
    inside = [line for name, v in value.rows for line in _after(name.ljust(width), _lines(v))]
    return _after(tag, _fenced(inside, "[⎡⎢⎣", "]⎤⎥⎦"))


def _tree(vertices: list[Vertex]) -> list[str]:
    stack: list[list[str]] = []
    for label, equations, arity, word in vertices:
        daughters = stack[len(stack) - arity :]
        lines = ["  ".join(filter(None, (f"{label} {word}".strip(), ", ".join(equations))))]
        for at, daughter in enumerate(daughters, 1):
            first, rest = ("└ ", "  ") if at == arity else ("├ ", "│ ")
            lines.append(first + daughter[0])
            lines += [(rest * (len(line) < _DEEPEST_INDENT * 2)) + line for line in daughter[1:]]
        stack[len(stack) - arity :] = [lines]
    return stack[0]


def to_text(figure: Figure) -> str:
    """The figure in box-drawing characters."""
    matrices = [line for matrix in figure.matrices for line in (*_lines(matrix), "")]
    if not figure.tree:
        return "\n".join(line.rstrip() for line in matrices).rstrip()
    tree = _padded([*_tree(figure.tree), ""])
    rows = zip_longest(tree, matrices)
    return "\n".join(f"{a or tree[-1]}   {b or ''}".rstrip() for a, b in rows).rstrip()
