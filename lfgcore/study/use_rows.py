"""The tidy table of uses: one row for each, with columns for each argument."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from lfgcore.fstructure.values import GOVERNABLE
from lfgcore.lexicon import View
from lfgcore.lexicon.frames import OBLIQUES, Observation, semantic_form
from lfgcore.lexicon.spacing import spaced
from lfgcore.lexicon.uses import Phrase, StoredUse
from lfgcore.study.opening import Row, Source, opened
from lfgcore.study.selection import Order, Selection

_PLAIN = View()
_OF_A_USE = "file folder sentence_id position word lemma pos voice frame entry sentence".split()
_OF_AN_ARGUMENT = "head lemma span start end length pronoun".split()


def uses(
    lexicon: Source,
    lemma: str | None = None,
    *,
    pos: str | None = None,
    voice: str | None = None,
    frame: str | None = None,
    slots: Sequence[str] = (),
    head: str | None = None,
    source: str | None = None,
    sample: int | None = None,
    seed: int = 0,
    order: Order = "corpus",
    view: View = _PLAIN,
) -> list[Row]:
    """A row for each use of a lemma, or of all, with the columns of ``lfg uses``.

    A use must have just this ``frame``, and each of the ``slots``, such as ``"obl:to"``. ``head``
    is the word or lemma of an argument, perhaps with its function: ``"obj=book"``. ``source`` is a
    part of its file's path, or a pattern with ``*``. ``sample`` draws so many by the ``seed``.
    ``order`` can be ``rare`` or ``long``, which puts such frames first.

    >>> import lfgcore
    >>> trees = lfgcore.parse("I gave her an old map.", "english")
    >>> (row,) = uses(lfgcore.extract(trees, "english", keep_uses=True), "give")
    >>> row["obj_pronoun"], row["obj2_span"], row["obj2_length"]
    (True, 'an old map', 3)
    """
    selection = Selection(
        lemma=lemma, pos=pos, voice=voice, frame=frame, head=head, source=source, sample=sample,
        slots=[slots] if isinstance(slots, str) else slots, seed=seed, order=order,
    )  # fmt: skip
    with opened(lexicon) as own:
        entries = selection.entries(own)
        return list(rows(selection.uses(own, entries), entries, view))


def columns(entries: Mapping[int, Observation]) -> list[str]:
    """There are columns for the functions that any of the entries has."""
    functions = {slot.function for seen in entries.values() for slot in seen.frame}
    functions.update("oblag" for seen in entries.values() if seen.voice == "passive")
    found = list(_OF_A_USE)
    for function in (name for name in GOVERNABLE if name in functions):
        found += [f"{function}_marker"] * (function in OBLIQUES)
        found += [f"{function}_{name}" for name in _OF_AN_ARGUMENT]
    return found


def rows(
    found: Iterable[StoredUse], entries: Mapping[int, Observation], view: View
) -> Iterator[Row]:
    """What a use lacks is None."""
    empty = dict.fromkeys(columns(entries))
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
                row |= {f"{phrase.function}_{k}": v for k, v in _described(phrase, pieces).items()}
        yield row


def _described(phrase: Phrase, pieces: list[str]) -> Row:
    """A silent argument has the length 0. Punctuation is no word."""
    found: Row = {"head": "|".join(pieces[at - 1].strip() for at in phrase.heads) or None}
    if phrase.is_pronoun is None:
        return found
    words = pieces[phrase.first - 1 : phrase.last] if phrase.first else []
    return found | {
        "lemma": "|".join(phrase.lemmas) or None,
        "span": "".join(words).strip() or None,
        "start": phrase.first or None,
        "end": phrase.last or None,
        "length": sum(any(map(str.isalnum, word)) for word in words),
        "pronoun": phrase.is_pronoun,
    }
