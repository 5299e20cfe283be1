"""The objects in JSON or JSON Lines, one at a time, however large the file is."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

Complain = Callable[[int, str], None]
"""Is told the line of something unreadable, and why it is so."""

_DECODE = json.JSONDecoder(strict=False).raw_decode
_NEXT_RECORD = re.compile(r"\n(?= {0,4}\{)")
_BLOCK = 1 << 16
_OPENING = 40
"""No ``start`` matches more characters than this."""


def values(lines: Iterable[str], start: str, complain: Complain) -> Iterator[tuple[int, Any]]:
    """Each outermost value that begins as the pattern ``start`` says, with its line."""
    lines, opens = iter(lines), re.compile(start)
    text, at, line, ended = "", 0, 1, False

    def move(to: int) -> None:
        nonlocal at, line
        at, line = to, line + text.count("\n", at, to)

    while True:
        if found := opens.search(text, at):
            move(found.start())
            try:
                value, end = _DECODE(text, at)
            except (ValueError, RecursionError) as error:
                if ended or not _is_unfinished(error, text):
                    complain(line, f"not valid JSON ({getattr(error, 'msg', 'too large')})")
                    after = _NEXT_RECORD.search(text, at)
                    move(after.end() if after else len(text))
                    continue
            else:
                yield line, value
                move(end)
                continue
        elif ended:
            return
        else:
            move(max(at, len(text) - _OPENING))
        more, ended = _read(lines, max(len(text) - at, _BLOCK))
        text, at = text[at:] + more, 0


def _is_unfinished(error: Exception, text: str) -> bool:
    return isinstance(error, json.JSONDecodeError) and (
        error.pos >= len(text) or error.msg.startswith("Unterminated")
    )


def _read(lines: Iterator[str], least: int) -> tuple[str, bool]:
    """Whole lines, and whether they are the last."""
    parts = []
    for line in lines:
        parts.append(f"{line}\n")
        if (least := least - len(line) - 1) < 0:
            return "".join(parts), False
    return "".join(parts), True
