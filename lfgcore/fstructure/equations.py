"""The notation of equations.

``↑subj.num = pl``, ``↓ ∈ ↑adjunct``, ``↓subj = ↑obj``, ``↑pred = 'see<subj,obj>'``. An index
such as ``#1`` names the same f-structure wherever it occurs in a sentence. ``^``, ``!`` and ``$``
may be typed for ``↑``, ``↓`` and ``∈``.
"""

from __future__ import annotations

import re
from sys import intern
from typing import NamedTuple

from lfgcore.errors import RuleError
from lfgcore.fstructure.values import Pred

UP, DOWN = "↑", "↓"
# ↑, ↓ or #name, and then attributes with dots between them
_PATH = r"(?:[↑↓^!]|#\w+)\.?(?:\w+(?:\.\w+)*)?"
# A path, = or ∈, and a path, a 'quoted' atom or a plain one
_EQUATION = re.compile(rf"({_PATH})\s*([=∈$])\s*(?:({_PATH})|'(.*)'|([\w+%-]+))")
_CLAUSE = re.compile(r"(?:'[^']*'|[^,])+")
_FORM = re.compile(r"(.+)<([\w, ]*)>")


class Path(NamedTuple):
    """One side of an equation, such as ``↑obl.obj``: an f-structure, and attributes from it."""

    root: str
    attributes: tuple[str, ...] = ()

    @classmethod
    def parse(cls, text: str) -> Path:
        """Read one, or raise a ``RuleError``."""
        if not re.fullmatch(_PATH, text):
            raise RuleError(f"{text!r} is not a path such as ↑subj or ↓obl.obj")
        if text.startswith("#"):
            root, _, rest = text.partition(".")
        else:
            root, rest = (UP if text[0] in "↑^" else DOWN), text[1:].lstrip(".")
        # A dictionary finds an interned name without comparing its letters.
        return cls(root, tuple(map(intern, rest.split("."))) if rest else ())

    def __str__(self) -> str:
        glue = "." if self.attributes and self.root.startswith("#") else ""
        return self.root + glue + ".".join(self.attributes)


class Equation(NamedTuple):
    """``left = right``, or ``left ∈ right`` if ``member`` is set. ``right`` is a path or an atom.

    >>> print(Equation.parse("^subj.num = pl"))
    ↑subj.num = pl
    """

    left: Path
    right: Path | str
    member: bool = False

    @classmethod
    def parse(cls, text: str) -> Equation:
        """Read one equation. Raises ``RuleError`` if it is malformed."""
        match = _EQUATION.fullmatch(text.strip())
        if not match:
            raise RuleError(f"{text.strip()!r} is not an equation such as ↑subj = ↓")
        left, member = Path.parse(match[1]), match[2] != "="
        if match[3]:
            right = Path.parse(match[3])
            if member and not right.attributes:
                raise RuleError(f"in {text.strip()!r} the set must be an attribute's value")
            return cls(left, right, member)
        if member or not left.attributes:
            raise RuleError(f"in {text.strip()!r} an atom can only be an attribute's value")
        atom = intern(match[5] or match[4])
        if left.attributes[-1] != "pred":
            return cls(left, atom)
        if form := _FORM.fullmatch(atom):
            return cls(left, Pred(form[1], governs=tuple(re.findall(r"\w+", form[2]))))
        return cls(left, Pred(atom))

    def __str__(self) -> str:
        right = self.right
        if isinstance(right, Pred):
            functions = "" if right.governs is None else f"<{','.join(right.governs)}>"
            right = f"'{right}{functions}'"
        elif isinstance(right, str) and not re.fullmatch(r"[\w+%-]+", right):
            right = f"'{right}'"
        return f"{self.left} {'∈' if self.member else '='} {right}"


def clauses(text: str) -> list[str]:
    """The parts of a comma-separated annotation."""
    return [clause.strip() for clause in _CLAUSE.findall(text) if clause.strip()]


def parse_equations(text: str) -> tuple[Equation, ...]:
    """Read equations that are separated by commas, such as ``"↑subj = ↓, ↓case = nom"``."""
    return tuple(map(Equation.parse, clauses(text)))
