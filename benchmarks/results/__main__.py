"""Usage: python -m benchmarks.results CORPORA [SECTION...]

Without sections, such as ``coverage`` or ``dictionaries``, all are measured again.
"""

from __future__ import annotations

import re
import sys
import tempfile
from pathlib import Path

from benchmarks.results import (
    dictionaries,
    english,
    entries,
    parsers,
    references,
    sketches,
    studies,
    treebanks,
)
from benchmarks.results.bench import Bench, paragraphs

PAGE = Path(__file__).parents[2] / "docs" / "results.md"
SECTIONS = (
    english.english_text,
    entries.whole_entries,
    entries.text,
    english.confidence,
    entries.routes,
    entries.obliques,
    references.reference_lexicons,
    dictionaries.dictionaries,
    studies.intervals,
    sketches.sketches,
    treebanks.f_structures,
    treebanks.coverage,
    parsers.english_model,
    parsers.treebank_grammars,
    treebanks.corpora,
)
_OPENING = """
    `python -m benchmarks.results CORPORA` writes this page. Scores are percentages. Published
    figures are from O'Donovan (2006) unless another work is named, on licensed corpora that differ
    from these.
"""


def main(corpora: Path, names: list[str]) -> None:
    if unknown := set(names) - {section.__name__ for section in SECTIONS}:
        sys.exit(f"no such section: {', '.join(unknown)}")
    titles = {s: s.__name__.replace("f_", "f-").replace("_", " ").capitalize() for s in SECTIONS}
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(corpora, Path(folder))
        for section in (s for s in SECTIONS if s.__name__ in names or not names):
            body = paragraphs(*section(bench))
            bodies = dict(
                re.findall(r"(?ms)^## (.*?)\n\n(.*?)\n*(?=^## |\Z)", PAGE.read_text("utf-8"))
            )
            bodies[titles[section]] = body
            kept = [
                f"## {title}\n\n{bodies[title]}" for title in titles.values() if title in bodies
            ]
            PAGE.write_text("\n\n".join(["# Results", paragraphs(_OPENING), *kept]) + "\n", "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
