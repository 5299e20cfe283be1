"""Sentences from timed stretches of speech. A sentence may run over several, and past another's."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lfgcore.files.documents.document import described, paragraph
from lfgcore.files.lines import Numbered

_ENDED = re.compile(r"""[.?!。！？]["'”’]*$""")
_TRAILING_OFF = re.compile(r"(?:\.\.\.|…)\s+(?:\.\.\.|…)\s*")
_PAUSE = 3.0
"""Seconds of silence that end a sentence."""
_PAUSE_BETWEEN_WORDS = 0.4
"""The same, in a tier that has a word to an interval."""
_LONGEST = 400
"""Characters after which a stretch ends a sentence, for speech that has no punctuation."""
_EVENT = re.compile(r"<[^<>]*>|\{[^{}]*\}|\[[^\[\]]*\]|\(\([^()]*\)\)|\([\d.]+\)|^(?:sp|sil|spn)$")
"""How transcribers and aligners mark what is not speech."""
_OTHER_TIER = re.compile(
    r"(?i)phon|segment|syllab|tone|tobi|gloss|morph|transl|comment|note|gesture|gaze|^ref\b|^pos\b"
)
"""The usual names of the tiers that annotate speech, and are none."""


class Cue(NamedTuple):
    """Its times are in seconds. One that ``opens`` a turn continues nothing."""

    line: int
    start: float
    end: float
    speaker: str
    text: str
    opens: bool = False


def sentences(cues: Iterable[Cue], pause: float = _PAUSE) -> Numbered:
    """A speaker's cues are joined until one ends a sentence, or a ``pause`` follows."""
    held: dict[str, Cue] = {}

    def finished(speaker: str) -> list[tuple[int, str]]:
        cue = held.pop(speaker)
        return [described(cue.line, {"speaker": speaker}), *paragraph(cue.line, cue.text)]

    for cue in cues:
        if not (text := " ".join(cue.text.split())):
            continue
        for speaker, before in list(held.items()):
            is_resumed = speaker == cue.speaker and text.startswith(("...", "…"))
            is_over = bool(_ENDED.search(before.text)) and not is_resumed
            is_cut = (cue.opens and speaker == cue.speaker) or len(before.text) > _LONGEST
            if is_over or is_cut or cue.start - before.end > pause:
                yield from finished(speaker)
        own = held.get(cue.speaker, cue._replace(text=""))
        joined = _TRAILING_OFF.sub(" ", f"{own.text} {text}").strip()
        held[cue.speaker] = own._replace(end=cue.end, text=joined)
    for speaker in list(held):
        yield from finished(speaker)


def is_annotation(tier: str) -> bool:
    """Whether a tier's name says that it holds something else than the words."""
    return bool(_OTHER_TIER.search(tier))


def from_tiers(tiers: Sequence[Sequence[Cue]]) -> Numbered:
    """Tiers of words are read only if there are none of utterances, which would repeat them.

    Where nothing is punctuated, each utterance is a sentence.
    """
    spoken = [[c._replace(text=_EVENT.sub(" ", c.text).strip()) for c in own] for own in tiers]
    spoken = [[cue for cue in own if cue.text] for own in spoken]
    phrased = [own for own in spoken if 10 * sum(map(_is_phrase, own)) > len(own)]
    cues = [cue for own in phrased or spoken for cue in own]
    cues.sort(key=lambda cue: cue.start)
    if not phrased:
        return sentences(cues, _PAUSE_BETWEEN_WORDS)
    is_bare = 5 * sum(bool(_ENDED.search(cue.text)) for cue in cues) < len(cues)
    return sentences(cue._replace(opens=is_bare) for cue in cues)


def _is_phrase(cue: Cue) -> bool:
    return " " in cue.text or (len(cue.text) > 4 and cue.text[0] >= "\u3000")
