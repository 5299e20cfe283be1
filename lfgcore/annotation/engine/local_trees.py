"""Annotating one local tree. The result is cached, so this runs once for each distinct one."""

from __future__ import annotations

from collections.abc import Sequence

from lfgcore.annotation.common_rows import ADJUNCT
from lfgcore.annotation.coordination import Conjuncts
from lfgcore.annotation.engine.plans import NEW, SILENT, Plan
from lfgcore.annotation.matrices import NO_HEAD, Annotation, choices, lookup
from lfgcore.annotation.tree_rules import LocalTree, TreeRules
from lfgcore.memo import Memo
from lfgcore.trees.symbols import Symbol

(HEAD,) = choices("↑ = ↓")
(CONJUNCT,) = choices("↓ ∈ ↑coord")
(REMNANT,) = choices("↓ ∈ ↑remnant")
(UNATTACHED,) = choices("")
CATCH_ALL = Annotation(ADJUNCT, fallback=True)
"""For a daughter that no row covers."""
_MOST_PLANS = 100_000
"""The table of plans is emptied at this size, which bounds its memory."""


class Rule:
    """For the mother and daughters in ``key``: the plan, and the symbol that the phrase gets."""

    __slots__ = ("key", "plan", "retags", "symbol")

    def __init__(
        self,
        key: tuple[Symbol, ...],
        symbol: Symbol,
        plan: Plan,
        retags: list[tuple[int, str]] | None,
    ) -> None:
        self.key = key
        self.symbol = symbol
        self.plan = plan
        self.retags = retags


class RuleMaker:
    """Annotates a local tree from a grammar's tables, once for each distinct one."""

    def __init__(self, grammar: TreeRules) -> None:
        self._grammar = grammar
        self._rows = lookup(grammar.matrices)
        self._plans: dict[object, Plan] = {}
        self._filled: Memo[Symbol, frozenset[str]] = Memo(
            lambda symbol: frozenset(f[4:] for f in symbol.features if f.startswith("has_"))
        )
        self._has: Memo[str, dict[str, str]] = Memo(
            lambda category: {name: f"has_{name}" for name in grammar.tracked(category)}
        )

    def make(self, key: tuple[Symbol, ...]) -> Rule:
        """The rule for a mother, followed by its daughters."""
        grammar = self._grammar
        mother, given = key[0], key[1:]
        daughters = grammar.refine(mother, given)
        retags = []
        content, remnants = [], []
        annotations: list[Annotation | None] = [None] * len(given)
        for at, daughter in enumerate(daughters):
            if "silent" in given[at].features:
                continue
            if daughter.category != given[at].category:
                retags.append((at, daughter.category))
            if "silent" in daughter.features:
                continue
            if "remnant" in daughter.features:
                remnants.append(at)
                annotations[at] = REMNANT
            else:
                content.append(at)
        if not content and not remnants:
            return Rule(
                key,
                Symbol(mother.category, ["silent"]),
                self._plan(SILENT, annotations, {}),
                retags or None,
            )

        conjuncts = None
        if len(content) > 1 and grammar.coordination:
            conjuncts = grammar.coordination.find(mother, daughters, content)
        head = None if conjuncts else grammar.heads.find(mother, daughters, content)
        if mother.category == "ROOT" and head is None:
            head = content[0] if content else None
        members = conjuncts.members if conjuncts else [] if head is None else [head]
        filled: set[str] = set()
        for at in members:
            annotations[at] = CONJUNCT if conjuncts else HEAD
            filled |= self._filled[daughters[at]]
        dependents = [at for at in content if annotations[at] is None]
        if mother.category == "ROOT":  # several top nodes are fragments, whatever they are
            for at in dependents:
                annotations[at] = UNATTACHED
        elif conjuncts:
            self._share(mother, daughters, dependents, conjuncts, annotations, filled)
        else:
            rows = self._rows[mother, NO_HEAD if head is None else daughters[head]]
            for at in dependents:
                offered = rows[daughters[at], head is None or at > head]
                annotations[at] = self._choose(offered, daughters[at], filled)

        heads = [daughters[at] for at in members]
        tree = LocalTree(mother, [daughters[at] for at in content], heads, filled)
        has = self._has[mother.category]
        features = [*grammar.features(tree), *[has[name] for name in filled if name in has]]
        hosts = conjuncts.hosts if conjuncts else {}
        plan = self._plan(NEW if head is None else head, annotations, hosts)
        return Rule(key, Symbol(mother.category, features), plan, retags or None)

    def _plan(self, head: int, annotations: list[Annotation | None], hosts: dict[int, int]) -> Plan:
        key = (head, *annotations, *hosts.items())
        plan = self._plans.get(key)
        if plan is None:
            if len(self._plans) > _MOST_PLANS:
                self._plans.clear()
            plan = self._plans[key] = Plan(head, annotations, hosts)
        return plan

    def _share(
        self,
        mother: Symbol,
        daughters: Sequence[Symbol],
        dependents: list[int],
        conjuncts: Conjuncts,
        annotations: list[Annotation | None],
        filled: set[str],
    ) -> None:
        """Annotate the other daughters of a coordination: those of one conjunct, then the rest."""
        members, hosts = conjuncts
        own = {at: set(self._filled[daughters[at]]) for at in members}
        shared: set[str] = set()
        for at in sorted(dependents, key=lambda at: at not in hosts):
            host = hosts[at] if at in hosts else members[0] if at < members[0] else members[-1]
            daughter = daughters[at]
            if at not in hosts and members[0] < at < members[-1]:
                daughter = daughter.plus("coordinator")
            offered = self._rows[mother, daughters[host]][daughter, at > host]
            wanted = offered[0].claims if offered else frozenset()
            if wanted & (filled - shared) and not wanted & own[host]:
                hosts[at] = host  # in "A sang and B danced", A is not also the subject of danced
            if at in hosts:
                annotations[at] = self._choose(offered, daughters[at], own[host])
                filled |= own[host]
            else:
                chosen = annotations[at] = self._choose(offered, daughters[at], filled)
                shared |= chosen.fills

    def _choose(
        self, offered: tuple[Annotation, ...], daughter: Symbol, filled: set[str]
    ) -> Annotation:
        for annotation in offered:
            if annotation.needs <= filled and filled.isdisjoint(annotation.claims):
                if annotation.cohead:
                    if not filled.isdisjoint(self._filled[daughter]):
                        continue
                    filled |= self._filled[daughter]
                filled |= annotation.fills
                return annotation
        return CATCH_ALL
