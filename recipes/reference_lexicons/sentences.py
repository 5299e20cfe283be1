"""How fit a sentence is to be printed in a dictionary, after GDEX (Kilgarriff et al., 2008)."""

from __future__ import annotations

import re
import tomllib
from collections import Counter
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.heads import slot_and_kind
from lfgcore.lexicon.spacing import written
from lfgcore.lexicon.uses import StoredUse

BARRED = 100.0
"""The cost of what may never be printed."""
_LENGTHS = range(6, 14)
_PER_MILLION = 8
"""A rarer word is not a common one."""
_OLD = ("fiction",)
_INVENTED = ("fiction", "everyday")
"""The people that these genres name are mostly made up."""
_PRIVATE = ("various", "web", "spoken", "conversation")
"""These have mail and talk, in which a name may be anybody's. Their sentences are often broken."""
_ADDRESS = re.compile(r"@|https?:|www\.|\w\.(com|org|net|gov|edu)\b|\d{3}[- ]\d{4}|\d{7}")
_ODD = re.compile(r"""[^\w\s,.?!'’¿¡“”„"«»，。？！、-]|--|\.\.|_""")
_END = re.compile(r"[.?!。？！]$")
_QUOTES = re.compile('["“”„«»「」]')
_CLAUSE = re.compile("[,;:，；：]")


class _Word(NamedTuple):
    cost: float
    is_name: bool


class Judge:
    """It learns from the lexicon's own corpus which words are common, and which are names."""

    def __init__(self, lexicon: Lexicon) -> None:
        lists = tomllib.loads(Path(__file__).with_name("avoided.toml").read_text("utf-8"))
        self._avoided = {
            kind: re.compile("|".join(text.split())).fullmatch
            for kind, text in lists[lexicon.provenance.language].items()
        }
        self._counts, self._inside = Counter[str](), Counter[str]()
        for (text,) in lexicon._query("SELECT tokens FROM corpus"):
            self._counts.update(text.lower().split("\t"))
            self._inside.update(text.split("\t")[1:])
        self._common = _PER_MILLION * self._counts.total() / 1e6
        self._as_name, nouns = Counter[str](), lexicon.lemmas("N")
        for seen in lexicon._observations():
            for slot, heads in seen.heads.items():
                sign = 1 if slot_and_kind(slot)[1] == "name" else -1
                for head, count in heads.items():
                    for word in head.split("_"):
                        self._as_name[word] += sign * count
        self._capitals_mark_names = 2 * sum(map(str.islower, nouns)) > len(nouns)
        uses = Counter[str]()
        for seen in lexicon._observations("P"):
            uses[seen.lemma] += seen.count
        self._prepositions = {word for word, n in uses.items() if 2 * n > self._counts[word]}
        self._word = lru_cache(None)(self._word_of)
        self._sentence = lru_cache(500_000)(self._sentence_of)

    def cost(self, use: StoredUse) -> float:
        """0 if it has no fault. The verb itself may be any word."""
        own = self._word(use.tokens[use.token - 1]).cost
        return self._sentence(use.tokens, use.folder) - own

    def prepositions(self, use: StoredUse) -> int:
        """How many its sentence has."""
        return sum(token.lower() in self._prepositions for token in use.tokens)

    def _word_of(self, token: str) -> _Word:
        word, avoided = token.lower(), self._avoided
        if not any(map(str.isalpha, word)):
            return _Word(0.4 * any(map(str.isdigit, word)), False)
        is_capital = (
            token.istitle() and len(token) > 1 and self._inside[token] >= self._inside[word]
        )
        is_name = self._as_name[token] > 0 or (self._capitals_mark_names and is_capital)
        cost = 0.3 * (self._counts[word] < self._common) + 0.5 * (self._counts[word] < 3)
        cost += 3 * bool(avoided["sensitive"](word)) + 2 * bool(avoided["fillers"](word))
        return _Word(cost + BARRED * bool(avoided["offensive"](word)), is_name)

    def _sentence_of(self, tokens: tuple[str, ...], genre: str) -> float:
        text, words = written(tokens), list(map(self._word, tokens))
        names = sum(word.is_name for word in words)
        if _ADDRESS.search(text) or (names and genre in _PRIVATE):
            return 2 * BARRED + sum(word.cost for word in words)
        bare = _QUOTES.sub("", text).lstrip("¿¡")
        is_whole = bool(_END.search(bare)) and bare[:1].isalpha() and not bare[:1].islower()
        length, quotes = len(tokens), len(_QUOTES.findall(text))
        faults = (
            0.12 * max(length - _LENGTHS[-1], 0) + 0.4 * max(_LENGTHS[0] - length, 0),
            2.5 * (not is_whole) + 1.0 * (not _END.search(text)),
            1.5 * (quotes % 2) + 0.4 * bool(quotes) + 1.0 * bool(_ODD.search(text)),
            0.3 * len(_CLAUSE.findall(text)),
            0.6 * bool(self._avoided["openers"](tokens[0].lower())),
            2.0 * any(a.lower() == b.lower() for a, b in pairwise(tokens)),
            names * (0.4 if genre in _INVENTED else 1.0),
            1.5 * (genre in _OLD) + 0.5 * (genre in _PRIVATE),
        )
        return sum(faults) + sum(word.cost for word in words)
