"""Names such as ``english:fiction``, which stand for the lexicons that plugins come with."""

from __future__ import annotations

import re
from pathlib import Path

from lfgcore.errors import LexiconError, PluginError


def located(name: Path) -> tuple[Path, str]:
    """The file that a name stands for, and the genre if it names one. A file of that name wins."""
    found = re.fullmatch(r"([^\W_][\w-]*)(?::([\w-]+))?", str(name))
    if not found or name.is_file():
        return name, ""
    from importlib.metadata import entry_points

    # Only this one plugin is loaded, so that a look-up is as quick as in any other lexicon.
    for point in entry_points(group="lfgcore", name=found[1]):
        try:
            hook = getattr(point.load(), "lfg_reference_lexicon", None)
            if hook and (path := hook()):
                return Path(path), found[2] or ""
        except Exception as error:
            raise PluginError(f"the plugin {point.name} failed: {error!r}") from error
        if not name.exists():
            raise LexiconError(f"{name}: no such file, and that plugin comes with no lexicon")
    return name, ""
