"""What every drawing shows."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.fstructure.notations import ordered
from lfgcore.fstructure.values import FStructure, governed, structures_in, walk
from lfgcore.report.escaping import printable
from lfgcore.trees.formats.bracket_writing import unescape

_DEEPEST = 10
"""A matrix deeper than this is drawn apart, under its tag."""


class Matrix(NamedTuple):
    """With no ``rows``, only its tag is drawn."""

    tag: int
    rows: list[tuple[str, Value]] | None


Value = str | Matrix | list["Value"]


class Vertex(NamedTuple):
    """One node of a drawn tree."""

    label: str
    equations: list[str]
    arity: int
    word: str


class Figure(NamedTuple):
    """What is drawn of a sentence, in any format: its tree and its matrices."""

    tree: list[Vertex]
    """In postfix order."""
    matrices: list[Matrix]


def figure(analysis: Analysis, only: str | None = None) -> Figure:
    """``only`` can be ``tree`` or ``matrix``; the other part is then empty."""
    tree = [
        Vertex(
            printable(node.label.text or node.label.category),
            [printable(str(equation).replace(" ", "")) for equation in equations],
            node.arity,
            printable(unescape(node.word)),
        )
        for node, equations in zip(
            analysis.tree.sentence.nodes, analysis.tree.equations(), strict=True
        )
    ]
    matrices = [] if only == "tree" else _matrices([analysis.root, *analysis.fragments])
    return Figure([] if only == "matrix" else tree, matrices)


def _matrices(roots: list[FStructure]) -> list[Matrix]:
    uses = Counter(
        [*roots, *(g for f in walk(roots) for v in f.values() for g in structures_in(v))]
    )
    tags: dict[FStructure, int] = {}
    todo, drawn = list(roots), set()

    def drawing(value: str | FStructure | list[FStructure], depth: int) -> Value:
        if isinstance(value, str):
            return printable(value)
        if isinstance(value, list):
            return [drawing(member, depth + 1) for member in value]
        return matrix(value, depth)

    def matrix(f: FStructure, depth: int) -> Matrix:
        if uses[f] > 1 or depth > _DEEPEST:
            tags.setdefault(f, len(tags) + 1)
        if f in drawn or depth > _DEEPEST:
            todo.append(f)
            return Matrix(tags[f], None)
        drawn.add(f)
        rows = [
            (name.upper(), _semantic_form(f) if name == "pred" else drawing(value, depth + 1))
            for name, value in ordered(f)
        ]
        return Matrix(tags.get(f, 0), rows)

    return [matrix(f, 0) for f in todo if f not in drawn]


def _semantic_form(f: FStructure) -> str:
    functions = ",".join(name.upper() for name in governed(f))
    return f"‘{printable(unescape(f['pred']))}{f'⟨{functions}⟩' * bool(functions)}’"
