"""Timing whole processes."""

from __future__ import annotations

import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

# A child's peak memory starts from its parent's, so a small process stands between.
_WATCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen([sys.executable, *sys.argv[1:]])
_, status, usage = os.wait4(child.pid, 0)
megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)
sys.exit(bool(status))
"""


class Figure(NamedTuple):
    name: str
    value: float
    least: float | None = None
    most: float | None = None


class Run(NamedTuple):
    seconds: float
    """From start to exit."""
    busy: float
    """Seconds of processor time."""
    megabytes: float
    words: int
    printed: str

    @property
    def rate(self) -> float:
        return self.words / self.seconds


def python(*args: object) -> Run:
    command = [sys.executable, "-c", _WATCHER, *map(str, args)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        sys.exit(done.stderr)
    printed, _, last = done.stdout.rstrip().rpartition("\n")
    words = re.search(r"trees, ([\d,]+) words", done.stderr)
    seconds, busy, megabytes = map(float, last.split())
    return Run(seconds, busy, megabytes, int(words[1].replace(",", "")) if words else 0, printed)


def lfg(*args: object) -> Run:
    return python("-m", "lfgcore", *args)


def extract(language: str, corpus: Path, output: Path, *options: object, jobs: int = 1) -> Run:
    return lfg(language, "extract", corpus, "-o", output, "--jobs", jobs, *options)


def best(*jobs: Callable[[], Run], rounds: int = 3) -> list[Run]:
    """In rounds, so that a slow spell of the machine falls on all alike."""
    table = [[job() for job in jobs] for _ in range(rounds)]
    return [min(runs) for runs in zip(*table, strict=True)]


def joined(folder: Path, pattern: str) -> bytes:
    return b"\n".join(path.read_bytes() for path in sorted(folder.glob(pattern)))
