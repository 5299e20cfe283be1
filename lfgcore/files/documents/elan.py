"""ELAN's annotation files. The speech is in the tiers named for it, or else in the top ones."""

from __future__ import annotations

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from lfgcore.errors import InputError
from lfgcore.files.documents import speech
from lfgcore.files.documents.document import Document
from lfgcore.files.documents.elements import elements
from lfgcore.files.documents.speech import Cue
from lfgcore.files.lines import Numbered

NAME = "ELAN"
_TRANSCRIPTION = re.compile(r"(?i)(?:^|[-_ ])(?:tx|txt|text|transcript\w*|orth\w*)(?:$|[-_@ ])")
"""Field linguists keep numbers in the top tier, and the speech in one of this name below it."""


def recognises(start: str, document: Document) -> bool:
    """Whether a file starts as one of ELAN's does."""
    return "<ANNOTATION_DOCUMENT" in start


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    times: dict[str, float] = {}
    tiers: list[tuple[int, Element]] = []
    last = 0.0
    for line, element in elements(lines, ("TIME_SLOT", "TIER"), document):
        if element.tag == "TIER":
            tiers.append((line, element))
        else:  # a slot may have no time of its own
            value = element.get("TIME_VALUE", "")
            last = int(value) / 1000 if value.isdecimal() else last
            times[element.get("TIME_SLOT_ID", "")] = last
    spans = {
        own.get("ANNOTATION_ID"): [times.get(own.get(f"TIME_SLOT_REF{n}", ""), 0.0) for n in (1, 2)]
        for _, tier in tiers
        for own in tier.iter("ALIGNABLE_ANNOTATION")
    }

    def cues(line: int, tier: Element) -> list[Cue]:
        speaker = tier.get("PARTICIPANT") or tier.get("TIER_ID", "").rpartition("@")[2]
        found = []
        for own in tier.iterfind("ANNOTATION/*"):
            begin, end = spans.get(own.get("ANNOTATION_REF") or own.get("ANNOTATION_ID"), (0, 0))
            found.append(Cue(line, begin, end, speaker, own.findtext("ANNOTATION_VALUE") or ""))
        return found

    wanted = _chosen([tier for _, tier in tiers], document)
    return speech.from_tiers([cues(line, tier) for line, tier in tiers if tier in wanted])


def _chosen(tiers: list[Element], document: Document) -> list[Element]:
    names = {tier: tier.get("TIER_ID", "") for tier in tiers}
    if document.field:
        named = [
            tier for tier in tiers if document.field in (names[tier], names[tier].split("@")[0])
        ]
        if not named:
            known = ", ".join(names.values())
            raise InputError(f"{document.name}:1: no tier {document.field!r}; it has: {known}")
        return named
    spoken = [tier for tier in tiers if not speech.is_annotation(names[tier])]
    tops = [tier for tier in spoken if not tier.get("PARENT_REF")]
    named = [tier for tier in spoken if _TRANSCRIPTION.search(names[tier])]
    return [tier for tier in named if tier in tops] or named or tops
