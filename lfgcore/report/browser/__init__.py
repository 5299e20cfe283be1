"""A lexicon as one HTML file that needs no network."""

from __future__ import annotations

import gzip
import json
from base64 import b64encode
from hashlib import sha256
from html import escape
from importlib.resources import files
from string import Template

from lfgcore.lexicon import Lexicon
from lfgcore.report.browser.contents import Contents

_MODULES = """elements data address entries matching search concordance sketch fields word frame
    overview main""".split()
"""The parts of the script, in the order in which they run."""
_PACKED_FROM = 1_000_000
"""So many characters, or more, are compressed: the page then opens sooner."""
_as_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def page(lexicon: Lexicon, title: str, examples: bool, by: str | None) -> str:
    """Corpus text is only ever in the JSON, and the policy lets no other script run."""
    script = "\n".join(['"use strict";', *(_read(f"script/{name}.js") for name in _MODULES)])
    contents = Contents(lexicon, examples, by)
    return Template(_read("page.html")).substitute(
        title=escape(title),
        style=_read("page.css"),
        script=script,
        checksum=b64encode(sha256(script.encode()).digest()).decode(),
        data=_embedded(contents.opening()),
        details=_packed(_embedded(*contents.details)),
        sentences=_packed(_embedded(*contents.sentences.lines())),
    )


def _read(name: str) -> str:
    return files(__name__).joinpath(*name.split("/")).read_text(encoding="utf-8")


def _embedded(*lines: object) -> str:
    return "\n".join(map(_as_json, lines)).replace("<", "\\u003c")


def _packed(text: str) -> str:
    if len(text) < _PACKED_FROM:
        return text
    return f"gzip {b64encode(gzip.compress(text.encode(errors='replace'), 6, mtime=0)).decode()}"
