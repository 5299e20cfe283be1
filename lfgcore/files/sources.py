"""Inputs (files, folders, ``.gz``, ``.zip`` and ``-``) as a stream of open files."""

from __future__ import annotations

import gzip
import io
import os
import re
import sys
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple, cast

from lfgcore.errors import InputError
from lfgcore.files.limits import Metered, check_expansion

READ_ERRORS = (OSError, EOFError, zlib.error, zipfile.BadZipFile, NotImplementedError)
"""What reading a missing, damaged or cut-off file can raise."""

_DOCUMENTATION = re.compile(
    r"[\d_]*(read_?me|licen[cs]e|copying|copyright|changelog|citation)([-_.].*)?", re.IGNORECASE
)


class Source(NamedTuple):
    name: str
    """For messages."""
    folder: str
    stem: str
    stream: IO[bytes]
    done: Callable[[], int]
    """Bytes of the file on disk that have been read."""


def is_documentation(name: str) -> bool:
    return bool(_DOCUMENTATION.fullmatch(name))


def list_files(given: str) -> list[Path]:
    """The files that one input stands for, in a fixed order."""
    path = Path(given)
    if given == "-":
        return [path]
    try:
        path.stat()
        return list(_walk(path, set())) if path.is_dir() else [path]
    except OSError as error:
        raise InputError(f"{error.filename}: {describe(error)}") from None


def describe(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return error.strerror.lower()
    return f"damaged or cut off ({error})"


def open_sources(path: Path) -> Iterator[Source]:
    """The file itself, or each member if it is a zip archive. Contents decide, not extensions."""
    with _open(path) as raw:
        name, stem = ("<stdin>", "stdin") if str(path) == "-" else (str(path), _stem(path.name))
        done = raw.tell if raw.seekable() else int
        if raw.peek(4)[:4] != b"PK\x03\x04":
            yield Source(printable_name(name), str(path.parent), stem, _gunzip(raw, name), done)
            return
        with zipfile.ZipFile(raw if raw.seekable() else io.BytesIO(raw.read())) as archive:
            members = archive.infolist()
            size = archive.start_dir  # members may overlap, so their own sizes can mislead
            check_expansion(name, size, sum(member.file_size for member in members))
            for member in sorted(members, key=lambda info: info.filename):
                inner = PurePosixPath(member.filename)
                hidden = any(map(_is_hidden, inner.parts))
                if member.is_dir() or hidden or is_documentation(inner.name):
                    continue
                if member.flag_bits & 1:
                    raise InputError(f"{name}: {inner} is encrypted; unpack the archive first")
                with archive.open(member) as stream:
                    unpacked = _gunzip(cast(io.BufferedReader, stream), name)
                    where = printable_name(f"{name}/{inner}")
                    yield Source(where, f"{name}/{inner.parent}", _stem(inner.name), unpacked, done)


@contextmanager
def _open(path: Path) -> Iterator[io.BufferedReader]:
    with ExitStack() as stack:
        if str(path) != "-":
            yield stack.enter_context(path.open("rb"))
        elif hasattr(sys.stdin.buffer, "peek"):
            yield cast(io.BufferedReader, sys.stdin.buffer)
        else:
            yield io.BufferedReader(io.BytesIO(sys.stdin.buffer.read()))


def _gunzip(stream: io.BufferedReader, name: str) -> IO[bytes]:
    if stream.peek(2)[:2] != b"\x1f\x8b":
        return stream
    packed = Metered(stream)
    unpacked = cast(IO[bytes], gzip.GzipFile(fileobj=packed, mode="rb"))
    return cast(
        IO[bytes], Metered(unpacked, lambda size: check_expansion(name, packed.total, size))
    )


def _walk(folder: Path, visited: set[Path]) -> Iterator[Path]:
    if folder.resolve() in visited:  # a link that leads back
        return
    visited.add(folder.resolve())
    entries = sorted(path for path in folder.iterdir() if not _is_hidden(path.name))
    yield from (path for path in entries if path.is_file() and not is_documentation(path.name))
    for path in entries:
        if path.is_dir():
            yield from _walk(path, visited)


def _is_hidden(name: str) -> bool:
    return name not in (".", "..") and (name.startswith(".") or name == "__MACOSX")


def _stem(name: str) -> str:
    return printable_name(Path(re.sub(r"(?i)\.gz$", "", name)).stem)


def printable_name(name: str) -> str:
    return os.fsencode(name).decode("utf-8", "replace")
