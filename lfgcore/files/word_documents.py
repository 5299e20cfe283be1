"""The paragraphs of a Word document as Word shows them once all changes are accepted."""

from __future__ import annotations

from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

_PARTS = ("document", "document2", "footnotes", "endnotes")
_UNSEEN = ("del", "moveFrom", "Fallback", "rt", "pPr", "txbxContent")
"""A text box is not a part of the paragraph that it is tied to. Its own are read after that."""
_CHARACTERS = {"tab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-"}


def paragraphs(archive: ZipFile) -> Iterator[str]:
    """Those of the body, and then those of the notes."""
    for name in (f"word/{part}.xml" for part in _PARTS):
        held = ""
        for paragraph in (
            _paragraphs(fromstring(archive.read(name))) if name in archive.namelist() else ()
        ):
            held += "".join(_text(paragraph))
            if paragraph.find("{*}pPr/{*}rPr/{*}del") is None:  # else its end was deleted
                yield held
                held = ""
        yield held


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _paragraphs(element: Element) -> Iterator[Element]:
    for child in element:
        if _name(child) == "p":
            yield child
        if _name(child) not in ("Fallback", "del", "moveFrom"):
            yield from _paragraphs(child)


def _is_shown(run: Element) -> bool:
    """Not if it is hidden, or raised like the number of a note."""

    def values(name: str) -> list[str]:
        found = run.iterfind(f"{{*}}rPr/{{*}}{name}")
        return [next(iter(own.attrib.values()), "true") for own in found]

    return not {"true", "1", "on"} & {*values("vanish")} and "superscript" not in values(
        "vertAlign"
    )


def _text(element: Element) -> Iterator[str]:
    for child in element:
        name = _name(child)
        if name == "t":
            yield child.text or ""
        elif name in _CHARACTERS:
            yield _CHARACTERS[name]
        elif name not in _UNSEEN and (name != "r" or _is_shown(child)):
            yield from _text(child)
