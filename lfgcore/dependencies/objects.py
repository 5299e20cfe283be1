"""Other libraries' dependency trees as CoNLL-U: spaCy's ``Doc`` and ``Span``, and ``conllu``'s."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from lfgcore.errors import InputError


def is_parsed_object(item: Any) -> bool:
    """Neither library need be imported to tell."""
    return hasattr(item, "serialize") or hasattr(type(item), "sents")


def sentences_of(item: Any) -> Iterator[str]:
    """The CoNLL-U of each sentence in an object of spaCy or conllu."""
    if hasattr(item, "serialize"):
        yield str(item.serialize()).strip("\n")
        return
    if len(item) and not item.doc.has_annotation("DEP"):
        raise InputError("this spaCy Doc has no dependencies; use a pipeline that has a parser")
    for sentence in item.sents if len(item) else ():
        yield from_spacy(sentence)


def from_spacy(tokens: Any) -> str:
    """A word whose head is outside the ``Span`` becomes a root."""
    first, size, rows = tokens[0].i - 1, len(tokens), []
    for number, token in enumerate(tokens, 1):
        head = token.head.i - first
        head = head if head != number and 0 < head <= size else 0
        form, lemma = " ".join(token.text.split()) or " ", " ".join(token.lemma_.split())
        tags = f"{token.pos_ or '_'}\t{token.tag_ or '_'}\t{str(token.morph) or '_'}"
        rows.append(
            f"{number}\t{form}\t{lemma or '_'}\t{tags}\t{head}\t{token.dep_ or 'dep'}\t_\t_"
        )
    return "\n".join(rows)
