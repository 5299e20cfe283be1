"""What each verb keeps company with, in the terms of its active frames."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from lfgcore.errors import LexiconError
from lfgcore.lexicon import Lexicon, View, genres
from lfgcore.lexicon.frames import OBLIQUES, Frame, Observation
from lfgcore.lexicon.function_words import FunctionWords
from lfgcore.lexicon.heads import ADVERB, REST, by_slot, slot_and_kind, slot_name
from lfgcore.lexicon.headwords import Headword
from lfgcore.lexicon.passives import to_active
from lfgcore.lexicon.plain_words import name_of
from lfgcore.memo import Memo
from lfgcore.study.opening import from_plugin, whole_of

RAISED = "raised"
"""The function of *prices* in *expect prices to rise*, which is no object of *expect*."""
WRITTEN: Memo[Frame, str] = Memo(View().write)
"""A frame as a sketch writes it."""


class Role(NamedTuple):
    """What a stored slot is in the active frame, and the ``category`` of its heads."""

    function: str
    category: str


class Reading(NamedTuple):
    """An entry's active ``frame``, and the ``roles`` of its stored slots."""

    frame: Frame
    roles: dict[str, Role]


class Cell(NamedTuple):
    """The heads of one slot of one entry. ``kind`` is "pronoun", "name" or ""."""

    frame: Frame
    function: str
    category: str
    kind: str
    heads: dict[str, int]


class Company:
    """One verb's entries by their ids, how each is read, and their heads."""

    def __init__(
        self, rows: dict[int, Observation], readings: dict[int, Reading], cells: list[Cell]
    ) -> None:
        self.rows, self.readings, self.cells = rows, readings, cells
        self.lemma = next(iter(rows.values())).lemma
        self.frames = Counter[Frame]()
        for row, seen in rows.items():
            self.frames[readings[row].frame] += seen.count

    @cached_property
    def totals(self) -> dict[str, dict[str, int]]:
        """What ``totals`` gives for all its frames."""
        return totals(self.cells)

    @cached_property
    def functions(self) -> dict[str, Counter[str]]:
        """The heads of each, without pronouns and names."""
        return by_function(self.cells)

    def count(self, function: str, head: str) -> int:
        """How often a word that is no pronoun or name heads that function."""
        return self.functions[function][head] if function in self.functions else 0

    def frame_of(self, row: int) -> str:
        """An entry's active frame, as a sketch writes it."""
        return WRITTEN[self.readings[row].frame]

    def function_of(self, row: int, slot: str) -> str | None:
        """For a stored slot of an entry; None if a sketch leaves it out."""
        role = self.readings[row].roles.get(slot)
        return role.function if role else None


def by_function(cells: Iterable[Cell]) -> dict[str, Counter[str]]:
    """The sum of their heads, without pronouns and names."""
    found: dict[str, Counter[str]] = defaultdict(Counter)
    for cell in cells:
        if not cell.kind:
            counts = found[cell.function]
            for head, count in cell.heads.items():
                counts[head] = counts.get(head, 0) + count
            del counts[REST]
    return dict(found)


def totals(cells: Iterable[Cell]) -> dict[str, dict[str, int]]:
    """For each function: the ``count`` of all its heads, and that of ``pronouns`` and ``names``."""
    found: dict[str, dict[str, int]] = {}
    for cell in cells:
        own = found.setdefault(cell.function, {"count": 0, "pronouns": 0, "names": 0})
        for name in ("count", f"{cell.kind}s") if cell.kind else ("count",):
            own[name] += sum(cell.heads.values())
    return found


def knows_heads(lexicon: Lexicon) -> bool:
    """An old reference lexicon knows them only for its whole corpus."""
    metadata = lexicon._metadata
    is_part = bool(metadata.genres and (lexicon._where or metadata.genres[1:] == []))
    return not is_part or genres.has_heads(lexicon._query)


class Companies:
    """Reads the verbs of a lexicon, one at a time."""

    def __init__(self, lexicon: Lexicon) -> None:
        if not knows_heads(lexicon):
            raise LexiconError(f"{lexicon._name} knows heads only for its whole corpus")
        self._lexicon, self._readings = lexicon, Memo(_reading)
        words = from_plugin(lexicon, "lfg_function_words") or FunctionWords()
        self._negation = frozenset(words.negation.split())
        self._raising = frozenset(from_plugin(lexicon, "lfg_object_raising_verbs") or ())
        # Before format 3, pronouns and names were counted among the other heads.
        self._is_old = not lexicon._has_table("head_examples")
        personal = list(words.pronouns.values()) if self._is_old else []
        self._pronouns = frozenset(" ".join([*personal, words.other_pronouns]).split())
        nouns = whole_of(lexicon).lemmas("N") if self._is_old else {}
        self._capitals_mark_names = 2 * sum(n for w, n in nouns.items() if w.islower()) > sum(
            nouns.values()
        )

    def __iter__(self) -> Iterator[Company]:
        for _, rows in groupby(self._lexicon._observations("V"), lambda seen: seen.lemma):
            yield self._company(rows)

    def of(self, word: Headword) -> Company | None:
        """With only the frames that have its particles, prepositions and reflexive."""
        rows = [own for own in self._lexicon._observations("V", word.lemma) if word.fits(own.frame)]
        return self._company(rows) if rows else None

    def _company(self, given: Iterable[Observation]) -> Company:
        rows, readings, cells = {seen.row: seen for seen in given}, {}, []
        stranding = _stranding(rows.values())
        for row, seen in rows.items():
            is_passive = seen.voice == "passive"
            stranded = _stranded(seen, stranding) if is_passive else ""
            key = seen.frame, is_passive, stranded, seen.lemma in self._raising
            frame, roles = readings[row] = self._readings[key]
            for name, heads in seen.heads.items():
                slot, kind = slot_and_kind(name)
                if role := roles.get(slot):
                    parts = self._by_kind(role, kind, heads)
                    cells += [Cell(frame, *role, *part) for part in parts if part[1]]
        return Company(rows, readings, cells)

    def _by_kind(
        self, role: Role, kind: str, heads: dict[str, int]
    ) -> Iterable[tuple[str, dict[str, int]]]:
        if role.function == ADVERB:
            return [(kind, {head: n for head, n in heads.items() if head not in self._negation})]
        is_parted = kind or not (self._is_old or self._pronouns.intersection(heads))
        if is_parted or (role.category == "v" and role.function.endswith("comp")):
            return [(kind, heads)]
        found: dict[str, dict[str, int]] = defaultdict(dict)
        for head, count in heads.items():
            is_name = self._capitals_mark_names and head[:1].isupper()
            found["pronoun" if head.lower() in self._pronouns else "name" * is_name][head] = count
        return found.items()


def _stranding(rows: Iterable[Observation]) -> set[str]:
    """The obliques that a verb has more often without an object than with one."""
    balance = Counter[str]()
    for seen in rows:
        if seen.voice == "active":
            sign = -1 if any(slot.function == "obj" for slot in seen.frame) else 1
            for slot in seen.frame:
                if slot.function in OBLIQUES:
                    balance[slot.word] += sign * seen.count
    return {word for word, count in balance.items() if count >= 0}


def _stranded(seen: Observation, stranding: set[str]) -> str:
    """In *he was relied on*, the subject belongs to the preposition, which has it or no head."""
    heads = by_slot([seen.heads])
    for slot in seen.frame:
        if slot.function in OBLIQUES:
            own = heads.get(slot_name(slot.function, slot.word), Counter())
            shared = (own & heads.get("subj", Counter())).total()
            if 2 * shared > own.total() if own else slot.word in stranding:
                return name_of(slot)
    return ""


def _reading(key: tuple[Frame, bool, str, bool]) -> Reading:
    frame, is_passive, stranded, raises = key
    active = to_active(frame) if is_passive and not stranded else frame
    controllers = {slot.control for slot in frame if slot.function == "xcomp"}
    promoted = {slot.function for slot in active} - {slot.function for slot in frame}
    roles = {ADVERB: Role(ADVERB, "adv"), "oblag": Role("subj", "n")}
    for slot in frame:
        function = name_of(slot)
        if is_passive and function == "subj":
            function = stranded or ("comp" if "comp" in promoted else "obj")
        if raises and function == "obj" and slot.function in controllers:
            function = RAISED
        if name_of(slot) not in ("refl", stranded) and slot.function != "part":
            roles[slot_name(slot.function, slot.word)] = Role(
                function, "v" if slot.clause else slot.category
            )
    return Reading(active, roles)
