"""Tree to equations: an entry for each leaf and a rule for each phrase, bottom up."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from lfgcore.annotation.engine.local_trees import Rule, RuleMaker
from lfgcore.annotation.engine.plans import Plan
from lfgcore.annotation.engine.traces import Links, link
from lfgcore.annotation.entries import Entry
from lfgcore.annotation.tree_rules import TreeRules
from lfgcore.fstructure.equations import DOWN, UP, Equation, Path
from lfgcore.memo import Memo
from lfgcore.trees.sentence import Node, Sentence, local_trees, subtree_start
from lfgcore.trees.symbols import Pattern, Symbol

_NO_LINKS = Links()


class AnnotatedTree:
    """``items`` runs parallel to the sentence's nodes: an ``Entry`` or a ``Plan`` for each."""

    __slots__ = ("grammar", "items", "links", "sentence")

    def __init__(
        self, sentence: Sentence, grammar: TreeRules, items: list[Entry | Plan], links: Links
    ) -> None:
        self.sentence = sentence
        self.grammar = grammar
        self.items = items
        self.links = links

    def equations(self) -> list[list[Equation]]:
        """For each node, the equations that it bears. ↑ is its mother, and ↓ the node itself."""
        found: list[list[Equation]] = [[] for _ in self.items]
        indices: dict[int, Path] = {}

        def index(at: int) -> Path:
            return indices.setdefault(at, Path(f"#{len(indices) + 1}"))

        for antecedent, trace in self.links.shared:
            found[trace].append(Equation(Path(DOWN), index(antecedent)))
        for at, daughters in local_trees(self.sentence.nodes):
            rule = self.plan(at)
            for number, (daughter, annotation) in enumerate(
                zip(daughters, rule.annotations, strict=True)
            ):
                equations = annotation.equations if annotation else ()
                if number in rule.hosts:
                    root = index(daughters[rule.hosts[number]]).root
                    equations = tuple(_with_up(equation, root) for equation in equations)
                found[daughter][:0] = equations
        for at, path in indices.items():
            found[at].append(Equation(Path(DOWN), path))
        return found

    def lexical_equations(self, at: int) -> Iterator[Equation]:
        """The equations of the word under the node at ``at``, for which that node is ↑."""
        item = self.items[at]
        if isinstance(item, Entry):
            for name, value in (item.values or {}).items():
                yield Equation(Path(UP, (name,)), item.pred or value if name == "pred" else value)

    def plan(self, at: int) -> Plan:
        """The compiled equations of the phrase at this place among the nodes."""
        item = self.items[at]
        assert isinstance(item, Plan)
        return item


def _with_up(equation: Equation, root: str) -> Equation:
    left, right, member = equation
    if isinstance(right, Path) and right.root == UP:
        right = Path(root, right.attributes)
    return Equation(Path(root, left.attributes) if left.root == UP else left, right, member)


class _Phrase:
    """A phrase before its daughters are known.

    ``symbol`` is what its own rule sees of it. ``features`` are its function tags, and ``tags``
    adds them to the symbol that the rule makes. It is ``marked`` if it has an index or an unknown
    label.
    """

    __slots__ = ("arity", "features", "marked", "symbol", "tags")

    def __init__(self, symbol: Symbol, features: frozenset[str], arity: int, marked: bool) -> None:
        self.symbol = symbol
        self.features = features
        self.tags: dict[Symbol, Symbol] | None = None
        self.arity = arity
        self.marked = marked


def _is_marked(item: Entry | _Phrase) -> bool:
    if isinstance(item, Entry):
        entry = item
        return entry.marked
    phrase = item
    return phrase.marked


def _local_tree(mother: _Phrase, stack: list[Symbol], first: int) -> tuple[Symbol, ...]:
    """The mother and her daughters, which are on the stack. The usual cases are spelled out."""
    if mother.arity == 1:
        return mother.symbol, stack[first]
    if mother.arity == 2:
        return mother.symbol, stack[first], stack[first + 1]
    if mother.arity == 3:
        return mother.symbol, stack[first], stack[first + 1], stack[first + 2]
    return mother.symbol, *stack[first : first + mother.arity]


class Annotator:
    """Applies one ``grammar`` to trees. It keeps caches, but no result depends on an earlier tree.

    ``Grammar`` has an example.
    """

    def __init__(self, grammar: TreeRules) -> None:
        self.grammar = grammar
        self._displacing = Pattern(grammar.displacing)
        self._unknown: dict[tuple[str, bool], list[str]] = {}
        self._items: dict[Node, Entry | _Phrase] = Memo(self._item)
        self._retagged: dict[tuple[Node, str | None], Entry] = Memo(self._entry)
        self._rules: dict[tuple[Symbol, ...], Rule] = Memo(RuleMaker(grammar).make)
        self._variants: dict[tuple[Entry | _Phrase, str], Entry | _Phrase] = Memo(self._variant)
        self._tags: dict[frozenset[str], dict[Symbol, Symbol]] = Memo(self._tagger)

    def annotate(self, sentence: Sentence) -> AnnotatedTree:
        """The tree with its equations, which ``Analysis`` solves."""
        sentence = self.grammar.prepare(sentence)
        nodes = sentence.nodes
        given: list[Any] = [None] * len(nodes)
        marked: list[int] = []
        for at, node in enumerate(nodes):
            if node.cached_by is not self:
                node.cached, node.cached_by = self._items[node], self
            given[at] = node.cached
            if _is_marked(node.cached):
                marked.append(at)
        links = self._link(nodes, given, marked) if marked else _NO_LINKS
        return AnnotatedTree(sentence, self.grammar, self._with_plans(nodes, given), links)

    def _with_plans(self, nodes: list[Node], found: list[Any]) -> list[Entry | Plan]:
        """Each ``_Phrase`` in ``found`` gives way to its ``Rule`` there, and here to its plan."""
        items = found.copy()
        stack: list[Any] = [None] * len(found)  # the symbols of the nodes that await their mother
        top = 0
        for at, item in enumerate(found):
            if isinstance(item, Entry):
                entry = item
                stack[top] = entry.symbol
            else:
                phrase = item
                top -= phrase.arity
                rule = self._rules[_local_tree(phrase, stack, top)]
                stack[top] = rule.symbol if phrase.tags is None else phrase.tags[rule.symbol]
                found[at], items[at] = rule, rule.plan
                if rule.retags is not None:
                    self._retag(nodes, found, items, at)
            top += 1
        return items

    def _item(self, node: Node) -> Entry | _Phrase:
        if not node.arity:
            return self._entry((node, None))
        label = node.label
        marked = bool(label.coindex or label.gap) or label.category in self.grammar.skipped
        marked = marked or bool(self._unknown_in(node))
        symbol = self.grammar.symbol(label)
        inside = Symbol(symbol.category, symbol.features & self.grammar.inward)
        return self._phrase(inside, symbol.features, node.arity, marked)

    def _phrase(self, inside: Symbol, tags: frozenset[str], arity: int, marked: bool) -> _Phrase:
        phrase = _Phrase(inside, tags, arity, marked)
        phrase.tags = self._tags[tags] if tags else None
        return phrase

    def _tagger(self, tags: frozenset[str]) -> dict[Symbol, Symbol]:
        return Memo(lambda symbol: self.grammar.simplify(symbol.plus(*tags)))

    def _variant(self, key: tuple[Entry | _Phrase, str]) -> Entry | _Phrase:
        item, feature = key
        if isinstance(item, Entry):
            return item.plus(feature)
        phrase = item
        return self._phrase(phrase.symbol, phrase.features | {feature}, phrase.arity, phrase.marked)

    def _entry(self, key: tuple[Node, str | None]) -> Entry:
        node, category = key
        entry = self.grammar.entry(node, category)
        entry.overt = node.overt
        entry.marked = bool(entry.index or node.label.coindex or node.label.gap)
        entry.marked = entry.marked or bool(self._unknown_in(node))
        return entry

    def _unknown_in(self, node: Node) -> list[str]:
        key = (node.label.text, node.overt)
        found = self._unknown.get(key)
        if found is None:
            found = self._unknown[key] = self.grammar.unknown(node)
        return found

    def _link(self, nodes: list[Node], given: list[Entry | _Phrase], marked: list[int]) -> Links:
        skipped = self.grammar.skipped
        for at in [at for at in marked if nodes[at].label.category in skipped]:
            start = subtree_start(nodes, at)
            for below in range(start, at + 1):
                given[below] = self._variants[given[below], "silent"]
            marked = [other for other in marked if not start <= other <= at]
        links = link(nodes, given, marked, self._displacing)
        for at in marked:
            links.unknown += self._unknown_in(nodes[at])
        for at, feature in links.features:
            given[at] = self._variants[given[at], feature]
        return links

    def _retag(
        self, nodes: list[Node], found: list[Entry | Rule], items: list[Entry | Plan], last: int
    ) -> None:
        """Annotate again the daughters whose category the rule at ``last`` changed."""
        todo: list[tuple[int, Rule | None]] = [(last, None)]
        for at, before in todo:
            rule = found[at]
            assert isinstance(rule, Rule)
            changes: dict[int, str | None] = {}
            if before is not None and before.retags is not None:  # these no longer hold
                changes = {number: None for number, _ in before.retags}
            changes.update(rule.retags or [])
            daughter, place = at - 1, nodes[at].arity - 1
            for number in sorted(changes, reverse=True):
                while place > number:
                    daughter, place = subtree_start(nodes, daughter) - 1, place - 1
                old, category = found[daughter], changes[number]
                if isinstance(old, Rule):
                    mother = Symbol(category or rule.key[number + 1].category, old.key[0].features)
                    new = found[daughter] = self._rules[(mother, *old.key[1:])]
                    items[daughter] = new.plan
                    todo.append((daughter, old))
                elif old.values is not None:
                    items[daughter] = self._retagged[nodes[daughter], category]
