"""``python -m recipes.english_reference CORPORA [OPTION...]`` rebuilds the lexicon in place.

The options are passed to ``lfg english extract``.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

from lfgcore.registry import get_language
from recipes.english_reference import condensing, texts


def main(corpora: Path, options: list[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        genres = texts.lay_out(corpora, Path(scratch))
        command = [sys.executable, "-m", "lfgcore", "english", "extract", "--text", *genres]
        command += ["--spelling", "american", "--keep-uses", "-o", "whole.db", *options]
        subprocess.run(command, cwd=scratch, check=True)
        target = get_language("english").call("lfg_reference_lexicon")
        condensing.condense(Path(scratch) / "whole.db", target)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
