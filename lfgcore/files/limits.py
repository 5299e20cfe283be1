"""Limits on files and archives, far above what real corpora need. docs/commands.md lists them."""

from __future__ import annotations

import io
from collections.abc import Callable
from typing import IO, Any

from lfgcore.errors import InputError

STRETCH = 24_000_000
"""Bytes of a file in which no tree ends."""
DOCUMENT = 200_000_000
"""Bytes of markup in a Word document or EPUB, which is read whole."""
EXPANSION = 250
FREE_EXPANSION = 16_000_000
"""Bytes that any archive may unpack to."""
LAYERS = 5
"""Archives and compressions around one file. A ``.tar.gz`` is two."""


def check_expansion(name: str, packed: int, unpacked: int) -> None:
    """Refuse a file that unpacks to far more than any corpus would."""
    if unpacked > max(FREE_EXPANSION, EXPANSION * packed):
        raise InputError(
            f"{name}: it unpacks to over {EXPANSION} times its size, which is the limit; "
            "if you trust it, unpack it first"
        )


class Metered(io.RawIOBase):
    """Counts the bytes that are read, and shows each new total to ``check``.

    ``head`` was read from the stream before, and is given again.
    """

    def __init__(
        self, stream: IO[bytes], check: Callable[[int], None] | None = None, head: bytes = b""
    ) -> None:
        self._stream, self._check, self._head = stream, check, head
        self.total = 0

    def readable(self) -> bool:
        return True

    def read(self, size: int = -1) -> Any:
        if size < 0:
            return b"".join(iter(lambda: self.read(1 << 16), b""))
        data, self._head = self._head[:size], self._head[size:]
        data += self._stream.read(size - len(data))
        self.total += len(data)
        if self._check:
            self._check(self.total)
        return data
