"""The values of attributes: atoms (``str``), sets (``list``) and f-structures."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from lfgcore import native

GOVERNABLE = (
    "subj", "obj", "obj2", "obj_theta", "obl", "obl2", "comp", "xcomp", "part", "refl", "oblag",
)  # fmt: skip
"""The functions that a predicate can take, in the order of a frame."""


class Lexeme(str):
    """The fields of a ``Pred``. They stand apart, since no compiled class can have ``__new__``."""

    __slots__ = ("category", "governs", "key", "lemma", "pos")
    lemma: str
    pos: str
    category: str
    key: str
    governs: tuple[str, ...] | None


class Pred(Lexeme):
    """The value of ``pred``. Each use is an instance of its own: two never unify.

    ``lemma`` is the word's (the value itself may be ``pro``). ``pos`` is the class under which it
    enters the lexicon, if it does; ``category`` is what it counts as when it heads an argument.
    ``governs`` holds the functions of a declared semantic form such as ``'see<subj,obj>'``.
    """

    __slots__ = ()

    def __new__(
        cls,
        text: str,
        lemma: str = "",
        pos: str = "",
        category: str = "",
        governs: tuple[str, ...] | None = None,
    ) -> Pred:
        pred = Lexeme.__new__(cls, text)
        pred.lemma, pred.pos, pred.category, pred.governs = lemma, pos, category, governs
        pred.key = ""  # the extractor keeps here the key under which it counts the word
        return pred

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str.__str__(self), self.lemma, self.pos, self.category, self.governs)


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

    def __hash__(self) -> int:  # type: ignore[override]
        return id(self) >> 4

    def __eq__(self, other: object) -> bool:
        return self is other if isinstance(other, FStructure) else NotImplemented

    def __ne__(self, other: object) -> bool:
        return self is not other if isinstance(other, FStructure) else NotImplemented

    def __reduce__(self) -> tuple[Any, ...]:
        """Compiled, a copy would otherwise lose either its attributes or its token."""
        return type(self), (), (None, {"token": self.token}), None, iter(self.items())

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
        return self._lemma()

    def _lemma(self) -> str:
        pred = self.get("pred")
        if isinstance(pred, Lexeme):
            lexeme = pred
            return lexeme.lemma
        return ""

    def conjuncts(self) -> list[FStructure]:
        """The members of a coordinate structure, however nested; otherwise just this one."""
        return self._leaves(False) if "coord" in self else [self]

    def referents(self) -> list[FStructure]:
        """The conjuncts, with each silent pronoun replaced by its antecedent."""
        if "coord" in self or "antecedent" in self:
            return self._leaves(True)
        return [self]

    def _leaves(self, past_pronouns: bool) -> list[FStructure]:
        if "antecedent" not in self and _is_flat(self.get("coord")):
            return list(self["coord"])
        found: list[FStructure] = []
        seen: set[FStructure] = set()
        todo = [self]
        while todo:
            f = todo.pop()
            if f not in seen:
                seen.add(f)
                waiting = len(todo)
                if past_pronouns:
                    _put_on(todo, f.get("antecedent"))
                _put_on(todo, f.get("coord"))
                if len(todo) == waiting:
                    found.append(f)
        return found or [self]


def _is_flat(value: Any) -> bool:
    """Whether it is a few different conjuncts that lead no further, as it nearly always is."""
    if type(value) is not list or not 0 < len(value) < 10:
        return False
    members = value
    for at in range(len(members)):
        if not isinstance(members[at], FStructure):
            return False
        f = members[at]
        if "coord" in f or "antecedent" in f or members.index(f) < at:
            return False
    return True


def _put_on(stack: list[FStructure], value: object) -> None:
    """The f-structures of a value, so that the first will be taken first."""
    if value is not None:
        members = structures_in(value)
        members.reverse()
        stack += members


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
        _queue_values(f, queue, seen)


def _queue_values(f: FStructure, queue: list[FStructure], seen: set[FStructure]) -> None:
    for value in native.as_dict(f).values():
        if not isinstance(value, str):
            for g in value if isinstance(value, list) else (value,):
                if isinstance(g, FStructure) and g not in seen:
                    seen.add(g)
                    queue.append(g)


def governed(f: FStructure) -> list[str]:
    """Its functions, in the order of a frame. A grammar may use ``refl`` as a mere feature."""
    return [name for name in GOVERNABLE if isinstance(f.get(name), FStructure)]
