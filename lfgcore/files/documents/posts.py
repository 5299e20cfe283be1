"""What a record from Reddit or Twitter has around its words."""

from __future__ import annotations

import re

_GONE = ("[deleted]", "[removed]")
_EMOJI = re.compile("[\U0001f000-\U0001faff\u2600-\u27bf\u2b50\ufe0f\u200d]+")
_OPENING = re.compile(r"\A(?:RT @\w+: *)?(?:\.?@\w+[ ,:]+(?=@|[A-Z]|[^\x00-\x7f]))*")
"""A retweet's mark, and the names that a reply starts with. One before a verb is its subject."""
_TRAILER = re.compile(r"[#@]\w+|https?://\S+|pic\.twitter\.com\S+")
_LINK = re.compile(r"!?\[([^\[\]]{0,300})\]\((?:https?://|/)[^\s()]*(?:\([^\s()]*\))?\)")
_EMPHASIS = re.compile(r"(?<![\w*])\*{1,3}(?=[^\s*])|(?<=[^\s*])\*{1,3}(?![\w*])|~~|\^(?=\w)")
_HASH = re.compile(r"(?<![\w&])#(?=[^\W\d])")


def lines_of(text: str) -> list[str]:
    """A record's text, and the empty line that ends it."""
    if text.strip() in _GONE:
        return []
    if not text.isascii():
        text = _EMOJI.sub(" ", text)
    if "*" in text or "](" in text or "~~" in text:
        text = _EMPHASIS.sub("", _LINK.sub(r"\1", text))
    if "@" in text or "#" in text or "://t.co/" in text:
        text = _HASH.sub("", "\n".join(map(_without_trailers, _OPENING.sub("", text).split("\n"))))
    return [*text.splitlines(), ""]


def _without_trailers(line: str) -> str:
    """One tag or name at the end may be a word of the sentence: "I love #music"."""
    words, dropped = line.split(" "), list[str]()
    while words and (not words[-1] or _TRAILER.fullmatch(words[-1])):
        dropped.append(words.pop())
    tags = [word for word in reversed(dropped) if word[:1] in ("#", "@")]
    is_word = len(tags) == 1 and words and words[-1][-1].isalnum() and dropped[-1]
    return " ".join(words + tags * bool(is_word))
