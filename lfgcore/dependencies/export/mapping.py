"""Tables from a language's tags and attributes to those of Universal Dependencies."""

from __future__ import annotations

from collections.abc import Mapping

from lfgcore.dependencies.relations import ATTRIBUTES, UPOS
from lfgcore.memo import Memo
from lfgcore.trees.symbols import Pattern, Symbol

_NOMINAL = ("NOUN", "PROPN", "PRON", "NUM", "SYM", "X")
RELATIONS = {
    "subj-expletive obj-expletive expletive": "expl",
    "subj-clause-passive": "csubj:pass",
    "subj-clause": "csubj",
    "subj-passive": "nsubj:pass",
    "subj": "nsubj",
    "obj-clause comp": "ccomp",
    "obj": "obj",
    "obj2 obj_theta": "iobj",
    "xcomp": "xcomp",
    "oblag": "obl:agent",
    "part": "compound:prt",
    "refl": "expl:pv",
    "coord": "conj",
    "conj word-CCONJ": "cc",
    "det adjunct-DET": "det",
    "poss": "nmod:poss",
    "app": "appos",
    "relmod clause": "acl:relcl",
    "extraposed": "csubj",
    "parataxis parenthetical": "parataxis",
    "vocative": "vocative",
    "topic-!clause": "dislocated",
    "mod affix": "compound",
    "word-AUX-passive": "aux:pass",
    "word-AUX word-VERB": "aux",
    "word-SCONJ word-clause": "mark",
    "word-PUNCT": "punct",
    "word": "case",
    "*-INTJ": "discourse",
    "*-clause-nominal": "acl",
    "*-clause": "advcl",
    "*-NUM-nominal-!marked": "nummod",
    "*-ADJ-nominal": "amod",
    "*-ADV *-PART *-ADJ *-DET": "advmod",
    " ".join(f"*-{tag}-nominal" for tag in _NOMINAL): "nmod",
    " ".join(f"*-{tag}" for tag in (*_NOMINAL, "ADP")): "obl",
    "*": "dep",
}
"""For all languages, after their own rows."""


class UDMapping:
    """``tags`` has the universal tag for a language's tags, or for their first letters.

    A row of ``relations`` is a pattern such as ``obj-PRON-!passive``, on the attribute that holds
    a dependent (``word`` for a function word) and these features:

    - the dependent's universal tag, and its ``pron_type``
    - ``clause``: it is a verb or has a copula; for a function word, its head is or has
    - ``marked``: it has an adposition or conjunction
    - ``nominal``, ``passive``, ``ditransitive``: so is its head

    ``auxiliaries`` are the lemmas that depend on a verb in their ``xcomp``, and ``copulas`` those
    that depend on any other predicate there.
    """

    def __init__(
        self,
        tags: Mapping[str, str],
        relations: Mapping[str, str] | None = None,
        auxiliaries: str = "",
        copulas: str = "",
    ) -> None:
        self.auxiliaries = frozenset(auxiliaries.split())
        self.copulas = frozenset(copulas.split())
        table = {tag: universal for names, universal in tags.items() for tag in names.split()}
        rows = [
            (Pattern(key), row) for own in (relations or {}, RELATIONS) for key, row in own.items()
        ]
        self._tags: Memo[str, str] = Memo(
            lambda tag: next(
                (table[tag[:end]] for end in range(len(tag), 0, -1) if tag[:end] in table), "X"
            )
        )
        self._relations: Memo[Symbol, str] = Memo(
            lambda symbol: next(row for pattern, row in rows if pattern[symbol])
        )

    def tag(self, own: str) -> str:
        """The universal tag for one of the language's own; X if there is none."""
        return self._tags[own]

    def relation(self, attribute: str, *features: str) -> str:
        """The relation of a dependent that is held in this attribute and has these features."""
        return self._relations[Symbol(attribute, filter(None, features))]


def from_dependencies(recipient_is_object: bool) -> UDMapping:
    """For the f-structures of dependency trees, in any language."""
    objects = {"obj-ditransitive": "iobj", "obj2": "obj"} if recipient_is_object else {}
    return UDMapping({tag: tag for tag in UPOS}, ATTRIBUTES | objects)


def is_nominal(tag: str) -> bool:
    """Whether a word with this universal tag can head a noun phrase."""
    return tag in _NOMINAL
