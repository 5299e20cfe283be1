"""JSON Lines, and JSON in any shape."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

from lfgcore.files.documents import fields, posts
from lfgcore.files.documents.document import Document, described
from lfgcore.files.json_values import values
from lfgcore.files.lines import Numbered

# Before it may stand comments, or the assignment with which Twitter's archives start.
_OBJECT = re.compile(r'(?:\s*(?:#|//|```).*\n)*(?:window\.\S+ =)?[\s\[]*\{\s*"[^"\n]*"\s*:')
_SURROGATE = re.compile("[\ud800-\udfff]")
_UNCUT = "extended_tweet.full_text"
"""Where a tweet has this, its ``text`` is cut short."""

Owners = tuple[tuple[str, dict[str, Any]], ...]
"""The objects around a string, each after its path."""


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to be JSON, or JSON lines."""
    named = document.ending in (".json", ".jsonl", ".ndjson")
    return bool(_OBJECT.match(start) or (named and re.match(r'[\s\[]*["{]', start)))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    opening = r"\{" if _OBJECT.match(start) else '["{]'
    records = ((at, list(_strings(v))) for at, v in values(lines, opening, document.complain))
    first = list(islice(records, fields.RECORDS))
    samples = defaultdict(list)
    for path, text, _ in (found for _, own in first for found in own):
        samples[path].append(text)
    chosen = fields.choose(samples, document) if first else ""
    document.taken_for(f"JSON, field {chosen}")
    for line, strings in chain(first, records):
        uncut = [own for own in strings if own[0] == _UNCUT and chosen == "text"]
        if not (texts := uncut or [own for own in strings if own[0] == chosen]):
            document.complain(line, f"the record has no text in {chosen!r}")
        for _, text, owners in texts:
            yield described(line, {k: v for k, v in _scalars(owners) if k != chosen})
            yield from ((line, part) for part in posts.lines_of(_SURROGATE.sub("", text)))


def _strings(record: object) -> Iterator[tuple[str, str, Owners]]:
    """Each with its path, in order. A string alone is taken for a field called text."""
    todo: list[tuple[str, object, Owners]] = [("", record, ())]
    while todo:
        path, value, owners = todo.pop()
        if isinstance(value, list) and _are_tokens(value):
            value = " ".join(value)
        elif isinstance(value, dict) and _is_index(value):
            value = list(value.values())
        if isinstance(value, str):
            yield path[1:] or "text", value, owners
        elif isinstance(value, dict):
            inside = (*owners, (path, value))
            todo += [(f"{path}.{key}", inner, inside) for key, inner in reversed(value.items())]
        elif isinstance(value, list):
            todo += [(path, inner, owners) for inner in reversed(value)]


def _are_tokens(items: list[Any]) -> bool:
    """Those of one text, and not several texts."""
    if len(items) < 2 or not all(isinstance(item, str) for item in items):
        return False
    return not fields.is_prose(items) and 5 * sum(" " in item for item in items) < len(items)


def _is_index(value: dict[str, Any]) -> bool:
    """Whether its keys only name its records: they are numbered, or the records are all alike."""
    if len(value) < 2:
        return False
    shapes = {re.sub(r"\d+", "0", key) for key in value}
    if len(shapes) == 1 and (len(value) > 2 or not isinstance(next(iter(value.values())), str)):
        return True
    first = next(iter(value.values()))
    if not isinstance(first, dict):
        return all(map(str.isdecimal, value))
    are_alike = all(isinstance(own, dict) and own.keys() == first.keys() for own in value.values())
    return are_alike and len(value) > 2 and not all(map(str.isdecimal, first))


def _scalars(owners: Owners) -> Iterator[tuple[str, str]]:
    """The plain values beside a text, and those of the objects beside it, such as ``user.name``."""
    for path, owner in owners:
        for key, value in owner.items() if len(owner) <= fields.RECORDS * 4 else ():
            is_object = isinstance(value, dict) and len(value) <= fields.RECORDS
            pairs = [(f"{key}.{k}", v) for k, v in value.items()] if is_object else [(key, value)]
            for name, own in pairs:
                if isinstance(own, str | int | float):
                    text = own if isinstance(own, str) else json.dumps(own)
                    yield f"{path}.{name}"[1:], _SURROGATE.sub("", text)
