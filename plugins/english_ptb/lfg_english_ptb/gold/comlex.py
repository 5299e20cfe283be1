"""COMLEX Syntax: Lisp entries, whose classes the file does not define."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations, product
from typing import Any

from lfg_english_ptb.gold.comlex_classes import CLASSES, DIRECTIONAL
from lfgcore.errors import UsageError
from lfgcore.evaluation import Experiment, GoldEntry, GoldFormat, Malformed
from lfgcore.lexicon import Slot

_START = re.compile(r"\(\s*([\w-]+)\s+:orth\b", re.IGNORECASE)
_TOKEN = re.compile(r'"((?:[^"\\]|\\.)*)"|([()])|;.*|([^\s()";]+)')


def _parse(text: str) -> list[Any]:
    """The list that the text starts with. Symbols are in lower case."""
    stack: list[list[Any]] = []
    for token in _TOKEN.finditer(text):
        if token[2] == "(":
            stack.append([])
        elif token[2] and len(stack) == 1:
            if (
                re.search(r"(?i):subc\b", text[token.end() :])
                or text[token.end() :].lstrip()[:1] == "("
            ):
                raise ValueError("it has a closing bracket too many")
            return stack[0]
        elif token[2]:
            stack[-2].append(stack.pop())
        elif token[1] is not None or token[3]:
            string = re.sub(r"\\(.)", r"\1", " ".join((token[1] or "").split()))
            stack[-1].append(token[3].lower() if token[3] else string)
    raise ValueError("its brackets do not close")


def _value(items: list[Any], key: str) -> Any:
    return items[items.index(key) + 1] if key in items[:-1] else []


def _words(items: list[Any], key: str) -> list[str]:
    given = _value(items, key)
    words = [str(word).lower() for word in (given if isinstance(given, list) else [given])]
    named = [each for word in words for each in (DIRECTIONAL if word == "p-dir" else [word])]
    return sorted({word.replace(" ", "_") for word in named if word != "*none*"})


def _frames(name: str, items: list[Any]) -> Iterator[tuple[Slot, ...]]:
    """One for each choice of its prepositions and its particle."""
    first, second = _words(items, ":pval") + _words(items, ":pval1"), _words(items, ":pval2")
    prepositions, particles = first or second or [""], _words(items, ":adval") or [""]
    for frame in CLASSES.get(name, ()):
        free = sum(slot.function in ("obl", "obl2") and not slot.word for slot in frame)
        choices = list(combinations(prepositions, free)) or [(prepositions[0],) * free]
        if free == 2 and first and second:
            choices = list(product(first, second))
        for chosen, particle in product(choices, particles if Slot("part") in frame else [""]):
            words = iter(chosen)
            yield tuple(
                slot._replace(word=particle if slot.function == "part" else next(words))
                if slot.function in ("obl", "obl2", "part") and not slot.word
                else slot
                for slot in frame
            )


@dataclass(frozen=True)
class Merged(Experiment):
    """Mapping I: obliques are further objects, and xcomp is comp."""

    def write(self, frame: tuple[Slot, ...]) -> str:
        names, objects = [], 0
        for part in str(super().write(frame))[1:-1].split(","):
            function, colon, word = part.partition(":")
            if function.startswith("ob"):
                objects += 1
                function = "obj" if objects == 1 else f"obj{objects}"
            names.append(("comp" if function == "xcomp" else function) + colon + word)
        return f"[{','.join(names)}]"


@dataclass(frozen=True)
class Directional(Experiment):
    """Like COMLEX, a verb that takes one directional preposition is given them all."""

    def after_filtering(self, ours: set[str], gold: set[str]) -> set[str]:
        named = {word for frame in gold for word in re.findall(r"obl2?:([^,\]]+)", frame)}
        if not named.issuperset(DIRECTIONAL):
            return ours
        more = set()
        for frame in ours:
            found = re.search(r"obl:([^,\]]+)", frame)
            if found and found[1] in DIRECTIONAL and "obl2" not in frame:
                more |= {frame.replace(found[0], f"obl:{word}") for word in DIRECTIONAL}
        return ours | more


class Comlex(GoldFormat):
    name = "COMLEX"

    def recognises(self, start: str) -> bool:
        return bool(_START.search(start))

    def read(self, text: str) -> Iterator[GoldEntry | Malformed]:
        """Each entry is cut out first, so that a slip in one cannot swallow the next."""
        text = re.sub(r"(?m)^\s*;.*", lambda comment: "\n" * comment[0].count("\n"), text)
        starts = list(_START.finditer(text))
        line, counted = 1, 0
        for start, end in zip(starts, [*(s.start() for s in starts[1:]), len(text)], strict=True):
            line, counted = line + text.count("\n", counted, start.start()), start.start()
            if start[1].lower() != "verb":
                continue
            try:
                entry = _parse(text[counted:end])
                lemma, classes = _value(entry, ":orth"), _value(entry, ":subc")
                if not isinstance(lemma, str) or not isinstance(classes, list) or not classes:
                    raise ValueError("it needs a word as :ORTH and a list as :SUBC")
            except ValueError as error:
                yield Malformed(line, f"bad COMLEX entry: {error}")
                continue
            for items in (each if isinstance(each, list) else [each] for each in classes):
                name = str(items[0]) if items else "()"
                yield GoldEntry(lemma.lower(), name, list(_frames(name, items)))

    def experiments(self, mapping: str) -> dict[str, Experiment]:
        usual = super().experiments("")
        if mapping.upper() in ("I", "1"):
            return {name: Merged(**vars(experiment)) for name, experiment in usual.items()}
        if mapping.upper() not in ("", "II", "2"):
            raise UsageError(f"unknown mapping {mapping!r} for COMLEX; use I or II")
        return dict(usual) | {
            f"{name}-dir": Directional(
                **vars(replace(usual[name], description=f"as {name}, with p-dir"))
            )
            for name in ("3", "3a")
        }
