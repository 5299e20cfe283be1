"""Grammatical relations, as in Carroll, Minnen and Briscoe (1998). Only arguments are compared."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.dependencies.export.mapping import UDMapping
from lfgcore.evaluation.scores import Match, pooled
from lfgcore.fstructure.values import FStructure

_BELOW = {
    "arg": "subj comp",
    "subj": "ncsubj xsubj csubj",
    "comp": "obj clausal",
    "obj": "dobj obj2 iobj",
    "clausal": "xcomp ccomp",
}
ABOVE = {name: above for above, names in _BELOW.items() for name in names.split()}
ARGUMENTS = frozenset((*ABOVE, "arg", "arg_mod"))
_TYPED = frozenset(("iobj", "clausal", "xcomp", "ccomp", "arg_mod"))
"""These start with the word that introduces the dependent."""
_NAMES = {"obj": "dobj", "obj2": "obj2", "obj_theta": "obj2", "comp": "ccomp", "xcomp": "xcomp"}
_NAMES |= {"subj": "ncsubj", "obl": "iobj", "obl2": "iobj", "oblag": "arg_mod"}


class Relation(NamedTuple):
    """A grammatical relation between two words, in Briscoe and Carroll's scheme."""

    name: str
    head: str
    dependent: str
    type: str = "_"

    @classmethod
    def read(cls, name: str, slots: Sequence[str]) -> Relation:
        """The slot for a passive's first function is not compared. May raise ``ValueError``."""
        words = [slot.strip().lower() for slot in slots]
        kind = words.pop(0) if name in _TYPED and len(words) > 2 else "_"
        head, dependent = words[:2]
        return cls(name, head, dependent, kind)

    def fits(self, gold: Relation) -> bool:
        """One level of the hierarchy may lie between them, and an open type fits any."""
        related = (
            self.name in (gold.name, ABOVE.get(gold.name)) or ABOVE.get(self.name) == gold.name
        )
        typed = "_" in (self.type, gold.type) or self.type == gold.type
        return related and typed and self[1:3] == gold[1:3]


def _is_auxiliary(f: FStructure, mapping: UDMapping) -> bool:
    below = f["xcomp"].conjuncts()[0] if "xcomp" in f and "obj" not in f else {}
    return f.lemma in mapping.auxiliaries and getattr(below.get("pred"), "pos", "") == "V"


def relations(analysis: Analysis, mapping: UDMapping) -> list[Relation]:
    """Those that a sentence's f-structure implies."""

    def words(f: FStructure) -> Iterator[FStructure]:
        todo, seen = f.referents(), set()
        for g in todo:
            if g not in seen:
                seen.add(g)
                if _is_auxiliary(g, mapping):
                    todo += g["xcomp"].referents()
                elif g.token:
                    yield g

    found = []
    for f in analysis.heads:
        if f["pred"].pos == "P" or _is_auxiliary(f, mapping):
            continue
        for function, name in _NAMES.items():
            if function not in f or (function == "subj" and f["pred"].pos != "V"):
                continue
            for word in words(f[function]):
                kind, inner = str(f[function].get("comp_form", "_")), [word]
                if name in ("iobj", "arg_mod") and "obj" in word:
                    kind, inner = word.lemma, list(words(word["obj"]))
                if function == "subj" and word["pred"].pos == "V":
                    name = "csubj" if word.get("subj", f).token else "xsubj"
                found += [Relation(name, f.lemma.lower(), g.lemma.lower(), kind) for g in inner]
    return found


def depbank_relations(analysis: Analysis, mapping: UDMapping) -> list[Relation]:
    """As in Briscoe and Carroll (2006): on word forms, with prepositions as heads."""
    tokens = [token.lower() for token in analysis.tree.sentence.tokens]

    def main(f: FStructure) -> FStructure:
        seen = {f}
        while _is_auxiliary(f, mapping) and f["xcomp"] not in seen:
            seen.add(f := f["xcomp"])
        return f["antecedent"] if isinstance(f.get("antecedent"), FStructure) else f

    def name(f: FStructure) -> str:
        f = main(f)
        return str(f.get("coord_form", "")) if "coord" in f else tokens[f.token - 1] * bool(f.token)

    wholes = {f: whole for whole in analysis.coordinations() for f in map(main, whole["coord"])}
    found = {}
    for f in (f for f in analysis.heads if not _is_auxiliary(f, mapping)):
        for function, relation in _NAMES.items():
            value = f.get(function)
            if (
                value is None
                or function == "oblag"
                or (function == "subj" and f["pred"].pos != "V")
            ):
                continue
            others = map(main, wholes[f]["coord"]) if f in wholes else ()
            head = wholes[f] if sum(g.get(function) is value for g in others) > 1 else f
            kind = str(value.get("comp_form", "_")) if relation in _TYPED else "_"
            if function == "obj" and getattr(main(value).get("pred"), "pos", "") == "V":
                relation = "xcomp"
            if name(value):
                found[head, function] = Relation(relation, name(head), name(value), kind)
    return list(found.values())


def align(ours: Sequence[Relation], gold: Sequence[Relation]) -> list[tuple[Relation, Relation]]:
    """Each is used once, and exact names go first."""
    pairs, left, free = [], list(ours), list(gold)
    for exact in (True, False):
        for one in list(left):
            fitting = (g for g in free if one.fits(g) and (g.name == one.name or not exact))
            if (other := next(fitting, None)) is not None:
                pairs.append((one, other))
                left.remove(one)
                free.remove(other)
    return pairs


def match(pair: tuple[list[Relation], list[Relation]]) -> Match:
    """How many of our relations can be paired with the gold's."""
    return Match(len(align(*pair)), *map(len, pair))


def score(pairs: Sequence[tuple[list[Relation], list[Relation]]]) -> dict[str, Any]:
    """A match counts under the gold's name for it."""
    by_name: dict[str, list[Match]] = defaultdict(list)
    for ours, gold in pairs:
        wrong = list(ours)
        for one, other in align(ours, gold):
            wrong.remove(one)
            by_name[other.name].append(Match(1, 1, 0))
        for one in wrong:
            by_name[one.name].append(Match(0, 1, 0))
        for other in gold:
            by_name[other.name].append(Match(0, 0, 1))
    features = {name: pooled(by_name[name]) for name in sorted(by_name)}
    return {"all": pooled(map(match, pairs)), "features": features}
