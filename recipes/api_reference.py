"""``python -m recipes.api_reference`` writes ``docs/api.md`` from the docstrings."""

from __future__ import annotations

import inspect
import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

import griffe

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs" / "api.md"
MODULES = "evaluate errors lexicon trees annotation dependencies fstructure evaluation".split()
_OPENING = """# API reference

`python -m recipes.api_reference` makes this page from the docstrings. [Python](python.md) and
[Plugins](plugins.md) are the guides. A name that is not here is private, and may change."""


def _text(item: Any) -> str:
    """Its docstring as Markdown."""
    text = item.docstring.value.replace("``", "`") if item.docstring else ""
    return re.sub(r"(?ms)^(>>> .*?)(\n\n|\Z)", r"```pycon\n\1\n```\2", text)


def _parameters(function: Any) -> str:
    """Without types. The keywords that stand behind ``**options`` are spelled out."""
    marks = {"variadic positional": "*", "variadic keyword": "**"}
    shown: list[str] = []
    for own in (p for p in function.parameters if p.name not in ("self", "cls")):
        mark = marks.get(own.kind.value, "")
        if own.kind.value == "keyword-only" and not any(name[0] == "*" for name in shown):
            shown.append("*")
        shown.append(mark + own.name + f"={own.default}" * (own.default is not None and not mark))
    if any(str(decorator.value).startswith("takes(") for decorator in function.decorators):
        real = inspect.signature(getattr(import_module(function.module.path), function.name))
        more = [f"{name}=…" for name in real.parameters if name not in function.parameters]
        shown[-1:] = ["*"] * ("*" not in shown) + more
    return ", ".join(shown)


def _members(item: Any) -> Iterator[str]:
    for name, member in item.all_members.items():
        is_imported = member.is_alias and not member.inherited and item.is_module
        if not (name.startswith("_") or is_imported) and (text := _text(member)):
            call = f"({_parameters(member)})" if member.is_function else ""
            yield f"- `{name}{call}`: " + re.sub(r"\n(?=.)", "\n  ", text)


def _entry(name: str, item: Any) -> Iterator[str]:
    maker = (
        item if item.is_function else item.all_members.get("__init__") if item.is_class else None
    )
    yield f"### {name}"
    if maker and (item.is_function or maker.lineno):  # a dataclass's fields are listed below
        yield f"`{name}({_parameters(maker)})`"
    yield _text(item)
    yield "\n".join(_members(item)) if item.is_class else ""


def page() -> str:
    package = griffe.load("lfgcore", search_paths=[ROOT], allow_inspection=False)
    parts = [_OPENING]
    for module in (package, *(package[name] for name in MODULES)):
        loaded = import_module(module.path)
        names = getattr(loaded, "__all__", [name for name in vars(loaded) if name[-5:] == "Error"])
        parts += [f"## {module.path}", _text(module)]
        parts += [part for name in names if name[0] != "_" for part in _entry(name, module[name])]
    options, hooks = package["run.options.Options"], package["hookspecs"]
    parts += ["## Options", _text(options), "\n".join(_members(options))]
    parts += ["## Hooks", *(line for line in _members(hooks) if line.startswith("- `lfg_"))]
    return "\n\n".join(filter(None, parts)) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
