"""The lexicon: one SQLite database, described in docs/lexicon.md."""

from __future__ import annotations

import json
import os
import re
import sqlite3
import threading
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import closing
from functools import cached_property
from itertools import islice
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any, NamedTuple, Self, TypeVar

from lfgcore.errors import LexiconError, RuleError, UsageError
from lfgcore.lexicon import balance, drafts, genres
from lfgcore.lexicon.damage import damaged_table
from lfgcore.lexicon.entries import Dictionary, Example, LexicalEntry, among_all, one_by_one
from lfgcore.lexicon.filters import Filter, Test
from lfgcore.lexicon.frames import PARTS_OF_SPEECH, Frame, Observation, Slot, View, read_frame
from lfgcore.lexicon.heads import Heads, by_slot
from lfgcore.lexicon.metadata import Metadata, Portion
from lfgcore.lexicon.predicates import Argument
from lfgcore.lexicon.references import located
from lfgcore.lexicon.schema import APPLICATION_ID, FORMAT_VERSION, fill
from lfgcore.lexicon.uses import StoredUse, stored_uses
from lfgcore.memo import Memo

if TYPE_CHECKING:
    from lfgcore.lexicon.conditions import Condition
    from lfgcore.lexicon.provenance import Provenance
    from lfgcore.lexicon.sorted_counts import SortedCounts
    from lfgcore.lexicon.use_writing import UseWriter

NEW = "the new lexicon"
"""What messages call one that has no file."""
_PLAIN = View()
_ROWS_AT_ONCE = 500
_STRANGE = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError)
"""What a damaged row leads to."""
_COUNT = """CASE WHEN typeof(lemma) = 'text' AND voice IN ('active', 'passive')
    AND typeof(count) = 'integer' AND count > 0 THEN count END"""
"""NULL in a damaged row, so that it raises an error, and gives no wrong figure."""

T = TypeVar("T")


class StoredRow(NamedTuple):
    """A row of the table ``entries``, without its heads."""

    lemma: str
    pos: str
    voice: str
    frame: Frame
    count: int  # type: ignore[assignment]
    id: int


class Lexicon:
    """A probabilistic subcategorisation lexicon. Get one from ``extract`` or ``Lexicon.open``.

    >>> import lfgcore
    >>> with lfgcore.extract(lfgcore.parse("Owls hunt mice.", "english"), "english") as lexicon:
    ...     [(str(entry), entry.probability) for entry in lexicon.entries("hunt")]
    [('hunt([subj,obj])', 1.0)]
    """

    def __init__(self, connection: sqlite3.Connection, name: str) -> None:
        self._db = connection
        self._name = name
        self._lock = threading.Lock()
        """Threads take turns at the connection."""
        self._where: tuple[Condition, ...] = ()
        """What the uses of a ``Part`` have in common."""

    @classmethod
    def _build(
        cls, counts: SortedCounts, provenance: Provenance, uses: UseWriter | None = None
    ) -> Self:
        db = uses.db if uses else drafts.new_draft()
        with drafts.writing(db):
            fill(db, counts, provenance.model_dump_json(), keys=bool(uses))
        if uses:
            uses.finish()
        return cls(db, NEW)

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> Self:
        """Open a stored lexicon to read it; or a plugin's, such as ``"english:fiction"``."""
        name = str(Path(path))
        path, genre = located(Path(path))
        version = stored_version(path)
        if version is None:
            raise LexiconError(f"{path} is not a lexicon; make one with: lfg LANG extract")
        if version > FORMAT_VERSION:
            raise LexiconError(
                f"{path} has lexicon format {version}, and this lfgcore reads up to format "
                f"{FORMAT_VERSION}; upgrade lfgcore"
            )
        address = read_only_address(path.resolve())
        connection = sqlite3.connect(address, uri=True, check_same_thread=False)
        if not genre:
            return cls(connection, name)
        with closing(connection):
            return cls(genres.one_genre(connection, genre, name.partition(":")[0]), name)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write beside ``path``, then rename: what was there stays whole until the new one is."""
        target = Path(path).resolve()
        draft = target.with_name(f".lfg-{os.urandom(6).hex()}.tmp")
        try:
            with self._lock, closing(sqlite3.connect(draft)) as copy:
                copy.execute("PRAGMA journal_mode = OFF")
                self._db.backup(copy)
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        except PermissionError as error:  # on Windows, that is what an open file gives
            cause = f"{error.strerror or error}; if a program has it open, close it there"
            raise LexiconError(f"cannot write {path}: {cause}") from None
        except (OSError, sqlite3.Error) as error:
            raise LexiconError(f"cannot write {path}: {error}") from None
        finally:
            draft.unlink(missing_ok=True)

    def close(self) -> None:
        """Let go of the file. A ``with`` block does this at its end."""
        with self._lock:
            self._db.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *fault: object) -> None:
        with closing(self):
            self._blame_damage(fault[1] if fault else None)

    def _blame_damage(self, error: object) -> None:
        """Checking every row would slow each query, so it is done only after a strange error."""
        if isinstance(error, _STRANGE):
            with self._lock:
                table = damaged_table(self._db)
            if table:
                cause = f"a row of its {table} is unreadable; extract it again"
                raise LexiconError(f"{self._name} is damaged: {cause}") from None

    def _watched(self, items: Iterator[T]) -> Iterator[T]:
        try:
            yield from items
        except _STRANGE as error:
            self._blame_damage(error)
            raise

    @property
    def provenance(self) -> Provenance:
        """Where it came from: language, versions, inputs, settings, modes and coverage."""
        from lfgcore.lexicon.provenance import Provenance

        try:
            return Provenance.model_validate({"analyses": [1]} | self._about)
        except (ValueError, TypeError):
            raise LexiconError(f"{self._name} is damaged: its provenance is unreadable") from None

    @cached_property
    def _about(self) -> dict[str, Any]:
        """The provenance as it is stored, which is quicker to read."""
        rows = list(self._query("SELECT value FROM meta WHERE key = 'provenance'"))
        try:
            found: dict[str, Any] = json.loads(rows[0][0])
            return found | {"language": found["language"] + ""}
        except _STRANGE:
            raise LexiconError(f"{self._name} is damaged: its provenance is unreadable") from None

    @cached_property
    def _metadata(self) -> Metadata:
        return Metadata(self._query, self._name, self._about.get("fields", ()))

    @property
    def keeps_uses(self) -> bool:
        """Whether it holds every use, and not only a few examples of each entry."""
        return self._has_table("uses")

    def _has_table(self, name: str) -> bool:
        return any(self._query("SELECT 1 FROM sqlite_master WHERE name = ?", (name,)))

    def lemmas(self, pos: str | None = None) -> dict[str, int]:
        """Each lemma with its number of uses, the most frequent first."""
        where, values = _where(None, pos)
        order = "GROUP BY lemma ORDER BY 2 DESC, 1"
        return dict(self._query(f"SELECT lemma, sum(count) FROM entries {where} {order}", values))

    def _size(self, pos: str | None = None) -> int:
        where, values = _where(None, pos)
        ((count,),) = self._query(f"SELECT count(DISTINCT lemma) FROM entries {where}", values)
        return int(count)

    def entries(
        self,
        lemma: str | None = None,
        *,
        pos: str | None = None,
        voice: str | None = None,
        view: View = _PLAIN,
        threshold: float = 0.0,
        min_count: int = 1,
        test: Test = "none",
        smooth: bool = False,
        prior: Lexicon | None = None,
        balanced: bool = False,
    ) -> Iterator[LexicalEntry]:
        """Entries by lemma, the likeliest first.

        Those with a probability under ``threshold`` or a count under ``min_count`` are left out,
        and those that fail ``test``. Filtering never changes the probabilities of the rest.
        With ``smooth``, a verb backs off to what the ``prior`` has of it, or else to similar verbs.
        With ``balanced``, the probabilities weight all genres equally, and the counts stay true.
        """
        _check("view", view, View, "a View, such as View(detail='clauses')")
        filters = Filter(
            threshold=threshold, min_count=min_count, test=test, smooth=smooth, balanced=balanced
        )
        known: dict[str, dict[tuple[str, str], float]] = defaultdict(dict)
        if prior is not None:
            _check("prior", prior, Lexicon, "a Lexicon")
            for entry in prior.entries(pos="V", view=view):
                known[entry.lemma][entry.voice, entry.frame] = entry.count
        return self._entries(lemma, pos, voice, view, filters, dict(known) or None)

    def _entries(
        self,
        lemma: str | None,
        pos: str | None,
        voice: str | None,
        view: View,
        filters: Filter,
        prior: Dictionary | None = None,
        bootstrap: Dictionary | None = None,
    ) -> Iterator[LexicalEntry]:
        if voice not in (None, "active", "passive"):
            raise UsageError(f"unknown voice {voice!r}; use active or passive")
        if filters.balanced:
            balance.check_genres(self._metadata)
        alone = filters.test == "none" and not filters.smooth and bootstrap is None
        frames: Memo[Frame, str] = Memo(view.write)
        found = self._rows(lemma if alone else None, pos)
        rows = ((row[0], row[1], row[2], frames[row[3]], row[4], row[5]) for row in found)
        entries = (
            one_by_one(rows, filters, self._weighted)
            if alone
            else among_all(rows, lemma, filters, self._weighted, prior, bootstrap)
        )
        return self._watched(
            e for e in entries if voice in (None, e.voice) and pos in (None, e.pos)
        )

    def _rows(
        self, lemma: str | None, pos: str | None, ids: Iterable[int] | None = None
    ) -> Iterator[StoredRow]:
        """By lemma and class. All reading of counts goes through here, or through ``lemmas``."""
        where, values = _where(lemma, pos)
        if ids is not None:
            where = f"{where or 'WHERE 1'} AND entries.id IN ({_ids(ids)})"
        frames = Memo(_frame)
        found = self._query(
            f"SELECT lemma, pos, voice, slots, {_COUNT}, entries.id FROM entries "
            f"LEFT JOIN frames ON frames.id = frame {where} ORDER BY lemma, pos, entries.id",
            values,
        )
        return (StoredRow(a, b, c, frames[slots], +n, row) for a, b, c, slots, n, row in found)

    def _heads(self, ids: Collection[int]) -> dict[int, Heads]:
        if len(names := self._metadata.genres) == 1:
            return genres.heads(self._query, ids, names)
        rows = self._query(f"SELECT id, heads FROM entries WHERE id IN ({_ids(ids)})")
        return {row: json.loads(heads) for row, heads in rows}

    def _observations(
        self, pos: str | None = None, lemma: str | None = None
    ) -> Iterator[Observation]:
        """The rows with their heads."""
        rows = self._rows(lemma, pos)
        while some := list(islice(rows, _ROWS_AT_ONCE)):
            heads = self._heads([row.id for row in some])
            yield from (Observation(*row[:5], heads[row.id], row.id) for row in some)

    def _uses(self, ids: Iterable[int]) -> Iterator[StoredUse]:
        """For a lexicon that ``keeps_uses``, in the order of the corpus."""
        return stored_uses(self._query, self._metadata.lines(ids, self._where))

    def _portions(self, ids: Iterable[int], by: str | None = None) -> Iterator[Portion]:
        """The counts of some entries, by where they come from, as far as that is known."""
        if self._metadata.names:
            return self._metadata.portions(ids, self._where, by)
        return (Portion(row.id, {}, row.count) for row in self._rows(None, None, ids))

    def _weighted(self, ids: list[int]) -> tuple[dict[int, float], float]:
        return balance.weighted(self._portions(ids))

    def variants(self, entry: LexicalEntry) -> dict[Frame, int]:
        """The finest frames that an entry stands for, with their counts."""
        _check_entry(entry)
        if entry.inferred:
            try:
                return {read_frame(entry.frame): 0}
            except RuleError:
                raise UsageError("inferred frames need a view that names functions") from None
        rows = sorted(self._rows(None, None, entry._rows), key=lambda row: -row.count)
        return {row.frame: row.count for row in rows}

    def _lemmas_of(self, form: str) -> list[str]:
        rows = self._query("SELECT lemma FROM forms WHERE form = ?", (form.lower(),))
        return [lemma for (lemma,) in rows]

    def _slot_words(self) -> set[str]:
        """The prepositions and particles of its frames."""
        frames = (_frame(slots) for (slots,) in self._query("SELECT slots FROM frames"))
        return {slot.word for frame in frames for slot in frame}

    def _participles(self, lemma: str) -> list[str]:
        if not self._has_table("participles"):  # format 1
            return []
        return [
            form
            for (form,) in self._query("SELECT form FROM participles WHERE lemma = ?", (lemma,))
        ]

    def examples(self, entry: LexicalEntry, limit: int = 3) -> list[Example]:
        """Sentences that show an entry, those of its most frequent variants first.

        Only a few are stored, unless it ``keeps_uses``.
        """
        _check_entry(entry)
        _check("limit", limit, int, "a whole number")
        found = self._examples(entry._rows, limit)
        if len(found) < min(limit, entry.count) and self.keeps_uses:
            kept = (use.example() for use in self._uses(entry._rows))
            known = {(example.id, example.tokens, example.token) for example in found}
            more = (e for e in kept if (e.id, e.tokens, e.token) not in known)
            found += islice(more, limit - len(found))
        return found

    def _examples(self, ids: Iterable[int], limit: int) -> list[Example]:
        rows = self._query(
            "SELECT name, tokens, token, args FROM examples JOIN entries ON entries.id = entry "
            f"JOIN sentences ON sentences.id = sentence WHERE entry IN ({_ids(ids)}) "
            "ORDER BY count DESC, entry, place LIMIT ?",
            (limit,),
        )
        return [
            Example(
                name,
                tuple(tokens.split("\t")),
                token,
                tuple(Argument(function, tuple(heads)) for function, heads in json.loads(args)),
            )
            for name, tokens, token, args in rows
        ]

    def heads(self, *entries: LexicalEntry) -> dict[str, Counter[str]]:
        """For each slot of the entries, such as ``obj`` or ``obl:on``, the lemmas that head it."""
        for entry in entries:
            _check_entry(entry)
        return by_slot(self._heads([row for entry in entries for row in entry._rows]).values())

    def _query(self, sql: str, values: Sequence[object] = ()) -> Iterator[Any]:
        try:
            with self._lock:
                cursor = self._db.execute(sql, values)
                rows = cursor.fetchmany(_ROWS_AT_ONCE)
            while rows:
                yield from rows
                with self._lock:
                    rows = cursor.fetchmany(_ROWS_AT_ONCE)
        except sqlite3.ProgrammingError:
            raise LexiconError(f"{self._name} has been closed") from None
        except sqlite3.Error as error:
            raise LexiconError(f"{self._name} is damaged: {error}") from None


def read_only_address(path: PurePath) -> str:
    """SQLite takes no host in an address, so that of a Windows share goes into the path."""
    return f"{re.sub(r'^file://(?!/)', 'file:////', path.as_uri())}?mode=ro"


def stored_version(path: Path) -> int | None:
    """The format version in a file's header; None if it is no lexicon."""
    try:
        with path.open("rb") as file:
            header = file.read(72)
    except OSError as error:
        raise LexiconError(f"{path}: {(error.strerror or 'cannot be read').lower()}") from None
    if header.startswith(b"SQLite format 3\0") and int.from_bytes(header[68:]) == APPLICATION_ID:
        return int.from_bytes(header[60:64])
    return None


def _check(name: str, value: object, kind: type, wanted: str) -> None:
    if not isinstance(value, kind):
        raise UsageError(f"{name} must be {wanted}, not {value!r:.60}")


def _check_entry(entry: object) -> None:
    _check("entry", entry, LexicalEntry, "one of those that entries() gives")


def _ids(rows: Iterable[int]) -> str:
    return ",".join(f"{row:d}" for row in rows)


def _frame(slots: str) -> Frame:
    return tuple(Slot(*slot) for slot in json.loads(slots))


def _where(lemma: str | None, pos: str | None) -> tuple[str, list[str]]:
    if lemma is not None:
        _check("lemma", lemma, str, "a string")
    if pos not in (None, *PARTS_OF_SPEECH):
        raise UsageError(f"unknown part of speech {pos!r}; use {', '.join(PARTS_OF_SPEECH)}")
    given = {name: value for name, value in (("lemma", lemma), ("pos", pos)) if value is not None}
    clause = " AND ".join(f"{name} = ?" for name in given)
    return f"WHERE {clause}" if given else "", list(given.values())
