"""A lexicon as one HTML file that needs no network."""

from __future__ import annotations

import json
from base64 import b64encode
from hashlib import sha256
from html import escape
from importlib.resources import files
from string import Template

from lfgcore.lexicon import Lexicon
from lfgcore.report.browser.contents import contents, sentences


def page(lexicon: Lexicon, title: str, examples: bool, by: str | None) -> str:
    """Corpus text is only ever in the JSON, and the policy lets no other script run."""
    html, style, script = (
        (files(__name__) / f"page.{kind}").read_text(encoding="utf-8")
        for kind in ("html", "css", "js")
    )
    return Template(html).substitute(
        title=escape(title),
        style=style,
        script=script,
        checksum=b64encode(sha256(script.encode()).digest()).decode(),
        data=_embedded(contents(lexicon)),
        sentences=_embedded(sentences(lexicon) if examples else None),
    )


def _embedded(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
