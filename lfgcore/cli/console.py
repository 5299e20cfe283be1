"""Standard output for results; standard error for progress and warnings."""

from __future__ import annotations

import io
import json
import logging
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import typer

from lfgcore.report.escaping import printable

if TYPE_CHECKING:
    from rich.console import Console

_UNBOUNDED = 1000
MOST_WARNINGS = 20
"""Of one kind. The rest are only counted."""


class _Warnings(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self._counts: Counter[object] = Counter()
        self._last: dict[object, str] = {}

    def emit(self, record: logging.LogRecord) -> None:
        self._counts[record.msg] += 1
        self._last[record.msg] = record.getMessage()
        if self._counts[record.msg] <= MOST_WARNINGS:
            tell(f"warning: {record.getMessage()}")

    def tell_rest(self) -> None:
        for kind, count in self._counts.items():
            if count > MOST_WARNINGS:
                tell(f"warning: {count - MOST_WARNINGS:,} more, up to {self._last[kind]}")


def new_app(description: str) -> typer.Typer:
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
    logging.getLogger("lfgcore").handlers = [warnings := _Warnings()]
    if isinstance(sys.stdout, io.TextIOWrapper):
        encoding = sys.stdout.encoding if sys.stdout.isatty() else "utf-8"
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        yield
    finally:
        warnings.tell_rest()


def tell(message: str) -> None:
    print(printable(message), file=sys.stderr)


def out() -> Console:
    """Tables wrap to fit a terminal, but keep each row on one line in a pipe."""
    from rich.console import Console

    width = None if sys.stdout.isatty() else _UNBOUNDED
    return Console(width=width, markup=False, emoji=False, highlight=False)


def show(*renderables: Any) -> None:
    console = out()
    with console.capture() as captured:
        for renderable in renderables:
            console.print(renderable)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def result(data: Any, as_json: bool, tables: Callable[[], Iterable[Any]]) -> None:
    if as_json:
        print(json.dumps(data, ensure_ascii=False, indent=2))
    else:
        show(*tables())


@contextmanager
def progress_bar(size: int | None) -> Iterator[Callable[[object, int, int], None] | None]:
    """A callback for the bytes and trees done, if a person is watching."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeRemainingColumn

    columns = ("{task.description}", BarColumn(), TaskProgressColumn(), TimeRemainingColumn())
    # No refresh thread, since workers may be forked while the bar is up.
    with Progress(
        *columns,
        console=Console(stderr=True),
        transient=True,
        auto_refresh=False,
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task("reading", total=size)
        yield lambda _, done, trees: bar.update(
            task, completed=done, description=f"{trees:,} trees", refresh=True
        )
