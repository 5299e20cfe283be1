"""Which brackets count when a parser is scored."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class BracketRules:
    """A language's part of EVALB's parameters. Roots and empty elements never count."""

    deleted: frozenset[str] = frozenset()
    """The tags of words that are left out, such as punctuation."""
    equal: Mapping[str, str] = field(default_factory=dict)
    """Categories that count as another."""
