"""Puts docstrings into the C that mypyc writes, which leaves them out. ``setup.py`` uses it.

Without this, ``help()`` would say nothing about a compiled class or function.
"""

from __future__ import annotations

import ast
import copy
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

_DOC = r'PyDoc_STR\((?:NULL|(?:"(?:[^"\\]|\\.)*"\s*)+)\)'
# mypyc calls a class `module___Class`, its method `module___Class___name`, and its property
# `module___Class_get_name`. In each pattern, `before` ends where the docstring belongs.
_PLACES = (
    rf"(?P<before>CPyType_(?P<name>\w+)_template_ = \{{[^;]*?\.tp_doc = ){_DOC}",
    rf"(?P<before>\(PyCFunction\)CPyPy_(?P<name>\w+),[\w\s|]*, ){_DOC}",
    r"(?P<before>\(getter\)(?P<name>\w+),\s+(?:NULL|\(setter\)\w+),\s+)NULL",
)


def add_docstrings(c_file: Path, sources: Iterable[str]) -> None:
    """Rewrite ``c_file``, which was generated from the Python files ``sources``."""
    docs = dict(pair for source in sources for pair in _docstrings(Path(source)))

    def documented(found: re.Match[str]) -> str:
        # Where two modules have one name, the package's stands before it.
        parts = found["name"].split("___")
        names = ("___".join(parts[start:]) for start in range(len(parts)))
        doc = next((docs[name] for name in names if name in docs), None)
        if doc is None:
            return found[0]
        return found["before"] + '"' + "".join(f"\\{byte:03o}" for byte in doc.encode()) + '"'

    text = c_file.read_text(encoding="utf-8")
    for place in _PLACES:
        text = re.sub(place, documented, text)
    c_file.write_text(text, encoding="utf-8")


def _docstrings(source: Path) -> Iterator[tuple[str, str]]:
    for node in ast.parse(source.read_text(encoding="utf-8")).body:
        if isinstance(node, ast.FunctionDef):
            yield f"{source.stem}___{node.name}", _signed(node, node, method=False)
        elif isinstance(node, ast.ClassDef):
            name = f"{source.stem}___{node.name}"
            for inner in (inner for inner in node.body if isinstance(inner, ast.FunctionDef)):
                if inner.name == "__init__":
                    yield name, _signed(node, inner, method=True)
                elif not inner.decorator_list:
                    yield f"{name}___{inner.name}", _signed(inner, inner, method=True)
                elif ast.unparse(inner.decorator_list[0]) == "property":
                    yield f"{name}_get_{inner.name}", ast.get_docstring(inner) or ""


def _signed(node: ast.ClassDef | ast.FunctionDef, function: ast.FunctionDef, method: bool) -> str:
    """The docstring after the signature, in the form that ``inspect`` reads."""
    arguments = copy.deepcopy(function.args)
    for part in ast.walk(arguments):
        if isinstance(part, ast.arg):
            part.annotation = None
    for defaults in (arguments.defaults, arguments.kw_defaults):
        for at, default in enumerate(defaults):
            if default is not None and not isinstance(default, ast.Constant):
                defaults[at] = ast.Constant(...)
    written = ast.unparse(arguments)
    if method:
        written = f"${written}" if node is function else written.partition(", ")[2]
    return f"{node.name}({written})\n--\n\n{ast.get_docstring(node) or ''}"
