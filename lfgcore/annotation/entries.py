"""Lexical entries, and the macros that make them."""

from __future__ import annotations

from lfgcore.annotation.attributes import check_spelling
from lfgcore.errors import RuleError
from lfgcore.fstructure.equations import UP, parse_equations
from lfgcore.fstructure.values import Pred
from lfgcore.trees.symbols import Symbol


class Entry:
    """What a leaf contributes: its ``macro``, filled in with its ``lemma``. With none it is silent.

    ``symbol`` is how rules see it. Unless ``listed``, the word stays out of the lexicon. An empty
    element that can be bound is a ``trace``, and ``index`` is the index written on it.

    >>> entry = Entry(Symbol("N"), Macro("↑pred = %lemma, ↑num = pl", pos="N"), "owl")
    >>> entry.pred, entry.listed
    ('owl', True)
    >>> Entry(Symbol("PUNCT")).symbol
    PUNCT-silent
    """

    __slots__ = ("index", "listed", "marked", "overt", "pred", "symbol", "trace", "values")

    def __init__(
        self,
        symbol: Symbol,
        macro: Macro | None = None,
        lemma: str = "",
        *,
        listed: bool = True,
        trace: bool = False,
        index: str = "",
    ) -> None:
        self.symbol = symbol if macro else symbol.plus("silent")
        self.values: dict[str, str] | None = None
        """Shared by most words of a macro, so ``pred`` is kept apart."""
        self.pred: Pred | None = None
        if macro:
            self.values = macro.values
            if macro.open:
                self.values = macro.values | dict.fromkeys(macro.open, lemma)
            if pred := macro.values.get("pred"):
                pos = macro.pos if listed else ""
                self.pred = Pred(lemma if pred == "%lemma" else pred, lemma, pos, macro.category)
        self.listed = bool(self.pred is not None and self.pred.pos)
        self.trace = trace
        self.index = index
        # Set by the annotator, which reads them for every leaf.
        self.overt = False
        self.marked = False

    def plus(self, feature: str) -> Entry:
        """A copy whose symbol has one more feature."""
        copy = Entry(self.symbol, trace=self.trace, index=self.index)
        copy.symbol, copy.overt = self.symbol.plus(feature), self.overt
        if feature != "silent":
            copy.values, copy.pred, copy.listed = self.values, self.pred, self.listed
        return copy


class Macro:
    """The equations of a class of words. In them, ``%lemma`` stands for the lemma of each word.

    ``pos`` is the class under which its words enter the lexicon (V, N, A, ADV or P), if they do.
    ``category`` is what they count as in a frame when they head an argument; by default their
    ``pos``.

    >>> Macro("↑pred = %lemma, ↑num = pl", pos="N").values
    {'pred': '%lemma', 'num': 'pl'}
    """

    def __init__(self, equations: str, pos: str = "", category: str = "") -> None:
        self.pos = pos
        self.category = category or pos.lower()
        self.values: dict[str, str] = {}
        parsed = parse_equations(equations)
        check_spelling(parsed)
        for equation in parsed:
            left, right, _ = equation
            if left.root != UP or len(left.attributes) != 1 or not isinstance(right, str):
                raise RuleError(f"a macro takes equations such as ↑num = pl, not {equation}")
            self.values[left.attributes[0]] = str(right)
        self.open = [k for k, value in self.values.items() if value == "%lemma" and k != "pred"]
