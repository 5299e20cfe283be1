"""Giving each sentence the metadata that was asked for: from a table, or from the input itself."""

from __future__ import annotations

import logging
import os
import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path

from lfgcore.errors import InputError
from lfgcore.files.sheets import Row, read_sheet
from lfgcore.files.sources import is_url
from lfgcore.lexicon.uses import FEATURES
from lfgcore.run.sections import Fields, Section

log = logging.getLogger("lfgcore")

_TAKEN = frozenset(
    """file folder sentence_id position word lemma pos voice frame entry sentence variant count uses
    share probability low high p corrected confidence tokens""".split()
).union(FEATURES)
"""Our own columns. A field of such a name is stored with ``meta_`` in front."""
_PACKED = re.compile(r"\.(?:gz|bz2|xz|zst)$")
_ARCHIVES = (".zip", ".tar", ".tgz", ".gz", ".bz2", ".xz", ".zst")
_MOST_NAMED = 5


class Labeller:
    """``table`` is the path of ``--meta``, and ``wanted`` are the names of ``--meta-field``."""

    def __init__(self, table: str | None, wanted: Sequence[str]) -> None:
        self._wanted = list(dict.fromkeys(wanted))
        self.table = _Table(table, self._wanted) if table else None
        self._found = set(self.table.columns if self.table else ())
        names = dict.fromkeys([*self._wanted, *(self.table.columns if self.table else ())])
        self._stored = {name: f"meta_{name}" if name.lower() in _TAKEN else name for name in names}
        self.names = list(self._stored.values())
        """Those of the fields, as they are stored."""
        for name, stored in self._stored.items():
            if name != stored:
                log.warning("lfgcore has a column %s of its own, so yours is %s", name, stored)

    def labelled(self, section: Section) -> Section:
        """With just the fields that are to be stored."""
        found: list[tuple[int, Fields]] = []
        for number, offered in section.fields or [(section.first, {})]:
            own = {name: value for name in self._wanted if (value := _value(offered, name))}
            self._found.update(own)
            if self.table:
                own = self.table.row(section.origin.source, own) | own
            stored = {self._stored[name]: value for name, value in own.items()}
            found += [(number, stored)] * (not found or stored != found[-1][1])
        return section._replace(fields=tuple(found))

    def finish(self, offered: Collection[str]) -> None:
        """Report what did not match. It is an error if nothing did."""
        if absent := [name for name in self._wanted if name not in self._found]:
            has = f"it has {', '.join(offered)}" if offered else "it has no fields"
            raise InputError(f"no sentence of the input has the field {absent[0]!r}; {has}")
        if self.table:
            self.table.report()


def _value(fields: Fields, name: str) -> str:
    """In any case. A nested field is also found by the end of its path."""
    if name in fields:
        return fields[name]
    fitting = (own for own in fields if f".{own.lower()}".endswith(f".{name.lower()}"))
    return fields.get(min(fitting, key=len, default=""), "")


class _Table:
    """A file may have a row for each value of a field of the input, such as for each speaker."""

    def __init__(self, path: str, wanted: Sequence[str]) -> None:
        self._path = path
        if not (rows := read_sheet(path, ["file"])):
            raise InputError(f"{path} has no rows")
        self.columns = [name for name in rows[0][1] if name != "file"]
        self._keys = [name for name in self.columns if name in wanted]
        self._rows: dict[str, list[Row]] = defaultdict(list)
        for line, cells in rows:
            if not cells["file"]:
                raise InputError(f"{path}:{line}: this row names no file")
            own = self._rows["/".join(_parts(cells["file"]))]
            for earlier, other in own:
                if other != cells and all(other[key] == cells[key] for key in self._keys):
                    raise InputError(f"{path}:{line}: line {earlier} is for {cells['file']} too")
            own.append((line, cells))
        self._names = {name: name for name in self._rows}
        for name in self._rows:  # its paths may be from another machine
            for ending in list(_endings(name.split("/")))[1:-1]:
                self._names[ending] = "" if ending in self._names else name
        self._names.update((name, name) for name in self._rows)
        self._matches: dict[str, str] = {}
        """For each file that was read, the name of its rows, or ""."""

    def _match(self, file: str) -> str:
        """The row that names most of the file's path, with or without its ending."""
        *folders, last = _parts(file if is_url(Path(file)) else os.path.abspath(file))  # noqa: PTH100
        unpacked = _PACKED.sub("", last)
        names = [last, unpacked, _unpadded(unpacked.rpartition(".")[0] or unpacked)]
        paths = zip(*(_endings([*folders, name]) for name in names), strict=True)
        return next((row for own in paths for path in own if (row := self._names.get(path))), "")

    def check(self, paths: Iterable[Path]) -> None:
        """Before any work: it must have a row for some file, unless archives hide their names."""
        names = [str(path) for path in paths]
        if not any(name.lower().endswith(_ARCHIVES) or self._match(name) for name in names):
            raise self._no_match(names)

    def _no_match(self, files: Sequence[str]) -> InputError:
        line, cells = next(iter(self._rows.values()))[0]
        return InputError(
            f"{self._path}:{line}: no row names a file of the input. This one has "
            f"{cells['file']!r}, and the input has {files[0] if files else 'no files'}"
        )

    def row(self, file: str, own: Fields) -> dict[str, str]:
        """The filled cells for a sentence with these fields."""
        if file not in self._matches:
            self._matches[file] = self._match(file)
        for _, cells in self._rows.get(self._matches[file], ()):
            if all(cells[key] == own.get(key, cells[key]) for key in self._keys):
                return {name: cells[name] for name in self.columns if cells[name]}
        return {}

    def report(self) -> None:
        files: dict[str, list[str]] = defaultdict(list)
        for file, name in self._matches.items():
            files[name].append(file)
        lacking = files.pop("", [])
        if not files:
            raise self._no_match(lacking)
        firsts = {name: "{1[file]} (line {0})".format(*own[0]) for name, own in self._rows.items()}
        for what, names in (
            ("files with no row", lacking),
            ("rows with no file", [row for name, row in firsts.items() if name not in files]),
            ("rows that fit several files", [firsts[n] for n, own in files.items() if own[1:]]),
        ):
            if names:
                more = f" and {len(names) - _MOST_NAMED:,} more" * (len(names) > _MOST_NAMED)
                log.warning("%s: %s: %s%s", self._path, what, ", ".join(names[:_MOST_NAMED]), more)


def _parts(path: str) -> list[str]:
    text = unicodedata.normalize("NFC", path).casefold()
    return [
        _unpadded(part) for part in re.split(r"[/\\:]+", text) if part not in ("", ".", "..")
    ] or [""]


def _unpadded(name: str) -> str:
    """A spreadsheet makes 7 of 007."""
    return name.lstrip("0") or "0" if name.isdecimal() else name


def _endings(parts: list[str]) -> Iterator[str]:
    """The whole path first."""
    return ("/".join(parts[at:]) for at in range(len(parts)))
