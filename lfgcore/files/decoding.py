"""Bytes to lines of NFC text, however the file was saved."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Callable, Iterator
from itertools import chain
from typing import IO

from lfgcore.errors import InputError, UsageError
from lfgcore.files import code_pages

_BLOCK = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_UNDECODED = re.compile("[\udc80-\udcff]")
_ESCAPE_BYTES = "lfgcore-escape"
_DECLARATION = re.compile(rb"""(?i)<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w.-]+)""")
_SUPERSETS = {"iso8859-1": "cp1252", "gb2312": "gb18030", "gbk": "gb18030"}
_UNLIKELY = re.compile("[\x80-\x9f¢-¦¨©¬-¯±-³µ¶¸¹¼-¾ŸŽšžŠƒ†‡ˆ‰˜™ぁ-ヿ\ue000-\ue8ff]")
"""What the letters of one code page become when read in another."""
_NO_ACCIDENT = re.compile("[\xa0-\u017f\u2000-\u206f]|(?<![A-Za-z])[^\0-\x7f\udc80-\udcff]")
"""Real UTF-8. In Windows-1252, the end of ``Spaß“`` passes for one rare character of UTF-8."""
_ALL_ACCENTS = re.compile("[À-ÿ]{4,}")
"""What a Cyrillic, Greek or Hebrew word becomes in Windows-1252."""
_ENOUGH = 100
"""Bytes that are not UTF-8, from which another encoding can be guessed."""
_GLANCE = 4000
_FEW_LINES = 20
_LONGEST_LINE = 16
"""In blocks."""

Texts = Iterator[tuple[int, str]]
"""Runs of whole lines, each with the number of its first."""

# Marks the place of bad bytes. Unlike "surrogateescape" it takes any byte, as UTF-16 needs.
codecs.register_error(
    _ESCAPE_BYTES,
    lambda error: ("\udcff", error.end if isinstance(error, UnicodeDecodeError) else 0),
)


def check_encoding(encoding: str) -> None:
    """Raise an error unless Python knows this text encoding."""
    try:
        b"a".decode(encoding, "ignore")
    except (LookupError, UnicodeError):
        raise UsageError(f"unknown encoding {encoding!r}; try utf-8, cp1252 or latin-1") from None


def read_lines(
    head: bytes,
    stream: IO[bytes],
    name: str,
    encoding: str | None,
    legacy: str,
    warn: Callable[[str], None],
    usual: bool = False,
) -> Iterator[str]:
    """The lines of ``head`` and then ``stream``. A byte-order mark outranks ``encoding``.

    With neither, the text is UTF-8, and a line that cannot be is read as XML or HTML declares,
    or else as ``legacy``. That gets a warning, unless it is ``usual`` and the result is plausible.
    """
    known = next((codec for mark, codec in _MARKS if head.startswith(mark)), None)
    known = known or encoding or _unmarked_utf16(head)
    if not known and b"\0" in head:  # binary data
        return iter(())
    blocks = chain([head + stream.read(_BLOCK)], iter(lambda: stream.read(_BLOCK), b""))
    if known:
        texts = _checked(_texts(blocks, known, _ESCAPE_BYTES, name), known, name)
    else:
        texts = _texts(blocks, "utf-8", "surrogateescape", name)
        declared = _declared(head)
        texts = _mended(texts, declared or legacy, name, warn, usual or bool(declared))
    return chain.from_iterable(_normalised_lines(text) for _, text in texts)


def _normalised_lines(text: str) -> list[str]:
    lines = text.split("\n")
    if text.isascii():
        return lines
    return [
        line if line.isascii() else unicodedata.normalize("NFC", line.replace("\ufeff", ""))
        for line in lines
    ]


def _declared(head: bytes) -> str | None:
    """Files are often saved again with their old declaration, so it settles only what is open."""
    match = _DECLARATION.search(head, 0, 2000)
    try:
        codec = codecs.lookup(match[1].decode() if match else "utf-8").name
        check_encoding(codec)
    except (LookupError, UsageError):
        return None
    return None if codec.startswith(("utf", "ascii")) else _SUPERSETS.get(codec, codec)


def _is_decoded(text: str) -> bool:
    try:
        return text.isascii() or bool(text.encode())  # far quicker than a search
    except UnicodeEncodeError:
        return False


def _checked(texts: Texts, codec: str, name: str) -> Texts:
    for first, text in texts:
        if not _is_decoded(text) and (bad := _UNDECODED.search(text)):
            number = first + text.count("\n", 0, bad.start())
            raise InputError(f"{name}:{number}: not valid {codec}; set --encoding")
        yield first, text


def _mended(
    texts: Texts, legacy: str, name: str, warn: Callable[[str], None], usual: bool
) -> Texts:
    """A short line in an older encoding can pass for UTF-8, so there the block decides."""
    wide = _is_wide(legacy)
    throughout = checked = False
    for first, text in texts:
        if text.isascii() or (not throughout and _is_decoded(text)):
            yield first, text
            continue
        data = text.encode("utf-8", "surrogateescape")
        if not checked and (guess := _better_encoding(data, legacy, usual)):
            legacy, usual, wide = guess, False, _is_wide(guess)
        if len(data) == len(text):  # no line of it is UTF-8
            mended, throughout = _as_legacy(data, legacy), True
        else:
            lines = text.split("\n")
            foreign = [at for at, line in enumerate(lines) if not line.isascii()]
            bad = [at for at in foreign if not _is_decoded(lines[at])]
            if bad or len(foreign) > _FEW_LINES:
                throughout = len(bad) * 3 > len(foreign)
            for at in foreign if throughout else bad:
                if wide or not _NO_ACCIDENT.search(lines[at]):
                    lines[at] = _as_legacy(lines[at].encode("utf-8", "surrogateescape"), legacy)
                else:
                    lines[at] = _with_stray_bytes(lines[at], legacy)
            mended = "\n".join(lines)
        if not checked and (start := _UNDECODED.search(text)):
            checked = True
            if not usual or _is_garbled(mended[: start.start() + _GLANCE]):
                number = first + text.count("\n", 0, start.start())
                warn(f"{name}:{number}: not UTF-8, so read as {legacy}; or set --encoding")
        yield first, mended


def _is_wide(codec: str) -> bool:
    return len(b"\xd2\xbb".decode(codec, "replace")) == 1


def _better_encoding(data: bytes, legacy: str, usual: bool) -> str:
    """A library is asked only if ``legacy`` gives nonsense, since it often misses Windows-1252."""
    if legacy == "cp1252" and (latin := code_pages.likeliest(data, usual)) not in ("", legacy):
        return latin
    if len(_UNDECODED.findall(data.decode("utf-8", "surrogateescape"))) < _ENOUGH:
        return ""
    text = _as_legacy(data, legacy)
    if not (_is_garbled(text) or len(_ALL_ACCENTS.findall(text)) > _FEW_LINES):
        return ""
    from charset_normalizer import from_bytes

    best = from_bytes(data).best()
    return best.encoding if best and not best.encoding.startswith("utf") else ""


def _with_stray_bytes(line: str, legacy: str) -> str:
    return _UNDECODED.sub(lambda bad: _as_legacy(bytes([ord(bad[0]) & 0xFF]), legacy), line)


def _is_garbled(text: str) -> bool:
    foreign = len(text) - len(text.encode("ascii", "ignore"))
    return len(_UNLIKELY.findall(text)) * 5 > foreign


def _unmarked_utf16(head: bytes) -> str | None:
    even, odd = head[0:1024:2], head[1:1024:2]
    for high, low, codec in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) * 2 > len(high) and low.count(0) * 20 < len(low):
            return codec
    return None


def _as_legacy(data: bytes, legacy: str) -> str:
    try:
        return data.decode(legacy)
    except UnicodeDecodeError:
        if b"\n" in data:  # so that one bad byte costs only its line
            return "\n".join(_as_legacy(line, legacy) for line in data.split(b"\n"))
        return data.decode("latin-1")


def _cut(text: str) -> int:
    """A place to break a line without harm, so that a file on one line still streams."""
    return text.rfind("><") + 1 or max(text.rfind(" "), 0) or text.rfind("。") + 1


def _texts(blocks: Iterator[bytes], codec: str, errors: str, name: str) -> Texts:
    unfinished: list[str] = []
    after_return = False
    number = 1
    try:
        for text in codecs.iterdecode(blocks, codec, errors):
            if after_return:
                text = text.removeprefix("\n")
            after_return = text.endswith("\r")
            if "\r" in text:
                text = text.replace("\r\n", "\n").replace("\r", "\n")
            whole, ended, rest = text.rpartition("\n")
            if ended:
                yield number, "".join([*unfinished, whole])
                number += whole.count("\n") + 1
                unfinished.clear()
            unfinished.append(rest)
            if len(unfinished) > _LONGEST_LINE and (cut := _cut(rest)):
                yield number, "".join([*unfinished[:-1], rest[:cut]]).replace("><", ">\n<")
                unfinished = [rest[cut:]]
    except UnicodeError as error:
        raise InputError(f"{name}:1: not valid {codec} ({error}); set --encoding") from None
    if any(unfinished):
        yield number, "".join(unfinished)
