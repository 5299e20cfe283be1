"""JSON Lines, and JSON in any shape."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from lfgcore.files.documents import fields
from lfgcore.files.documents.document import Document
from lfgcore.files.json_values import values
from lfgcore.files.lines import Numbered

_OBJECT = re.compile(r'(?:\s*(?:#|//|```).*\n)*[\s\[]*\{\s*"[^"\n]*"\s*:')
_SURROGATE = re.compile("[\ud800-\udfff]")


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to be JSON, or JSON lines."""
    named = document.ending in (".json", ".jsonl", ".ndjson")
    return bool(_OBJECT.match(start) or (named and re.match(r'[\s\[]*["{]', start)))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    opening = r"\{" if _OBJECT.match(start) else '["{]'
    records = ((at, list(_strings(v))) for at, v in values(lines, opening, document.complain))
    first = list(islice(records, fields.RECORDS))
    samples = defaultdict(list)
    for path, text in (pair for _, pairs in first for pair in pairs):
        samples[path].append(text)
    chosen = fields.choose(samples, document) if first else ""
    for line, pairs in chain(first, records):
        texts = [_SURROGATE.sub("", text) for path, text in pairs if path == chosen]
        if not texts:
            document.complain(line, f"the record has no text in {chosen!r}")
        yield from ((line, part) for text in texts for part in [*text.splitlines(), ""])


def _strings(record: object) -> Iterator[tuple[str, str]]:
    """Each with its path, in order. A string alone is taken for a field called text."""
    todo = [("", record)]
    while todo:
        path, value = todo.pop()
        if isinstance(value, str):
            yield path[1:] or "text", value
        elif isinstance(value, dict):
            todo += [(f"{path}.{key}", inner) for key, inner in reversed(value.items())]
        elif isinstance(value, list):
            todo += [(path, inner) for inner in reversed(value)]
