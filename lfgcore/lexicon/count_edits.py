"""Changes to counts before they are stored."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable

from lfgcore.lexicon.counts import Counts, Tally
from lfgcore.lexicon.heads import slot_and_kind, slot_name
from lfgcore.lexicon.keys import decode, encode
from lfgcore.lexicon.uses import LEMMA_CELLS


def within(counts: Counts, functions: int) -> None:
    """Leave out the uses that have more functions."""
    counts.tallies = {
        key: t for key, t in counts.tallies.items() if len(decode(key).frame) <= functions
    }


def respell(counts: Counts, spell: Callable[[str], str]) -> None:
    """Lemmas that become the same are merged."""
    changed = {decode(key).lemma for key in counts.tallies}
    pairs = counts.forms | {(lemma, lemma) for lemma in changed}
    counts.forms = {(form, spell(lemma)) for form, lemma in pairs}
    counts.participles = {(form, spell(lemma)) for form, lemma in counts.participles}
    before, counts.tallies = counts.tallies, {}
    for key, tally in before.items():
        merged: dict[str, Counter[str]] = defaultdict(Counter)
        for slot, heads in tally.heads.items():
            for head, uses in heads.items():
                merged[_respelt_slot(slot, spell)][spell(head)] += uses
        tally.heads = {slot: dict(heads) for slot, heads in merged.items()}
        shown = sorted(tally.shown.items(), key=lambda item: item[1], reverse=True)
        tally.shown = {(_respelt_slot(s, spell), spell(head)): quote for (s, head), quote in shown}
        respelt = counts.tallies.setdefault(_respelt_key(key, spell), Tally())
        respelt.take(tally.count, tally.heads, tally.examples, tally.shown)


def _respelt_slot(key: str, spell: Callable[[str], str]) -> str:
    slot, kind = slot_and_kind(key)
    function, _, word = slot.partition(":")
    return f"{slot_name(function, spell(word))} {kind}".strip() if word else key


def _respelt_key(key: str, spell: Callable[[str], str]) -> str:
    """The key of the same semantic form, with its lemma and the words of its frame respelt."""
    form = decode(key)
    frame = tuple(own._replace(word=spell(own.word)) if own.word else own for own in form.frame)
    return encode(form._replace(lemma=spell(form.lemma), frame=frame))


def respelt_uses(lines: dict[str, list[str]], spell: Callable[[str], str]) -> dict[str, list[str]]:
    """The lines of a block of uses, with their keys and the lemmas of their phrases respelt."""
    found = defaultdict(list)
    for key, own in lines.items():
        for cells in (line.split("\t") for line in own):
            cells[LEMMA_CELLS] = [
                "|".join(map(spell, lemmas.split("|"))) if lemmas else ""
                for lemmas in cells[LEMMA_CELLS]
            ]
            found[_respelt_key(key, spell)].append("\t".join(cells))
    return found
