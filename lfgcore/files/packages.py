"""Documents that are zip files: Word and EPUB become HTML, and others are only named."""

from __future__ import annotations

import codecs
import html
import posixpath
from urllib.parse import unquote
from xml.etree.ElementTree import fromstring
from zipfile import BadZipFile, ZipFile

from lfgcore.files import limits, word_documents

WORD, EPUB = "a Word document", "an EPUB book"
OPEN_DOCUMENT, WORKBOOK, SLIDES = "an OpenDocument file", "a workbook", "a presentation"
_TELLING = {
    "word/document.xml": WORD,
    "word/document2.xml": WORD,
    "xl/workbook.xml": WORKBOOK,
    "ppt/presentation.xml": SLIDES,
    "META-INF/container.xml": EPUB,
    "META-INF/manifest.xml": OPEN_DOCUMENT,
}


def kind_of(archive: ZipFile) -> str:
    """A noun phrase for the document; "" for an ordinary archive."""
    names = set(archive.namelist())
    return next((kind for name, kind in _TELLING.items() if name in names), "")


def as_html(archive: ZipFile, kind: str) -> bytes:
    """Nothing, for a kind that is not read."""
    if kind not in (WORD, EPUB):
        return b""
    markup = (own for own in archive.infolist() if own.filename.endswith(("ml", "htm")))
    if sum(own.file_size for own in markup) > limits.DOCUMENT:
        raise BadZipFile(f"{kind} of over {limits.DOCUMENT // 10**6} MB, which is the limit")
    try:
        return b"<html>\n" + (_word(archive) if kind == WORD else _book(archive))
    except MemoryError:
        raise
    except Exception as error:  # the libraries raise whatever a missing part leads to
        raise BadZipFile(f"not readable as {kind}: {error!r:.80}") from None


def _word(archive: ZipFile) -> bytes:
    texts = word_documents.paragraphs(archive)
    return "".join(f"<p>{html.escape(text)}</p>\n" for text in texts if text.strip()).encode()


def _book(archive: ZipFile) -> bytes:
    """The chapters in their reading order."""
    container = fromstring(archive.read("META-INF/container.xml"))
    path = container.findall(".//{*}rootfile")[0].attrib["full-path"]
    package = fromstring(archive.read(path))
    items = {item.get("id"): item for item in package.iterfind(".//{*}item")}
    chapters = []
    for place in package.iterfind(".//{*}itemref"):
        item = items[place.get("idref")]
        name = posixpath.join(posixpath.dirname(path), unquote(item.attrib["href"]))
        if "html" in item.get("media-type", "html"):
            data = archive.read(posixpath.normpath(name))
            is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
            chapters.append(data.decode("utf-16").encode() if is_wide else data)
    if any(b"<" not in chapter[:20] for chapter in chapters if chapter.strip()):
        raise ValueError("its chapters are encrypted")
    return b"\n".join(chapters)
