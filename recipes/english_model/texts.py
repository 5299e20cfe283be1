"""The raw sentences that are parsed to be learned from."""

from __future__ import annotations

import html
import lzma
import random
from collections import Counter
from pathlib import Path

from lfgcore.registry import get_language

_WORDS = {
    "text/en/news/*": 620_000,
    "text/en/web/*": 280_000,
    "text/en/conversation/changelog*": 230_000,
    "text/en/conversation/[ai]*": 60_000,
    "english/reference/government/*.txt": 420_000,
    "english/reference/science/*.txt": 150_000,
    "english/reference/nonfiction/*.txt": 220_000,
    "english/reference/travel/*.txt": 200_000,
    "english/reference/fiction/*.txt": 500_000,
    "english/text/state_union/*.txt": 120_000,
}
"""The most that are taken from each kind of file."""
_LENGTHS = range(4, 51)
_RARE, _FAVOUR = 12, 3.0
"""A sentence with a verb form that its kind of text has less often is so much likelier drawn."""


def _read(path: Path) -> list[str]:
    data = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    text = data.decode("cp1252" if "state_union" in path.parts else "utf-8", "replace")
    reader = get_language("english").text_reader(False, True)
    return [record.text for record in reader.split(html.unescape(text).splitlines())]


def _drawn(sentences: list[list[str]], most: int, chance: random.Random) -> list[list[str]]:
    counts = Counter(word for words in sentences for word in words)
    rare = {w for w, n in counts.items() if n < _RARE and w.islower() and w.endswith(("ed", "ing"))}
    sentences.sort(key=lambda words: chance.expovariate(1 if rare.isdisjoint(words) else _FAVOUR))
    found = []
    for words in sentences:
        if (most := most - len(words)) > 0:
            found.append(words)
    return found


def write_sentences(corpora: Path, output: Path) -> None:
    """One to a line, in tokens, with the kinds of text mixed."""
    chance, found = random.Random(0), []
    for pattern, most in _WORDS.items():
        distinct = {text for path in corpora.glob(pattern) for text in _read(path)}
        own = [words for words in map(str.split, sorted(distinct)) if len(words) in _LENGTHS]
        found += _drawn(own, most, chance)
    chance.shuffle(found)
    output.write_text("".join(" ".join(words) + "\n" for words in found), "utf-8")
