"""Sentences of raw text, and the guard that keeps test sentences out of training."""

from __future__ import annotations

import lzma
import random
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from opencc import OpenCC

_END = re.compile(r"(?<=[a-zäöüßáéíóú]{4}[.!?]) (?=[A-ZÄÖÜ¿¡])|(?<=[。！？])(?![”」])")
_UNIT = re.compile(r"[\u3400-\u9fff]|[^\W\u3400-\u9fff]+")
_LONGEST = 220


def simplified() -> dict[str, str]:
    """For each traditional character that differs, the simplified one."""
    convert, characters = OpenCC("tw2s").convert, map(chr, range(0x3400, 0xA000))
    return {own: other for own in characters if (other := convert(own)) != own} | {"妳": "你"}


_SIMPLIFIED = str.maketrans(simplified())


def sentences(corpora: Path, name: str, most: int) -> list[str]:
    """A fixed sample from a file such as ``de/everyday/tatoeba``."""
    text = lzma.decompress((corpora / "text" / f"{name}.txt.xz").read_bytes()).decode()
    parts = (part for line in text.split("\n") for part in _END.split(" ".join(line.split())))
    found = sorted({p for p in parts if 3 < len(p) < _LONGEST and p[-1] in '.!?。！？”“"'})
    return random.Random(0).sample(found, min(most, len(found)))


def for_vocabulary(corpora: Path) -> Iterator[str]:
    """Every third paragraph of the raw text, to show which word pieces are in use."""
    for path in sorted(corpora.glob("text/[dz][eh]/*/*.xz")) + sorted(
        corpora.glob("text/es/*/*.xz")
    ):
        yield from lzma.decompress(path.read_bytes()).decode().split("\n")[::3]


def tested(cases: Path) -> list[str]:
    """The sentences of the tests of everyday language."""
    rows = (cases / "languages" / "sentences.tsv").read_text("utf-8").splitlines()
    paths = (path for code in ("de", "es", "zh") for path in cases.glob(f"corpora/{code}_*.txt"))
    parts = (part for path in paths for part in re.split("(?<=[.!?。])", path.read_text("utf-8")))
    return [*(row.split("\t")[1] for row in rows), *parts]


class Guard:
    """Knows the sentences that are tested on, and those that differ from one by a word."""

    def __init__(self, tested: Iterable[str]) -> None:
        self._keys = {key for sentence in tested for key in _keys(sentence)}

    def allows(self, sentence: str) -> bool:
        return self._keys.isdisjoint(_keys(sentence))


def _keys(sentence: str) -> list[int]:
    """The sentence, and the sentence less each word in turn."""
    units = _UNIT.findall(sentence.lower().translate(_SIMPLIFIED))
    shorter = [units[:at] + units[at + 1 :] for at in range(len(units))] if len(units) > 2 else []
    return [hash(tuple(own)) for own in (units, *shorter)]
