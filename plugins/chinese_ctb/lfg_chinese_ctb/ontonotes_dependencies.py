"""The dependencies that spaCy's Chinese pipelines learned from OntoNotes, to UD."""

from __future__ import annotations

from lfgcore.dependencies import Scheme, Word

_RELATIONS = {
    "nmod:prep": "obl", "nmod:tmod": "obl:tmod", "nmod:range": "obl:range",
    "nmod:topic": "dislocated", "nmod:assmod": "nmod", "advmod:loc": "obl", "advcl:loc": "advcl",
    "advmod:dvp": "advmod", "advmod:rcomp": "compound:vv", "compound:vc": "conj",
    "compound:nn": "compound", "amod:ordmod": "amod", "mark:clf": "clf", "aux:asp": "aux",
    "aux:modal": "aux", "aux:prtmod": "mark", "aux:ba": "mark", "etc": "mark",
    "nsubj:xsubj": "nsubj", "parataxis:prnmod": "parataxis",
}  # fmt: skip
_IN_UD_TOO = ("nmod:tmod", "nsubj:xsubj", "compound:nn", "nmod:range")


class OntoNotesScheme(Scheme):
    def has(self, deprel: str) -> bool:
        return deprel in _RELATIONS and deprel not in _IN_UD_TOO

    def convert(self, words: list[Word]) -> None:
        for word in words:
            above = word.governor
            if word.deprel == "aux:ba" and above:
                _object_of_ba(word, above)
            if word.deprel in _RELATIONS:
                deprel = _RELATIONS[word.deprel]
                under_noun = above is not None and above.upos != "VERB" and not above.first("cop")
                word.relabel("nmod" if deprel.startswith("obl") and under_noun else deprel)


def _object_of_ba(ba: Word, verb: Word) -> None:
    """The noun between 把 and the verb has no relation of its own in this scheme."""
    between = [d for d in verb.dependents if ba.number < d.number < verb.number]
    nouns = [d for d in between if d.base in ("dep", "nsubj", "obj") and d.upos != "ADV"]
    if nouns:
        nouns[0].relabel("obl:patient")
