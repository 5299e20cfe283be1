"""Our own TSV and CSV exports as gold standards, or any table with their first columns."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterator

from lfgcore.errors import RuleError
from lfgcore.lexicon.frames import read_frame
from lfgcore.lexicon.gold import GoldEntry, GoldFormat, Malformed

_HEADER = re.compile(r"""(?im)^(?=.*\bframe\b)(?:.*[\t,;])?[ "]*(lemma|verb)[ "]*(?=[\t,;]|$).*""")
_UNQUOTED = re.compile(r'(^|,) *(\[[^"\[\]]*\]) *(?=,|$)')


class Table(GoldFormat):
    """A gold lexicon as a table with a header row."""

    name = "table"

    def recognises(self, start: str) -> bool:
        return bool(_HEADER.search(start))

    def read(self, text: str) -> Iterator[GoldEntry | Malformed]:
        header = _HEADER.search(text)
        assert header
        delimiter = max("\t;,", key=header[0].count)
        above = text.count("\n", 0, header.start())
        lines = text[header.start() :].split("\n")
        names = [name.lower() for name in _cells(lines[0], delimiter)]
        if "lemma" not in names:
            names = ["lemma" if name == "verb" else name for name in names]
        for number, line in enumerate(lines[1:], above + 2):
            row = dict(zip(names, cells := _cells(line, delimiter), strict=False))
            if not any(cells) or line == lines[0]:
                continue
            try:
                yield _entry(row, guarded=delimiter != "\t")
            except (KeyError, ValueError, RuleError) as error:
                cause = f"it has no {error}" if isinstance(error, KeyError) else str(error)
                yield Malformed(number, cause)


def _cells(line: str, delimiter: str) -> list[str]:
    """A spreadsheet quotes any cell with a comma, and a person may leave a frame unquoted."""
    if delimiter == "\t":
        cells = (cell.strip() for cell in line.split("\t"))
        return [re.sub(r'^"(.+)"$', lambda m: m[1].replace('""', '"'), cell) for cell in cells]
    line = _UNQUOTED.sub(r'\1"\2"', line[:100_000]) if delimiter == "," else line
    return [cell.strip() for cell in next(csv.reader([line[:100_000]], delimiter=delimiter), [])]


def _entry(row: dict[str, str], guarded: bool) -> GoldEntry:
    lemma, voice = row["lemma"], row.get("voice", "").lower() or "active"
    amount = row.get("count") or row.get("probability") or "0"
    try:
        count = float(
            re.sub(r"[, ](?=\d{3}\b)", "", amount) if row.get("count") else amount.replace(",", ".")
        )
    except ValueError:
        count = math.nan
    if not 0 <= count < math.inf:
        raise ValueError(f"{amount[:40]!r} is not a count or probability")
    if not lemma or voice not in ("active", "passive"):
        raise ValueError("it needs a lemma, and the voice active or passive")
    lemma = re.sub(r"^'(?=[-=+@])", "", lemma) if guarded else lemma
    frames = [read_frame(row["frame"])]
    return GoldEntry(lemma, row["frame"], frames, count, voice, row.get("pos", "").upper() or "V")
