"""Reading semantic forms off an f-structure."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice, product
from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.annotation.tree_rules import TreeRules
from lfgcore.fstructure.values import GOVERNABLE, FStructure
from lfgcore.lexicon.frames import OBLIQUES, QUOTE
from lfgcore.lexicon.keys import decode, slot_key, word_key
from lfgcore.lexicon.predicates import Argument, Predicate
from lfgcore.lexicon.quotations import is_quoted
from lfgcore.memo import Memo

_FUNCTIONS = frozenset(GOVERNABLE)
_MARKED = frozenset((*OBLIQUES, "part", "oblag"))
_MOST_COMBINATIONS = 1000
"""Of coordinated prepositions and particles, for one use of a word."""
_IN_ORDER: Memo[frozenset[str], list[str]] = Memo(lambda names: sorted(names, key=GOVERNABLE.index))

# Plain tuples and strings, since there are as many of these as words in the corpus.
Filler = tuple[str, str, list[FStructure], list[FStructure]]
"""A slot's name, its part of a form's key, its heads, and the heads that it selects."""
Use = tuple[FStructure, str, Sequence[Filler]]
"""One use of a predicate: its f-structure, the key of its semantic form, and its arguments."""


def predicates(analysis: Analysis) -> list[Predicate]:
    return [predicate(use) for use in uses(analysis)]


def predicate(use: Use) -> Predicate:
    f, key, fillers = use
    lemma, pos, voice, frame = decode(key)
    args = tuple(map(Argument._make, arguments(fillers)))
    return Predicate(f.token, lemma, pos, voice, frame, args)


def arguments(fillers: Sequence[Filler]) -> list[tuple[str, tuple[int, ...]]]:
    found: list[tuple[str, tuple[int, ...]]] = []
    for name, _, heads, _ in fillers:
        tokens: tuple[int, ...]
        if len(heads) == 1:
            token: int = heads[0].token
            tokens = (token,) if token else ()
        else:
            tokens = tuple(sorted({head.token for head in heads if head.token}))
        found.append((name.partition(":")[0] if ":" in name else name, tokens))
    return found


def uses(analysis: Analysis) -> list[Use]:
    """In sentence order. A clash gives none, and "to and from" gives one for each preposition."""
    found: list[Use] = []
    if analysis.clashes:
        return found
    grammar = analysis.tree.grammar
    clause_type, arguments_of = grammar.clause_type, _FUNCTIONS.intersection
    bare = _FUNCTIONS.isdisjoint
    for f in analysis.heads:
        pred: Any = f.get("pred")  # for a subclass of dict, faster than f["pred"]
        key: str = pred.key
        if "passive" in f and f["passive"] == "+":
            key = word_key(pred.lemma, pred.pos, "passive")
        elif "auxiliary_verb" in f and "obj" not in f and "comp" not in f:
            key = word_key(pred.lemma, "AUX", "active")
        elif not key:
            key = pred.key = word_key(pred.lemma, pred.pos, "active")
        if bare(f):
            found.append((f, key, ()))
            continue
        functions = arguments_of(f)
        fillers: list[Filler] = []
        word, options = key, None
        for function in _IN_ORDER[functions] if len(functions) > 1 else functions:
            given: Any = f.get(function)
            if function == "refl" and not isinstance(given, FStructure):  # a mere feature
                continue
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
            if function == "comp" and is_quoted(f, value, analysis.tree.sentence.tokens):
                clause = QUOTE
            control = _controller(f, value) if function == "xcomp" else ""
            code = slot_key(function, "", pred.category if pred else "", clause, control)
            fillers.append((function, code, heads, heads))
            key += code
        if options is None:
            found.append((f, key, fillers))
            continue
        slots = [options.get(filler[0].partition(":")[0], [filler]) for filler in fillers]
        for chosen in islice(product(*slots), _MOST_COMBINATIONS):
            found.append((f, word + "".join(c[1] for c in chosen), chosen))
    return found


def _controller(f: FStructure, xcomp: FStructure) -> str:
    subject = xcomp.get("subj", f)
    for function in ("subj", "obj", "obj2", "obj_theta"):
        if f.get(function) is subject:
            return function
    return ""


def _marked(function: str, heads: list[FStructure], grammar: TreeRules) -> list[Filler]:
    """A filler for each different preposition or particle among the conjuncts."""
    fillers: dict[str, Filler] = {}
    for head in heads:
        word = "" if function == "oblag" else grammar.marker(head).lower()
        inner: FStructure | None = head.get("obj")
        if inner is None and "obl" in head:  # two prepositions in a row
            inner = head["obl"].get("obj")
        if word not in fillers:
            clause = "" if inner is None else grammar.clause_type(inner)
            pred: Any = head.get("pred")
            category = "" if pred is None else pred.category
            code = "" if function == "oblag" else slot_key(function, word, category, clause, "")
            fillers[word] = (f"{function}:{word}" if word else function, code, [], [])
        fillers[word][2].append(head)
        if inner is not None:
            is_plain = "coord" not in inner and "antecedent" not in inner
            fillers[word][3].extend([inner] if is_plain else inner.referents())
    return list(fillers.values())
