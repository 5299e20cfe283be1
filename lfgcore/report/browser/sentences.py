"""The sentences in the page, and the uses that each entry has there."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.counts import ranking
from lfgcore.lexicon.spacing import spaced
from lfgcore.lexicon.uses import StoredUse

MOST_USES = 100_000
"""Uses of verbs in a page. More would make it slow to open, so common entries give way."""

Use = tuple[int, int, Any]
"""The number of a sentence, the word's position, and its arguments."""


class Sentences:
    """Unless they are ``wanted``, it has none."""

    def __init__(self, lexicon: Lexicon, wanted: bool) -> None:
        self._lexicon, self.wanted = lexicon, wanted
        self._numbers: dict[tuple[str, tuple[str, ...]], int] = {}
        self._files: dict[int, str] = {}
        self._uses: dict[int, list[Use]] = defaultdict(list)
        if wanted and not (lexicon._where and lexicon.keeps_uses):
            self._add_examples()
        if wanted and lexicon.keeps_uses:
            self._add_uses()

    def _add_examples(self) -> None:
        lexicon = self._lexicon
        places = lexicon._metadata.places(lexicon._where) if lexicon._where else ()
        genres = {fields["genre"] for fields in places}
        for entry, name, text, token, args in lexicon._query(
            "SELECT entry, name, tokens, token, args FROM examples JOIN sentences ON id = sentence "
            "ORDER BY entry, place"
        ):
            if not genres or name.partition("/")[0] in genres:
                number = self._numbers.setdefault(
                    (name, tuple(text.split("\t"))), len(self._numbers)
                )
                self._uses[entry].append((number, token, json.loads(args)))

    def _add_uses(self) -> None:
        """After the examples, which are the most readable."""
        counts = {row.id: row.count for row in self._lexicon._rows(None, "V")}
        examples = {row: [use[:2] for use in self._uses[row]] for row in counts}
        most, best = _most_for_each(list(counts.values())), dict[int, int]()
        for use in self._lexicon._uses(counts):
            own = self._uses[use.entry]
            if len(own) < most or self.has(use):
                place = self.number(use), use.token
                if place in examples[use.entry]:
                    examples[use.entry].remove(place)
                elif len(own) < most:
                    is_best = False
                    if self._lexicon._where:  # a part of the corpus has no examples of its own
                        rank = ranking("", len(use.tokens))
                        is_best = rank < best.get(use.entry, rank + 1)
                        best[use.entry] = min(rank, best.get(use.entry, rank))
                    own.insert(0 if is_best else len(own), (*place, use.example().args))

    def has(self, use: StoredUse) -> bool:
        """Whether its sentence is in the page already."""
        return (use.name, use.tokens) in self._numbers

    def number(self, use: StoredUse) -> int:
        """That of its sentence, which is put into the page."""
        number = self._numbers.setdefault((use.name, use.tokens), len(self._numbers))
        if use.file:
            self._files.setdefault(number, use.file)
        return number

    def of_entries(self, rows: Iterable[int]) -> dict[int, list[Use]]:
        """The uses of each, the best first."""
        return {row: self._uses[row] for row in rows if self._uses.get(row)}

    def lines(self) -> Iterator[tuple[str, str]]:
        """Each sentence's source, with a path from the corpus's folder on, and its words."""
        for (name, tokens), number in self._numbers.items():
            file = self._files.get(number)
            source = f"{self._lexicon._metadata.within_corpus(file)}: {name}" if file else name
            yield source, "\t".join(spaced(tokens))


def _most_for_each(counts: list[int]) -> int:
    """The highest limit on one entry's uses that keeps their sum within ``MOST_USES``."""
    left = MOST_USES
    for done, count in enumerate(sorted(counts)):
        if count * (len(counts) - done) > left:
            return left // (len(counts) - done)
        left -= count
    return max(counts, default=0)
