"""Speed and memory against their targets.

Usage: python -m benchmarks CORPORA [PART...]
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from benchmarks import against_spacy, extraction, formats, parsers, queries, scale, small_jobs

PARTS = (
    extraction.one_core,
    extraction.two_cores,
    extraction.growth,
    scale.cluster,
    scale.vocabulary,
    formats.other_formats,
    small_jobs.solver,
    small_jobs.start_up,
    small_jobs.uses,
    queries.queries,
    small_jobs.browser,
    parsers.chart,
    parsers.text,
    against_spacy.english,
    against_spacy.pipelines,
)


def main(corpora: Path, names: list[str]) -> bool:
    if not (corpora / "english").is_dir():
        sys.exit(f"{corpora} has no corpora; see docs/results.md")
    if unknown := set(names) - {part.__name__ for part in PARTS}:
        sys.exit(f"no such part: {', '.join(unknown)}")
    missed = False
    for part in (part for part in PARTS if part.__name__ in names or not names):
        print(f"\n{part.__name__}", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            for name, value, least, most in part(corpora.resolve(), Path(folder)):
                miss = value < (least or 0) or value > (most or value)
                target = f"{least:,g} or more" if least else f"{most:,g} or less" if most else ""
                print(
                    f"  {name:52}{value:12,.2f}   {target}{' MISSED' * miss}".rstrip(), flush=True
                )
                missed = missed or miss
    return not missed


if __name__ == "__main__":
    sys.exit(not main(Path(sys.argv[1]), sys.argv[2:]))
