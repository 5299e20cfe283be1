"""Changes to counts before they are stored."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable

from lfgcore.lexicon.counts import Counts, Tally
from lfgcore.lexicon.keys import decode, encode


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
        for slot, heads in tally.heads.items():
            merged: Counter[str] = Counter()
            for head, uses in heads.items():
                merged[spell(head)] += uses
            tally.heads[slot] = dict(merged)
        shown = sorted(tally.shown.items(), key=lambda item: item[1], reverse=True)
        tally.shown = {(slot, spell(head)): quote for (slot, head), quote in shown}
        respelt = counts.tallies.setdefault(respelt_key(key, spell), Tally())
        respelt.take(tally.count, tally.heads, tally.examples, tally.shown)


def respelt_key(key: str, spell: Callable[[str], str]) -> str:
    """The key of the same semantic form, with its lemma respelt."""
    form = decode(key)
    return encode(form._replace(lemma=spell(form.lemma)))
