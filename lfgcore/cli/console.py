"""Standard output for results; standard error for progress and warnings."""

from __future__ import annotations

import io
import json
import logging
import sys
from collections import Counter
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING, Any, cast

import typer

from lfgcore.report.escaping import printable

if TYPE_CHECKING:
    from rich.console import Console

_UNBOUNDED = 1000
MOST_WARNINGS = 20
"""Of one kind. The rest are only counted."""


class _Messages(logging.Handler):
    """Prints the log: its summaries as they are, and the first warnings of each kind."""

    def __init__(self) -> None:
        super().__init__()
        self._counts: Counter[object] = Counter()
        self._last: dict[object, str] = {}

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno < logging.WARNING:
            tell(record.getMessage())
            return
        self._counts[record.msg] += 1
        self._last[record.msg] = record.getMessage()
        if self._counts[record.msg] <= MOST_WARNINGS:
            tell(f"warning: {record.getMessage()}")

    def tell_rest(self) -> None:
        for kind, count in self._counts.items():
            if count > MOST_WARNINGS:
                tell(f"warning: {count - MOST_WARNINGS:,} more, up to {self._last[kind]}")


def new_app(description: str) -> typer.Typer:
    """A group of commands with plain help, and no colours or tracebacks."""
    return typer.Typer(
        help=description,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )


@contextmanager
def set_up() -> Iterator[None]:
    """Pipes and files get UTF-8. A terminal that lacks a character gets a stand-in for it."""
    logging.getLogger("lfgcore").handlers = [warnings := _Messages()]
    logging.getLogger("lfgcore").setLevel(logging.INFO)
    if isinstance(sys.stdout, io.TextIOWrapper):
        encoding = sys.stdout.encoding if sys.stdout.isatty() else "utf-8"
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        yield
    finally:
        warnings.tell_rest()


def tell(message: str) -> None:
    """Print to standard error, with control characters spelled out."""
    print(printable(message), file=sys.stderr)


def is_watched() -> bool:
    """Whether results go to a terminal, and not to a file or another program."""
    return sys.stdout.isatty()


def out() -> Console:
    """Tables wrap to fit a terminal, but keep each row on one line in a pipe."""
    from rich.console import Console

    width = None if sys.stdout.isatty() else _UNBOUNDED
    return Console(width=width, markup=False, emoji=False, highlight=False)


def show(*renderables: Any) -> None:
    """Print rich's tables and texts, without spaces at the ends of lines."""
    console = out()
    with console.capture() as captured:
        for renderable in renderables:
            console.print(renderable)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def stream(texts: Iterator[str]) -> None:
    """Print what a run gives as it comes. If that fails, the run is stopped at once."""
    with closing(cast(Generator[str, None, None], texts)):
        sys.stdout.writelines(texts)


def result(data: Any, as_json: bool, tables: str) -> None:
    """``tables`` names the function of ``report.results`` that shows the data to people."""
    if as_json:
        print(json.dumps(data, ensure_ascii=False, indent=2))
    else:
        from lfgcore.report import results

        found = getattr(results, tables)(data)
        show(*found if isinstance(found, Iterator) else [found])
