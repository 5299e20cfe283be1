"""Trees with invented verbs, from which a parser learns to read a frame off its surroundings."""

from __future__ import annotations

import random
import re

_VERB = re.compile(r"\((VB[DGNPZ]?) ([A-Za-z]{3,})\)(?! (?:\((?:RB|ADVP)\b\S* [^()]*\) )?\(VP)")
_AUXILIARY = re.compile("(?i)are|was|were|been|being|ha(ve|s|d|ving)|does|did|gon|wan|let|got")
_ENDINGS = {"VBZ": "s", "VBD": "ed", "VBN": "ed", "VBG": "ing"}
_PREFIXES = [""] * 12 + "re de un be out over en dis".split()
_ONSETS = (
    "b bl br ch cl cr d dr f fl fr g gl gr j k l m n p pl pr qu r sc sk sl sm sn sp st t tr v w z"
)
_CODAS = "b ck ft g lb lk lm mb mp nd nk nt p rb rd rk rl rm rn rp rt sk sp st v"


def invented(tag: str, chance: random.Random) -> str:
    """A word that could be a regular English verb with this tag."""
    onsets, codas = _ONSETS.split(), _CODAS.split()
    stem = chance.choice(_PREFIXES) + chance.choice(onsets) + chance.choice([*"aeiou", "ee", "oo"])
    stem += chance.choice(codas) + chance.choice([""] * 5 + "er en le ate ize on el".split())
    ending = _ENDINGS.get(tag, "")
    return stem.removesuffix("e" if ending in ("ed", "ing") else "") + ending


def with_invented_verbs(tree: str, chance: random.Random, share: float = 0.7) -> str:
    """``tree`` is in brackets. About this ``share`` of its main verbs are replaced."""

    def replaced(found: re.Match[str]) -> str:
        if _AUXILIARY.fullmatch(found[2]) or chance.random() > share:
            return found[0]
        word = invented(found[1], chance)
        return f"({found[1]} {word.capitalize() if found[2][0].isupper() else word})"

    return _VERB.sub(replaced, tree)
