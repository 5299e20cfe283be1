"""The classes of use that verb-bias norms count, and the ratios between them."""

from __future__ import annotations

from collections.abc import Collection

from lfgcore.lexicon.frames import OBLIQUES, QUOTE, Frame

CLASSES = (
    "transitive", "intransitive", "sentential", "open_complement", "double_object",
    "prepositional_dative", "particle", "passive",
)  # fmt: skip
"""Each use falls in one of these."""
FINER = ("quotation", "finite_clause", "infinitive", "prepositional")
LATER = ("declarative_clause", "wh_clause", "indirect_object")
"""Finer kinds too, whose columns come last."""
RATIOS = {
    "object_against_clause": ("transitive", "finite_clause"),
    "double_object_against_prepositional": ("double_object", "prepositional_dative"),
    "transitivity": ("with_object", "without_object"),
    "object_against_declarative": ("transitive", "declarative_clause"),
}
"""Each is the first count's share of the two."""
ADJECTIVAL = "adjectival_passive"
FEWEST_USES = 50
"""With fewer, the 95% interval on a share can be wider than a quarter."""


def kinds(
    voice: str, frame: Frame, datives: Collection[str], asking: Collection[str] = ()
) -> tuple[str, ...]:
    """What one use counts for: its class, and any of the finer kinds.

    ``datives`` are prepositions, and ``asking`` the words that open an indirect question.
    """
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
            asks = clause.clause == "wh" or clause.clause in asking
            found += ["finite_clause", "wh_clause" if asks else "declarative_clause"]
    if "obj_theta" in slots or "obj2" in slots:
        found.append("indirect_object")
    if found[0] == "intransitive" and "obl" in slots:
        found.append("prepositional")
    has_object = "obj" in slots or voice == "passive"
    return (*found, "with_object" if has_object else "without_object")
