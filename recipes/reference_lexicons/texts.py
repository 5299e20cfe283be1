"""The text whose licence lets it into the lexicon, in a folder for each genre."""

from __future__ import annotations

import html
import lzma
import re
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

# MASC's transcripts: debates, meetings, courts, and conversation face to face or by telephone
_SPOKEN = re.compile(r"2nd_|3rd_|Bed0|Bmr0|Day3PM|Lessig-court|Napier|Polk|Reid|Rindner|sw20")
_NEWS = re.compile(r"20\d{6}[-_]|NYTnews")
_GUM = {"court": "spoken", "interview": "spoken", "news": "news", "academic": "science"}
_SENTENCE = re.compile(r"(?m)^# text = (.*)")
_TITLE = re.compile(r"(?m)^.* · Global Voices.*\n")
"""It opens an article of Global Voices."""
_MARKUP = re.compile(r"<ref[^>]*/>|<ref.*?</ref>|\[(?:laughter|laughs|unintelligible[^\]]*)\]")
_PIECE = 200
"""A collection of separate sentences is cut into documents of so many lines."""


def _files(english: Path) -> Iterator[tuple[str, Path]]:
    yield from ((path.parent.name, path) for path in english.glob("reference/*/*.txt"))
    yield from (("speeches", path) for path in english.glob("text/state_union/*.txt"))
    for path in english.glob("text/masc/*.txt"):
        is_spoken, is_news = _SPOKEN.match(path.name), _NEWS.match(path.name)
        yield "spoken" if is_spoken else "news" if is_news else "various", path


def _treebanks(corpora: Path) -> Iterator[tuple[str, str, str]]:
    """The genre, name and text of each document."""
    for kind, genre in _GUM.items():
        for path in corpora.glob(f"universal/en_gum/GUM_{kind}_*"):
            yield genre, path.stem, "\n\n".join(_SENTENCE.findall(path.read_text("utf-8")))
    for path in corpora.glob("english/ewt-propbank/*.conllu"):
        for document in path.read_text("utf-8").split("# newdoc id = ")[1:]:
            yield "web", document.partition("\n")[0], "\n\n".join(_SENTENCE.findall(document))


def _documents(text: str) -> list[str]:
    """A line is a paragraph or a sentence, and a blank line ends a document."""
    text = _TITLE.sub("\n", _MARKUP.sub("", html.unescape(text)))
    found = [lines for own in text.split("\n\n") if (lines := own.strip().splitlines())]
    if len(found) < 10:
        found = [own[at : at + _PIECE] for own in found for at in range(0, len(own), _PIECE)]
    return ["\n\n".join(lines) for lines in found]


def _collections(folder: Path) -> Iterator[tuple[str, str, str]]:
    """The genre, name and text of each document. The scripts of Chinese are not kept apart."""
    for path in sorted(folder.glob("*/*.txt.xz")):
        genre = re.sub("-(hans|hant|mixed)$", "", path.parent.name)
        documents = _documents(lzma.decompress(path.read_bytes()).decode())
        for number, text in enumerate(documents, 1):
            yield genre, f"{path.name.removesuffix('.txt.xz')}-{number}", text


def lay_out(corpora: Path, code: str, folder: Path, respell: Callable[[str], str]) -> list[str]:
    """For the language with this ISO code. It returns the genres."""
    documents = list(_collections(corpora / "text" / code))
    if not documents:
        raise SystemExit(f"{corpora / 'text' / code} holds no texts")
    if code == "en":
        documents += _treebanks(corpora)
        for genre, path in _files(corpora / "english"):
            (folder / genre).mkdir(exist_ok=True)
            shutil.copyfile(path, folder / genre / path.name)
    for genre, name, text in documents:
        (folder / genre).mkdir(exist_ok=True)
        (folder / genre / f"{name}.txt").write_text(respell(text), "utf-8")
    return sorted(path.name for path in folder.iterdir() if path.is_dir())
