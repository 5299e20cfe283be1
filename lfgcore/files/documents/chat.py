"""CHAT transcripts, as in CHILDES: the main tiers, without what was retraced or not said."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import chain

from lfgcore.files.documents.document import Document, described, paragraph
from lfgcore.files.lines import Numbered

NAME = "CHAT"
_TIER = re.compile(r"\*([\w-]{1,10}):\s")
# A code in square brackets, a terminator or linker, an angle bracket, or a word
_ITEM = re.compile(r"\[(?:[^\[\]]|\[[^\[\]]*\])*+\]|(?<!\S)\+[^\s\w]+|[<>]|[^\s<>\[\]]+")
_RETRACED = re.compile(r"\[(?:/+[-?]?|-|e)\]")
_REPLACED = re.compile(r"\[::? (.*)\]")
_NO_WORD = re.compile(r"&.*|0(?!\d).*|xxx?|yyy?|www|\([\d.:]+\)|\d+_\d+")
"""Fillers and fragments, words left out or not understood, pauses, and times."""
_EDITS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"↫[^↫]*↫|[⌈⌉⌊⌋]\d?|(?<=.)[@$][\w:$&+]+", ""),  # stuttering, overlaps, and doggie@c
        ("[():^≠‹›ˈˌ\u0332°∆∇▔▁☺♋⁎⁇∬Ϋ∮∾§◉↑↓⇗↗→↘⇘≈≋∞≡∙↻⤇⤆Ἡ‡„]", ""),  # (be)cause, and prosody
        (r"(?<=\w)-(?=(?:'?s|ed|ing)$)", ""),  # cookie-s
        (r"(?<=\w)\+(?=\w)", "-"),
        (r"_", " "),
    )
]
_AGE = re.compile(r"(\d+);(\d*)\.?(\d*)")


def recognises(start: str, document: Document) -> bool:
    """Whether a file starts as a CHAT transcript does."""
    has_header = re.search(r"(?m)^@(Begin|UTF8|Participants:)", start)
    return bool(has_header or len(re.findall(r"(?m)^\*[A-Z\d]{3}:\t", start)) > 1)


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    speakers: dict[str, dict[str, str]] = {}
    held, first = "", 0
    for number, line in enumerate(chain(lines, ["@End"]), 1):
        if not line.startswith(("*", "%", "@")):  # a long tier goes on in the next line
            held += f" {line}"
            continue
        if tier := _TIER.match(held):
            if re.search(r"\w", text := _said(held[tier.end() :])):
                yield described(first, {"speaker": tier[1]} | speakers.get(tier[1], {}))
                yield from paragraph(first, text)
        elif held.startswith(("@Participants:", "@ID:")):
            _note_speakers(held, speakers)
        held, first = line, number


def years(whole: str, months: str, days: str) -> str:
    """An age as a number, so that it can be compared."""
    return f"{int(whole or 0) + int(months or 0) / 12 + int(days or 0) / 365.25:.2f}"


def _note_speakers(header: str, speakers: dict[str, dict[str, str]]) -> None:
    name, _, value = header.partition(":")
    if name == "@Participants":
        for words in filter(None, map(str.split, value.split(","))):
            speakers.setdefault(words[0], {})["role"] = words[-1]
    elif len(cells := value.strip().split("|")) > 7:
        age = _AGE.match(cells[3][:12])
        given = {"age": age and years(*age.groups()), "sex": cells[4], "group": cells[5]}
        given |= {"role": cells[7], "corpus": cells[1]}
        speakers.setdefault(cells[2], {}).update({k: v for k, v in given.items() if v})


def _said(tier: str) -> str:
    """A code is about the word before it, or the group in angle brackets. Groups may nest."""
    groups: list[list[str]] = [[]]
    for item in _ITEM.findall(re.sub("\x15[^\x15]*\x15", " ", tier)):
        if item == "<":
            groups.append([])
        elif item == ">" and len(groups) > 1:
            closed = " ".join(groups.pop())
            groups[-1].append(closed)
        elif item[0] == "[":
            if _RETRACED.fullmatch(item):
                groups[-1][-1:] = [""]
            elif replaced := _REPLACED.fullmatch(item):
                groups[-1][-1:] = [" ".join(map(_word, replaced[1].split()))]
        elif item != ">":
            groups[-1].append(_word(item))
    return " ".join(word for group in groups for word in group)


def _word(item: str) -> str:
    if item[0] == "+":
        return item[-1] * (item[-1] in ".?!")
    if item.isalpha() and item.isascii():
        return item * (not _NO_WORD.fullmatch(item))
    if _NO_WORD.fullmatch(item.strip("°∆∇☺⌈⌉⌊⌋‹›.?!,") or "."):
        return item[-1] * (item[-1] in ".?!")
    for pattern, replacement in _EDITS:
        item = pattern.sub(replacement, item)
    return item
