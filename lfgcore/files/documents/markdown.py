"""Markdown, without its code, addresses and front matter."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfgcore.files.documents import html_text
from lfgcore.files.documents.document import Document, paragraph
from lfgcore.files.lines import Numbered

NAME = "Markdown"
# A heading, a fence, a link and bold type
_SIGNS = (r"(?m)^#{1,4} \w", r"(?m)^```", r"\w\]\(\S+\)", r"\*\*\w[^*\n]*\*\*")
_FRONT_MATTER = re.compile(r"\A---\n\w+:.*?\n---$", re.DOTALL | re.MULTILINE)
_ENDINGS = (".md", ".markdown", ".rmd", ".qmd")
_TEXTS = ("text", "code_inline")


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to be Markdown."""
    return document.ending in _ENDINGS or sum(bool(re.search(sign, start)) for sign in _SIGNS) > 1


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    from markdown_it import MarkdownIt

    text = _FRONT_MATTER.sub(lambda found: "\n" * found[0].count("\n"), "\n".join(lines))
    line = 1
    parser = MarkdownIt().enable(["table", "strikethrough"])
    if document.ending not in _ENDINGS:  # in plain text, what is indented is no code
        parser.disable("code")
    for block in parser.parse(text):
        line = block.map[0] + 1 if block.map else line
        if block.type == "html_block":
            yield from (
                (line, part) for _, part in html_text.read([block.content], "<html", document)
            )
        pieces = (
            token.content if token.type in _TEXTS else " " * token.type.endswith("break")
            for token in block.children or ()
        )
        yield from paragraph(line, "".join(pieces))
