"""What a file is cut into before any tree is built."""

from __future__ import annotations

from typing import NamedTuple


class Record(NamedTuple):
    """The text of one tree, sound or broken, and the line where it starts."""

    text: str
    line: int
