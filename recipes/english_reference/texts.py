"""The text whose licence lets it into the lexicon, in a folder for each genre."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterator
from pathlib import Path

# MASC's transcripts: debates, meetings, courts, and conversation face to face or by telephone
_SPOKEN = re.compile(r"2nd_|3rd_|Bed0|Bmr0|Day3PM|Lessig-court|Napier|Polk|Reid|Rindner|sw20")
_NEWS = re.compile(r"20\d{6}[-_]|NYTnews")
_GUM = {"court": "spoken", "interview": "spoken", "news": "news", "academic": "science"}
_SENTENCE = re.compile(r"(?m)^# text = (.*)")


def _files(english: Path) -> Iterator[tuple[str, Path]]:
    yield from ((path.parent.name, path) for path in english.glob("reference/*/*.txt"))
    yield from (("speeches", path) for path in english.glob("text/state_union/*.txt"))
    for path in english.glob("text/masc/*.txt"):
        is_spoken, is_news = _SPOKEN.match(path.name), _NEWS.match(path.name)
        yield "spoken" if is_spoken else "news" if is_news else "various", path


def _treebanks(corpora: Path) -> Iterator[tuple[str, str, str]]:
    """The genre, name and CoNLL-U of each document."""
    for kind, genre in _GUM.items():
        for path in corpora.glob(f"universal/en_gum/GUM_{kind}_*"):
            yield genre, path.stem, path.read_text("utf-8")
    for path in corpora.glob("english/ewt-propbank/*.conllu"):
        for document in path.read_text("utf-8").split("# newdoc id = ")[1:]:
            yield "web", document.partition("\n")[0], document


def lay_out(corpora: Path, folder: Path) -> list[str]:
    """It returns the genres."""
    for genre, path in _files(corpora / "english"):
        (folder / genre).mkdir(exist_ok=True)
        shutil.copyfile(path, folder / genre / path.name)
    for genre, name, conllu in _treebanks(corpora):
        (folder / genre).mkdir(exist_ok=True)
        (folder / genre / f"{name}.txt").write_text("\n\n".join(_SENTENCE.findall(conllu)), "utf-8")
    return sorted(path.name for path in folder.iterdir())
