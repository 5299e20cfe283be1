"""Solves equations by union-find. Nothing here recurses, and cycles are allowed."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from lfgcore import native
from lfgcore.fstructure.clashes import Clash
from lfgcore.fstructure.equations import DOWN, UP, Equation, parse_equations
from lfgcore.fstructure.values import GOVERNABLE, FStructure

DISTRIBUTIVE = frozenset((*GOVERNABLE, "passive"))
"""Attributes that, said of a coordinate structure, hold of each conjunct."""


def _bit(value: object) -> int:
    """One of 61, by the value's address."""
    bit = 1
    return bit << id(value) % 61


class Solver:
    """The solution of one sentence. Add equations in any order, then call ``settle``.

    After a clash the first value is kept and solving goes on, so that all ``clashes`` are found.
    ``tokens`` are the words that they quote. The attributes in ``distributive``, said of a
    coordinate structure, hold of each conjunct.
    """

    __slots__ = (
        "_forward",
        "_indices",
        "_origins",
        "_retired",
        "_retired_bits",
        "clashes",
        "coordinations",
        "distributive",
        "holders",
        "tokens",
    )

    def __init__(
        self, tokens: Sequence[str] = (), distributive: frozenset[str] = DISTRIBUTIVE
    ) -> None:
        self.tokens = tokens
        self.distributive = distributive
        self.clashes: list[Clash] = []
        self.coordinations: list[FStructure] = []
        self.holders: list[FStructure] = []
        """F-structures with a value that may yet be merged away: any that has no pred."""
        self._forward: dict[int, Any] = {}
        self._retired: list[Any] = []  # keeps the ids in _forward from being used again
        self._retired_bits = 0
        self._origins: dict[tuple[FStructure, str], int] = {}
        self._indices: dict[str, FStructure] = {}

    def find(self, value: Any) -> Any:
        """What a value has become through unification."""
        if not self._is_retired(value):
            return value
        forward, root = self._forward, value
        while id(root) in forward:
            root = forward[id(root)]
        while value is not root:
            forward[id(value)], value = root, forward[id(value)]
        return root

    def _is_retired(self, value: Any) -> bool:
        """The bits rule out most values, more quickly than the dictionary would."""
        return self._retired_bits & _bit(value) != 0 and id(value) in self._forward

    def index(self, name: str) -> FStructure:
        """The f-structure that an index such as ``#1`` names."""
        if name not in self._indices:
            self._indices[name] = FStructure.new()
        return self._indices[name]

    def add(self, equation: Equation, up: FStructure, down: FStructure) -> None:
        """Add an equation in which ↑ is ``up`` and ↓ is ``down``."""
        left, right, member = native.as_tuple(equation)
        value: Any = right
        token = down.token
        if not isinstance(right, str):
            root, attributes = native.as_tuple(left if member else right)
            left = right if member else left
            value = down if root == DOWN else up if root == UP else self.index(root)
            if attributes:
                value, token = self.get(value, attributes), 0
        root, attributes = native.as_tuple(left)
        f: Any = up if root == UP else down if root == DOWN else self.index(root)
        if not attributes:
            self.unify(f, value)
            return
        if len(attributes) > 1:
            f = self.get(f, attributes[:-1])
        self._put(f, attributes[-1], [value] if member else value, token)
        if member and attributes[-1] == "coord":
            self.coordinations.append(f)

    def get(self, f: Any, attributes: Sequence[str]) -> Any:
        """The value at the end of a path, which is made if it is missing."""
        for attribute in attributes:
            holder = self._structure(f, attribute)
            f = holder.get(attribute)
            if f is None:
                holder[attribute] = f = made = FStructure.__new__(FStructure)
                made.token = 0
                self.holders.append(holder)
        return f

    def set(self, f: FStructure, attribute: str, value: Any) -> None:
        """Add the equation ``f.attribute = value``."""
        self._put(f, attribute, value, 0)

    def unify(self, first: Any, second: Any, attribute: str = "f-structure") -> None:
        """Make two values one. ``attribute`` is what a clash between them would be called."""
        self._unify([(first, second, attribute, 0, 0)])

    def settle(self) -> None:
        """After the last equation: distribute over conjuncts, and ``resolve``."""
        if self.coordinations:
            self._distribute()
        self.resolve()

    def resolve(self) -> None:
        """Leave every value a direct reference to what it has become."""
        if not self._forward:
            return
        for f in set(self.holders):
            for attribute, value in native.as_dict(f).items():
                if self._is_retired(value):
                    value = f[attribute] = self.find(value)
                if isinstance(value, list) and not self._is_resolved(value):
                    value[:] = self._members(value)

    def _is_resolved(self, members: list[Any]) -> bool:
        """Whether it is plain that none is retired and none stands twice."""
        seen = 0
        for member in members:
            if isinstance(member, str) or seen & _bit(member) or self._is_retired(member):
                return False
            seen |= _bit(member)
        return True

    def _members(self, members: list[Any]) -> Iterable[Any]:
        found = [self.find(member) for member in members]
        return {m if isinstance(m, str) else id(m): m for m in found}.values()

    def _structure(self, value: Any, attribute: str) -> FStructure:
        value = self.find(value)
        if isinstance(value, FStructure):
            return value
        self._clash(attribute, value, FStructure.new(), 0, 0)
        return FStructure.new()

    def _put(self, target: Any, attribute: str, value: Any, token: int) -> None:
        f = self._structure(target, attribute)
        if attribute in f:
            self.holders.append(f)
            self._unify([(f[attribute], value, attribute, self._origin(f, attribute), token)])
            return
        f[attribute] = value
        if isinstance(value, str):
            self._origins[f, attribute] = token or f.token
        elif isinstance(value, list) or "pred" not in value:
            self.holders.append(f)

    def _origin(self, f: FStructure, attribute: str) -> int:
        return self._origins.get((f, attribute), f.token)

    def _unify(self, pairs: list[tuple[Any, Any, str, int, int]]) -> None:
        """Each pair comes with its attribute and the tokens that supplied the two values."""
        while pairs:
            first, second, attribute, first_token, second_token = pairs.pop()
            first, second = self.find(first), self.find(second)
            if isinstance(first, str) and isinstance(second, str):
                if first != second or attribute == "pred":
                    self._clash(attribute, first, second, first_token, second_token)
            elif first is second:
                continue
            elif isinstance(first, FStructure) and isinstance(second, FStructure):
                self._merge(first, second, attribute, pairs)
            elif isinstance(first, list) and isinstance(second, list):
                first.extend(second)
                self._retire(second, first)
            elif isinstance(first, FStructure) and not first:  # still open to any value
                self._retire(first, second)
            elif isinstance(second, FStructure) and not second:
                self._retire(second, first)
            else:
                self._clash(attribute, first, second, first_token, second_token)

    def _merge(
        self,
        kept: FStructure,
        other: FStructure,
        attribute: str,
        pairs: list[tuple[Any, Any, str, int, int]],
    ) -> None:
        if "pred" in other:
            if "pred" in kept:
                self._clash(attribute, kept, other, 0, 0)
                return
            kept, other = other, kept  # a word's own f-structure is never retired
        elif "pred" not in kept and len(other) > len(kept):
            kept, other = other, kept
        self._retire(other, kept)
        for name, value in native.as_dict(other).items():
            if type(value) is not str:
                self.holders.append(kept)
            origin = self._origin(other, name)
            if name in kept:
                pairs.append((kept[name], value, name, self._origin(kept, name), origin))
            else:
                kept[name] = value
                self._origins[kept, name] = origin

    def _retire(self, value: Any, successor: Any) -> None:
        self._forward[id(value)] = successor
        self._retired.append(value)
        self._retired_bits |= _bit(value)

    def _distribute(self) -> None:
        done: set[tuple[int, str, int]] = set()
        size = -1
        while size < len(done):  # a conjunct may itself be, or have become, a coordination
            size = len(done)
            for whole in map(self.find, reversed(self.coordinations)):
                if not isinstance(whole, FStructure) or self.distributive.isdisjoint(whole):
                    continue
                members = self.find(whole.get("coord"))
                for name in [name for name in whole if name in self.distributive]:
                    for member in tuple(members) if isinstance(members, list) else ():
                        if (id(whole), name, id(member)) not in done:
                            done.add((id(whole), name, id(member)))
                            self._put(member, name, whole[name], self._origin(whole, name))

    def _clash(self, attribute: str, first: Any, second: Any, *tokens: int) -> None:
        values, words = [], []
        for value, token in zip((first, second), tokens, strict=True):
            if isinstance(value, FStructure):
                token = value.token or token
                pred = self.find(value.get("pred"))
                values.append(f"'{pred}'" if isinstance(pred, str) else "an f-structure")
            else:
                values.append("a set" if isinstance(value, list) else f"'{value}'")
            words.append(self.tokens[token - 1] if 0 < token <= len(self.tokens) else "")
        self.clashes.append(Clash(attribute, (values[0], values[1]), (words[0], words[1])))


def solve(equations: str | Iterable[Equation]) -> tuple[FStructure, list[Clash]]:
    """The smallest f-structure ↑ that satisfies the equations, and the clashes on the way.

    >>> solve("↑subj = ↓, ↓num = pl")
    ({'subj': {'num': 'pl'}}, [])
    """
    solver = Solver()
    up, down = FStructure.new(), FStructure.new()
    for equation in parse_equations(equations) if isinstance(equations, str) else equations:
        solver.add(equation, up, down)
    solver.settle()
    root = solver.find(up)
    if not isinstance(root, FStructure):
        return up, [*solver.clashes, Clash(UP, ("an f-structure", repr(root)), ("", ""))]
    return root, solver.clashes
