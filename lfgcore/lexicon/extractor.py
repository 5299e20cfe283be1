"""Reading semantic forms off an f-structure."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice, product
from typing import Any, NamedTuple

from lfgcore.annotation.analysis import Analysis
from lfgcore.annotation.grammar import Grammar
from lfgcore.fstructure.values import GOVERNABLE, FStructure
from lfgcore.lexicon.frames import OBLIQUES, Frame, Slot, View, semantic_form
from lfgcore.memo import Memo

_FUNCTIONS = frozenset(GOVERNABLE)
_MARKED = frozenset((*OBLIQUES, "part", "oblag"))
_MOST_COMBINATIONS = 1000
_PLAIN = View()
_IN_ORDER: Memo[frozenset[str], list[str]] = Memo(lambda names: sorted(names, key=GOVERNABLE.index))

# Plain tuples and strings, since there are as many of these as words in the corpus.
Filler = tuple[str, str, list[FStructure], list[FStructure]]
"""A slot's name, its code in a form's key, its heads, and the heads that it selects."""
Use = tuple[FStructure, str, Sequence[Filler]]
"""One use of a predicate: its f-structure, the key of its semantic form, and its arguments."""


class Argument(NamedTuple):
    function: str
    tokens: tuple[int, ...]
    """Its head word, one for each conjunct; none for an unexpressed pronoun."""


class Predicate(NamedTuple):
    """One use of a word. ``args`` also lists ``oblag``, which frames leave out."""

    token: int
    lemma: str
    pos: str
    voice: str
    slots: Frame
    args: tuple[Argument, ...]

    @property
    def frame(self) -> str:
        return _PLAIN.write(self.slots)

    def __str__(self) -> str:
        return semantic_form(self.lemma, self.frame, self.voice)


def predicates(analysis: Analysis) -> list[Predicate]:
    return [predicate(use) for use in uses(analysis)]


def predicate(use: Use) -> Predicate:
    f, key, fillers = use
    word, _, codes = key.partition("\n")
    lemma, pos, voice = word.split("\t")
    args = tuple(map(Argument._make, arguments(fillers)))
    return Predicate(f.token, lemma, pos, voice, parse_frame(codes), args)


def arguments(fillers: Sequence[Filler]) -> list[tuple[str, tuple[int, ...]]]:
    return [
        (name.partition(":")[0], tuple(sorted({head.token for head in heads if head.token})))
        for name, _, heads, _ in fillers
    ]


def parse_frame(codes: str) -> Frame:
    """A key has a line for the lemma, class and voice, then one for each slot, all in tabs."""
    return tuple(Slot(*code.split("\t")) for code in codes.split("\n") if code)


def uses(analysis: Analysis) -> list[Use]:
    """In sentence order. A clash gives none, and "to and from" gives one for each preposition."""
    found: list[Use] = []
    if analysis.solver.clashes:
        return found
    grammar = analysis.tree.grammar
    clause_type, arguments_of = grammar.clause_type, _FUNCTIONS.intersection
    bare = _FUNCTIONS.isdisjoint
    for f in analysis.heads:
        pred: Any = f.get("pred")  # for a subclass of dict, faster than f["pred"]
        key: str = (
            f"{pred.lemma}\t{pred.pos}\tpassive"
            if "passive" in f and f["passive"] == "+"
            else pred.key
        )
        if bare(f):
            found.append((f, key, ()))
            continue
        functions = arguments_of(f)
        fillers: list[Filler] = []
        options = None
        for function in _IN_ORDER[functions] if len(functions) > 1 else functions:
            given: Any = f.get(function)
            value: FStructure = given
            pred = value.get("pred")
            heads = [value] if pred and "antecedent" not in value else value.referents()
            if function in _MARKED:
                choices = _marked(function, heads, grammar)
                fillers.append(choices[0])
                key += choices[0][1]
                if len(choices) > 1:
                    options = (options or {}) | {function: choices}
                continue
            clause = clause_type(value)
            if heads[0] is not value:
                pred, clause = heads[0].get("pred"), clause or clause_type(heads[0])
            control = _controller(f, value) if function == "xcomp" else ""
            code = f"\n{function}\t\t{pred.category if pred else ''}\t{clause}\t{control}"
            fillers.append((function, code, heads, heads))
            key += code
        if options is None:
            found.append((f, key, fillers))
            continue
        slots = [options.get(filler[0].partition(":")[0], [filler]) for filler in fillers]
        for chosen in islice(product(*slots), _MOST_COMBINATIONS):
            found.append((f, key.partition("\n")[0] + "".join(c[1] for c in chosen), chosen))
    return found


def _controller(f: FStructure, xcomp: FStructure) -> str:
    subject = xcomp.get("subj", f)
    for function in ("subj", "obj", "obj2"):
        if f.get(function) is subject:
            return function
    return ""


def _marked(function: str, heads: list[FStructure], grammar: Grammar) -> list[Filler]:
    """A filler for each different preposition or particle among the conjuncts."""
    fillers: dict[str, Filler] = {}
    for head in heads:
        word = "" if function == "oblag" else grammar.marker(head).lower()
        inner: Any = head.get("obj")
        if inner is None and "obl" in head:  # two prepositions in a row
            inner = head["obl"].get("obj")
        if word not in fillers:
            clause = "" if inner is None else grammar.clause_type(inner)
            category = head["pred"].category if "pred" in head else ""
            code = "" if function == "oblag" else f"\n{function}\t{word}\t{category}\t{clause}\t"
            fillers[word] = (f"{function}:{word}" if word else function, code, [], [])
        fillers[word][2].append(head)
        if inner is not None:
            fillers[word][3].extend(inner.referents())
    return list(fillers.values())
