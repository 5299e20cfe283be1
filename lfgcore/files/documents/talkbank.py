"""TalkBank's XML form of CHAT, without what was retraced or not said."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element

from lfgcore.files.documents.chat import years
from lfgcore.files.documents.document import Document, described, paragraph
from lfgcore.files.documents.elements import elements
from lfgcore.files.lines import Numbered

NAME = "TalkBank XML"
_AGE = re.compile(r"P(?:(\d{1,3})Y)?(?:(\d{1,3})M)?(?:(\d{1,3})D)?")
_NO_WORDS = ("fragment", "filler", "omission", "incomplete", "nonword")
_RETRACED = ("retracing", "false start", "mor exclude")
_MARKS = {"q": "?", "e": "!"}


def recognises(start: str, document: Document) -> bool:
    """Whether a file starts as TalkBank's XML does."""
    return bool(re.search(r"<CHAT[\s>]", start))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    speakers: dict[str, dict[str, str | None]] = {}
    for line, element in elements(lines, ("participant", "u"), document):
        if element.tag == "participant":
            age = _AGE.match(element.get("age", ""))
            own = {name: element.get(name) for name in ("role", "sex", "group")}
            speakers[element.get("id", "")] = own | {"age": age and years(*age.groups(""))}
        elif re.search(r"\w", text := " ".join(_said(element))):
            who = element.get("who", "")
            yield described(line, {"speaker": who, **speakers.get(who, {})})
            yield from paragraph(line, text)


def _said(group: Element) -> Iterator[str]:
    if any(mark.get("type", "").startswith(_RETRACED) for mark in group.iterfind("k")):
        return
    for child in group:
        if child.tag == "w":
            yield from _word(child)
        elif child.tag in ("g", "pg", "sg"):
            yield from _said(child)
        elif child.tag == "t":
            yield _MARKS.get(
                child.get("type", ""), "?" if "question" in child.get("type", "") else "."
            )
        elif child.tag in ("s", "tagMarker") and child.get("type") == "comma":
            yield ","


def _word(word: Element) -> Iterator[str]:
    if (replacement := word.find("replacement")) is not None:
        yield from _said(replacement)
    elif word.get("type") not in _NO_WORDS and not word.get("untranscribed"):
        parts = (_inside(own) + (own.tail or "") for own in word)
        yield "".join(part.strip() for part in (word.text or "", *parts)).replace("_", " ")


def _inside(mark: Element) -> str:
    """What a mark within a word adds to it: a compound's hyphen, or sounds that were dropped."""
    return {"wk": "-", "shortening": mark.text or ""}.get(mark.tag, "")
