"""Commands for those who write plugins."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

import lfgcore
from lfgcore.cli import console
from lfgcore.report.escaping import printable

_MOST_FAULTS = 5


def app() -> typer.Typer:
    """The commands under ``lfg plugin``."""
    group = console.new_app("Start a plugin for a new treebank, and check one.")
    group.command()(new)
    group.command()(check)
    return group


def new(
    name: Annotated[str, typer.Argument(metavar="NAME", help="As in: lfg NAME extract")],
    folder: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="[default: lfg-NAME]")
    ] = None,
    dependencies: Annotated[
        bool, typer.Option("--dependencies", help="For CoNLL-U, and not for bracketed trees.")
    ] = False,
) -> None:
    """Write a small plugin that works as it is."""
    folder = folder or Path(f"lfg-{name}")
    lfgcore.new_plugin(name, folder, dependencies=dependencies)
    path = shlex.quote(str(folder if folder.is_absolute() else f"./{folder}"))
    print(f"Wrote {folder}. Next: pip install -e {path} && lfg {name} demo")


def check(language: Annotated[str, typer.Argument(metavar="LANG")]) -> None:
    """Check that an installed plugin does what the core expects."""
    from lfgcore.extension.conformance import results

    failed = False
    for claim, faults, absent in results(language):
        failed = failed or bool(faults)
        verdict = "FAIL" if faults else "absent" if absent else "ok"
        print(f"{verdict:6}", claim + f" (it has no {absent})" * bool(absent))
        for fault in faults[:_MOST_FAULTS]:
            print(printable(f"         {fault}"))
    if failed:
        raise typer.Exit(1)
