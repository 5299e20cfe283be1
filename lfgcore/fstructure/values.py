"""The values of attributes: atoms (``str``), sets (``list``) and f-structures."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

GOVERNABLE = (
    "subj", "obj", "obj2", "obj_theta", "obl", "obl2", "comp", "xcomp", "part", "refl", "oblag",
)  # fmt: skip
"""The functions that a predicate can take, in the order of a frame."""


class Pred(str):
    """The value of ``pred``. Each use is an instance of its own: two never unify.

    ``lemma`` is the word's (the value itself may be ``pro``). ``pos`` is the class under which it
    enters the lexicon, if it does; ``category`` is what it counts as when it heads an argument.
    ``governs`` holds the functions of a declared semantic form such as ``'see<subj,obj>'``.
    """

    __slots__ = ("category", "governs", "key", "lemma", "pos")
    lemma: str
    pos: str
    category: str
    key: str
    governs: tuple[str, ...] | None

    def __new__(
        cls,
        text: str,
        lemma: str = "",
        pos: str = "",
        category: str = "",
        governs: tuple[str, ...] | None = None,
    ) -> Pred:
        pred = str.__new__(cls, text)
        pred.lemma, pred.pos, pred.category, pred.governs = lemma, pos, category, governs
        pred.key = ""  # the extractor keeps here the key under which it counts the word
        return pred


class FStructure(dict[str, Any]):
    """Attributes and their values. Equal only to itself: ``is`` tests for reentrancy.

    ``token`` is the position of its head word, or 0. A coordinate structure holds its conjuncts
    in the set ``coord``; a silent pronoun may point to what it stands for with ``antecedent``.

    >>> owls, bats = (FStructure.new(pred=Pred(word, word)) for word in ("owl", "bat"))
    >>> [f.lemma for f in FStructure.new(coord=[owls, bats]).conjuncts()]
    ['owl', 'bat']
    """

    __slots__ = ("token",)
    token: int
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    # There is no __init__, since the one of dict is several times faster.
    @classmethod
    def new(cls, token: int = 0, /, **values: Any) -> FStructure:
        """An f-structure with these attributes, whose head word is at the position ``token``."""
        made = cls(values)
        made.token = token
        return made

    @property
    def lemma(self) -> str:
        """The lemma of its head word, or ""."""
        return getattr(self.get("pred"), "lemma", "")

    def conjuncts(self) -> list[FStructure]:
        """The members of a coordinate structure, however nested; otherwise just this one."""
        return self._leaves(("coord",)) if "coord" in self else [self]

    def referents(self) -> list[FStructure]:
        """The conjuncts, with each silent pronoun replaced by its antecedent."""
        if "coord" in self or "antecedent" in self:
            return self._leaves(("coord", "antecedent"))
        return [self]

    def _leaves(self, links: tuple[str, ...]) -> list[FStructure]:
        members = self.get("coord")
        if isinstance(members, list) and "antecedent" not in self:
            for member in members:
                if isinstance(member, str) or "coord" in member or "antecedent" in member:
                    break
            else:  # as nearly always, they are not nested
                return list(dict.fromkeys(members)) or [self]
        found, seen, todo = [], set(), [self]
        while todo:
            f = todo.pop()
            if f not in seen:
                seen.add(f)
                below = [g for link in links for g in structures_in(f.get(link))]
                todo.extend(reversed(below))
                if not below:
                    found.append(f)
        return found or [self]


def structures_in(value: object) -> list[FStructure]:
    """The f-structures that a value is or holds."""
    if isinstance(value, list):
        return [member for member in value if isinstance(member, FStructure)]
    return [value] if isinstance(value, FStructure) else []


def walk(roots: Iterable[FStructure]) -> Iterator[FStructure]:
    """Every f-structure within the roots, once each, breadth first."""
    queue = list(dict.fromkeys(roots))
    seen = set(queue)
    for f in queue:
        yield f
        for value in f.values():
            if not isinstance(value, str):
                for g in value if isinstance(value, list) else (value,):
                    if isinstance(g, FStructure) and g not in seen:
                        seen.add(g)
                        queue.append(g)


def governed(f: FStructure) -> list[str]:
    """Its functions, in the order of a frame. A grammar may use ``refl`` as a mere feature."""
    return [name for name in GOVERNABLE if isinstance(f.get(name), FStructure)]
