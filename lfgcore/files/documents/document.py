"""What the formats know about a file besides its lines, and how they end a paragraph."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple, NoReturn

from lfgcore.errors import InputError
from lfgcore.files.json_values import Complain

Fields = Mapping[str, str]
"""What a file says about a stretch of its text, such as ``speaker`` or a table's other columns."""

_LONGEST_VALUE = 200


def _refuse(line: int, cause: str) -> NoReturn:
    raise InputError(f"text:{line}: {cause}")


def _ignore(told: object) -> None:
    """Stands in where nobody listens."""


class Document(NamedTuple):
    """``ending`` is that of its name, and ``field`` the one that the user says has the text.

    ``taken_for`` is told the name of its format. ``describe`` is told the fields of the sentences
    that follow, whenever they change.
    """

    name: str = "text"
    ending: str = ""
    field: str | None = None
    complain: Complain = _refuse
    taken_for: Callable[[str], None] = _ignore
    describe: Callable[[Fields], None] = _ignore


class Described(str):
    """An empty line, which also gives the ``fields`` of the text after it."""

    fields: Fields


def described(line: int, fields: Mapping[str, str | None]) -> tuple[int, str]:
    """Empty values are left out, and so are those that are texts themselves."""
    blank = Described()
    filled = ((name, " ".join(value.split())) for name, value in fields.items() if value)
    blank.fields = {name: value for name, value in filled if 0 < len(value) <= _LONGEST_VALUE}
    return line, blank


def paragraph(line: int, text: str) -> list[tuple[int, str]]:
    words = text.split()
    return [(line, " ".join(words)), (line, "")] if words else []
