"""A dependency tree as phrases, which the rule tables then annotate like any others.

Each word heads a phrase with its dependents, labelled with their relations. In f-structures an
adposition governs its noun and a copula its predicate, so each of those adds a layer above, and
coordination one more at the layer that it joins.
"""

from __future__ import annotations

from lfgcore.dependencies.relations import relation
from lfgcore.dependencies.words import Word, bottom_up
from lfgcore.trees.graphs import Graph
from lfgcore.trees.sentence import Sentence

_PHRASES = {"VERB": "VP", "AUX": "VP", "ADJ": "AP", "ADV": "ADVP", "ADP": "PP"}
_SUBJECTS = ("nsubj", "csubj")
_SHAREABLE = frozenset((*_SUBJECTS, "obj", "iobj", "ccomp", "xcomp", "obl"))
_CASE_IS_A_MARKER = frozenset((*_SUBJECTS, "obj", "iobj"))
_OF_THE_COPULA = frozenset(
    "aux mark expl advcl cc discourse parataxis vocative dislocated".split() + list(_SUBJECTS)
)
_WORD, _PP, _CLAUSE = 0, 1, 2


def share_by_enhanced_edges(words: list[Word]) -> None:
    """Note the arguments that the DEPS column gives to a second head."""
    for word in words:
        if len(word._enhanced) > 1:
            _note_enhanced(word, words)


def to_phrases(words: list[Word], name: str) -> Sentence:
    """The words are of no use afterwards."""
    graph = Graph()
    for word in words:
        word._top = word._nominal = f"{word.number}"
        graph.add_word(word._top, word.form, word.upos or word.xpos, word.lemma, word.features)
        word.upos = word._category()
    traces: list[tuple[str, str, Word, Word]] = []
    for word in bottom_up(words):
        if word.dependents or word._shared:
            _project(graph, word, traces)
    for mother, deprel, head, word in traces:
        if relation(deprel)[0] == "obl":
            target = word._top
        else:  # the noun of a relative clause is meant without its conjuncts
            target = str(word.number) if _dominates(word, head) else word._nominal
        graph.add_secondary(mother, deprel, target)
    for word in words:
        word.governor = None  # with no cycles left, the words are freed at once
    return graph.sentence(name)


def _dominates(above: Word, word: Word) -> bool:
    while word.governor is not None and word is not above:
        word = word.governor
    return word is above


def _note_enhanced(word: Word, words: list[Word]) -> None:
    """Keep the edges that give a word a function which its basic dependents leave open."""
    for number, deprel in word._enhanced:
        base, subtype = relation(deprel)
        if base not in _SHAREABLE or not 0 < number <= len(words):
            continue
        head = words[number - 1]
        if head is word or head is word.governor:
            continue
        kinds = _SUBJECTS if base in _SUBJECTS else (base,)
        if base == "obl":  # only what conjuncts share; the subtype here is the adposition
            if word.base == "obl" and head.governor is word.governor:
                head._shared.append((word.deprel, word))
        elif not any(d.base in kinds for d in head.dependents) and not any(
            relation(other)[0] in kinds for other, _ in head._shared
        ):
            head._shared.append((f"{base}:pass" if subtype.startswith("pass") else base, word))


def _layer_of_conjunct(conjunct: Word, head: Word) -> int:
    for dependent in conjunct.dependents:
        if dependent.base == "cop" or dependent.base in _SUBJECTS:
            return _CLAUSE
    if conjunct.upos in ("VERB", "AUX") and head.upos not in ("VERB", "AUX"):
        return (
            _WORD if "VerbForm=Part" in conjunct.features and not conjunct.first("aux") else _CLAUSE
        )
    return _PP if conjunct.first("case") else _WORD


def _is_of_the_copula(base: str, subtype: str, number: int, word: Word, copula: Word) -> bool:
    if any(d.subtype == "outer" for d in word.dependents):  # "the point is that she left"
        return subtype == "outer" or (number < copula.number and base in _OF_THE_COPULA)
    return base in _OF_THE_COPULA or (
        base in ("obl", "advmod") and word.upos not in ("ADJ", "VERB")
    )


def _project(graph: Graph, word: Word, traces: list[tuple[str, str, Word, Word]]) -> None:
    copula, case = word.first("cop"), word.first("case")
    if case is not None and (
        (word.base in _CASE_IS_A_MARKER and copula is None)
        or word.subtype == "poss"
        or case.upos == "PART"
    ):
        case = None
    layers: list[list[Word]] = [[], [], []]
    conjuncts: list[list[Word]] = [[], [], []]
    for d in word.dependents:
        if d is copula or d is case or (d.base == "punct" and not d.dependents):
            continue  # punctuation hangs from the root, so that it makes for no more rules
        if d.base == "conj":
            conjuncts[_layer_of_conjunct(d, word)].append(d)
        elif copula is not None and _is_of_the_copula(d.base, d.subtype, d.number, word, copula):
            layers[_CLAUSE].append(d)
        else:
            layers[_WORD].append(d)
    category = _PHRASES.get(
        "ADJ" if (word.upos, word.base) == ("VERB", "amod") else word.upos, "NP"
    )
    inner = _phrase(graph, word, category, word._top, layers[_WORD])
    _coordinate(graph, word, conjuncts[_WORD])
    word._nominal = word._top
    if case is not None:
        below = word._top
        graph.add_edge(_phrase(graph, word, "PP", case._top, []), "obj", below)
    _coordinate(graph, word, conjuncts[_PP])
    outer = inner
    if copula is not None:
        below = word._top
        outer = _phrase(graph, word, "COP", copula._top, layers[_CLAUSE])
        graph.add_edge(outer, "pred", below)
    _coordinate(graph, word, conjuncts[_CLAUSE])
    if copula is not None or case is None:
        word._nominal = word._top
    for deprel, shared in word._shared:
        traces.append((outer if relation(deprel)[0] in _SUBJECTS else inner, deprel, word, shared))


def _phrase(graph: Graph, word: Word, category: str, head: str, dependents: list[Word]) -> str:
    word._top = name = word._top + "'"
    graph.add_phrase(name, category)
    graph.add_edge(name, "conj" if category == "CO" else "HD", head)
    for dependent in dependents:
        graph.add_edge(name, dependent.deprel, dependent._top)
    return name


def _coordinate(graph: Graph, word: Word, conjuncts: list[Word]) -> None:
    if conjuncts:
        _phrase(graph, word, "CO", word._top, conjuncts)
