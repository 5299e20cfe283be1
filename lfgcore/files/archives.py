"""Compressed files and archives, told by their contents and opened one inside the other."""

from __future__ import annotations

import bz2
import gzip
import io
import lzma
import re
import shutil
import sys
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from tempfile import SpooledTemporaryFile
from typing import IO, Any, NamedTuple, Self, cast

from lfgcore.errors import InputError
from lfgcore.files import packages
from lfgcore.files.limits import FREE_EXPANSION, LAYERS, Metered, check_expansion

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

__all__ = ["READ_ERRORS", "Member", "Unpacker", "is_packed", "zstd"]

READ_ERRORS = (
    OSError, EOFError, NotImplementedError, zlib.error, lzma.LZMAError, zstd.ZstdError,
    zipfile.BadZipFile, tarfile.TarError, UnicodeDecodeError,
)  # fmt: skip
"""What reading a missing, damaged or cut-off file can raise."""

_COMPRESSIONS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9](1AY&SY|\x17rE8P)": bz2.open,
    rb"\xfd7zXZ\0": lzma.open,
    rb"\(\xb5/\xfd|[P-_]\*M\x18": zstd.open,
}
_ZIP = b"PK\x03\x04"
_TAR_HEADER = 512


class Member(NamedTuple):
    """A file that is no archive. ``inner`` is its path in those around it, or "".

    ``kind`` names a document that is a zip file itself. Its ``stream`` has its text, if any.
    """

    inner: str
    stream: IO[bytes]
    kind: str = ""


def is_packed(stream: IO[bytes]) -> bool:
    """Whether a file is compressed, or an archive."""
    head = stream.read(_TAR_HEADER)
    return _is_tar(head) or any(re.match(start, head) for start in (*_COMPRESSIONS, _ZIP))


def _is_tar(head: bytes) -> bool:
    return head[257:262] == b"ustar" and head[262:263] in (b"\0", b" ") and b"\0" in head[:157]


class _SoundHeader(tarfile.TarInfo):
    """``tarfile`` takes a damaged or missing header for the end of the archive."""

    @classmethod
    def frombuf(cls, buf: bytes | bytearray, encoding: str, errors: str) -> Self:
        try:
            return super().frombuf(buf, encoding, errors)
        except tarfile.HeaderError:
            if buf == bytes(_TAR_HEADER):
                raise
            raise EOFError("a header in the archive is unreadable") from None


class Unpacker:
    """For one file on disk, of which ``packed`` gives the bytes.

    It passes over the members that ``is_wanted`` refuses. With ``as_text`` it reads documents.
    """

    def __init__(
        self, name: str, packed: Callable[[], int], is_wanted: Callable[[str], bool], as_text: bool
    ) -> None:
        self._name, self._packed, self._is_wanted, self._as_text = name, packed, is_wanted, as_text
        self._unpacked = 0

    def members(self, stream: IO[bytes], inner: str = "", depth: int = 0) -> Iterator[Member]:
        """Each plain file in a stream, through all its layers of packing."""
        if depth > LAYERS:
            raise InputError(f"{self._name}: it is packed over {LAYERS} times; unpack it first")
        head = stream.read(_TAR_HEADER)
        whole = cast(IO[bytes], Metered(stream, head=head))
        unpack = next((f for start, f in _COMPRESSIONS.items() if re.match(start, head)), None)
        if unpack:
            yield from self.members(self._metered(unpack(whole)), inner, depth + 1)
        elif head.startswith(_ZIP):
            with _seekable(whole if depth or not stream.seekable() else stream) as file:
                yield from self._in_zip(zipfile.ZipFile(file), inner, depth + 1)
        elif _is_tar(head):
            yield from self._in_tar(whole, inner, depth + 1)
        else:
            yield Member(inner, whole)

    def _spend(self, size: int) -> None:
        self._unpacked += size
        check_expansion(self._name, self._packed(), self._unpacked)

    def _metered(self, stream: IO[bytes]) -> IO[bytes]:
        before = 0

        def check(total: int) -> None:
            nonlocal before
            self._spend(total - before)
            before = total

        return cast(IO[bytes], Metered(stream, check))

    def _in_zip(self, archive: zipfile.ZipFile, inner: str, depth: int) -> Iterator[Member]:
        files = [member for member in archive.infolist() if not member.filename.endswith("/")]
        files.sort(key=lambda member: member.filename)
        self._spend(sum(member.file_size for member in files))
        if locked := next((member for member in files if member.flag_bits & 1), None):
            raise InputError(f"{self._name}: {locked.filename} is encrypted; unpack it first")
        if kind := packages.kind_of(archive):
            text = packages.as_html(archive, kind) if self._as_text else b""
            yield Member(inner, io.BytesIO(text), kind)
            return
        for member in files:
            if self._is_wanted(path := _below(inner, member.filename)):
                with archive.open(member) as stream:
                    yield from self.members(stream, path, depth)

    def _in_tar(self, stream: IO[bytes], inner: str, depth: int) -> Iterator[Member]:
        with tarfile.open(fileobj=stream, mode="r|", tarinfo=_SoundHeader) as archive:
            for member in archive:
                if member.isfile() and self._is_wanted(path := _below(inner, member.name)):
                    self._spend(member.size if member.issparse() else 0)
                    yield from self.members(
                        cast(IO[bytes], archive.extractfile(member)), path, depth
                    )
        while stream.read(1 << 16):  # a compressed stream has its checksum at its end
            pass


def _below(inner: str, name: str) -> str:
    return str(PurePosixPath(inner, name.lstrip("/")))


@contextmanager
def _seekable(stream: IO[bytes]) -> Iterator[IO[bytes]]:
    if stream.seekable():
        yield stream
        return
    with SpooledTemporaryFile(FREE_EXPANSION) as copy:
        shutil.copyfileobj(stream, copy)
        yield copy
