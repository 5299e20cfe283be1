"""How well a corpus was analysed."""

from __future__ import annotations

from collections import Counter

from lfgcore.annotation import Analysis
from lfgcore.files.sources import printable_name

STATUSES = ("connected", "fragments", "clash", "error")
_FIELDS = (
    "sentences",
    *STATUSES,
    "words",
    "wordless",
    "catch_all",
    "catch_all_sentences",
    "connected_without_catch_all",
)


class Coverage:
    def __init__(self) -> None:
        self.counts = dict.fromkeys(_FIELDS, 0)
        self.notes: Counter[str] = Counter()
        self.unknown: Counter[str] = Counter()
        """Labels that are not in the language's scheme."""
        self.modes: Counter[tuple[str, str]] = Counter()
        """Trees, by input and mode."""

    def add(self, analysis: Analysis | None) -> None:
        """None stands for a broken tree."""
        counts = self.counts
        counts["sentences"] += 1
        if analysis is None:
            counts["error"] += 1
            return
        status = analysis.status
        counts[status] += 1
        counts["words"] += len(analysis.tree.sentence.tokens)
        if not analysis.heads and not any(analysis.words()):
            counts["wordless"] += 1
        if analysis.catch_all:
            counts["catch_all"] += analysis.catch_all
            counts["catch_all_sentences"] += 1
        elif status == "connected":
            counts["connected_without_catch_all"] += 1
        if analysis.notes:
            self.notes.update(analysis.notes)
        if unknown := analysis.tree.links.unknown:
            self.unknown.update(unknown)

    def merge(self, other: Coverage) -> None:
        for name, count in other.counts.items():
            self.counts[name] += count
        self.notes.update(other.notes)
        self.unknown.update(other.unknown)
        self.modes.update(other.modes)

    def modes_by_input(self) -> dict[str, dict[str, int]]:
        found: dict[str, dict[str, int]] = {}
        for (given, mode), trees in self.modes.items():
            if mode:
                found.setdefault(printable_name(given), {})[mode] = trees
        return found
