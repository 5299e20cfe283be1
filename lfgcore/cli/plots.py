"""The ``--plot`` option."""

from pathlib import Path
from typing import Annotated, Any

import typer

from lfgcore.cli import console
from lfgcore.errors import UsageError
from lfgcore.extras import require
from lfgcore.report.outputs import check_output


def _checked(path: Path | None) -> Path | None:
    if path:
        if path.suffix.lower() not in (".svg", ".png", ".pdf"):
            raise UsageError(f"{path}: a plot's name must end in .svg, .png or .pdf")
        require("plot")
        check_output(path, [])
    return path


Plot = Annotated[
    Path | None, typer.Option(metavar="FILE", callback=_checked, help="Draw it: SVG, PNG or PDF.")
]


def draw(path: Path | None, kind: str, data: Any) -> None:
    """``kind`` names a function of ``report.plots``."""
    if path:
        from lfgcore.report import plots

        for warning in plots.save(path, getattr(plots, kind), data):
            console.tell(f"warning: {warning}")
