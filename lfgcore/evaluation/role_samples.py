"""The obliques of verbs, from CoNLL-U that has PropBank roles or else the relation ``obl:arg``.

With roles, as ``PBArgs=ARG1:3-5,…`` in MISC, an oblique is a PP that depends on the verb and lies
in one of its numbered roles. The agent of a passive is none.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lfgcore.evaluation.samples import LabelledWord
from lfgcore.lexicon.frames import Slot
from lfgcore.lexicon.gold import Malformed

_NUMBERED = re.compile(r"ARG\d[\w-]*:(\d+)-(\d+)")
_SENTENCE = re.compile(r"(?m)(?:^[^\n]*\S[^\n]*\n?)+")
_NO_OBLIQUES = ("obl:agent", "conj", "parataxis", "nsubj", "csubj")


class _Word(NamedTuple):
    id: int
    form: str
    upos: str
    features: str
    head: int
    relation: str
    misc: str


def read_roles(text: str) -> Iterator[tuple[int, tuple[str, ...], list[LabelledWord]] | Malformed]:
    """Every sentence, with its first line and its verbs that are labelled."""
    line, counted, has_roles = 1, 0, "PBArgs=" in text
    for block in _SENTENCE.finditer(text):
        line, counted = line + text.count("\n", counted, block.start()), block.start()
        rows = [row.split("\t") for row in block[0].splitlines() if re.match(r"\d+\s", row)]
        if not all(len(row) == 10 and row[6].isdecimal() for row in rows):
            yield Malformed(line, "a word needs ten columns, with tabs between them, and a head")
        elif rows:
            words = [_Word(int(r[0]), r[1], r[3], r[5], int(r[6]), r[7], r[9]) for r in rows]
            verbs = [word for word in words if word.upos == "VERB"]
            if has_roles:
                found = [_by_roles(verb, words) for verb in verbs if "PBRoleset=" in verb.misc]
            else:
                found = [_by_relation(verb, words) for verb in verbs]
            yield line, tuple(w.form for w in words), found


def _by_relation(verb: _Word, words: list[_Word]) -> LabelledWord:
    """A noun that has only its case stands for its own marker."""
    marked = [word for word in words if word.head == verb.id and word.relation == "obl:arg"]
    cases = [[w for w in words if w.head == noun.id and w.relation == "case"] for noun in marked]
    frame = tuple(Slot("obl", own[0].form.lower() if own else "case") for own in cases)
    pairs = zip(marked, cases, strict=True)
    places = tuple(frozenset(w.id for w in (noun, *own)) for noun, own in pairs)
    return LabelledWord(verb.id, frame, prepositions=places)


def without_marks(text: str) -> str:
    """CoNLL-U that does not say which obliques are arguments."""
    return re.sub(r"\bobl:(?:arg|mod)\b", "obl", text)


def _by_roles(verb: _Word, words: list[_Word]) -> LabelledWord:
    spans = _NUMBERED.findall(verb.misc)
    inside = {at for first, last in spans for at in range(int(first), int(last) + 1)}
    obliques = []
    for word in words:
        if word.head == verb.id and not word.relation.startswith(_NO_OBLIQUES):
            markers = _prepositions(word, words)
            if markers and not inside.isdisjoint((word.id, *(m.id for m in markers))):
                obliques.append(markers)
    frame = tuple(Slot("obl", markers[0].form.lower()) for markers in obliques)
    places = tuple(frozenset(marker.id for marker in markers) for markers in obliques)
    return LabelledWord(verb.id, frame, prepositions=places)


def _before_question(mark: _Word, words: list[_Word]) -> bool:
    """As in "remarked on how it went"."""
    return any(word.id == mark.id + 1 and "PronType=Int" in word.features for word in words)


def _prepositions(head: _Word, words: list[_Word]) -> list[_Word]:
    """Those of a noun, gerund or question, or a stranded one itself."""
    if head.upos == "ADP" and head.relation.startswith("obl"):
        return [head]
    below = [word for word in words if word.head == head.id]
    found = []
    if not head.relation.startswith("ccomp"):  # in "says it is [in town]", the PP is the copula's
        copula = any(w.relation == "cop" for w in below)
        found += [w for w in below if w.relation == "case" and w.upos != "PART" and not copula]
        clause = [head, *(word for word in below if word.relation.startswith(("aux", "cop")))]
        forms = "|".join(word.features for word in clause)
        gerund = "VerbForm=Fin" not in forms and "VerbForm=Inf" not in forms and "VerbForm" in forms
        marks = [w for w in below if w.relation == "mark" and w.upos != "PART"]
        found += [w for w in marks if gerund or _before_question(w, words)]
    return found + [
        w for w in words if w.relation == "fixed" and any(w.head == m.id for m in found)
    ]
