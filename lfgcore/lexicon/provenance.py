"""Where a lexicon came from."""

from __future__ import annotations

from datetime import UTC, datetime

from pydantic import BaseModel, Field

from lfgcore.version import __version__

ANALYSIS = 2
"""From format 2, auxiliaries are AUX, reflexives ``refl``, and quotations ``comp(quote)``."""


class Provenance(BaseModel):
    """How a lexicon was made: from what, with which versions and settings, and how well."""

    language: str
    plugin: str = ""
    """The distribution that supplied the language, and its version."""
    lfgcore: str = __version__
    created: datetime = Field(default_factory=lambda: datetime.now(UTC).replace(microsecond=0))
    inputs: list[str] = []
    settings: dict[str, str] = {}
    modes: dict[str, dict[str, int]] = {}
    """For each input, how many trees were read in each mode."""
    coverage: dict[str, int] = {}
    fields: list[str] = []
    """The names of the metadata that are stored with its uses."""
    analyses: list[int] = [ANALYSIS]
    """The formats by whose rules its entries were made. A merge can have several."""
