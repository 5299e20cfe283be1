"""One word of a tree in Universal Dependencies, as it is written or scored."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(slots=True)
class Word:
    """One row of the CoNLL-U that is written."""

    form: str
    lemma: str
    upos: str
    xpos: str
    features: dict[str, str] = field(default_factory=dict)
    head: int | None = None
    relation: str = ""
    enhanced: set[tuple[int, str]] = field(default_factory=set)

    @property
    def base(self) -> str:
        """Its relation without the subtype."""
        return self.relation.partition(":")[0]
