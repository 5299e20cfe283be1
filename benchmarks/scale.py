"""Large input: the client's share of the work on a cluster, and a vocabulary that keeps growing."""

from __future__ import annotations

import re
import sqlite3
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import islice, product
from pathlib import Path
from statistics import mean
from string import ascii_lowercase
from typing import Any

import psutil

from benchmarks.measuring import Figure, Run, extract, joined, lfg

CLUSTER_COPIES = 60
"""Of ``craft``, which has 643,000 words."""
CLUSTER_TEXT = 3_000_000
"""Bytes."""
SMALLER, LARGER = 16, 160

_OPEN_CLASS = re.compile(rb"(?<=\()(?:NN|VB|JJ)\w* ([^\s()]+)")
_RARE = 3
"""A word that ``craft`` has at most so often becomes a new word in each copy."""


def copies(corpora: Path, count: int) -> Iterator[bytes]:
    """``craft`` again and again. Unlike that of a real corpus, its vocabulary never levels off."""
    trees = joined(corpora / "english" / "craft", "*.tree") + b"\n"
    uses = Counter(_OPEN_CLASS.findall(trees))
    starts = [word.start(1) for word in _OPEN_CLASS.finditer(trees) if uses[word[1]] <= _RARE]
    parts = [trees[start:end] for start, end in zip([0, *starts], [*starts, None], strict=True)]
    for letters in islice(product(ascii_lowercase, repeat=2), count):
        yield "".join(letters).encode().join(parts)


def _write(path: Path, corpora: Path, count: int) -> Path:
    with path.open("wb") as file:
        file.writelines(copies(corpora, count))
    return path


def _children_busy() -> float:
    return sum(sum(child.cpu_times()[:2]) for child in psutil.Process().children(recursive=True))


def cluster(corpora: Path, folder: Path) -> Iterator[Figure]:
    """The scheduler runs in this process, and the workers are its children."""
    from distributed import LocalCluster

    _write(folder / "trees", corpora, CLUSTER_COPIES)
    prose = joined(corpora / "english" / "reference" / "fiction", "[e-v]*.txt")
    (folder / "text").write_bytes(prose[: prose.rindex(b"\n", 0, CLUSTER_TEXT)])
    settings: dict[str, Any] = {"host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=2, threads_per_worker=1, **settings) as workers:
        for name, options in (("trees", []), ("text", ["--text", "--no-cache"])):
            options += ["--scheduler", workers.scheduler_address]
            before = _children_busy(), sum(psutil.Process().cpu_times()[:2])
            run = lfg("english", "extract", folder / name, "-o", folder / "db", *options)
            working = _children_busy() - before[0]
            scheduling = sum(psutil.Process().cpu_times()[:2]) - before[1]
            total = run.busy + working + scheduling
            yield Figure(f"{name}: thousand words", run.words / 1000)
            yield Figure(f"{name}: words a second, with two workers", run.rate)
            yield Figure(
                f"{name}: the client's % of processor time", 100 * run.busy / total, most=1
            )
            yield Figure(f"{name}: the scheduler's", 100 * scheduling / total)


def vocabulary(corpora: Path, folder: Path) -> Iterator[Figure]:
    """The smaller corpus is run again and again beside the larger, so slow spells fall on both."""
    small, large = (_write(folder / f"in{count}", corpora, count) for count in (SMALLER, LARGER))
    repeats: list[Run] = []
    with ThreadPoolExecutor() as pool:
        running = pool.submit(extract, "english", large, large.with_suffix(".db"))
        while not running.done():
            repeats.append(extract("english", small, small.with_suffix(".db")))
    usual = repeats[0]._replace(seconds=mean(run.seconds for run in repeats))
    for path, run in ((small, usual), (large, running.result())):
        name, lexicon = f"{run.words / 1e6:.0f} million words", path.with_suffix(".db")
        with closing(sqlite3.connect(lexicon)) as db:
            ((lemmas,),) = db.execute("SELECT count(DISTINCT lemma) FROM entries")
        yield Figure(f"{name}: thousand lemmas", lemmas / 1000)
        yield Figure(f"{name}: lexicon, MB", lexicon.stat().st_size / 1e6)
        yield Figure(f"{name}: words a second", run.rate)
        yield Figure(f"{name}: peak memory, MB", run.megabytes, most=1000)
    spread = max(repeats).seconds / min(repeats).seconds
    yield Figure("the smaller's slowest run / its fastest", spread)
    yield Figure("time for ten times the words", running.result().seconds / usual.seconds, most=11)
