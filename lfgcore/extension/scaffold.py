"""Writes a new plugin from the files in ``template``."""

from __future__ import annotations

import re
from importlib.resources import files
from pathlib import Path
from string import Template

from lfgcore.errors import InputError, UsageError
from lfgcore.hookspecs import HOOK_VERSIONS
from lfgcore.registry import installed, is_usable_name

_FILES = {
    "pyproject": "pyproject.toml",
    "readme": "README.md",
    "hooks": "$package/__init__.py",
    "grammar": "$package/grammar.py",
    "sample": "$package/sample.trees",
    "tests": "tests/test_$package.py",
}


def write_plugin(name: str, folder: Path) -> None:
    if not re.fullmatch(r"[a-z][a-z\d]*([-_][a-z\d]+)*", name) or not is_usable_name(name):
        raise UsageError(
            f"{name!r} cannot name a plugin: use lower-case ASCII letters, digits, - and _, "
            "and not the name of a command"
        )
    if name in installed():
        raise UsageError(f"{installed()[name].distribution} provides {name} already")
    values = {"name": name, "package": f"lfg_{name.replace('-', '_')}", "hooks": HOOK_VERSIONS[-1]}
    targets = {key: folder / Template(path).substitute(values) for key, path in _FILES.items()}
    for target in targets.values():
        if target.exists():
            raise InputError(f"{target} exists; name another folder with -o")
    for key, target in targets.items():
        text = files(__package__).joinpath("template", f"{key}.txt").read_text(encoding="utf-8")
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(Template(text).substitute(values), encoding="utf-8")
