"""What the solver reports when two values cannot be one."""

from __future__ import annotations

from typing import NamedTuple


class Clash(NamedTuple):
    """Two values for one attribute, and the word that each came from ("" if none)."""

    attribute: str
    values: tuple[str, str]
    words: tuple[str, str]

    def __str__(self) -> str:
        sides = (
            f"{value} (from “{word}”)" if word else value
            for value, word in zip(self.values, self.words, strict=True)
        )
        return f"{self.attribute}: {' clashes with '.join(sides)}"
