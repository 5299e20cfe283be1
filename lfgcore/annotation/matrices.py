"""Context matrices: which equations a daughter gets, by where it stands to the head."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache

from lfgcore.annotation.attributes import check_spelling
from lfgcore.annotation.common_rows import ADJUNCT
from lfgcore.errors import RuleError
from lfgcore.fstructure.equations import DOWN, UP, Equation, Path, clauses
from lfgcore.memo import Memo
from lfgcore.trees.symbols import Pattern, Symbol

NO_HEAD = Symbol("∅")
"""What a ``head`` pattern sees in a phrase that has no head."""

_DOWN, _UP = Path(DOWN), Path(UP)


class Annotation:
    """The equations on one daughter, with what they need and do, worked out once."""

    __slots__ = (
        "attaches",
        "claims",
        "cohead",
        "direct",
        "equations",
        "fallback",
        "fills",
        "needs",
        "text",
    )

    def __init__(self, text: str, fallback: bool = False) -> None:
        self.fallback = fallback
        """It makes the daughter an adjunct for want of anything better."""
        parts = clauses(text)
        guards = [Path.parse(part) for part in parts if not set(part) & set("=∈$")]
        if any(guard.root != UP or not guard.attributes for guard in guards):
            raise RuleError(f"in {text.strip()!r} only an attribute of ↑ can be a condition")
        self.needs = frozenset(_name(guard) for guard in guards)
        self.equations = tuple(Equation.parse(part) for part in parts if set(part) & set("=∈$"))
        self.text = ", ".join(map(str, self.equations))
        defining = [e for e in self.equations if e.left.root == UP and e.left.attributes]
        self.fills = frozenset(_name(e.left) for e in defining if not e.member)
        self.claims = frozenset(
            _name(e.left)
            for e in defining
            if not e.member and (isinstance(e.right, Path) or _name(e.left) == "pred")
        )
        self.cohead = Equation(_UP, _DOWN) in self.equations
        self.attaches = any(
            e.left == _DOWN and e.right[0] == UP
            if e.member
            else e.right == _DOWN and e.left[0] == UP
            for e in self.equations
        )
        """Whether ↑ is sure to reach ↓."""
        self.direct = tuple(map(_direct, self.equations))
        """For each equation, the attribute a if it is ``↑a = ↓`` or ``↓ ∈ ↑a``."""


def _name(path: Path) -> str:
    return ".".join(path.attributes)


def _direct(equation: Equation) -> str:
    left, right, member = equation
    target, source = (right, left) if member else (left, right)
    simple = isinstance(target, Path) and target.root == UP and len(target.attributes) == 1
    return target.attributes[0] if simple and isinstance(target, Path) and source == _DOWN else ""


@cache
def choices(text: str) -> tuple[Annotation, ...]:
    """The annotations that a row offers, in order."""
    return tuple(_annotation(part, False) for part in text.split("|"))


@cache
def _annotation(text: str, fallback: bool) -> Annotation:
    return Annotation(text, fallback)


@cache
def _offered(row: str, for_anything: bool, also: tuple[str, ...]) -> tuple[Annotation, ...]:
    """An adjunct is a fallback as the last of several choices, or in a row for any daughter."""
    parts = [(part, False) for part in row.split("|")]
    if (for_anything or len(parts) > 1) and choices(row)[-1].text == ADJUNCT:
        parts[-1] = (parts[-1][0], True)
    for more in also:
        parts = [(text, last) for part, last in parts for text in (f"{part}, {more}", part)]
    return tuple(_annotation(part, last) for text, last in parts for part in text.split("|"))


class Matrix:
    """Rows of ``pattern: equations`` for the daughters of ``mothers`` whose head matches ``head``.

    The first row that matches wins, ``left`` and ``right`` before ``either``. A row may offer
    choices, ``"↑obj = ↓ | ↑obj2 = ↓"``: the first is taken whose attributes are still free. A bare
    path is a condition: ``"↑obj, ↓subj = ↑obj"`` applies only once ↑ has an object. An empty row
    leaves the daughter unattached. In a phrase with no head (``head="∅"``) all are to the right.

    A daughter that matches a row of ``also`` gets those equations too, if they are free.

    ``coverage`` counts an adjunct as a fallback if it is the last of several choices, or if its
    row is for ``*``, any daughter.

    >>> matrix = Matrix("VP", right={"NP-!TMP": "↑obj = ↓ | ↑obj2 = ↓"})
    >>> matrix.row(Symbol("NP"), is_right=True)
    '↑obj = ↓ | ↑obj2 = ↓'
    >>> matrix.row(Symbol("NP", ["TMP"]), is_right=True) is None
    True
    """

    def __init__(
        self,
        mothers: str,
        head: str = "*",
        left: Mapping[str, str] | None = None,
        right: Mapping[str, str] | None = None,
        either: Mapping[str, str] | None = None,
        also: Mapping[str, str] | None = None,
    ) -> None:
        self.mothers = Pattern(mothers)
        self.head = Pattern(head)
        self.also = [(Pattern(pattern), text) for pattern, text in (also or {}).items()]
        self._rows = [
            [
                (Pattern(pattern), text)
                for rows in (side, either)
                for pattern, text in (rows or {}).items()
            ]
            for side in (left, right)
        ]
        for _, text in (*self._rows[0], *self._rows[1], *self.also):
            for annotation in choices(text):  # a slip in a table shows at once
                check_spelling(annotation.equations)

    def row(self, daughter: Symbol, is_right: bool) -> str | None:
        """The equations of the first row that matches a daughter on that side of the head."""
        found = self._match(daughter, is_right)
        return None if found is None else found[1]

    def patterns(self) -> list[Pattern]:
        """Every pattern in the matrix."""
        rows = (*self._rows[0], *self._rows[1], *self.also)
        return [self.mothers, self.head, *[pattern for pattern, _ in rows]]

    def _match(self, daughter: Symbol, is_right: bool) -> tuple[Pattern, str] | None:
        for row in self._rows[is_right]:
            if row[0][daughter]:
                return row
        return None


Rows = Memo[tuple[Symbol, bool], tuple[Annotation, ...]]


def lookup(matrices: Sequence[Matrix]) -> Memo[tuple[Symbol, Symbol], Rows]:
    """``lookup[mother, head][daughter, is_right]`` gives the first matching row."""

    def rows_of(applicable: tuple[Matrix, ...]) -> Rows:
        def row(key: tuple[Symbol, bool]) -> tuple[Annotation, ...]:
            for matrix in applicable:
                if found := matrix._match(key[0], key[1]):
                    also = [t for m in applicable for pattern, t in m.also if pattern[key[0]]]
                    return _offered(found[1], "*" in found[0].text.split(), tuple(also))
            return ()

        return Memo(row)

    shared = Memo(rows_of)
    of_mother: Memo[Symbol, list[Matrix]] = Memo(lambda s: [m for m in matrices if m.mothers[s]])
    return Memo(lambda key: shared[tuple(m for m in of_mother[key[0]] if m.head[key[1]])])
