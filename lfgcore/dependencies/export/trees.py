"""An f-structure as a Universal Dependencies tree.

There content words are the heads, so prepositions, auxiliaries and copulas hang from their
complements. An f-structure with several functions gets the highest as its basic relation, and all
of them as enhanced ones.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from lfgcore.annotation import Analysis
from lfgcore.dependencies.export.mapping import UDMapping, is_nominal
from lfgcore.dependencies.export.repairs import repair
from lfgcore.dependencies.export.word import Word
from lfgcore.dependencies.relations import FEATURES
from lfgcore.fstructure.values import GOVERNABLE, FStructure, structures_in
from lfgcore.trees.sentence import local_trees

_DISCOURSE = ("topic", "topicrel", "focus")
_RANKS = {name: rank for rank, name in enumerate(("coord", *GOVERNABLE))}
_LONGEST_CHAIN = 50


def dependencies(analysis: Analysis, mapping: UDMapping) -> list[Word]:
    """A sentence's words with the heads and relations that its f-structure implies."""
    words = _Conversion(analysis, mapping).words
    repair(words)
    return words[1:]


def _values(f: FStructure) -> Iterator[tuple[str, FStructure]]:
    for name in sorted(f, key=lambda name: _RANKS.get(name, len(_RANKS))):
        for g in structures_in(f[name]) if name != "antecedent" else ():
            if name == "spec":
                yield from ((inner, h) for inner in g for h in structures_in(g[inner]))
            else:
                yield name, g


class _Conversion:
    def __init__(self, analysis: Analysis, mapping: UDMapping) -> None:
        self._mapping = mapping
        self._chain = cache(self._find_chain)
        sentence = analysis.tree.sentence
        placed = sentence.placed()
        self.words = [Word("", "", "", "", head=0)] * (len(sentence.tokens) + 1)
        structures = [analysis.structure(at) for at in range(len(placed))]
        for node, token, f in zip(sentence.nodes, placed, structures, strict=True):
            if token:
                own = f if f is not None and f.token == token else FStructure.new()
                tag = node.label.category
                word = Word(node.word, own.lemma or node.lemma, mapping.tag(tag), tag)
                for name, (feature, values) in FEATURES.items():
                    if isinstance(own.get(name), str) and own[name] in values:
                        word.features[feature] = values[own[name]]
                self.words[token] = word
        self._seen: set[FStructure] = set()
        self._root = 0
        for f in (analysis.root, *analysis.fragments):
            self._attach_top(self._content(f).token)
            self._descend(f)
        for token, f in zip(placed, structures, strict=True):
            if token and f is not None:
                self._attach_function_word(token, f)
        below = [[token] if token else [] for token in placed]
        for at, daughters in local_trees(sentence.nodes):  # punctuation, from the smallest phrase
            loose = [t for d in daughters for t in below[d] if self.words[t].head is None]
            f = structures[at]
            head = 0 if f is None else self._content(f).token
            below[at] = [token for token in loose if not self._attach_loose(token, head)]
        for token in range(1, len(self.words)):
            if not self._attach_loose(token, self._root):
                self._attach_top(token)

    def _attach_top(self, token: int) -> None:
        if token and self.words[token].head is None:
            self._attach(token, self._root, "dep" if self._root else "root")
            self._root = self._root or token

    def _attach_loose(self, token: int, head: int) -> bool:
        word = self.words[token]
        if word.head is None and head:
            self._attach(token, head, "punct" if word.upos == "PUNCT" else "dep")
        return word.head is not None

    def _attach(self, token: int, head: int, relation: str) -> None:
        """Only to a word that is in the tree already, so that no cycle can form."""
        word = self.words[token]
        if token and token != head and self.words[head].head is not None:
            if word.head is None:
                word.head, word.relation = head, relation
            if all(head != other for other, _ in word.enhanced):
                word.enhanced.add((head, relation))

    def _complement(self, f: FStructure) -> tuple[FStructure, str] | None:
        """For a function word, what it depends on, and whether it is a copula or auxiliary."""
        if getattr(f.get("pred"), "pos", "") == "P":
            inner = next((g for n in ("obj", "comp", "obl") for g in structures_in(f.get(n))), None)
            return (inner, "") if inner is not None and self._has_words(inner) else None
        for inner in structures_in(f.get("xcomp") or (f.get("comp") if "copula" in f else None)):
            first = inner.conjuncts()[0]
            verbal = getattr(first.get("pred"), "pos", "") == "V"
            light = self._mapping.auxiliaries if verbal else self._mapping.copulas
            if first.token and "obj" not in f and (f.lemma in light or "copula" in f):
                return inner, "aux" if verbal and "copula" not in f else "cop"
        return None

    def _has_words(self, f: FStructure) -> bool:
        return bool(f.token or "coord" in f or "relmod" in f or "clause" in f)

    def _find_chain(self, f: FStructure) -> list[FStructure]:
        """From an f-structure down to that of the word which stands for it."""
        chain = [f]
        while len(chain) < _LONGEST_CHAIN:
            if f.token and "coord" not in f:
                below = [found[0]] if (found := self._complement(f)) else []
            else:
                below = [g for name, g in _values(f) if self._has_words(g) or name == "xcomp"]
                if "clause" in f:  # a free relative
                    below[:0] = structures_in(f.get("antecedent"))
                elif "antecedent" in f and "relmod" not in f:
                    below = []
            if not below or below[0] in chain:
                break
            chain.append(f := below[0])
        return chain

    def _content(self, f: FStructure) -> FStructure:
        return self._chain(f)[-1]

    def _is_clause(self, f: FStructure) -> bool:
        return any(g.token and self.words[g.token].upos in ("VERB", "AUX") for g in self._chain(f))

    def _descend(self, top: FStructure) -> None:
        queue, late = [top], list[tuple[FStructure, str, FStructure]]()
        self._seen.add(top)
        while queue or late:
            edges = [(f, name, g) for f in queue for name, g in _values(f)]
            for f in queue:
                self._attach_function_word(f.token, f)
            if edges:
                late += [edge for edge in edges if edge[1] in _DISCOURSE]
                edges = [edge for edge in edges if edge[1] not in _DISCOURSE]
            else:  # a fronted phrase that has no other function
                edges, late = [edge for edge in late if edge[2] not in self._seen], []
            queue = []
            for f, name, g in edges:
                self._attach_dependent(f, name, g)
                if g not in self._seen:
                    self._seen.add(g)
                    queue.append(g)

    def _attach_dependent(self, f: FStructure, name: str, g: FStructure) -> None:
        head, chain = self._content(f), self._chain(g)
        token = chain[-1].token
        if not token or not head.token:
            return
        if name == "fixed":  # it stays with the function word that it completes
            head = f
        marked = "case_form" in g or any("pform" in link for link in chain)
        relation = self._mapping.relation(
            name,
            self.words[token].upos,
            str(g.get("pron_type", "")),
            "clause" * self._is_clause(g),
            "marked" * marked,
            "nominal" * (is_nominal(self.words[head.token].upos) and not self._is_clause(f)),
            "passive" * ("passive" in head),
            "ditransitive" * ("obj" in f and "obj2" in f),
        )
        self._attach(token, head.token, relation)

    def _attach_function_word(self, token: int, f: FStructure) -> None:
        word = self.words[token]
        if word.head is not None:
            return
        head = self._content(f)
        if word.upos == "CCONJ" and "coord" in f:
            after = (self._content(g) for g in structures_in(f["coord"]))
            head = next((g for g in after if g.token > token), head)
        found = self._complement(f) if f.token == token else None
        if word.upos == "VERB" or (found and found[1]):
            word.upos = "AUX"
        passive = "passive" in head and bool(found and "passive" in found[0])
        relation = self._mapping.relation(
            "word", word.upos, "clause" * self._is_clause(f), "passive" * passive
        )
        if head.token:
            self._attach(token, head.token, "cop" if found and found[1] == "cop" else relation)
