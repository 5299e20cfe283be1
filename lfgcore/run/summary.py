"""What a run says of itself: progress on a terminal, and a summary in the log."""

from __future__ import annotations

import logging
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING

from lfgcore.registry import Language
from lfgcore.run.coverage import Coverage

if TYPE_CHECKING:
    from lfgcore.run.read import Corpus

log = logging.getLogger("lfgcore")

_MOST_NAMES = 3
_MOST_LABELS = 10
"""So many unknown labels are named in the warning."""
_PROBLEMS = {"fragments": "in fragments", "clash": "with a clash", "error": "broken and skipped"}


def no_progress(done: int, trees: int) -> None:
    """Stands in for the bar."""


@contextmanager
def progress_bar(size: int | None) -> Iterator[Callable[[int, int], None]]:
    """A callback for the bytes and trees done. It draws if the log shows INFO, on a terminal."""
    if not (log.isEnabledFor(logging.INFO) and sys.stderr.isatty()):
        yield no_progress
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeRemainingColumn

    columns = ("{task.description}", BarColumn(), TaskProgressColumn(), TimeRemainingColumn())
    # No refresh thread, since workers may be forked while the bar is up.
    with Progress(
        *columns, console=Console(stderr=True), transient=True, auto_refresh=False,
        redirect_stdout=False,
    ) as bar:  # fmt: skip
        task = bar.add_task("reading", total=size)
        yield lambda done, trees: bar.update(
            task, completed=done, description=f"{trees:,} trees", refresh=True
        )


def tell(
    corpus: Corpus, sentences: Counter[str], coverage: Coverage, language: Language, chosen: str
) -> None:
    """Log the formats, what was skipped, what became of the ``sentences``, and the modes."""
    if corpus.formats:
        kinds = (f"{kind} ({counted(files, 'file')})" for kind, files in corpus.formats.items())
        log.info("read as: %s", "; ".join(kinds))
    if skipped := corpus.skipped:
        parts = []
        for why, names in skipped.items():
            shown = [*names[:_MOST_NAMES], *["…"] * (len(names) > _MOST_NAMES)]
            parts.append(f"{len(names):,} {why} ({', '.join(shown)})")
        files = counted(sum(map(len, skipped.values())), "file")
        log.info("%s skipped: %s", files, "; ".join(parts))
    if corpus.not_prose:
        log.info("lines that are not prose, and were skipped: %s", f"{corpus.not_prose:,}")
    if sentences:
        log.info("sentences: %s", ", ".join(f"{n:,} {what}" for what, n in sentences.items() if n))
    inputs: dict[str, list[str]] = defaultdict(list)
    for (given, mode), trees in coverage.modes.items():
        inputs[mode].append(f"{'<stdin>' if given == '-' else given} ({trees:,})")
    for mode, names in inputs.items():
        if mode:
            if len(names) > _MOST_NAMES:
                names[_MOST_NAMES:] = [f"and {len(names) - _MOST_NAMES} more"]
            what = language.own.mode_descriptions.get(mode) or language.mode_descriptions()[mode]
            how = "detected; --mode overrides" if chosen == "auto" else "as set"
            log.info("mode %s for %s: %s (%s)", mode, ", ".join(names), what, how)


def warn_of_unknown_labels(coverage: Coverage, language: str) -> None:
    """Name the commonest of the labels that are not in the language's scheme."""
    subtypes = Counter({k[1:]: n for k, n in coverage.unknown.items() if k[0] == "-" and ":" in k})
    labels = Counter({k: n for k, n in coverage.unknown.items() if k[1:] not in subtypes})
    for found, what in (
        (labels, f"labels that {language} does not know"),
        (subtypes, "subtypes that are not known, and count as their main relation"),
    ):
        if found:
            names = [
                f"{label[:40]} ({count:,})" for label, count in found.most_common(_MOST_LABELS)
            ]
            more = f" and {len(found) - len(names)} more" * (len(found) > len(names))
            log.warning("%s: %s%s", what, ", ".join(names), more)


def status_line(counts: Mapping[str, int]) -> str:
    """From the counts of a ``Coverage``."""
    parts = [f"{counts['connected']:,} connected ({share(counts['connected'], counts)})"]
    parts += [f"{counts[status]:,} {what}" for status, what in _PROBLEMS.items() if counts[status]]
    size = f"{counted(counts['sentences'], 'tree')}, {counted(counts['words'], 'word')}"
    filled = counts["verbs_with_an_overt_argument"] * 100 // max(counts["verbs"], 1)
    verbs = f"{filled}% of verbs with an overt argument" if counts["verbs"] else "no verbs"
    return f"{size}: {', '.join(parts)}; {verbs}"


def counted(number: int, noun: str) -> str:
    """ "1 tree", or "2,000 trees"."""
    return f"{number:,} {noun}{'s' * (number != 1)}"


def share(count: int, counts: Mapping[str, int]) -> str:
    """Of the sentences. It is rounded down, so that 100% means all."""
    return f"{count * 10_000 // max(counts['sentences'], 1) / 10_000:.2%}"
