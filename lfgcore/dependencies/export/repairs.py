"""Making a dependency tree keep the universal rules of UD, which its validator checks at level 3.

The first of the ``words`` stands for the root, so that each is found under its number.
"""

from __future__ import annotations

from lfgcore.dependencies.export.word import Word

_LONGEST = 500
"""A sentence of more words is left as it is, since the work grows with the cube of its length."""
_HEAD_FIRST = ("fixed", "flat", "appos", "conj")
_ANYWHERE = "goeswith fixed reparandum conj cc punct"
_DEPENDENTS = {
    name: allowed.split()
    for names, allowed in (
        ("mark case clf", f"{_ANYWHERE} advmod obl"),
        ("aux cop", _ANYWHERE),
        ("det", f"{_ANYWHERE} det case advmod obl clf flat compound discourse parataxis"),
        ("cc", "goeswith fixed reparandum conj punct"),
        ("fixed punct", "punct"),
    )
    for name in names.split()
}
"""The only dependents that each function word may have."""
_TAGS = {
    "det": "DET PRON", "nummod": "NUM NOUN SYM", "advmod": "ADV ADJ CCONJ DET PART SYM",
    "expl": "PRON DET PART", "aux": "AUX", "cop": "AUX PRON DET SYM", "punct": "PUNCT",
    "case": "ADP ADV CCONJ NOUN PART SCONJ SYM VERB X", "cc": "CCONJ ADP ADV PART SCONJ SYM X",
    "mark": "SCONJ ADP ADV CCONJ PART SYM VERB X",
}  # fmt: skip
"""The tags that each relation allows, the usual one first."""
_OF_NOMINALS = ("nsubj", "obj", "iobj", "obl", "vocative", "dislocated", "expl", "nmod")


def repair(words: list[Word]) -> None:
    """Edit the words until they keep the rules of UD's validator."""
    if len(words) <= _LONGEST:
        for step in (_heads_first, _tags, _function_words, _one_of_each, _punctuation):
            step(words)


def _attach(word: Word, head: int, relation: str = "") -> None:
    word.enhanced = {edge for edge in word.enhanced if edge[0] not in (word.head, head)}
    word.head, word.relation = head, relation or word.relation
    word.enhanced.add((head, word.relation))


def _below(words: list[Word], head: int) -> list[int]:
    return [at for at in range(1, len(words)) if words[at].head == head]


def _above(words: list[Word], at: int) -> list[int]:
    """The word, and the heads over it."""
    return [at, *_above(words, words[at].head or 0)] if at else []


def _heads_first(words: list[Word]) -> None:
    """In a name, an apposition or a coordination, the first word is the head."""
    for _ in words:
        early = (at for at, w in enumerate(words) if w.base in _HEAD_FIRST and at < (w.head or 0))
        if not (at := next(early, 0)):
            return
        word, old = words[at], words[at].head or 0
        relation, sisters = word.relation, _below(words, old)
        _attach(word, words[old].head or 0, words[old].relation)
        _attach(words[old], at, relation)
        for other in sisters:
            follows = relation in ("fixed", "flat") or words[other].relation == relation
            if other < at or (other > at and follows):
                _attach(words[other], at)


def _tags(words: list[Word]) -> None:
    """A word's function tells its tag better than the treebank's own tag does."""
    for at, word in enumerate(words[1:], 1):
        if word.upos == "AUX" and word.base in ("mark", "case"):
            _attach(word, word.head or 0, "aux")
        elif word.upos == "PUNCT" and word.head and not _below(words, at):
            _attach(word, word.head, "punct")
        elif word.upos == "PUNCT" and word.base not in ("punct", "root"):
            word.upos = "SYM"
        if word.base in _TAGS and word.upos not in _TAGS[word.base].split():
            word.upos = _TAGS[word.base].split()[0]


def _function_words(words: list[Word]) -> None:
    for at, word in enumerate(words[1:], 1):
        follows = 0 < at - (word.head or 0) <= 2
        if follows and words[word.head or 0].base == "cc" and word.base != "punct":
            _attach(word, word.head or 0, "fixed")  # "as well as"
    for word in words[1:]:
        head = words[word.head or 0]
        while head.head and word.base not in _DEPENDENTS.get(head.base, (word.base,)):
            _attach(word, head.head)
            head = words[head.head]


def _one_of_each(words: list[Word]) -> None:
    """Gapping can give a verb two subjects or objects. The one nearest to it stays."""
    for at, head in enumerate(words[1:], 1):
        below = sorted(_below(words, at), key=lambda other: abs(other - at))
        for kinds in (("nsubj", "csubj"), ("obj",)):
            for other in [other for other in below if words[other].base in kinds][1:]:
                _attach(words[other], at, "dep")
        if head.upos in ("NOUN", "PROPN", "PRON") and head.base in _OF_NOMINALS:
            for other in (other for other in below if words[other].base == "obl"):
                _attach(words[other], at, "nmod")


def _punctuation(words: list[Word]) -> None:
    """Each mark goes to a content word from which its edge crosses no other."""
    marks = [at for at, word in enumerate(words) if word.base == "punct"]
    content = [at for at in range(1, len(words)) if at not in marks]
    above = {at: _above(words, at) for at in content}
    edges = [(head, at) for at in content if (head := words[at].head)]

    def fits(mark: int, head: int) -> bool:
        low, high = sorted((mark, head))
        if any(low < at < high and head not in above[at] for at in content):
            return False
        around = (edge for edge in edges if min(edge) < mark < max(edge))
        return all(edge[0] in above[head] or min(edge) <= head <= max(edge) for edge in around)

    for mark in marks:
        left = above.get(max((at for at in content if at < mark), default=0), [])
        right = above.get(min((at for at in content if at > mark), default=0), [])
        heads = [*reversed(right), *reversed(left)]
        heads.sort(
            key=lambda at: (
                at != words[mark].head,
                words[at].base in _DEPENDENTS,
                at in left and at in right,
            )
        )
        if head := next((head for head in heads if fits(mark, head)), 0):
            _attach(words[mark], head)
