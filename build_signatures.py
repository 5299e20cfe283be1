"""Puts the signatures of classes into the C that Cython writes. ``setup.py`` uses it.

Without this, neither ``help()`` nor ``inspect`` would know the arguments of a compiled class.
"""

from __future__ import annotations

import ast
import re
from pathlib import Path

# In the C definition of a type: its name, and then the place where its docstring begins.
_TYPE = re.compile(r'(?s)""(\w+)", /\*tp_name\*/(?:(?!/\*tp_doc\*/).)*?PyDoc_STR\(')
_MARK = "/* signature */"


def add_signatures(c_file: Path, source: Path) -> None:
    """Rewrite ``c_file``, which was generated from the Python file ``source``."""
    signatures = {
        node.name: f"{node.name}({_parameters(method)})\n--\n\n"
        for node in ast.parse(source.read_text(encoding="utf-8")).body
        if isinstance(node, ast.ClassDef)
        for method in node.body
        if isinstance(method, ast.FunctionDef) and method.name == "__init__"
    }

    def signed(found: re.Match[str]) -> str:
        escaped = "".join(f"\\{byte:03o}" for byte in signatures.get(found[1], "").encode())
        return f'{found[0]}{_MARK} "{escaped}" '

    text = c_file.read_text(encoding="utf-8")
    if _MARK not in text and (changed := _TYPE.sub(signed, text)) != text:
        c_file.write_text(changed, encoding="utf-8")


def _parameters(method: ast.FunctionDef) -> str:
    """As ``inspect`` reads them: without ``self`` or types, and with constants for defaults."""
    for part in ast.walk(method.args):
        if isinstance(part, ast.arg):
            part.annotation = None
    for defaults in (method.args.defaults, method.args.kw_defaults):
        for at, default in enumerate(defaults):
            if default is not None and not isinstance(default, ast.Constant):
                defaults[at] = ast.Constant(...)
    return ast.unparse(method.args).partition(", ")[2]
