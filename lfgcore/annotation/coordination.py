"""Finding the conjuncts of a flat coordination."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from lfgcore.memo import Memo
from lfgcore.trees.symbols import Pattern, Symbol


class Conjuncts(NamedTuple):
    """The daughters that a coordination joins, by their places."""

    members: list[int]
    hosts: dict[int, int]
    """Daughters that belong to one conjunct; the rest are shared by all."""


class Coordination:
    """Which daughters can be conjuncts, as tables from mothers to kinds of daughter.

    ``conjunction`` is the pattern of words such as "and". The kinds in a row are split by ``;``,
    and those of all matching rows are tried in turn. In ``joined``, a kind needs a member on each
    side of a conjunction. In ``listed``, two members are enough, as long as no sister matches
    ``unless``.

    A ``separator``, such as a comma, shows which conjunct a modifier goes with. Of neighbours that
    match ``compounds``, only the last is a conjunct. What matches ``never`` is none.

    >>> rules = Coordination("CONJ", joined={"NP": "NP; N"})
    >>> daughters = [Symbol(name) for name in ("D", "N", "CONJ", "N")]
    >>> rules.find(Symbol("NP"), daughters, [0, 1, 2, 3]).members
    [1, 3]
    """

    def __init__(
        self,
        conjunction: str,
        joined: Mapping[str, str],
        listed: Mapping[str, str] | None = None,
        unless: str = "",
        separator: str = "",
        compounds: str = "",
        never: str = "",
    ) -> None:
        self.conjunction = Pattern(conjunction)
        self._joined = _kinds(joined)
        self._listed = _kinds(listed or {})
        self._unless = Pattern(unless)
        self._separator = Pattern(f"{conjunction} {separator}")
        self._compounds = Pattern(compounds)
        self._never = Pattern(f"{conjunction} {never}")

    def find(
        self, mother: Symbol, daughters: Sequence[Symbol], content: Sequence[int]
    ) -> Conjuncts | None:
        """The conjuncts, if any, among the daughters at the positions in ``content``."""
        joints = [at for at in content[1:-1] if self.conjunction[daughters[at]]]
        if joints:
            for kind in self._joined[mother]:
                members = self._members(kind, daughters, content)
                if members and any(members[0] < joint < members[-1] for joint in joints):
                    return Conjuncts(members, self._hosts(daughters, content, members))
        for kind in self._listed[mother]:
            members = self._members(kind, daughters, content)
            if len(members) > 1 and not any(
                self._unless[daughters[at]] for at in content if at not in members
            ):
                return Conjuncts(members, self._hosts(daughters, content, members))
        return None

    def _members(
        self, kind: Pattern, daughters: Sequence[Symbol], content: Sequence[int]
    ) -> list[int]:
        members: list[int] = []
        for at in content:
            if kind[daughters[at]] and not self._never[daughters[at]]:
                if (
                    members
                    and self._compounds[daughters[members[-1]]]
                    and not any(self._separator[d] for d in daughters[members[-1] + 1 : at])
                ):
                    members.pop()
                members.append(at)
        return members

    def _hosts(
        self, daughters: Sequence[Symbol], content: Sequence[int], members: list[int]
    ) -> dict[int, int]:
        """In "X a and b Y c", a goes with X and b with Y. Since X has its own, so does c."""
        hosts, conjuncts = {}, set(members)
        before, parallel = members[0], False
        for after in members[1:]:
            between = range(before + 1, after)
            cut = max((at for at in between if self._separator[daughters[at]]), default=before)
            hosts.update({at: before if at < cut else after for at in between})
            before = after
        for at in content:
            if at in hosts and self.conjunction[daughters[at]]:
                del hosts[at]
            elif at in hosts:
                parallel = parallel or (hosts[at] < at and not self._never[daughters[at]])
            elif parallel and at > members[-1] and at not in conjuncts:
                hosts[at] = members[-1]
        return hosts


def _kinds(table: Mapping[str, str]) -> dict[Symbol, list[Pattern]]:
    rows = [(Pattern(key), [Pattern(kind) for kind in table[key].split(";")]) for key in table]
    return Memo(lambda mother: [kind for key, kinds in rows if key[mother] for kind in kinds])
