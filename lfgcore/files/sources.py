"""Inputs (files, folders, archives, URLs and ``-``) as a stream of open files."""

from __future__ import annotations

import glob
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
_URL = re.compile(r"[A-Za-z][\w+.-]+://")
_LOGIN = re.compile(r"(?<=://)[^/@\s]*:[^/@\s]*@")
_BUFFER, _STREAMING_BUFFER = 1 << 18, 1 << 23
"""Bytes fetched at once. Left to themselves, some remote file systems fetch 50 MB to give a few."""


class Source(NamedTuple):
    """One open file, or a member of an archive."""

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
    """Whether a file's name is that of a README, a licence or the like."""
    return bool(_DOCUMENTATION.fullmatch(name))


def _is_wanted(path: PurePosixPath, name: str, skip: Skip | None) -> bool:
    hidden = any(part != ".." and part.startswith((".", "__MACOSX")) for part in path.parts)
    why = "hidden" if hidden else "documentation" if is_documentation(path.name) else ""
    if why and skip:
        skip(why, printable_name(name))
    return not why


def path_of(given: str) -> Path:
    """A URL gives an object that behaves like a path."""
    if not _URL.match(given):
        return Path(given)
    from lfgcore.files.urls import url_path

    return url_path(given, printable_name(given))


def is_url(path: Path) -> bool:
    """Whether a path is on a remote file system."""
    return bool(_URL.match(str(path)))


def open_file(path: Path, to_the_end: bool = False) -> IO[bytes]:
    """Open a path or URL. If it will be read ``to_the_end``, it can be streamed."""
    if to_the_end and is_url(path):  # with no buffer, a web server is not asked for ranges
        return path.open("rb", buffering=0 if str(path).startswith("http") else _STREAMING_BUFFER)
    return path.open("rb", buffering=_BUFFER)


def list_files(given: str, skip: Skip | None = None) -> list[Path]:
    """The files that one input stands for, in a fixed order."""
    path = path_of(given)
    if given == "-":
        return [path]
    if matches := _matches(given):
        return [own for match in matches for own in list_files(match, skip)]
    try:
        path.stat()
        return list(_walk(path, set(), skip)) if path.is_dir() else [path]
    except Exception as error:  # each remote file system has errors of its own
        if not (isinstance(error, OSError) or is_url(path)):
            raise
        name = printable_name(str(getattr(error, "filename", None) or given))
        raise InputError(f"{name}: {describe(error, 'cannot be read')}") from None


def _matches(given: str) -> list[str]:
    """Those of a pattern such as ``*.txt``, which the shells of Windows leave as it is."""
    if _URL.match(given) or not re.search(r"[*?]", given) or os.path.lexists(given):
        return []
    found = glob.glob(given.replace("[", "[[]"), recursive=True)  # noqa: PTH207
    return sorted((own for own in found if not is_documentation(Path(own).name)), key=in_order)


def in_order(name: str) -> tuple[bool, str]:
    """Backups come after the other files, so that it is they that are taken for repeats."""
    return bool(_BACKUP.search(Path(name).name)), name


def original_stem(name: str) -> str:
    """What the name of a file has in common with that of its backup, or of another format."""
    plain = _BACKUP.sub("", _PACKED.sub("", _BACKUP.sub("", PurePosixPath(name).name)))
    return Path(plain).stem.strip(" -_").casefold()


def describe(error: Exception, otherwise: str = "damaged or cut off") -> str:
    """The cause of a failure to read, in a few words."""
    if isinstance(error, OSError) and error.strerror:
        return error.strerror.lower()
    if isinstance(error, FileNotFoundError):
        return "no such file or directory"
    return f"{otherwise} ({_LOGIN.sub('', str(error))})"


def plain_source(path: Path, stream: IO[bytes], done: Callable[[], int]) -> Source:
    """The ``Source`` of a file that is not packed."""
    if str(path) == "-":
        return Source("<stdin>", str(path.parent), "stdin", stream, done)
    name, folder = printable_name(str(path)), _LOGIN.sub("", str(path.parent))
    return Source(name, folder, _stem(path.name), stream, done)


def open_sources(
    path: Path,
    skip: Skip | None = None,
    as_text: bool = False,
    place: Path | None = None,
    head: bytes = b"",
) -> Iterator[Source]:
    """The file itself, or each member if it is an archive. Contents decide, not extensions.

    ``place`` is where it lies, if ``path`` only names it. ``head`` has been read from a pipe.
    """
    from lfgcore.files.archives import Unpacker

    is_piped, place = str(path) == "-", place or path
    name = "<stdin>" if is_piped else printable_name(str(path))
    with nullcontext(sys.stdin.buffer) if is_piped else open_file(place, to_the_end=True) as raw:
        pipe = Metered(raw, head=head) if is_piped or not place.is_file() else None
        size = 0 if pipe else place.stat().st_size
        unpacker = Unpacker(
            name,
            lambda: pipe.total if pipe else size,
            lambda inner: _is_wanted(PurePosixPath(inner), f"{name}/{inner}", skip),
            as_text,
        )
        done = int if pipe else raw.tell
        given = pipe or (Metered(raw) if is_url(place) else raw)  # neither of those may seek
        for inner, stream, kind in unpacker.members(cast(IO[bytes], given)):
            if inner:
                own = PurePosixPath(printable_name(inner))
                where = f"{name}/{own}", f"{name}/{own.parent}", _stem(own.name)
                yield Source(*where, stream, done, True, kind)
            else:
                yield plain_source(path, stream, done)._replace(kind=kind)


def _walk(folder: Path, visited: set[Path], skip: Skip | None) -> Iterator[Path]:
    if folder.resolve() in visited:  # a link that leads back
        return
    visited.add(folder.resolve())
    entries = sorted(folder.iterdir(), key=lambda path: in_order(path.name))
    for path in entries:
        if path.is_file() and _is_wanted(PurePosixPath(path.name), str(path), skip):
            yield path
    for path in entries:
        if path.is_dir() and _is_wanted(PurePosixPath(path.name, "file"), f"{path}/", skip):
            yield from _walk(path, visited, skip)


def _stem(name: str) -> str:
    return printable_name(Path(_PACKED.sub("", name)).stem)


def printable_name(name: str) -> str:
    """A URL loses its password."""
    return os.fsencode(_LOGIN.sub("", name)).decode("utf-8", "replace")
