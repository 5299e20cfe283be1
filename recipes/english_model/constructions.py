"""Plain sentences, made from the verb phrases of ``constructions.txt``. They are model-written."""

from __future__ import annotations

import random
import re
from collections.abc import Iterator
from pathlib import Path

from lemminflect import getInflection

_CLAUSES = (
    *["(S (NP-SBJ {subject}) <VBD> (. .))"] * 6,
    *["(S (NP-SBJ (PRP they)) <VBP> (. .))", "(S (NP-SBJ {name}) <VBZ> (. .))"] * 2,
    "(S (NP-SBJ (PRP we)) (ADVP-TMP (RB always)) <VBP> (. .))",
    "(S (NP-SBJ {subject}) (VP (MD will) <VB>) (. .))",
    "(S (NP-SBJ {subject}) (VP (VBD had) <VBN>) (. .))",
    "(S (NP-SBJ {name}) (VP (VBD was) <VBG>) (. .))",
    "(S (NP-SBJ {subject}) (VP (VBD did) (RB n't) <VB>) (. .))",
    "(SQ (VBD did) (NP-SBJ {subject}) <VB> (. ?))",
    "(S-IMP <VB> (. .))",
    "(S-IMP (VP (VB do) (RB n't) <VB>) (. !))",
    "(S (NP-SBJ {subject}) (VP <VBD> (CC and) (VP (VBD left))) (. .))",
)
_TAGS = {"infinitive": "VB", "base": "VB", "gerund": "VBG", "clause": "VBD"}
_AROUND = {"infinitive": "(VP (TO to) {})", "clause": "(S (NP-SBJ {{subject}}) {})"}


class Constructions:
    """Draws sentences. A line of the table is the likelier, the more verbs it has."""

    def __init__(self, seed: int = 0) -> None:
        self._chance = random.Random(seed)
        lines = Path(__file__).with_suffix(".txt").read_text("utf-8").splitlines()
        slots = (line.split(" ", 1) for line in lines if line.startswith("{"))
        self._slots = {name.strip("{}"): rest.split(" | ") for name, rest in slots}
        rows = (line.split(": ", 1) for line in lines if line[:1].isalpha())
        self._rows = [(verbs.split(), rest.split(" | ")) for verbs, rest in rows]

    def trees(self, number: int) -> Iterator[str]:
        """In brackets."""
        chance, weights = self._chance, [len(verbs) ** 0.5 for verbs, _ in self._rows]
        for verbs, rests in chance.choices(self._rows, weights, k=number):
            before, tag, after = re.split("[<>]", chance.choice(_CLAUSES))
            rest = chance.choice(rests)
            rest += " {later}" * (
                chance.random() < 0.2 and not re.search("ive}|und}|se}|er}", rest)
            )
            tree = self._filled(before + _phrase(chance.choice(verbs), tag, rest) + after)
            yield re.sub(r"[^\s(](?=[^\s()]*\))", lambda first: first[0].upper(), tree, count=1)

    def _filled(self, text: str) -> str:
        return re.sub(r"\{(\w+)\}", lambda slot: self._filled(self._filler(slot[1])), text)

    def _filler(self, slot: str) -> str:
        if slot not in _TAGS:
            return self._chance.choice(self._slots[slot])
        verb, _, rest = self._chance.choice(self._slots["action"]).partition(": ")
        return _AROUND.get(slot, "{}").format(_phrase(verb, _TAGS[slot], rest))


def _phrase(verb: str, tag: str, rest: str) -> str:
    form = verb if tag in ("VB", "VBP") else getInflection(verb, tag)[0]
    return f"(VP ({tag} {form}) {rest})"
