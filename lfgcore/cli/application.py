"""Puts the commands together, runs one, and turns errors into exit codes."""

from __future__ import annotations

import atexit
import gc
import os
import signal
import sys
from collections.abc import Sequence

import typer

from lfgcore.cli import console, lexicons
from lfgcore.errors import LfgError, UsageError, is_out_of_memory
from lfgcore.version import __version__

_WITHOUT_PLUGINS = (
    "show",
    "sketch",
    "uses",
    "export",
    "norms",
    "verbs",
    "alternation",
    "report",
    "merge",
    "compare",
)
_RESERVE = 8_000_000
"""Bytes that are never used, and are given back so that a lack of memory can be reported."""


def main(args: Sequence[str] | None = None) -> None:
    """Run the command with these arguments, or with those of the process."""
    args = sys.argv[1:] if args is None else list(args)
    atexit.register(gc.freeze)  # the system takes back the caches faster than the collector would
    gc.set_threshold(10_000)  # it would find nothing among the modules that are being imported
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # so that drafts go
    reserve = bytes(_RESERVE)
    try:
        try:
            with console.set_up():
                _app(args[0] if args else "")(args, prog_name="lfg")
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except Exception as error:
        del reserve
        if is_out_of_memory(error):
            console.tell("error: out of memory. Try --jobs 1; with text, each job needs about 1 GB")
            sys.stderr.flush()
            os._exit(1)  # an orderly exit would fail again and again, and say so
        if not isinstance(error, LfgError | OSError):
            raise
        console.tell(f"error: {error}")
        sys.exit(2 if isinstance(error, UsageError) else 1)


def _app(first: str) -> typer.Typer:
    app = console.new_app("Learn how words take their arguments, from a treebank.")
    app.callback()(_options)
    lexicons.register(app)
    if first in _WITHOUT_PLUGINS:
        return app

    from lfgcore.cli import corpora, plugins
    from lfgcore.registry import how_to_install, installed

    app.command()(corpora.languages)
    app.add_typer(plugins.app(), name="plugin")
    own = (*_WITHOUT_PLUGINS, "languages", "plugin")
    if first and not first.startswith("-") and first not in (*own, *installed()):
        commands = ", ".join(own)
        raise UsageError(f"{first!r} is not a command ({commands}), and {how_to_install(first)}")
    for name, language in installed().items():
        # Building commands takes time, so the languages that are only listed get none.
        group = corpora.language_app(language) if name == first else None
        app.add_typer(group or console.new_app(language.description), name=name)
    return app


def _version(wanted: bool) -> None:
    if wanted:
        print(f"lfgcore {__version__}")
        raise typer.Exit


def _options(
    version: bool = typer.Option(
        False, "--version", callback=_version, is_eager=True, help="Show the version and exit."
    ),
) -> None:
    """Learn how words take their arguments, from a treebank."""
