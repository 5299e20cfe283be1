"""The data in the page. Frames and sentences are stored once, and named by number."""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from itertools import groupby
from typing import Any

from lfgcore.lexicon import Lexicon, View
from lfgcore.lexicon.frames import Frame
from lfgcore.trees.formats.bracket_writing import unescape

VIEWS = {
    "functions": View(),
    "without prepositions": View(prepositions=False, particles=False),
    "clauses": View(detail="clauses", control=True),
    "mixed": View(detail="mixed"),
    "categories": View(detail="categories"),
}
_HEADS = 8


def contents(lexicon: Lexicon, with_examples: bool) -> dict[str, Any]:
    examples, sentences = defaultdict(list), {}
    if with_examples:
        query = "SELECT entry, sentence, token, args FROM examples ORDER BY entry, place"
        for entry, sentence, token, args in lexicon._query(query):
            examples[entry].append([sentence, token, json.loads(args)])
        for number, name, tokens in lexicon._query("SELECT id, name, tokens FROM sentences"):
            sentences[number] = [name, unescape(tokens)]
    frames: dict[Frame, int] = {}
    words = []
    for (lemma, pos), group in groupby(lexicon._observations(), key=lambda seen: seen[:2]):
        rows = []
        heads: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
        for seen in sorted(group, key=lambda seen: -seen.count):
            frame = frames.setdefault(seen.frame, len(frames))
            rows.append([frame, int(seen.voice == "passive"), seen.count, examples[seen.row]])
            for slot, counts in seen.heads.items():
                heads[seen.voice][slot].update(counts)
        typical = {
            voice: [[slot, counts.most_common(_HEADS)] for slot, counts in _by_size(slots)]
            for voice, slots in heads.items()
        }
        words.append([lemma, pos, rows, typical])
    return {
        "language": lexicon.provenance.language,
        "coverage": lexicon.provenance.coverage,
        "views": [[name, list(map(view.write, frames))] for name, view in VIEWS.items()],
        "words": words,
        "sentences": sentences,
        "forms": list(lexicon._query("SELECT form, lemma FROM forms")),
    }


def _by_size(slots: dict[str, Counter[str]]) -> list[tuple[str, Counter[str]]]:
    return sorted(slots.items(), key=lambda item: -item[1].total())
