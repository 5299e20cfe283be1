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
from lfgcore.errors import LfgError, UsageError
from lfgcore.version import __version__

_WITHOUT_PLUGINS = ("show", "uses", "export", "norms", "report", "merge", "compare")


def main(args: Sequence[str] | None = None) -> None:
    args = sys.argv[1:] if args is None else list(args)
    console.set_up()
    atexit.register(gc.freeze)  # the system takes back the caches faster than the collector would
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # so that drafts go
    try:
        try:
            _app(args[0] if args else "")(args, prog_name="lfg")
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except (LfgError, OSError) as error:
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
