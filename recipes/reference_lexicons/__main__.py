"""``python -m recipes.reference_lexicons LANGUAGE CORPORA [OPTION...]`` rebuilds one in place.

The options are passed to ``lfg LANGUAGE extract``. If it is stopped, the same command goes on from
the cache of parses.
"""

from __future__ import annotations

import logging
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from lfgcore import Lexicon
from lfgcore.registry import get_language
from recipes.reference_lexicons import condensing, texts
from recipes.reference_lexicons.languages import RECIPES
from recipes.reference_lexicons.second_reading import SecondReading


def extract(
    language: str, corpora: Path, folder: Path, options: list[str], respell: Callable[[str], str]
) -> Path:
    """The lexicon with every use."""
    folder.mkdir()
    genres = texts.lay_out(
        corpora, get_language(language).call("lfg_language_code"), folder, respell
    )
    command = [sys.executable, "-m", "lfgcore", language, "extract", "--text", *genres]
    command += [*RECIPES[language].options.split(), "--keep-uses", "-o", "whole.db", *options]
    subprocess.run(command, cwd=folder, check=True)
    return folder / "whole.db"


def build(language: str, corpora: Path, target: Path, options: list[str]) -> None:
    recipe, second = RECIPES[language], None
    with tempfile.TemporaryDirectory() as scratch:
        whole = extract(language, corpora, Path(scratch, "first"), options, str)
        if recipe.second_parser:
            options = [*options, "--model", recipe.second_parser]
            again = extract(language, corpora, Path(scratch, "second"), options, recipe.respell)
            with Lexicon.open(again) as lexicon:
                second = SecondReading(lexicon, recipe.respell)
        condensing.condense(whole, target, second)


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    if len(sys.argv) < 3 or sys.argv[1] not in RECIPES:
        sys.exit(f"give a language ({', '.join(RECIPES)}) and the folder of corpora")
    shipped = get_language(sys.argv[1]).call("lfg_reference_lexicon")
    build(sys.argv[1], Path(sys.argv[2]), shipped, sys.argv[3:])
