"""From a lexicon with every use to a small one that knows its genres."""

from __future__ import annotations

import json
import shutil
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import closing
from itertools import groupby
from pathlib import Path

from lfg_english_ptb.morphology import is_verb, is_word
from lfgcore.lexicon import Lexicon, View, genres
from lfgcore.lexicon.frames import Observation
from lfgcore.lexicon.passives import to_active
from lfgcore.lexicon.uses import StoredUse

_DOCUMENTS = 3
"""A word that the list of verbs lacks must be seen with -ed or -ing. If no list has it, it must
also be in so many documents. The rest are mostly errors."""
_PREFIXES = frozenset(("co", "de", "down", "out", "over", "pre", "re", "un", "under", "up"))
_OTHERS = 30
"""A noun or adjective is kept if it has so many uses with a complement."""
_CLAUSES = ("comp", "xcomp")
_COMPLEX = frozenset((*_CLAUSES, "obj2", "obl2"))
"""Few verbs take these, so one sentence that shows them is most often a misparse."""
_HEADS = 8
_IDEAL_LENGTH = 11
_LAST_RESORT = ("various", "web", "spoken")
"""These genres have private mail and broken sentences, so others give better examples."""
_PLAIN = View()


def condense(whole: Path, target: Path) -> None:
    draft = shutil.copyfile(whole, whole.with_name("draft.db"))
    with Lexicon.open(whole) as lexicon, closing(sqlite3.connect(draft)) as db:
        db.executescript(
            genres.SCHEMA
            + "DELETE FROM examples; DELETE FROM head_examples; DELETE FROM sentences;"
        )
        numbers = _add_genres(db)
        inflected = {
            lemma
            for form, lemma in db.execute("SELECT form, lemma FROM forms")
            if form.endswith(("ed", "ing")) and form != lemma
        }
        participles = {form for (form,) in db.execute("SELECT form FROM participles")}
        for (lemma, pos), group in groupby(lexicon._observations(), key=lambda seen: seen[:2]):
            rows = list(group)
            if pos == "V" and (doubtful := _doubtful(rows)):
                db.executemany("DELETE FROM entries WHERE id = ?", [(row,) for row in doubtful])
                if not (rows := [seen for seen in rows if seen.row not in doubtful]):
                    continue
            counts = [
                (entry, fields["file"], fields["folder"], count)
                for entry, fields, count in lexicon._portions([seen.row for seen in rows])
            ]
            if not _is_kept(rows, {file for _, file, _, _ in counts}, inflected, participles):
                db.execute("DELETE FROM entries WHERE lemma = ? AND pos = ?", (lemma, pos))
                continue
            _add_counts(db, rows, counts, numbers)
            if pos in ("V", "AUX"):
                _add_examples(db, lexicon, rows)
        db.executescript(
            """DROP TABLE uses; DROP TABLE blocks; DROP TABLE corpus;
            DELETE FROM frames WHERE id NOT IN (SELECT frame FROM entries);
            DELETE FROM forms WHERE lemma NOT IN (SELECT lemma FROM entries);
            DELETE FROM participles WHERE lemma NOT IN (SELECT lemma FROM entries);
            VACUUM;"""
        )
    target.parent.mkdir(exist_ok=True)
    shutil.copyfile(draft, target)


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
    for seen in rows:
        frame = to_active(seen.frame) if seen.voice == "passive" else seen.frame
        if not _COMPLEX.isdisjoint(slot.function for slot in frame):
            shape = ((s.function, s.clause if s.function in _CLAUSES else "") for s in frame)
            by_shape[tuple(shape)].append(seen)
    return {own[0].row for own in by_shape.values() if sum(seen.count for seen in own) == 1}


def _is_kept(
    rows: list[Observation], files: set[str], inflected: set[str], participles: set[str]
) -> bool:
    """A word is kept or left out whole, so that its probabilities hold."""
    lemma, pos = rows[0][:2]
    if pos in ("V", "AUX"):
        *prefix, stem = lemma.split("-")
        is_listed = is_verb(stem) and _PREFIXES.issuperset(prefix)
        is_likely = len(files) >= _DOCUMENTS or (not prefix and is_word(lemma))
        return (pos == "AUX" and is_likely) or is_listed or (is_likely and lemma in inflected)
    slots = {"A": 1, "N": 0}.get(pos)
    if slots is None:
        return False
    is_passive = pos == "A" and lemma in participles and any(seen.frame for seen in rows)
    return is_passive or sum(seen.count for seen in rows if len(seen.frame) > slots) >= _OTHERS


def _add_counts(
    db: sqlite3.Connection,
    rows: list[Observation],
    counts: list[tuple[int, str, str, int]],
    numbers: dict[str, int],
) -> None:
    by_genre: Counter[tuple[int, int]] = Counter()
    by_file: dict[int, Counter[str]] = defaultdict(Counter)
    for entry, file, folder, count in counts:
        by_genre[entry, numbers[folder]] += count
        by_file[numbers[folder]][file] += count
    db.executemany(
        "INSERT INTO genre_counts VALUES (?,?,?)", [(*k, n) for k, n in by_genre.items()]
    )
    lemma, pos = rows[0][:2]
    for genre, files in by_file.items() if pos == "V" else ():
        row = lemma, genre, files.total(), len(files), max(files.values())
        db.execute("INSERT INTO spread VALUES (?,?,?,?,?)", row)
    for seen in rows:
        tops = {slot: Counter(own).most_common(_HEADS) for slot, own in seen.heads.items()}
        heads = {slot: {head: n for head, n in top if n > 1} for slot, top in tops.items()}
        kept = {slot: own for slot, own in heads.items() if own and pos == "V"}
        text = json.dumps(kept, ensure_ascii=False, separators=(",", ":"))
        db.execute("UPDATE entries SET heads = ? WHERE id = ?", (text, seen.row))


def _add_examples(db: sqlite3.Connection, lexicon: Lexicon, rows: list[Observation]) -> None:
    """For each plain frame: none if it is a stray one, and three genres' if it is common."""
    frames = defaultdict(list)
    for seen in rows:
        frames[seen.voice, _PLAIN.write(seen.frame)].append(seen)
    uses = sum(seen.count for seen in rows)
    for own in frames.values():
        count = sum(seen.count for seen in own)
        wanted = 3 if count >= 30 else int(count > 1 or uses < 20)
        found = lexicon._uses([max(own, key=lambda seen: seen.count).row])
        for place, use in enumerate(_best(found)[:wanted] if wanted else (), 1):
            sentence = f"{use.folder}/{use.name}", "\t".join(use.tokens)
            number = db.execute("INSERT INTO sentences VALUES (NULL,?,?)", sentence).lastrowid
            args = json.dumps(use.example().args, separators=(",", ":"))
            db.execute(
                "INSERT INTO examples VALUES (?,?,?,?,?)",
                (use.entry, place, number, use.token, args),
            )


def _best(uses: Iterable[StoredUse]) -> list[StoredUse]:
    """One from each genre, the best first: a whole, short sentence whose arguments are overt."""

    def faults(use: StoredUse) -> tuple[int, ...]:
        is_whole = use.tokens[0][:1].isupper() and use.tokens[-1] in ".?!"
        silent = sum(not phrase.tokens for phrase in use.example().args)
        length = abs(len(use.tokens) - _IDEAL_LENGTH)
        return (use.folder in _LAST_RESORT, length + 6 * (silent + (not is_whole)))

    firsts: dict[str, StoredUse] = {}
    for use in sorted(uses, key=faults):
        firsts.setdefault(use.folder, use)
    return list(firsts.values())
