"""From a lexicon with every use to a small one that knows its genres."""

from __future__ import annotations

import json
import logging
import shutil
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from itertools import groupby
from pathlib import Path

from lfgcore.lexicon import Lexicon, genres
from lfgcore.lexicon.frames import Observation
from lfgcore.lexicon.heads import Heads, slot_and_kind
from lfgcore.lexicon.passives import to_active
from lfgcore.lexicon.uses import StoredUse
from recipes.reference_lexicons import heads
from recipes.reference_lexicons.examples import Chooser
from recipes.reference_lexicons.languages import RECIPES, Seen
from recipes.reference_lexicons.rejoining import rejoined
from recipes.reference_lexicons.second_reading import SecondReading
from recipes.reference_lexicons.sentences import Judge

_OTHERS = 30
"""A noun or adjective is kept if it has so many uses with a complement."""
_CLAUSES = ("comp", "xcomp")
_COMPLEX = frozenset((*_CLAUSES, "obj2", "obl2"))
"""Few verbs take these, so one sentence that shows them is most often a misparse."""
_dump = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False).encode


def condense(whole: Path, target: Path, second: SecondReading | None) -> None:
    """``whole`` is in the folder of its texts."""
    draft = shutil.copyfile(whole, whole.with_name("draft.db"))
    with Lexicon.open(whole) as lexicon, closing(sqlite3.connect(draft)) as db:
        db.executescript(
            genres.SCHEMA
            + "DELETE FROM examples; DELETE FROM head_examples; DELETE FROM sentences;"
        )
        condenser = _Condenser(lexicon, db, whole.parent, second)
        for rows in _words(lexicon):
            condenser.add(rows)
        provenance = lexicon.provenance
        provenance.coverage |= condenser.left_out
        logging.info("%s", dict(condenser.left_out))
        db.execute("UPDATE meta SET value = ?", (provenance.model_dump_json(),))
        db.executescript(
            """DROP TABLE uses; DROP TABLE blocks; DROP TABLE corpus;
            DELETE FROM frames WHERE id NOT IN (SELECT frame FROM entries);
            DELETE FROM forms WHERE lemma NOT IN (SELECT lemma FROM entries);
            DELETE FROM participles WHERE lemma NOT IN (SELECT lemma FROM entries);
            VACUUM;"""
        )
    target.parent.mkdir(exist_ok=True)
    shutil.copyfile(draft, target)


def _words(lexicon: Lexicon, pos: str | None = None) -> Iterator[list[Observation]]:
    return (list(own) for _, own in groupby(lexicon._observations(pos), lambda seen: seen[:2]))


class _Condenser:
    """Rewrites ``db``, which starts as a copy of the ``lexicon``, one word at a time."""

    def __init__(
        self, lexicon: Lexicon, db: sqlite3.Connection, texts: Path, second: SecondReading | None
    ) -> None:
        self._lexicon, self._db, self._judge, self._second = lexicon, db, Judge(lexicon), second
        self._document = cache(lambda file: (texts / file).read_text("utf-8"))
        self._recipe = RECIPES[lexicon.provenance.language]
        self._genres = _add_genres(db)
        self._forms: dict[str, set[str]] = defaultdict(set)
        for form, lemma in db.execute("SELECT form, lemma FROM forms WHERE form != lemma"):
            self._forms[lemma].add(form)
        self._participles = {form for (form,) in db.execute("SELECT form FROM participles")}
        self._as_head = Counter[str]()
        for rows in _words(lexicon, "V"):
            for key, own in heads.listed(rows).items():
                self._as_head.update({} if slot_and_kind(key)[1] else own)
        self._sentences: dict[tuple[str, str], int | None] = {}
        self.left_out = Counter[str]()

    def add(self, rows: list[Observation]) -> None:
        """A word is kept or left out whole, so that its probabilities hold."""
        lemma, pos = rows[0][:2]
        is_verb = pos in ("V", "AUX")
        wanted = is_verb or self._takes_complements(rows)
        portions = list(self._lexicon._portions([seen.row for seen in rows] if wanted else []))
        documents = len({fields["file"] for _, fields, _ in portions})
        uses = sum(seen.count for seen in rows)
        confirmed = self._second.uses[lemma] / uses if self._second else 1.0
        if is_verb and not self._recipe.is_verb(
            Seen(lemma, frozenset(self._forms[lemma]), documents, confirmed)
        ):
            wanted = False
            self.left_out.update(lemmas_left_out=1, uses_of_lemmas_left_out=uses)
        dropped = {seen.row for seen in rows} if not wanted else _doubtful(rows)
        self.left_out["lone_frames_left_out"] += wanted * len(dropped)
        self._db.executemany("DELETE FROM entries WHERE id = ?", [(row,) for row in dropped])
        counts: dict[str, Counter[int]] = defaultdict(Counter)
        files: dict[str, Counter[str]] = defaultdict(Counter)
        for entry, fields, count in (own for own in portions if own.entry not in dropped):
            counts[fields["folder"]][entry] += count
            files[fields["folder"]][fields["file"]] += count
        for genre, own in counts.items():
            number, spread = self._genres[genre], files[genre]
            self._insert("genre_counts", *((entry, number, n) for entry, n in own.items()))
            if pos == "V":
                row = lemma, number, spread.total(), len(spread), max(spread.values())
                self._insert("spread", row)
        if rows := [seen for seen in rows if seen.row not in dropped]:
            kept = heads.listed(rows) if pos == "V" else {}
            own_heads = ((heads.shortened(s.heads, kept) if kept else {}, s.row) for s in rows)
            changes = [(_dump(own), row) for own, row in own_heads]
            self._db.executemany("UPDATE entries SET heads = ? WHERE id = ?", changes)
            if is_verb:
                self._add_uses(rows, counts, kept)

    def _takes_complements(self, rows: list[Observation]) -> bool:
        """Participles that are adjectives are kept too, for the norms."""
        lemma, pos = rows[0][:2]
        if (slots := {"A": 1, "N": 0}.get(pos)) is None:
            return False
        is_passive = pos == "A" and lemma in self._participles and any(s.frame for s in rows)
        return is_passive or sum(seen.count for seen in rows if len(seen.frame) > slots) >= _OTHERS

    def _add_uses(
        self, rows: list[Observation], counts: dict[str, Counter[int]], kept: Heads
    ) -> None:
        """What only single uses can tell: the heads in each genre, and the examples."""
        chooser, frames = Chooser(self._judge, rows, self._second), {s.row: s.frame for s in rows}
        by_genre: dict[str, dict[int, dict[str, Counter[str]]]] = {
            genre: {row: defaultdict(Counter) for row in own} for genre, own in counts.items()
        }
        for use in self._lexicon._uses(frames):
            chooser.add(use, collocates := list(use.collocates(frames[use.entry])))
            for slot, head, _, kind in collocates:
                by_genre[use.folder][use.entry][f"{slot} {kind}".strip()][head] += 1
        if kept:
            short = {
                genre: {row: heads.shortened(own, kept) for row, own in entries.items() if own}
                for genre, entries in by_genre.items()
            }
            self._insert("genre_heads", (rows[0].lemma, genres.packed_heads(short)))
        places = Counter[int]()
        for use in chooser.examples(counts, self._recipe.fewest_in_genre):
            places[use.entry] += 1
            sentence, at = self._sentence(use)
            args = [(name, [at[own] for own in tokens]) for name, tokens in use.example().args]
            row = use.entry, places[use.entry], sentence, at[use.token], _dump(args)
            self._insert("examples", row)
        typical = heads.most_typical(kept, self._as_head, self._recipe.fewest_of_head)
        for pair, (_, use, _, place) in chooser.of_heads(typical):
            sentence, at = self._sentence(use)
            self._insert("head_examples", (use.entry, *pair, sentence, at[use.token], at[place]))

    def _sentence(self, use: StoredUse) -> tuple[int | None, dict[int, int]]:
        """Its id, and the position there of each of the use's tokens."""
        document = self._document(use.file) if self._recipe.splits_words else ""
        tokens, places = rejoined(use.tokens, document)
        row = f"{use.folder}/{use.name}", "\t".join(tokens)
        if row not in self._sentences:
            added = self._db.execute("INSERT INTO sentences VALUES (NULL,?,?)", row)
            self._sentences[row] = added.lastrowid
        return self._sentences[row], places

    def _insert(self, table: str, *rows: tuple[object, ...]) -> None:
        self._db.executemany(f"INSERT INTO {table} VALUES ({','.join('?' * len(rows[0]))})", rows)


def _add_genres(db: sqlite3.Connection) -> dict[str, int]:
    sizes: dict[str, list[int]] = defaultdict(list)
    folders, folder = dict(db.execute("SELECT first, folder FROM blocks")), ""
    for number, tokens in db.execute("SELECT id, tokens FROM corpus ORDER BY id"):
        folder = folders.get(number, folder)
        sizes[folder].append(tokens.count("\t") + 1)
    rows = [(at, name, len(own), sum(own)) for at, (name, own) in enumerate(sizes.items(), 1)]
    db.executemany("INSERT INTO genres VALUES (?,?,?,?)", rows)
    return {name: at for at, name, _, _ in rows}


def _doubtful(rows: list[Observation]) -> set[int]:
    """The entries whose frame is a complex one, and is seen once with the verb in either voice."""
    by_shape = defaultdict(list)
    for seen in (seen for seen in rows if seen.pos == "V"):
        frame = to_active(seen.frame) if seen.voice == "passive" else seen.frame
        if not _COMPLEX.isdisjoint(slot.function for slot in frame):
            shape = ((s.function, s.clause if s.function in _CLAUSES else "") for s in frame)
            by_shape[tuple(shape)].append(seen)
    return {own[0].row for own in by_shape.values() if sum(seen.count for seen in own) == 1}
