"""Inputs (files, folders, archives and ``-``) as a stream of open files."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple, cast

from lfgcore.errors import InputError
from lfgcore.files.limits import Metered

Skip = Callable[[str, str], object]
"""Is told why a file is passed over, and its name."""

_NAMES = r"[\d_]*(?:READ_?ME|LICEN[CS]ES?|COPYING|COPYRIGHT|CHANGELOG|CITATION|CONTRIBUTING)"
# "readme.txt" and "README_tagset.md", but not "readme_novel.txt" or "LICENSE_TO_KILL.txt"
_DOCUMENTATION = re.compile(rf"(?:(?i:{_NAMES})|{_NAMES}[-_](?:[^\W_]+|CC[-\w]*))(?:\.[\w.-]*)?")
_BACKUP = re.compile(r"(?i)~$|\.(bak|old|orig)$|\bcopy\b|\(\d+\)")
_PACKED = re.compile(r"(?i)\.(gz|bz2|xz|zst)$")


class Source(NamedTuple):
    name: str
    """For messages."""
    folder: str
    stem: str
    stream: IO[bytes]
    done: Callable[[], int]
    """Bytes of the file on disk that have been read."""
    is_member: bool = False
    """It lies in an archive."""
    kind: str = ""
    """What it is, if it is a document that was zipped."""

    @property
    def ending(self) -> str:
        """Such as ``.csv``, whether or not the file is compressed."""
        return PurePosixPath(_PACKED.sub("", self.name)).suffix.lower()


def is_documentation(name: str) -> bool:
    return bool(_DOCUMENTATION.fullmatch(name))


def _is_wanted(path: PurePosixPath, name: str, skip: Skip | None) -> bool:
    hidden = any(part != ".." and part.startswith((".", "__MACOSX")) for part in path.parts)
    why = "hidden" if hidden else "documentation" if is_documentation(path.name) else ""
    if why and skip:
        skip(why, printable_name(name))
    return not why


def list_files(given: str, skip: Skip | None = None) -> list[Path]:
    """The files that one input stands for, in a fixed order."""
    path = Path(given)
    if given == "-":
        return [path]
    try:
        path.stat()
        return list(_walk(path, set(), skip)) if path.is_dir() else [path]
    except OSError as error:
        raise InputError(f"{error.filename}: {describe(error)}") from None


def describe(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return error.strerror.lower()
    return f"damaged or cut off ({error})"


def open_sources(path: Path, skip: Skip | None = None, as_text: bool = False) -> Iterator[Source]:
    """The file itself, or each member if it is an archive. Contents decide, not extensions."""
    from lfgcore.files.archives import Unpacker

    is_piped = str(path) == "-"
    name = "<stdin>" if is_piped else printable_name(str(path))
    with nullcontext(sys.stdin.buffer) if is_piped else path.open("rb") as raw:
        pipe = Metered(raw) if is_piped or not path.is_file() else None
        size = 0 if pipe else path.stat().st_size
        unpacker = Unpacker(
            name,
            lambda: pipe.total if pipe else size,
            lambda inner: _is_wanted(PurePosixPath(inner), f"{name}/{inner}", skip),
            as_text,
        )
        done = int if pipe else raw.tell
        for inner, stream, kind in unpacker.members(cast(IO[bytes], pipe or raw)):
            own = PurePosixPath(printable_name(inner))
            where = (
                (f"{name}/{own}", f"{name}/{own.parent}", _stem(own.name))
                if inner
                else (name, str(path.parent), "stdin" if is_piped else _stem(path.name))
            )
            yield Source(*where, stream, done, bool(inner), kind)


def _walk(folder: Path, visited: set[Path], skip: Skip | None) -> Iterator[Path]:
    """Backups come after the other files, so that it is they that are taken for repeats."""
    if folder.resolve() in visited:  # a link that leads back
        return
    visited.add(folder.resolve())
    entries = sorted(folder.iterdir(), key=lambda path: (bool(_BACKUP.search(path.name)), path))
    for path in entries:
        if path.is_file() and _is_wanted(PurePosixPath(path.name), str(path), skip):
            yield path
    for path in entries:
        if path.is_dir() and _is_wanted(PurePosixPath(path.name, "file"), f"{path}/", skip):
            yield from _walk(path, visited, skip)


def _stem(name: str) -> str:
    return printable_name(Path(_PACKED.sub("", name)).stem)


def printable_name(name: str) -> str:
    return os.fsencode(name).decode("utf-8", "replace")
