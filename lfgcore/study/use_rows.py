"""The tidy table of uses: one row for each, with columns for each argument."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from lfgcore.fstructure.values import GOVERNABLE
from lfgcore.lexicon import Lexicon, View
from lfgcore.lexicon.conditions import Where
from lfgcore.lexicon.frames import OBLIQUES, semantic_form
from lfgcore.lexicon.spacing import spaced
from lfgcore.lexicon.store import StoredRow
from lfgcore.lexicon.uses import FEATURES, Phrase, StoredUse
from lfgcore.study.opening import Row, Source, field_of, opened
from lfgcore.study.selection import Order, Selection

_PLAIN = View()
_OF_A_USE = "file folder sentence_id position word lemma pos voice frame entry sentence".split()
_OF_AN_ARGUMENT = "head lemma span start end length pronoun".split()
PROPERTIES = ("number", "definite", "name")
"""The later columns of an argument."""


def uses(
    lexicon: Source,
    lemma: str | None = None,
    *,
    pos: str | None = None,
    voice: str | None = None,
    frame: str | None = None,
    slots: Sequence[str] = (),
    head: str | None = None,
    collocate: str | None = None,
    source: str | None = None,
    sample: int | None = None,
    seed: int = 0,
    order: Order = "corpus",
    view: View = _PLAIN,
    where: Where = None,
    by: str | None = None,
) -> list[Row]:
    """A row for each use of a lemma, or of all, with the columns of ``lfg uses``.

    A use must have just this ``frame``, and each of the ``slots``, such as ``"obl:to"``. ``head``
    is the word or lemma of an argument, perhaps with its function: ``"obj=book"``. ``collocate``
    is the same as a sketch counts it, with passives undone. ``source`` is a part of its file's
    path, or a pattern with ``*``. ``sample`` draws so many by the ``seed``.
    ``order`` can be ``rare`` or ``long``, which puts such frames first, or ``doubtful``,
    which puts the lowest ``confidence`` first. ``where`` is conditions
    such as ``"genre=news"``. Every field has a column, and ``by`` is only checked to be one.

    >>> import lfgcore
    >>> trees = lfgcore.parse("I gave her an old map.", "english")
    >>> (row,) = uses(lfgcore.extract(trees, "english", keep_uses=True), "give")
    >>> row["obj_pronoun"], row["obj2_span"], row["obj2_length"]
    (True, 'an old map', 3)
    """
    selection = Selection(
        lemma=lemma, pos=pos, voice=voice, frame=frame, head=head, source=source, sample=sample,
        slots=[slots] if isinstance(slots, str) else slots, seed=seed, order=order,
        collocate=collocate,
    )  # fmt: skip
    with opened(lexicon, where) as own:
        entries, fields = selection.entries(own), field_columns(own, by)
        header = columns(entries, fields, is_sample=sample is not None)
        return list(rows(selection.uses(own, entries), entries, header, fields, view))


def field_columns(lexicon: Lexicon, by: str | None) -> dict[str, str]:
    """The columns for a use's features and metadata, each with its field."""
    names = [*FEATURES, *(name for name in lexicon._metadata.names if name not in _OF_A_USE)]
    asked = {by: field_of(lexicon, by) or ""} if by is not None else {}
    return dict(zip(names, names, strict=True)) | asked


def columns(entries: Mapping[int, StoredRow], fields: Iterable[str], is_sample: bool) -> list[str]:
    """There are some for each function that an entry has. A sample is made to be ``corrected``."""
    used = {slot.function for row in entries.values() for slot in row.frame}
    used.update("oblag" for row in entries.values() if row.voice == "passive")
    functions = [name for name in GOVERNABLE if name in used]
    found = _OF_A_USE + ["corrected"] * is_sample
    for function in functions:
        found += [f"{function}_marker"] * (function in OBLIQUES)
        found += [f"{function}_{name}" for name in _OF_AN_ARGUMENT]
    found += [f"{function}_{name}" for function in functions for name in PROPERTIES]
    return list(dict.fromkeys([*found, *fields, "confidence", *["tokens"] * is_sample]))


def rows(
    found: Iterable[StoredUse], entries: Mapping[int, StoredRow], header: Sequence[str],
    fields: Mapping[str, str], view: View,
) -> Iterator[Row]:  # fmt: skip
    """With the columns of ``header``. What a use lacks is None."""
    empty = dict.fromkeys(header)
    tokens, pieces, sentence = tuple[str, ...](), list[str](), ""
    for use in found:
        if use.tokens is not tokens:  # neighbouring uses mostly share their sentence
            tokens, pieces = use.tokens, spaced(use.tokens)
            sentence = "".join(pieces)
        seen = entries[use.entry]
        frame = view.write(seen.frame)
        own = (
            use.file or None, use.folder or None, use.name, use.token,
            pieces[use.token - 1].strip(), seen.lemma, seen.pos, seen.voice, frame,
            semantic_form(seen.lemma, frame, seen.voice), sentence,
        )  # fmt: skip
        row: Row = empty | dict(zip(_OF_A_USE, own, strict=True))
        row |= {f"{s.function}_marker": s.word for s in seen.frame if s.function in OBLIQUES}
        for phrase in use.phrases:
            if f"{phrase.function}_head" in empty:
                row |= {f"{phrase.function}_{k}": v for k, v in described(phrase, pieces).items()}
        row |= {column: use.fields.get(name) for column, name in fields.items()}
        row["confidence"] = use.confidence
        if "tokens" in empty:
            row["tokens"] = " ".join(token.replace(" ", "_") for token in tokens)
        yield row


def described(phrase: Phrase, pieces: list[str]) -> Row:
    """An argument's columns. A silent one has the length 0. Punctuation is no word."""
    found: Row = {"head": "|".join([pieces[at - 1].strip() for at in phrase.heads]) or None}
    if phrase.is_pronoun is None:
        return found
    words = pieces[phrase.first - 1 : phrase.last] if phrase.first else []
    return found | {
        "lemma": "|".join(phrase.lemmas) or None,
        "span": "".join(words).strip() or None,
        "start": phrase.first or None,
        "end": phrase.last or None,
        "length": sum([word[-1:].isalnum() or any(map(str.isalnum, word)) for word in words]),
        "pronoun": phrase.is_pronoun,
        "number": phrase.number,
        "definite": phrase.is_definite,
        "name": phrase.is_name,
    }
