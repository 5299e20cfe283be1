"""Running commands on the corpora, and writing their figures as Markdown."""

from __future__ import annotations

import json
import subprocess
import sys
import textwrap
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

ENGLISH = ("wsj", "masc", "craft", "gum")


class Bench:
    def __init__(self, corpora: Path, scratch: Path) -> None:
        self.corpora, self.scratch, self.english = corpora, scratch, corpora / "english"

    def lfg(self, *args: object) -> str:
        command = [sys.executable, "-m", "lfgcore", *map(str, args)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        if done.returncode:
            sys.exit(done.stderr)
        return done.stdout

    def json(self, *args: object) -> Any:
        return json.loads(self.lfg(*args, "--json"))

    def lexicon(self, name: str, *args: object) -> Path:
        self.lfg("english", "extract", *args, "-o", self.scratch / f"{name}.db")
        return self.scratch / f"{name}.db"

    @cached_property
    def treebank_lexicon(self) -> Path:
        return self.lexicon("treebanks", *(self.english / name for name in ENGLISH))

    @cached_property
    def text_lexicon(self) -> Path:
        return self.lexicon("text", "--text", self.english / "text", "--keep-uses")

    def frames(self, domain: str) -> Path:
        """The three quarters of the linguists' sentences that no rule was developed on."""
        lines = (self.english / "frames" / f"{domain}.jsonl").read_text("utf-8").splitlines()
        path = self.scratch / f"{domain}.jsonl"
        path.write_text("\n".join(line for at, line in enumerate(lines) if at % 4), "utf-8")
        return path

    @property
    def wsj_split(self) -> tuple[list[Path], list[Path]]:
        files = sorted((self.english / "wsj").glob("wsj_*"))
        return [f for f in files if f.stem < "wsj_0140"], [f for f in files if f.stem >= "wsj_0140"]


def percent(share: float) -> str:
    return f"{100 * share:.1f}"


def prf(scores: Mapping[str, float]) -> list[str]:
    return [percent(scores[name]) for name in ("precision", "recall", "f")]


def p_value(tested: Mapping[str, float]) -> str:
    value = tested["randomization_p"]
    return "p < 0.001" if value < 0.001 else f"p = {value:.3f}"


def table(header: str, rows: Iterable[Iterable[object]]) -> str:
    lines = [f"| {header} |", "|---" * (header.count("|") + 1) + "|"]
    for row in rows:
        cells = (f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in row)
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines)


def paragraphs(*texts: str) -> str:
    return "\n\n".join(
        text
        if text.startswith("|")
        else textwrap.fill(" ".join(text.split()), 100, break_on_hyphens=False)
        for text in texts
    )
