"""The data in the page. Frames and sentences are stored once, and named by number."""

from __future__ import annotations

from collections import Counter
from itertools import groupby
from typing import Any

from lfgcore.lexicon import Lexicon, View, genres
from lfgcore.lexicon.frames import Frame, Observation
from lfgcore.lexicon.heads import by_slot
from lfgcore.lexicon.headwords import markers
from lfgcore.lexicon.passives import to_active
from lfgcore.lexicon.plain_words import PlainWords
from lfgcore.report.browser.fields import by_field
from lfgcore.report.browser.sentences import Sentences
from lfgcore.report.browser.sketches import Sketches
from lfgcore.report.key import DETAILS, KEY, TERMS
from lfgcore.study.company import knows_heads
from lfgcore.study.opening import from_plugin

VIEWS = {
    "functions": View(),
    "without prepositions": View(prepositions=False, particles=False),
    "clauses": View(detail="clauses", control=True),
    "mixed": View(detail="mixed"),
    "categories": View(detail="categories"),
}
_HEADS = 8
_TAKEN = ("N", "A", "ADV")
"""The verbs that take a head are shown with the first of these classes that it has."""


class Contents:
    """What the page needs to open, and the ``details`` of each word, which it reads when asked."""

    def __init__(self, lexicon: Lexicon, examples: bool, by: str | None) -> None:
        self._lexicon, self._by = lexicon, by
        self._plain = PlainWords(from_plugin(lexicon, "lfg_plain_words"))
        self._frames: dict[Frame, int] = {}
        self._words: list[tuple[str, str, int, list[list[int]]]] = []
        self.details: list[dict[str, Any]] = []
        self.sentences = Sentences(lexicon, examples)
        for _, rows in groupby(lexicon._observations(), key=lambda seen: seen[:2]):
            self._add(sorted(rows, key=lambda seen: -seen.count))
        if knows_heads(lexicon):
            self._add_sketches(Sketches(lexicon, self._plain, self.sentences))

    def _add(self, rows: list[Observation]) -> None:
        lemma, pos = rows[0][:2]
        counts = [
            [self._frames.setdefault(seen.frame, len(self._frames)), int(seen.voice == "passive"),
             seen.count, seen.row]
            for seen in rows
        ]  # fmt: skip
        self._words.append((lemma, pos, sum(seen.count for seen in rows), counts))
        found: dict[str, Any] = {"uses": self.sentences.of_entries(seen.row for seen in rows)}
        if pos == "V":
            found["fields"] = by_field(self._lexicon, [seen.row for seen in rows], self._by)
            found["spread"] = self._lexicon._metadata.genres and genres.spread(
                self._lexicon._query, lemma
            )
        else:
            slots = sorted(by_slot(seen.heads for seen in rows).items(), key=_larger)
            found["heads"] = [[slot, heads.most_common(_HEADS)] for slot, heads in slots]
        self.details.append({name: value for name, value in found.items() if value})

    def _add_sketches(self, sketches: Sketches) -> None:
        by_word = {word[:2]: own for word, own in zip(self._words, self.details, strict=True)}
        for lemma, found in sketches.of_verbs():
            by_word[lemma, "V"] |= found
        for head, lists in sketches.of_nouns.items():
            known = next((by_word[head, pos] for pos in _TAKEN if (head, pos) in by_word), None)
            if known is None:
                self._words.append((head, "", sum(own[1] for own in lists), []))
                self.details.append(known := {})
            known["verbs"] = lists

    def opening(self) -> dict[str, Any]:
        """The counts of all words, and what is needed to search them."""
        lexicon, frames = self._lexicon, list(self._frames)
        return {
            "language": lexicon.provenance.language,
            "code": from_plugin(lexicon, "lfg_language_code") or "",
            "coverage": lexicon.provenance.coverage,
            "part": " and ".join(map(str, lexicon._where)),
            "keepsUses": lexicon.keeps_uses,
            "by": "genre" if self._by == "folder" else self._by,
            "key": KEY, "details": DETAILS, "terms": TERMS,
            "views": [[name, list(map(view.write, frames))] for name, view in VIEWS.items()],
            "plain": [[*map(self._plain.write, own)] for own in (frames, map(to_active, frames))],
            "markers": list(map(markers, frames)),
            "rewrites": list((from_plugin(lexicon, "lfg_headwords") or {}).items()),
            "words": self._words,
            "forms": list(lexicon._query("SELECT form, lemma FROM forms")),
        }  # fmt: skip


def _larger(slot: tuple[str, Counter[str]]) -> int:
    return -slot[1].total()
