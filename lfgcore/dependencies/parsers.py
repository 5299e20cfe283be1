"""What the core asks of a dependency parser."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence


class DependencyParser(ABC):
    """A parser that the hook ``lfg_parsers`` offers, and that ``--model KIND:NAME`` chooses.

    Making one must be quick, and must raise an ``LfgError`` if it is not installed. It should load
    its model only when it first parses.
    """

    marks_obliques: bool = False
    """Its trees have ``obl:arg``, and no classifier is to overrule them."""
    languages: Sequence[str] = ()
    """The ISO 639-1 codes of those that it reads. With these, other text is refused."""

    @property
    @abstractmethod
    def version(self) -> str:
        """Its name and version, for a lexicon's provenance. Equal versions must parse alike."""

    @abstractmethod
    def parse(self, sentences: Sequence[str], tokenized: bool) -> list[str]:
        """One tree in CoNLL-U for each sentence. If ``tokenized``, spaces separate the tokens."""
