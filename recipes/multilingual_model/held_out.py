"""The gold sentences that the multilingual parser is not trained on."""

from __future__ import annotations

import lzma
import re
from pathlib import Path

from recipes.calibration import Gold, golds

TREEBANKS = (
    ("german", "de/gsd/de_gsd-ud-test"), ("spanish", "es/ancora/es_ancora-ud-dev"),
    ("spanish", "es/gsd/es_gsd-ud-test"), ("chinese", "zh/gsdsimp/zh_gsdsimp-ud-test"),
    ("french", "fr/gsd/fr_gsd-ud-test"), ("french", "fr/parisstories/fr_parisstories-ud-test"),
    ("universal", "it/markit/it_markit-ud-test"), ("universal", "nl/alpino/nl_alpino-ud-test"),
    ("universal", "pt/porttinari/pt_porttinari-ud-dev"),
)  # fmt: skip
"""Each with the language whose command reads it."""
FOR_TUNING, FOR_REPORTING = slice(1, 1000, 2), slice(0, 1000, 2)


def sentences(corpora: Path, language: str, name: str) -> list[Gold]:
    """Those of one treebank."""
    path = corpora / "treebanks" / f"{name}.conllu.xz"
    texts = re.findall("(?m)^# text = (.*)", lzma.decompress(path.read_bytes()).decode())
    return golds(path, texts, language)
