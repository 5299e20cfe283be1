"""F-structures written out: attribute-value matrices, triples and JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from lfgcore.fstructure.values import GOVERNABLE, FStructure, governed, structures_in, walk

_RANKS = {name: rank for rank, name in enumerate(("topic", "topicrel", "focus", *GOVERNABLE))}
_DEEPEST_INDENT = 400


def ordered(f: FStructure) -> list[tuple[str, Any]]:
    """The pred, other atoms, discourse functions, arguments, then modifiers."""
    return sorted(
        f.items(),
        key=lambda item: (
            item[0] != "pred",
            not isinstance(item[1], str),
            _RANKS.get(item[0], len(_RANKS)),
            item[0],
        ),
    )


def to_avm(root: FStructure) -> str:
    """An indented matrix. A shared f-structure is tagged ``#1`` and spelled out once."""
    uses = Counter(g for f in walk([root]) for value in f.values() for g in structures_in(value))
    uses[root] += 1
    tags: dict[FStructure, str] = {}
    out: list[str] = []
    todo: list[tuple[Any, int | None]] = [(root, 0)]  # a value and its column, or literal text
    while todo:
        value, column = todo.pop()
        if column is None or isinstance(value, str):
            out.append(value)
            continue
        if isinstance(value, list):
            opening, closing, rows = "{ ", " }", [("", member) for member in value]
        elif value in tags:
            out.append(tags[value])
            continue
        else:
            width = max(map(len, value), default=0) + 1
            rows = [
                (name.upper().ljust(width), _pred_text(value) if name == "pred" else inner)
                for name, inner in ordered(value)
            ]
            opening, closing = "[ ", " ]"
            if uses[value] > 1:
                tags[value] = f"#{len(tags) + 1}"
                opening = tags[value] + opening
        out.append(opening)
        column = min(column + len(opening), _DEEPEST_INDENT)
        todo.append((closing, None))
        for number, (name, inner) in reversed(list(enumerate(rows))):
            todo.append((inner, column + len(name)))
            todo.append((("\n" + " " * column if number else "") + name, None))
    return "".join(out)


def _pred_text(f: FStructure) -> str:
    functions = ",".join(governed(f))
    return f"'{f['pred']}<{functions}>'" if functions else f"'{f['pred']}'"


def to_triples(roots: Sequence[FStructure]) -> Iterator[tuple[str, str, str]]:
    """``(attribute, owner, value)``. An f-structure is named ``pred~token``.

    Those with no word of their own are numbered on from the last word.
    """
    structures = list(walk(roots))
    spare = max((f.token for f in structures), default=0)
    names: dict[FStructure, str] = {}
    taken = {0}
    for f in structures:
        number = f.token
        if number in taken:
            number = spare = spare + 1
        taken.add(number)
        names[f] = f"{f.get('pred') or ('coord' if 'coord' in f else 'null')}~{number}"
    for f in structures:
        for attribute, value in ordered(f):
            if attribute != "pred":
                for member in value if isinstance(value, list) else [value]:
                    yield attribute, names[f], member if isinstance(member, str) else names[member]


def to_json(roots: Sequence[FStructure]) -> dict[str, Any]:
    """A flat table of nodes that refer to each other as ``{"$ref": "f2"}``."""
    names = {f: f"f{number}" for number, f in enumerate(walk(roots), 1)}

    def plain(value: Any) -> Any:
        if isinstance(value, list):
            return [plain(member) for member in value]
        return str(value) if isinstance(value, str) else {"$ref": names[value]}

    nodes = {
        name: {"$token": f.token or None} | {key: plain(value) for key, value in ordered(f)}
        for f, name in names.items()
    }
    return {"root": names[roots[0]], "fragments": [names[f] for f in roots[1:]], "nodes": nodes}
