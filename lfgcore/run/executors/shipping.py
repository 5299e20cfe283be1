"""Copies of the user's model folders, for workers on other machines."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

Folders = Mapping[str, Sequence[str]]
"""Each folder's path, with the paths in it of the files that are needed."""
Parcel = dict[str, dict[str, bytes]]

_MOST_PARCELS = 4
"""A worker keeps the copies of so many runs."""
_unpacked: dict[str, tuple[Any, dict[str, str]]] = {}
"""By a parcel's name: its temporary folder, and the path there of each of its folders."""
_copies: dict[str, str] = {}
"""Those of the work in hand."""


def parcel(folders: Folders) -> Parcel:
    """The contents of the files, ready to be sent."""
    return {
        folder: {name: Path(folder, name).read_bytes() for name in names}
        for folder, names in folders.items()
    }


def local_copy(folder: str) -> str:
    """Where this process finds a folder that the user named."""
    return _copies.get(folder, folder)


@contextmanager
def delivered(name: str, contents: Callable[[], Parcel]) -> Iterator[None]:
    """On a worker: inside this block, ``local_copy`` knows the folders of a parcel."""
    if name not in _unpacked:
        if len(_unpacked) == _MOST_PARCELS:
            _unpacked.pop(next(iter(_unpacked)))[0].cleanup()
        _unpacked[name] = _unpack(contents())
    _copies.update(_unpacked[name][1])
    try:
        yield
    finally:
        _copies.clear()


def _unpack(contents: Parcel) -> tuple[Any, dict[str, str]]:
    from tempfile import TemporaryDirectory

    home, places = TemporaryDirectory(prefix="lfg-model-"), {}
    for number, (folder, files) in enumerate(contents.items()):
        places[folder] = str(Path(home.name, str(number)))
        for name, data in files.items():
            path = Path(places[folder], name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
    return home, places
