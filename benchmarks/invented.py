"""Whether arguments are still found when every main verb is an invented word."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Sequence
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import lfgcore

FUNCTIONS = ("obj", "comp", "xcomp")
_STEMS = "blick gorp wug dax florp kradd mooth pilk tamb zorn snerd quiff spow frell vink".split()
"""The parsers were trained with other invented words, made in another way."""
_ENDINGS = {"VB": "", "VBP": "", "VBZ": "s", "VBD": "ed", "VBN": "ed", "VBG": "ing"}


def _inflected(stem: str, tag: str, like: str) -> str:
    word = stem.replace("wug", "wugg" if tag in ("VBD", "VBN", "VBG") else "wug")
    word += "es" if tag == "VBZ" and stem[-1] == "x" else _ENDINGS[tag]
    return word.capitalize() if like[0].isupper() else word


def _functions(predicate: Any) -> set[str]:
    return {argument["function"] for argument in predicate["args"]}.intersection(FUNCTIONS)


def counts(trees: Sequence[Any], model: str, invents: bool = True) -> Counter[tuple[str, str]]:
    """By function, how often it is in the ``gold``, in ``ours``, and ``right``. *Be* stays."""
    golds, lines, stems = [], [], cycle(_STEMS)
    for tree in trees:
        gold = json.loads(next(lfgcore.render([tree], "english", format="jsonl")))
        tags, words = [tag for _, tag in tree.pos() if tag != "-NONE-"], gold["tokens"]
        verbs = {
            p["token"]: p for p in gold["predicates"] if p["pos"] == "V" and p["lemma"] != "be"
        }
        verbs = {at: own for at, own in verbs.items() if tags[at - 1] in _ENDINGS}
        for at in verbs if invents else ():
            words[at - 1] = _inflected(next(stems), tags[at - 1], words[at - 1])
        if verbs:
            golds.append(verbs)
            lines.append(" ".join(words))
    found = Counter[tuple[str, str]]()
    with TemporaryDirectory() as folder:
        (path := Path(folder, "text")).write_text("\n".join(lines), "utf-8")
        parsed = lfgcore.render(path, "english", format="jsonl", tokenized=True, model=model)
        for verbs, line in zip(golds, parsed, strict=True):
            ours = {
                p["token"]: _functions(p) for p in json.loads(line)["predicates"] if p["pos"] == "V"
            }
            for at, verb in verbs.items():
                sides = {"gold": _functions(verb), "ours": ours.get(at, set())}
                sides["right"] = sides["gold"] & sides["ours"]
                found.update((name, side) for side, own in sides.items() for name in own)
    return found
