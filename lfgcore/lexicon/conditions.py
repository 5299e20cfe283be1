"""The conditions of ``--where``, such as ``speaker=Ann`` and ``age<5``."""

from __future__ import annotations

import operator
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from lfgcore.errors import UsageError

Where = str | Iterable[str] | Mapping[str, object] | None
"""One condition, several, or each field with the value that it must have."""

_CONDITION = re.compile(r"(?s)\s*([^=!<>]+?)\s*(==?|!=|<=?|>=?)\s*(.*?)\s*")
_NUMBER = re.compile(r"[-+]?\d+(?:[.,]\d+)?")
_DATE = re.compile(r"\d{4}-\d\d")
_PATHS = ("file", "folder", "genre")
_ORDERS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip
EXACTLY = "is"
"""The sign for one value of ``--by``, which no other spelling matches."""


class Condition(NamedTuple):
    """With ``=`` and ``!=``, a field may have several ``values``."""

    field: str
    sign: str
    values: tuple[str, ...]

    def holds(self, fields: Mapping[str, str]) -> bool:
        """A field that a use lacks equals "", and is neither less nor more than anything."""
        own = fields.get(self.field, "")
        if self.sign == EXACTLY:
            return own == self.values[0]
        if self.sign in _ORDERS:
            pair = _comparable(own, self.values[0])
            return pair is not None and _ORDERS[self.sign](*pair)
        return any(self._equals(own, value) for value in self.values) == (self.sign == "=")

    def _equals(self, own: str, value: str) -> bool:
        if self.field in _PATHS and value:  # any run of its parts will do
            whole, part = (text.replace("\\", "/").strip("/").casefold() for text in (own, value))
            return f"/{part.removeprefix('./')}/" in f"/{whole}/"
        if _NUMBER.fullmatch(own) and _NUMBER.fullmatch(value):
            return number(own) == number(value)
        return own.casefold() == value.casefold()

    def __str__(self) -> str:
        return " or ".join(f"{self.field}{self.sign}{value}" for value in self.values)


def number(text: str) -> float | None:
    """With a decimal point or comma; None if it is no number."""
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def _comparable(own: str, value: str) -> tuple[float, float] | tuple[str, str] | None:
    """A date is cut to the length of the other, so that 1990-05-01 is not later than 1990."""
    first, second = number(own), number(value)
    if _DATE.match(own):
        return own[: len(value)], value
    if second is not None:
        return None if first is None else (first, second)
    if _DATE.match(value):
        return (own, value[:4]) if first is not None else None
    return (own.casefold(), value.casefold()) if own else None


def read_conditions(where: Where) -> list[Condition]:
    """All must hold. Several values for one field, as in two ``genre=``, are alternatives."""
    if isinstance(where, Mapping):
        where = [f"{field}={value}" for field, value in where.items()]
    elif not isinstance(where, Iterable | None):
        raise UsageError(f"where must be a condition or a list of them, not {where!r:.60}")
    found, choices = [], defaultdict(list)
    for text in [where] if isinstance(where, str) else where or ():
        if not (parts := _CONDITION.fullmatch(unicodedata.normalize("NFC", str(text)))):
            raise UsageError(
                f"{text!r:.60} is no condition such as genre=news. In a shell, quote one that has "
                "< or >: 'age<5'"
            )
        field, sign, value = parts.groups()
        if sign in ("=", "=="):
            choices[field].append(value)
        else:
            found.append(Condition(field, sign, (value,)))
    return [*(Condition(field, "=", tuple(own)) for field, own in choices.items()), *found]
