"""Lines of CoNLL-U to words.

``conllu`` reads the fields. Lines are split into columns here, since it takes two spaces in a word
for a column break, and cannot say on which line a fault lies.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from conllu.exceptions import ParseException
from conllu.parser import parse_comment_line, parse_id_value, parse_paired_list_value

from lfgcore.dependencies.relations import UPOS
from lfgcore.dependencies.words import Word, bottom_up
from lfgcore.errors import TreeError
from lfgcore.trees.formats.records import Record

_NAMES = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC".split()
_COLUMNS = len(_NAMES)
_UPOS = frozenset((*UPOS, "SPACE"))
_NO_LEMMA = frozenset(("_", "<unknown>", "<UNKNOWN>", "<unk>", "-PRON-"))
_DECLARATION = "# global.columns"
_BROKEN_ROW = re.compile(r"\d+\t *")
_MOST_BREAKS = 200
"""A token of white space has at most this many lines."""
_TOKEN_LINE = re.compile(r"\s*\d+([-.]\d+)?[\t \xa0]")
_FIRST_WORD = re.compile(r"\s*1(-\d+)?[\t \xa0]")
_SOUND_LINE = re.compile(r"\s*\d+(?:(\t[^\t\n]*){6}|([ \xa0]+\S+){5}[ \xa0]+[\d_]+[ \xa0]+\S+)")
_SPACED = re.compile(r"\s*(\S+)\s+(.*?)\s+" + r"\s+".join([r"(\S+)"] * 7) + r"\s*")


def is_conllu(lines: Iterable[str]) -> bool:
    """Whether these first lines of a file or record start a sentence. It stops once it knows."""
    for line in lines:
        if line.startswith(_DECLARATION) or (_FIRST_WORD.match(line) and _SOUND_LINE.match(line)):
            return True
        if line.lstrip().startswith(("#BOS", "<", "(")):  # NEGRA export, XML, brackets
            return False
    return False


def _plain_lines(lines: Iterable[str]) -> Iterator[str]:
    """As many lines, with the columns of CoNLL-U Plus in their usual places.

    spaCy's token for a line break is written as it is, which breaks its row. That row is joined.
    """
    places: list[int] = []
    broken: list[str] = []
    for line in lines:
        if broken or (line[-1:] in ("\t", " ") and _BROKEN_ROW.fullmatch(line)):
            broken.append(line)
            whole = " ".join(broken)
            if whole.count("\t") >= _COLUMNS - 1 and whole.split("\t")[3] in ("SPACE", "X", "_"):
                yield from [whole] + ["#"] * (len(broken) - 1)
                broken = []
            elif (line.strip() and len(broken) > 1) or len(broken) > _MOST_BREAKS:
                yield from broken
                broken = []
        elif line.startswith(_DECLARATION):
            declared = line.partition("=")[2].split()
            places = [declared.index(name) if name in declared else -1 for name in _NAMES]
            yield line
        elif places and "\t" in line and not line.startswith("#"):
            cells = line.split("\t")
            yield "\t".join([cells[at] if 0 <= at < len(cells) else "_" for at in places])
        else:
            yield line
    yield from broken


def split_sentences(lines: Iterable[str]) -> Iterator[Record]:
    """A sentence ends at a blank line, or where the next one plainly starts."""
    held: list[str] = []
    start, words = 1, 0
    for number, line in enumerate(_plain_lines(lines), 1):
        first = line[:2]
        if "2" <= first < ":" or "10" <= first < "1:":  # most lines
            held.append(line)
            start = number if len(held) == 1 else start
            words += 1
            continue
        blank = not line.strip()
        restarts = first.startswith("#") and "sent_id" in line
        if _FIRST_WORD.match(line) and words:
            restarts = words > 1 or "-" not in held[-1].split()[0]
        if blank or (restarts and words):
            yield from _record(held, start)
            held, words = [], 0
        if not blank:
            start = start if held else number
            held.append(line)
            words += bool(_TOKEN_LINE.match(line)) and not line.lstrip().startswith("0.")
    yield from _record(held, start)


def read_words(text: str) -> tuple[str, list[Word]]:
    """The sentence's id and words."""
    name = ""
    words: list[Word] = []
    heads: list[int] = []
    offsets = []
    for offset, line in enumerate(text.split("\n")):
        row = line.split("\t")
        if len(row) != _COLUMNS or not row[0].isdecimal():
            if line.lstrip().startswith("#"):
                comment = dict(parse_comment_line(line)) if "sent_id" in line else {}
                name = comment.get("sent_id") or name
                continue
            if not words and "# text" in text and "\t" not in line and not _SOUND_LINE.match(line):
                continue  # the rest of a text that had a line break
            row = _columns(line, offset)
            if not _is_word(row[0], offset):
                continue
        words.append(_word(row, len(words) + 1, offset))
        heads.append(int(row[6]))
        offsets.append(offset)
    for at, word in enumerate(words):
        if heads[at] > len(words):
            cause = f"the head {heads[at]} is past the last word, {len(words)}"
            raise TreeError(cause, offsets[at])
        if heads[at]:
            word.governor = words[heads[at] - 1]
            word.governor.dependents.append(word)
    _check_for_cycles(words)
    return name, words


def _check_for_cycles(words: list[Word]) -> None:
    if len(reached := bottom_up(words)) < len(words):
        found = set(reached)
        word = next(word for word in words if word not in found)
        for _ in words:
            word = word.governor or word
        raise TreeError(f"the heads form a cycle through word {word.number}")


def _record(held: list[str], start: int) -> Iterator[Record]:
    """Comments alone, a title or numbered prose are no sentence."""
    if any(_SOUND_LINE.match(line) for line in reversed(held)):
        while not (held[0].lstrip().startswith("#") or held[0].lstrip()[:1].isdecimal()):
            held, start = held[1:], start + 1
        yield Record("\n".join(held), start)


def _columns(line: str, offset: int) -> list[str]:
    """For a line that has lost tabs, or its last two columns, which CoNLL-X may lack."""
    row = line.strip().split("\t")
    if len(row) > _COLUMNS and not "".join(row[1:-7]).strip():  # spaCy makes a token of a tab
        return [row[0], " ", " ", *row[-7:]]
    if len(row) < _COLUMNS - 2 or " " in row[0] + row[3] + row[6] + row[7]:
        row = line.split()
        if len(row) > _COLUMNS and (spaced := _SPACED.fullmatch(line)):
            both = spaced[2].split()  # the form and the lemma hold spaces, as many in each
            half = len(both) - 1 if both[-1] == "_" or len(both) % 2 else len(both) // 2
            row = [spaced[1], " ".join(both[:half]), " ".join(both[half:]), *spaced.groups()[2:]]
    if not _COLUMNS - 2 <= len(row) <= _COLUMNS and not re.match(r"\s*\d+-\d+\s", line):
        raise TreeError(f"expected {_COLUMNS} columns, but found {len(row)}", offset)
    return row + ["_"] * (_COLUMNS - len(row))


def _is_word(text: str, offset: int) -> bool:
    """Ranges and empty nodes are not."""
    try:
        found = parse_id_value(text)
    except ParseException:
        found = None
    if found is None:
        raise TreeError(f"{text[:20]!r} is not the number of a word", offset)
    return isinstance(found, int)


def _word(row: list[str], number: int, offset: int) -> Word:
    if row[0] != f"{number}":
        raise TreeError(f"expected word {number}, but found {row[0][:20]}", offset)
    head = row[6].strip()
    if not head.isdecimal() or len(head) > 9:
        cause = (
            "the word has no head: was the text parsed?" if head == "_" else "the head is no number"
        )
        raise TreeError(cause, offset)
    lemma = "" if row[2] in _NO_LEMMA else row[2]
    upos = "" if row[3] == "_" else row[3].strip()
    xpos = "" if row[4] == "_" else row[4].strip()
    if upos not in _UPOS:  # CoNLL-X has a tag of the treebank's own there
        upos, xpos = "", upos or xpos
    features = "" if row[5] == "_" else row[5]
    word = Word(number, row[1] or " ", lemma, upos, xpos, features, row[7].strip())
    word._enhanced = _enhanced(row[8])
    return word


@lru_cache(maxsize=50_000)
def _enhanced(field: str) -> tuple[tuple[int, str], ...]:
    """Without the edges from empty nodes. CoNLL-X has a number in this column."""
    try:
        pairs = parse_paired_list_value(field)
    except ParseException:
        return ()
    if not isinstance(pairs, list):
        return ()
    return tuple((head, name) for name, head in pairs if isinstance(head, int))
