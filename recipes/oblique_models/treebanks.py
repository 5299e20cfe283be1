"""Dependency treebanks whose obliques are marked, some of them only after we have marked them."""

from __future__ import annotations

import lzma
import re
from collections.abc import Collection
from pathlib import Path

from lfgcore.evaluation.role_samples import read_roles
from lfgcore.registry import get_language
from lfgcore.run.options import Options
from lfgcore.run.reading.held import Held
from lfgcore.run.stages import Run
from lfgcore.run.train_obliques import MarkedPhrases, marked_phrases


def phrases(text: str, language: str) -> MarkedPhrases:
    trees = Held.text(text, get_language(language).input_reader, language)
    with Run(trees, language, Options()) as run:
        return marked_phrases(run, run.decided())


def _marked(block: str, heads: Collection[str]) -> str:
    """The sentence with ``obl:arg`` on those of these words that are ``obl``."""
    rows = [line.split("\t") for line in block.split("\n")]
    for row in rows:
        if row[0] in heads and row[7] == "obl":
            row[7] = "obl:arg"
    return "\n".join("\t".join(row) for row in rows)


def _blocks(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").strip().split("\n\n")


def english(path: Path) -> str:
    """An oblique is an argument if it holds a numbered PropBank role."""
    found = []
    for block in _blocks(path):
        (read,) = read_roles(block)
        verbs = read[2] if len(read) == 3 else []
        markers = {str(at) for verb in verbs for own in verb.prepositions or () for at in own}
        rows = (line.split("\t") for line in block.split("\n"))
        heads = {at for row in rows if row[0] in markers for at in (row[0], row[6])}
        found.append(_marked(block, heads))
    return "\n\n".join(found)


def german(path: Path) -> str:
    labels = Path(__file__).with_name("german_arguments.txt").read_text(encoding="utf-8")
    places = re.findall(r"(\S+):(\d+)", labels)
    return "\n\n".join(
        _marked(block, {word for name, word in places if f"sent_id = {name}\n" in block})
        for block in _blocks(path)
    )


def for_neutral_model(corpora: Path) -> dict[str, str]:
    """By language, the treebanks that mark all their obliques, and may go into a model."""
    return {
        "Czech": (corpora / "obliques" / "cs_cac-ud-dev.conllu").read_text(encoding="utf-8"),
        "English": english(corpora / "english" / "ewt-propbank" / "train.conllu"),
        "German": german(corpora / "universal" / "de_gsd-ud-dev.conllu"),
        "French": unpacked(corpora, "fr/*/*-dev"),
        "Dutch": unpacked(corpora, "nl/*/*-dev"),
    }


def unpacked(corpora: Path, pattern: str) -> str:
    """The text of the packed treebanks that match, such as ``fr/*/*-dev``."""
    paths = sorted((corpora / "treebanks").glob(f"{pattern}.conllu.xz"))
    return "\n".join(lzma.decompress(path.read_bytes()).decode() for path in paths)
