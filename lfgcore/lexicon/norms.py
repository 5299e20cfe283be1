"""Verb-bias norms: the shares of a verb's uses, and the ratios between them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection

from lfgcore.lexicon.frames import OBLIQUES, QUOTE, Frame
from lfgcore.lexicon.statistics import interval

CLASSES = (
    "transitive", "intransitive", "sentential", "open_complement", "double_object",
    "prepositional_dative", "particle", "passive",
)  # fmt: skip
"""Each use falls in one of these."""
FINER = ("quotation", "finite_clause", "infinitive", "prepositional")
_RATIOS = {
    "object_against_clause": ("transitive", "finite_clause"),
    "double_object_against_prepositional": ("double_object", "prepositional_dative"),
    "transitivity": ("with_object", "without_object"),
}
"""Each is the first count's share of the two."""
ADJECTIVAL = "adjectival_passive"
FEWEST_USES = 50
"""With fewer, the 95% interval on a share can be wider than a quarter."""


def kinds(voice: str, frame: Frame, datives: Collection[str]) -> list[str]:
    """What one use counts for: its class, and any of the finer kinds."""
    slots = {slot.function: slot for slot in frame}
    dative = any(slot.function in OBLIQUES and slot.word in datives for slot in frame)
    tests = {
        "passive": voice == "passive",
        "particle": "part" in slots,
        "sentential": "comp" in slots,
        "open_complement": "xcomp" in slots,
        "double_object": "obj" in slots and ("obj2" in slots or "obj_theta" in slots),
        "prepositional_dative": "obj" in slots and dative,
        "transitive": "obj" in slots,
    }
    found = [next((name for name, holds in tests.items() if holds), "intransitive")]
    clause = slots.get("comp") or slots.get("xcomp")
    if clause and found[0] in ("sentential", "open_complement"):
        if clause.clause == QUOTE:
            found.append("quotation")
        elif clause.clause.endswith("inf"):
            found.append("infinitive")
        elif clause.function == "comp":
            found.append("finite_clause")
    if found[0] == "intransitive" and "obl" in slots:
        found.append("prepositional")
    return [*found, "with_object" if "obj" in slots or voice == "passive" else "without_object"]


def _share(count: int, total: int) -> float | None:
    return round(count / total, 6) if total else None


def _ends(name: str, count: int, total: int) -> dict[str, float | None]:
    low, high = interval(count / total, total) if total else (None, None)
    return {f"{name}_low": low and round(low, 6), f"{name}_high": high and round(high, 6)}


def row(verb: str, counts: Counter[str], fewest: int) -> dict[str, object]:
    """``counts`` has the ``kinds`` of the verb's uses. A share of no uses is None."""
    uses = sum(counts[name] for name in CLASSES)
    found: dict[str, object] = {"lemma": verb, "uses": uses}
    for names in (CLASSES, FINER):
        found |= {name: _share(counts[name], uses) for name in names}
        found |= {f"{name}_count": counts[name] for name in names}
    found[ADJECTIVAL] = _share(counts[ADJECTIVAL], uses + counts[ADJECTIVAL])
    found[f"{ADJECTIVAL}_count"] = counts[ADJECTIVAL]
    for name, (first, second) in _RATIOS.items():
        total = counts[first] + counts[second]
        found |= {name: _share(counts[first], total), **_ends(name, counts[first], total)}
    for name in CLASSES:
        found |= _ends(name, counts[name], uses)
    return found | {"too_few": uses < fewest}
