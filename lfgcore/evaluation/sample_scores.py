"""Our entries against a labelled sample, word by word."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from lfgcore.errors import InputError
from lfgcore.evaluation.samples import LabelledSentence, LabelledWord
from lfgcore.evaluation.scores import Match, pooled
from lfgcore.lexicon.frames import OBLIQUES, Frame, View, in_order, semantic_form
from lfgcore.lexicon.passives import to_active
from lfgcore.lexicon.predicates import Predicate
from lfgcore.lexicon.statistics import interval

_MISSING = "no entry"
_CONFUSIONS = 20
"""So many of the commonest confusions are listed."""


class _Pair(NamedTuple):
    """A labelled word with our uses of it: several if it has coordinated prepositions."""

    sentence: LabelledSentence
    gold: LabelledWord
    ours: list[Predicate]

    def error(self, wanted: str, found: str) -> dict[str, Any]:
        words = list(self.sentence.tokens)
        words[self.gold.token - 1 : self.gold.token] = [
            f"*{word}*" for word in words[self.gold.token - 1 : self.gold.token]
        ]
        place = {"where": self.sentence.where, "token": self.gold.token}
        return place | {
            "gold": wanted,
            "ours": found,
            "sentence": " ".join(words) or self.sentence.text,
        }


Analysed = Sequence[Sequence[Predicate]]
"""The predicates of each sentence of a sample."""


def _pairs(sample: Sequence[LabelledSentence], analysed: Analysed) -> Iterator[_Pair]:
    for sentence, predicates in zip(sample, analysed, strict=True):
        for gold in sentence.words:
            ours = [p for p in predicates if p.token == gold.token]
            # Only a table can label a word that is no verb.
            yield _Pair(
                sentence,
                gold,
                [p for p in ours if (gold.voice and gold.is_use) or p.pos in ("V", "AUX")],
            )


def _compared(pair: _Pair, obliques: bool) -> tuple[str, str]:
    """The gold entry and ours, each written with what the gold says and no more."""
    gold, view = pair.gold, View()
    if not any(slot.word for slot in gold.frame):
        view = View(prepositions=False, particles=False)

    def written(lemma: str, frame: Frame, voice: str) -> str:
        kept = [
            s for s in frame if s.function not in OBLIQUES and (gold.voice or s.function != "subj")
        ]
        marked = sorted(s for s in frame if s.function in OBLIQUES and obliques)  # in either order
        marked.sort(key=lambda slot: slot.word)
        kept += [slot._replace(function=name) for slot, name in zip(marked, OBLIQUES, strict=False)]
        text = view.write(in_order(kept))
        return (
            semantic_form(lemma, text, voice) if gold.lemma else text + ",p" * (voice == "passive")
        )

    wanted = written(gold.lemma, gold.frame, gold.voice) if gold.is_use else _MISSING
    if not pair.ours:
        return wanted, _MISSING
    ours = pair.ours[0]
    if gold.voice:
        return wanted, written(ours.lemma, ours.slots, ours.voice)
    return wanted, written("", to_active(ours.slots) if ours.voice == "passive" else ours.slots, "")


def score_frames(
    sample: Sequence[LabelledSentence], analysed: Analysed, errors: int, seed: int
) -> dict[str, Any]:
    """The share of labelled words whose whole entry is right. A word with no entry is wrong."""
    pairs = list(_pairs(sample, analysed))
    if any(pair.gold.prepositions is not None for pair in pairs):
        raise InputError(
            f"{sample[0].where}: roles do not give whole frames; use: evaluate obliques"
        )
    compared = [_compared(pair, obliques=True) for pair in pairs]
    wrong = [
        (pair, *both) for pair, both in zip(pairs, compared, strict=True) if len(set(both)) > 1
    ]
    accuracy = 1 - len(wrong) / len(pairs)
    low, high = interval(accuracy, len(pairs))
    lenient = sum(len(set(_compared(pair, obliques=False))) == 1 for pair in pairs)
    confusions = Counter((wanted, found) for _, wanted, found in wrong).most_common(_CONFUSIONS)
    return {
        "words": len(pairs),
        "right": len(pairs) - len(wrong),
        "accuracy": accuracy,
        "low": low,
        "high": high,
        "accuracy_without_obliques": lenient / len(pairs),
        "no_entry": sum(not pair.ours for pair in pairs),
        "confusions": [{"gold": a, "ours": b, "count": count} for (a, b), count in confusions],
        "errors": _drawn([pair.error(*both) for pair, *both in wrong], errors, seed),
    }


def _obliques(pair: _Pair) -> tuple[list[str], list[str], list[str]]:
    """The prepositions of the obliques that are right, that we have, and that the gold has."""
    wanted = [slot.word for slot in pair.gold.frame if slot.function in OBLIQUES]
    if pair.gold.prepositions is None:
        found = [s.word for p in pair.ours[:1] for s in p.slots if s.function in OBLIQUES]
        found = found if all(wanted) and (wanted or pair.gold.voice) else [""] * len(found)
        return list((Counter(found) & Counter(wanted)).elements()), found, wanted
    right, found = [], []
    open_ = dict(zip(pair.gold.prepositions, wanted, strict=True))
    for function in OBLIQUES:
        tokens = {
            at for p in pair.ours for a in p.args if a.function == function for at in a.tokens
        }
        if match := next((places for places in open_ if places & tokens), None):
            right.append(open_.pop(match))
            found.append(right[-1])
        elif tokens:
            found.append(pair.sentence.tokens[min(tokens) - 1].lower())
    return right, found, wanted


def score_obliques(
    sample: Sequence[LabelledSentence], analysed: Analysed, errors: int, seed: int
) -> dict[str, Any]:
    """Precision and recall of the obliques of the labelled words, in all and by preposition."""
    matches: dict[str, list[Match]] = defaultdict(list)
    wrong = []
    for pair in _pairs(sample, analysed):
        right, found, wanted = sides = _obliques(pair)
        for word in {*found, *wanted}:
            matches[word].append(Match(*(side.count(word) for side in sides)))
        if not len(right) == len(found) == len(wanted):
            shown = (" ".join(word or "obl" for word in side) or "none" for side in (wanted, found))
            wrong.append(pair.error(*shown))
    sizes = {word: sum(match[2] for match in own) for word, own in matches.items()}
    if not any(sizes.values()):
        raise InputError(f"{sample[0].where}: no labelled word has an oblique")
    named = sorted(filter(None, sizes), key=lambda word: (-sizes[word], word))
    return {
        "obliques": sum(sizes.values()),
        **pooled(match for own in matches.values() for match in own),
        "prepositions": {
            w: {"obliques": sizes[w], **pooled(matches[w])} for w in named if sizes[w]
        },
        "errors": _drawn(wrong, errors, seed),
    }


def _drawn(errors: list[dict[str, Any]], most: int, seed: int) -> list[dict[str, Any]]:
    places = random.Random(seed).sample(range(len(errors)), min(most, len(errors)))
    return [errors[at] for at in sorted(places)]
