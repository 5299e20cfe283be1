"""Reading semantic forms off an f-structure."""

from __future__ import annotations

from itertools import islice, product
from typing import Any

from lfgcore import native
from lfgcore.annotation.analysis import Analysis
from lfgcore.annotation.tree_rules import TreeRules
from lfgcore.fstructure.values import GOVERNABLE, FStructure, Lexeme
from lfgcore.lexicon.frames import OBLIQUES, QUOTE
from lfgcore.lexicon.keys import decode, slot_key, word_key
from lfgcore.lexicon.predicates import Argument, Predicate, rated
from lfgcore.lexicon.quotations import is_quoted
from lfgcore.memo import Memo

_READ = (*GOVERNABLE, "passive", "auxiliary_verb")
"""The attributes that bear on a word's entry. A set of them is a number, with a bit for each."""
_BITS: Memo[str, int] = Memo(lambda name: 1 << _READ.index(name) if name in _READ else 0)
_FUNCTIONS = _BITS["passive"] - 1
_MARKED = sum([_BITS[name] for name in (*OBLIQUES, "part", "oblag")])
_MOST_COMBINATIONS = 1000
"""Of coordinated prepositions and particles, for one use of a word."""

# The same few strings are put together again and again.
_WORD_KEYS: Memo[tuple[str, str, str], str] = Memo(lambda fields: word_key(*fields), 50_000)
_SLOT_KEYS: Memo[tuple[str, str, str, str, str], str] = Memo(lambda fields: slot_key(*fields))
_LOWER: Memo[str, str] = Memo(str.lower)
_JOINED: Memo[tuple[str, ...], str] = Memo("".join, 50_000)


class Filler:
    """One argument: its ``slot``, such as ``obl:on``, and its part of the semantic form's ``key``.

    It has a head for each conjunct. Those that the word has ``selected`` are the same, or else the
    objects of the prepositions.
    """

    __slots__ = ("function", "heads", "key", "selected", "slot")
    function: str
    slot: str
    key: str
    heads: list[FStructure]
    selected: list[FStructure]

    def tokens(self) -> tuple[int, ...]:
        """The positions of its head words, in order. A silent one has none."""
        if len(self.heads) == 1:
            return (self.heads[0].token,) if self.heads[0].token else ()
        return tuple(sorted({head.token for head in self.heads if head.token}))


class Use:
    """One use of a predicate: its f-structure, the key of its semantic form, and its arguments."""

    __slots__ = ("f", "fillers", "key")
    f: FStructure
    key: str
    fillers: list[Filler]

    def arguments(self) -> tuple[tuple[str, tuple[int, ...]], ...]:
        """Each function, with the positions of its head words."""
        return tuple([(filler.function, filler.tokens()) for filler in self.fillers])


# There is one of these for nearly every word, and a compiled function is quicker than __init__.
def _use(f: FStructure, key: str, fillers: list[Filler]) -> Use:
    use = Use.__new__(Use)
    use.f, use.key, use.fillers = f, key, fillers
    return use


def _filler(function: str, word: str, key: str, heads: list[FStructure]) -> Filler:
    filler = Filler.__new__(Filler)
    filler.function, filler.key, filler.heads, filler.selected = function, key, heads, heads
    filler.slot = _JOINED[function, ":", word] if word else function
    return filler


def predicates(analysis: Analysis) -> list[Predicate]:
    """The words of a sentence that have an entry, each with its frame and arguments."""
    return [rated(predicate(use), confidence(analysis, use.f)) for use in uses(analysis)]


def confidence(analysis: Analysis, f: FStructure) -> float | None:
    """The probability that the entry of a word is right, if its parser can tell."""
    if analysis._rating is None:
        return None
    rater, doubts = analysis._rating
    return float(rater.rate(analysis, doubts, f))


def predicate(use: Use) -> Predicate:
    """One use as programs see it."""
    lemma, pos, voice, frame = decode(use.key)
    args = tuple(map(Argument._make, use.arguments()))
    return Predicate(use.f.token, lemma, pos, voice, frame, args)


def uses(analysis: Analysis) -> list[Use]:
    """In sentence order. A clash gives none, and "to and from" gives one for each preposition."""
    found: list[Use] = []
    if analysis.solver.clashes:
        return found
    none: list[Filler] = []
    for f in analysis.heads:
        attributes = 0
        for name in native.as_dict(f):
            bit = _BITS[name]
            attributes |= bit
        key = _word_key(f, attributes)
        if attributes & _FUNCTIONS:
            _add_uses(found, analysis, f, key, attributes & _FUNCTIONS)
        else:
            found.append(_use(f, key, none))
    return found


def _word_key(f: FStructure, attributes: int) -> str:
    pred: Any = f.get("pred")
    if attributes > _FUNCTIONS:
        if f.get("passive") == "+":
            return _WORD_KEYS[pred.lemma, pred.pos, "passive"]
        if "auxiliary_verb" in f and "obj" not in f and "comp" not in f:
            return _WORD_KEYS[pred.lemma, "AUX", "active"]
    if not pred.key:
        pred.key = _WORD_KEYS[pred.lemma, pred.pos, "active"]
    return pred.key  # type: ignore[no-any-return]


def _add_uses(
    found: list[Use], analysis: Analysis, f: FStructure, word: str, functions: int
) -> None:
    fillers: list[Filler] = []
    options: dict[str, list[Filler]] | None = None
    for at, function in enumerate(_READ):
        if not functions >> at & 1:
            continue
        given: Any = f.get(function)
        if function == "refl" and not isinstance(given, FStructure):  # a mere feature
            continue
        value: FStructure = given
        heads = [value] if value.get("pred") and "antecedent" not in value else value.referents()
        if _MARKED >> at & 1:
            choices = _marked(function, heads, analysis.tree.grammar)
            fillers.append(choices[0])
            if len(choices) > 1:
                options = (options or {}) | {function: choices}
        else:
            fillers.append(_plain(analysis, f, function, value, heads))
    if options is None:
        found.append(_use(f, _form_key(word, fillers), fillers))
        return
    slots = [options.get(filler.function, [filler]) for filler in fillers]
    for chosen in map(list, islice(product(*slots), _MOST_COMBINATIONS)):
        found.append(_use(f, _form_key(word, chosen), chosen))


def _form_key(key: str, fillers: list[Filler]) -> str:
    for filler in fillers:
        key = _JOINED[key, filler.key]
    return key


def _plain(
    analysis: Analysis, f: FStructure, function: str, value: FStructure, heads: list[FStructure]
) -> Filler:
    """For a function whose slot has no word."""
    grammar = analysis.tree.grammar
    clause = grammar.clause_type(value)
    if heads[0] is not value and not clause:
        clause = grammar.clause_type(heads[0])
    if function == "comp" and is_quoted(f, value, analysis.tree.sentence.tokens):
        clause = QUOTE
    control = _controller(f, value) if function == "xcomp" else ""
    key = _SLOT_KEYS[function, "", _category(heads[0]), clause, control]
    return _filler(function, "", key, heads)


def _category(f: FStructure) -> str:
    pred: Lexeme | None = f.get("pred") or None
    return "" if pred is None else pred.category


def _controller(f: FStructure, xcomp: FStructure) -> str:
    subject = xcomp.get("subj")
    for function in ("subj", "obj", "obj2", "obj_theta"):
        if subject is not None and f.get(function) is subject:
            return function
    return ""


def _marked(function: str, heads: list[FStructure], grammar: TreeRules) -> list[Filler]:
    """A filler for each different preposition or particle among the conjuncts."""
    fillers: dict[str, Filler] = {}
    for head in heads:
        word = "" if function == "oblag" else _LOWER[grammar.marker(head)]
        inner: FStructure | None = head.get("obj")
        if inner is None and "obl" in head:  # two prepositions in a row
            inner = head["obl"].get("obj")
        filler = fillers.get(word)
        if filler is None:
            clause = "" if inner is None else grammar.clause_type(inner)
            fields = function, word, _category(head), clause, ""
            key = "" if function == "oblag" else _SLOT_KEYS[fields]
            filler = fillers[word] = _filler(function, word, key, [])
            filler.selected = []
        filler.heads.append(head)
        if inner is not None:
            filler.selected += inner.referents()
    return list(fillers.values())
