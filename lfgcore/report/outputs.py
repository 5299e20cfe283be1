"""Output files: checks before any work is done, and writing that leaves the old one whole."""

from __future__ import annotations

import codecs
import io
import json
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import TextIO, cast

from lfgcore.errors import LexiconError, UsageError
from lfgcore.files import workbooks
from lfgcore.files.sources import is_url
from lfgcore.lexicon.store import stored_version
from lfgcore.report.escaping import printable
from lfgcore.run.options import PathLike

_EXPORT = re.compile(
    rb"""(lemma([\t,])pos\2voice\2frame\2count\2probability|lemma([\t,])uses\3transitive\3intransitive\3"""
    rb"""|lemma[\t,](count[\t,]uses[\t,]share|variant[\t,]sentence|uses[\t,].*share[\t,]low)"""
    rb"""|lemma[\t,]list[\t,]frame[\t,]function"""
    rb"""|predictor[\t,]estimate[\t,]low|\{"provenance"|" -\*- Enc|LFGCORE |\(VERB :ORTH"""
    rb"""|file[\t,]folder[\t,]sentence_id|\{"file": .*"sentence_id"|sentence  +entry"""
    rb"""|<!doctype html>\s<html lang="en">[^$]{0,200}default-src)"""
)
"""How the files that we write start."""
_OPTIONAL = (b"folder",)
"""The columns that an option adds at the end of a table."""


class _Printable(io.TextIOBase):
    """Standard output with its control characters spelled out, in a way that JSON reads too."""

    def write(self, text: str) -> int:
        return sys.stdout.write(printable(text, "\\u{:04x}"))


def _check_writable(path: Path, force: bool) -> None:
    if (
        path.is_file()
        and not force
        and not (path.stat().st_mode & 0o222 and os.access(path, os.W_OK))
    ):
        raise LexiconError(f"{path} is read-only; use --force to replace it")


def check_output(path: Path, inputs: Iterable[Path], force: bool = False) -> None:
    """Raise an error if the path cannot be written, or is one of the inputs."""
    _check_writable(path, force)
    folder = path.resolve().parent
    if path.is_dir():
        raise LexiconError(f"cannot write {path}: it is a folder")
    if not folder.is_dir():
        raise LexiconError(f"cannot write {path}: the folder {path.parent} does not exist")
    if not os.access(folder, os.W_OK) and not path.exists():
        raise LexiconError(f"cannot write {path}: permission denied")
    if path.exists() and any(
        not is_url(other) and other.exists() and path.samefile(other) for other in inputs
    ):
        raise LexiconError(f"cannot write {path}: it is one of the inputs")


def check_lexicon_output(path: Path, inputs: Iterable[Path], force: bool) -> None:
    """The same; and only with ``force`` is a file of another kind replaced."""
    if str(path) == "-" or (path.exists() and not path.is_file() and not path.is_dir()):
        raise LexiconError(f"cannot write {path}: a lexicon must be a regular file")
    is_lexicon = path.is_file() and stored_version(path) is not None
    check_output(path, () if is_lexicon else inputs, force)  # it may lie in the corpus folder
    if path.exists() and path.stat().st_size and not (force or is_lexicon):
        raise LexiconError(f"{path} exists and is not a lexicon; use --force to replace it")


@contextmanager
def written(
    path: PathLike | None, inputs: Iterable[Path], force: bool, spreadsheet: bool = False
) -> Iterator[TextIO]:
    """A file, or standard output. A spreadsheet needs a byte-order mark to read accents."""
    if path is None or str(path) == "-":
        is_file = False
        with suppress(OSError, ValueError):
            about = os.fstat(sys.stdout.fileno())
            is_file = stat.S_ISREG(about.st_mode)
            sys.stdout.write("\ufeff" * (spreadsheet and is_file and not about.st_size))
        yield sys.stdout if is_file else cast(TextIO, _Printable())  # a pipe may end in a terminal
        return
    check_output(path := Path(path), inputs, force)
    encoding = "utf-8-sig" if spreadsheet else "utf-8"
    if path.exists() and not path.is_file():  # a device or a pipe
        with path.open("w", encoding=encoding) as out:
            yield out
        return
    with (
        _replacing(path, force) as draft,
        draft.open("w", encoding=encoding, errors="replace") as out,
    ):
        yield out


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(4000).removeprefix(codecs.BOM_UTF8)


@contextmanager
def _replacing(path: Path, force: bool) -> Iterator[Path]:
    """A draft, which takes the place of ``path`` once it is whole."""
    refusal = f"{path} exists and is not an export; use --force to replace it"
    before = _start(path) if path.exists() and not force else b""
    if before and not _EXPORT.match(before) and not workbooks.is_ours(path):
        raise LexiconError(refusal)
    target = path.resolve()
    draft = target.with_name(f".lfg-{os.urandom(6).hex()}.tmp")
    try:
        yield draft
        header, old = (own.partition(b"\n")[0].strip() for own in (_start(draft), before))
        if old.startswith((header + b",", header + b"\t")) and not old.endswith(_OPTIONAL):
            raise LexiconError(f"{path} has columns of your own; use --force to replace it")
        if b"corrected" in old and _has_corrections(path):
            raise LexiconError(f"{path} has your corrections; use --force to replace it")
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        cause = (error.strerror or str(error)).lower()
        is_locked = isinstance(error, PermissionError)  # on Windows, an open file gives that
        advice = "; if a program has it open, close it there" * is_locked
        raise LexiconError(f"cannot write {path}: {cause}{advice}") from None
    finally:
        draft.unlink(missing_ok=True)


def _has_corrections(path: Path) -> bool:
    from lfgcore.files.sheets import NoSuchColumns, read_sheet

    with suppress(NoSuchColumns):
        return any(cells["corrected"] for _, cells in read_sheet(str(path), ["corrected"]))
    return False


def write_table(
    header: Sequence[str],
    rows: Iterable[Mapping[str, object]],
    form: str,
    path: Path | None,
    inputs: Iterable[Path],
    force: bool,
) -> None:
    """As ``csv``, ``tsv``, ``jsonl`` or ``xlsx``. None is an empty cell."""
    from lfgcore.lexicon.exports import write_rows

    cells = ([row[name] for name in header] for row in rows)
    if form == "xlsx":
        if path is None or str(path) == "-" or (path.exists() and not path.is_file()):
            raise UsageError("a workbook needs a file: -o NAME.xlsx")
        check_output(path, inputs, force)
        with _replacing(path, force) as draft, draft.open("wb") as file:
            workbooks.write_rows(header, cells, file)
        return
    with written(path, inputs, force, form == "csv") as out:
        if form == "jsonl":
            out.writelines(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)
        else:
            write_rows(chain([header], (map(_text, row) for row in cells)), out, form)


def _text(cell: object) -> str:
    """R and pandas both read TRUE as a truth value."""
    return "" if cell is None else str(cell).upper() if isinstance(cell, bool) else str(cell)
