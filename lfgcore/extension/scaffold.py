"""Writes a new plugin from the files in ``template``."""

from __future__ import annotations

import os
import re
from importlib.resources import files
from pathlib import Path
from string import Template

from lfgcore.errors import InputError, UsageError
from lfgcore.hookspecs import HOOK_VERSIONS
from lfgcore.registry import installed, is_usable_name

_FILES = {
    "pyproject": "pyproject.toml",
    "brackets/readme": "README.md",
    "brackets/hooks": "$package/__init__.py",
    "brackets/grammar": "$package/grammar.py",
    "brackets/sample": "$package/sample.trees",
    "brackets/tests": "tests/test_$package.py",
    "dependencies/readme": "README.md",
    "dependencies/hooks": "$package/__init__.py",
    "dependencies/rules": "$package/dependencies.py",
    "dependencies/sample": "$package/sample.conllu",
    "dependencies/tests": "tests/test_$package.py",
}


def new_plugin(name: str, folder: str | os.PathLike[str], *, dependencies: bool = False) -> None:
    """Write a small plugin that works as it is: for bracketed trees, or for ``dependencies``."""
    if not re.fullmatch(r"[a-z][a-z\d]*([-_][a-z\d]+)*", name) or not is_usable_name(name):
        raise UsageError(
            f"{name!r} cannot name a plugin: use lower-case ASCII letters, digits, - and _, "
            "and not the name of a command"
        )
    if name in installed():
        raise UsageError(f"{installed()[name].distribution} provides {name} already")
    values = {"name": name, "package": f"lfg_{name.replace('-', '_')}", "hooks": HOOK_VERSIONS[-1]}
    other = "brackets" if dependencies else "dependencies"
    wanted = {key: path for key, path in _FILES.items() if not key.startswith(other)}
    targets = {key: Path(folder, Template(path).substitute(values)) for key, path in wanted.items()}
    for target in targets.values():
        if target.exists():
            raise InputError(f"{target} exists; name another folder with -o")
    for key, target in targets.items():
        text = files(__package__).joinpath("template", f"{key}.txt").read_text(encoding="utf-8")
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(Template(text).substitute(values), encoding="utf-8")
