"""What the formats know about a file besides its lines, and how they end a paragraph."""

from __future__ import annotations

from typing import NamedTuple, NoReturn

from lfgcore.errors import InputError
from lfgcore.files.json_values import Complain


def _refuse(line: int, cause: str) -> NoReturn:
    raise InputError(f"text:{line}: {cause}")


class Document(NamedTuple):
    """``ending`` is that of its name, and ``field`` the one that the user says has the text."""

    name: str = "text"
    ending: str = ""
    field: str | None = None
    complain: Complain = _refuse


def paragraph(line: int, text: str) -> list[tuple[int, str]]:
    words = text.split()
    return [(line, " ".join(words)), (line, "")] if words else []
