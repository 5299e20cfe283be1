"""Output files: checks before any work is done, and writing that leaves the old one whole."""

from __future__ import annotations

import json
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import TextIO

from lfgcore.errors import LexiconError, UsageError
from lfgcore.files import workbooks
from lfgcore.lexicon.store import stored_version

_EXPORT = re.compile(
    rb"""(\xef\xbb\xbf)?(lemma[\t,](pos|uses)|\{"provenance"|" -\*- Enc|LFGCORE |\(VERB :ORTH"""
    rb"""|file[\t,]folder|\{"file": |sentence  +entry"""
    rb"""|<!doctype html>\s<html lang="en">[^$]{0,200}default-src)"""
)
"""How the files that we write start."""


def check_output(path: Path, inputs: Iterable[Path]) -> None:
    folder = path.resolve().parent
    if path.is_dir():
        raise LexiconError(f"cannot write {path}: it is a folder")
    if not folder.is_dir():
        raise LexiconError(f"cannot write {path}: the folder {path.parent} does not exist")
    if not os.access(folder, os.W_OK) and not path.exists():
        raise LexiconError(f"cannot write {path}: permission denied")
    if path.exists() and any(other.exists() and path.samefile(other) for other in inputs):
        raise LexiconError(f"cannot write {path}: it is one of the inputs")


def check_lexicon_output(path: Path, inputs: Iterable[Path], force: bool) -> None:
    if str(path) == "-" or (path.exists() and not path.is_file() and not path.is_dir()):
        raise LexiconError(f"cannot write {path}: a lexicon must be a regular file")
    if path.is_file() and stored_version(path) is not None:
        return  # an earlier lexicon, which may lie in the corpus folder
    check_output(path, inputs)
    if path.exists() and path.stat().st_size and not force:
        raise LexiconError(f"{path} exists and is not a lexicon; use --force to replace it")


@contextmanager
def written(
    path: Path | None, inputs: Iterable[Path], force: bool, spreadsheet: bool = False
) -> Iterator[TextIO]:
    """A file, or standard output. A spreadsheet needs a byte-order mark to read accents."""
    if path is None or str(path) == "-":
        with suppress(OSError, ValueError):
            about = os.fstat(sys.stdout.fileno())
            sys.stdout.write(
                "\ufeff" * (spreadsheet and stat.S_ISREG(about.st_mode) and not about.st_size)
            )
        yield sys.stdout
        return
    check_output(path, inputs)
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


@contextmanager
def _replacing(path: Path, force: bool) -> Iterator[Path]:
    """A draft, which takes the place of ``path`` once it is whole."""
    if path.exists() and path.stat().st_size and not force:
        with path.open("rb") as file:
            if not _EXPORT.match(file.read(400)) and not workbooks.is_ours(path):
                raise LexiconError(f"{path} exists and is not an export; use --force to replace it")
    target = path.resolve()
    draft = target.with_name(f".lfg-{os.urandom(6).hex()}.tmp")
    try:
        yield draft
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        raise LexiconError(
            f"cannot write {path}: {(error.strerror or str(error)).lower()}"
        ) from None
    finally:
        draft.unlink(missing_ok=True)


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
        check_output(path, inputs)
        with _replacing(path, force) as draft, draft.open("wb") as file:
            workbooks.write_rows(header, cells, file)
        return
    with written(path, inputs, force, form == "csv") as out:
        if form == "jsonl":
            out.writelines(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)
        else:
            write_rows(chain([header], ([_text(c, form) for c in row] for row in cells)), out, form)


def _text(cell: object, form: str) -> str:
    """R and pandas read TRUE as a truth value, and take a quotation mark to open a quoted cell."""
    text = "" if cell is None else str(cell).upper() if isinstance(cell, bool) else str(cell)
    return '"{}"'.format(text.replace('"', '""')) if form == "tsv" and '"' in text else text
