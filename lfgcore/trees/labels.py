"""The label of a node, taken apart."""

from __future__ import annotations

import re
from typing import NamedTuple

_PART = re.compile(r"([-=])([^-=]+)")
# A name between hyphens, as in -NONE-; or else all before the first hyphen or equals sign.
_CATEGORY = re.compile(r"-[^-]+-|.?[^-=]*")


class Label(NamedTuple):
    """A node's label: its ``text``, and the category, function tags and indices in it.

    >>> label = Label.parse("NP-SBJ-1=2")
    >>> label.category, set(label.tags), label.coindex, label.gap
    ('NP', {'SBJ'}, '1', '2')
    """

    text: str
    category: str
    tags: frozenset[str] = frozenset()
    coindex: str = ""
    gap: str = ""

    @classmethod
    def parse(cls, text: str) -> Label:
        """Take a label apart. A number after ``-`` is its index, and after ``=`` one of gapping."""
        start = _CATEGORY.match(text)
        category = start[0] if start else text
        tags, coindex, gap = set(), "", ""
        for mark, part in _PART.findall(text, len(category)):
            if not part.isdecimal():
                tags.add(part)
            elif mark == "=":
                gap = part
            else:
                coindex = part
        return cls(text, category, frozenset(tags), coindex, gap)
