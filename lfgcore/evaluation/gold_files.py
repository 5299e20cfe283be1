"""Gold standards from files, with their formats detected."""

from __future__ import annotations

import logging
import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from lfgcore.errors import InputError, UsageError
from lfgcore.evaluation.gold_tables import Table
from lfgcore.files.archives import READ_ERRORS
from lfgcore.files.decoding import check_encoding, read_lines
from lfgcore.files.sniffing import looks_like
from lfgcore.files.sources import describe, list_files, open_sources
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.gold import (
    Experiment,
    GoldEntry,
    GoldFormat,
    Malformed,
    common_experiments,
)
from lfgcore.lexicon.references import located
from lfgcore.lexicon.store import stored_version
from lfgcore.run.options import PathLike

log = logging.getLogger("lfgcore")

_START = 100_000
"""Characters in which a format must show. OALD's header alone has over 50,000."""


def texts(path: str, encoding: str | None = None) -> Iterator[tuple[str, str, bytes]]:
    """The name, text and first bytes of each file in a path."""
    if encoding:
        check_encoding(encoding)
    for file in list_files(path):
        try:
            for source in open_sources(file):
                head = source.stream.read(4096)
                lines = read_lines(
                    head, source.stream, source.name, encoding, "cp1252", log.warning, usual=True
                )
                yield source.name, "\n".join(lines).replace("\xa0", " "), head
        except READ_ERRORS as error:
            raise InputError(f"{file}: {describe(error)}") from None


def report(name: str, fault: Malformed, strict: bool) -> str:
    """Log a malformed entry and give the message; or with ``strict``, raise it."""
    message = f"{name}:{fault.line}: {fault.cause}"
    if strict:
        raise InputError(message)
    log.warning("%s; skipped", message)
    return message


class Gold:
    """The union of one or more gold lexicons."""

    def __init__(
        self,
        paths: PathLike | Sequence[PathLike],
        formats: Iterable[GoldFormat],
        encoding: str | None = None,
        strict: bool = False,
    ) -> None:
        self._known = [Table(), *formats]
        self.formats: dict[str, GoldFormat] = {}
        self.sources: list[dict[str, Any]] = []
        self._frames: dict[tuple[str, str], dict[str, dict[Frame, float]]] = defaultdict(dict)
        self._counted = True
        for path in [paths] if isinstance(paths, str | os.PathLike) else paths:
            self._add(os.fspath(path), encoding, strict)

    def _add(self, path: str, encoding: str | None, strict: bool) -> None:
        unknown: Counter[str] = Counter()
        about: dict[str, Any] = {"path": path, "format": "", "malformed": []}
        lemmas, counted = set(), False
        for name, entry in self._entries(path, encoding, about):
            if isinstance(entry, Malformed):
                about["malformed"].append(report(name, entry, strict))
                continue
            if not entry.frames:
                unknown[entry.name] += 1
            for frame in entry.frames:
                if any(slot.function == "class" for slot in frame):
                    unknown[entry.name] += 1
                frames = self._frames[entry.pos, entry.voice].setdefault(entry.lemma, {})
                frames[frame] = frames.get(frame, 0) + entry.frequency / len(entry.frames)
                lemmas.add(entry.lemma)
            counted = counted or entry.frequency > 0
        if unknown:
            names = ", ".join(f"{name[:40]} ({count})" for name, count in unknown.most_common(10))
            log.warning("%s: %d classes have no mapping: %s", path, len(unknown), names)
        if not lemmas:
            raise InputError(f"{path}: no entries with a frame")
        self._counted = self._counted and counted
        self.sources.append(about | {"lemmas": len(lemmas), "unknown_classes": dict(unknown)})

    def _entries(
        self, path: str, encoding: str | None, about: dict[str, Any]
    ) -> Iterator[tuple[str, GoldEntry | Malformed]]:
        file = located(Path(path))[0] if not Path(path).is_dir() else Path(path)
        if file.is_file() and stored_version(file) is not None:
            about["format"] = "lexicon"
            self.formats["table"] = self._known[0]
            with Lexicon.open(path) as lexicon:
                for seen in lexicon._observations():
                    yield (
                        path,
                        GoldEntry(seen.lemma, "", [seen.frame], seen.count, seen.voice, seen.pos),
                    )
            return
        kind = "an empty folder"
        for name, text, head in texts(path, encoding):
            form = next((form for form in self._known if form.recognises(text[:_START])), None)
            if form is None:
                kind = looks_like(head)
                if name != str(Path(path)) and not name.lower().endswith((".dtd", ".xsd")):
                    log.warning("%s: in no format of gold lexicon, and passed over", name)
                continue
            about["format"] = form.name
            self.formats[form.name] = form
            yield from ((name, entry) for entry in form.read_named(text, Path(name).name))
        if not about["format"]:
            names = ", ".join(form.name for form in self._known)
            raise InputError(
                f"{path}: no gold lexicon (known: lexicon, {names}); it looks like {kind}"
            )

    def frames(self, pos: str, voice: str) -> Mapping[str, Mapping[Frame, float]]:
        """For each lemma, its frames with their frequencies, which are 0 if it gives none."""
        return self._frames.get((pos, voice), {})

    @property
    def has_frequencies(self) -> bool:
        """Whether it is a single source that counts its frames."""
        return self._counted and len(self.sources) == 1

    @property
    def by_head(self) -> str:
        """The function whose head word its frames name, or ""."""
        return next(iter(self.formats.values())).by_head if len(self.formats) == 1 else ""

    def experiments(self, mapping: str = "") -> Mapping[str, Experiment]:
        """Those of its format. A union of formats has those that all can take part in."""
        if len(self.formats) == 1:
            return next(iter(self.formats.values())).experiments(mapping)
        if mapping:
            raise UsageError("--mapping does not apply to a union of formats")
        return common_experiments(all(form.names_words for form in self.formats.values()))

    def chosen(self, mapping: str, names: Sequence[str] | None) -> dict[str, Experiment]:
        """The experiments of these names, or else all."""
        known = self.experiments(mapping)
        if unknown := [name for name in names or () if name not in known]:
            raise UsageError(f"this gold has no experiment {unknown[0]!r}; use {', '.join(known)}")
        return {name: known[name] for name in names or known}

    def overlaps(self, other: Gold) -> bool:
        """Whether one holds all of the other's verbs and frames, as a copy or a union does."""
        ours, theirs = (
            {
                (lemma, frame)
                for lemma, frames in gold.frames("V", "active").items()
                for frame in frames
            }
            for gold in (self, other)
        )
        return ours <= theirs or theirs <= ours
