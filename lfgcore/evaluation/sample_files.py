"""Reading labelled samples: a user's table, the Cambridge frames, or PropBank roles in CoNLL-U."""

from __future__ import annotations

import csv
import io
import json
import re
from collections.abc import Callable, Iterator
from typing import Any

from lfgcore.errors import InputError, RuleError
from lfgcore.evaluation.gold_files import report, texts
from lfgcore.evaluation.role_samples import read_roles
from lfgcore.evaluation.samples import LabelledSentence, LabelledWord
from lfgcore.files.sheets import NoSuchColumns
from lfgcore.lexicon.frames import Frame, Slot, in_order, read_frame
from lfgcore.lexicon.gold import Malformed
from lfgcore.lexicon.predicates import Predicate
from lfgcore.study.corrections import read_checked

Row = tuple[int, tuple[str, ...], list[LabelledWord]]
"""A line's number, a sentence, and labels for its words."""
Tokenizer = Callable[[str], list[str]]

_HEADER = re.compile(r"(?im)^(?=.*\bsentence\b)(?=.*\bframe\b).*[\t,;].*")
_MARKED = re.compile(r"\*+([^\s*]+)\*+")
_CAMBRIDGE = {
    "su": "", "advmod": "", "dobj": "obj", "iobj": "obj", "prep": "obl", "ccomp": "comp",
    "xcomp": "xcomp", "acomp": "xcomp", "prt": "part",
}  # fmt: skip
"""Our function for each relation of the Cambridge frames. Subjects and adverbs are left out."""


def read_sample(
    path: str, tokenize: Tokenizer, encoding: str | None, strict: bool
) -> list[LabelledSentence]:
    """The sentences of a file or folder, in order. Adjacent rows of one sentence are joined."""
    found: list[LabelledSentence] = []
    for name, text, _ in texts(path, encoding):
        rows: Iterator[Row | Malformed] = iter(())
        has_roles = "PBArgs=" in text or "\tobl:arg\t" in text
        if text.lstrip().startswith("{"):
            rows = _json_lines(text)
        elif has_roles:
            rows = read_roles(text)
        elif header := _HEADER.search(text):
            rows = _table(text, header, tokenize)
        for row in rows:
            if isinstance(row, Malformed):
                report(name, row, strict)
            elif found and found[-1].tokens == row[1] and not has_roles:
                found[-1].words.extend(row[2])
            else:
                found.append(LabelledSentence(f"{name}:{row[0]}", row[1], row[2]))
    if not any(sentence.words for sentence in found):
        raise InputError(
            f"{path}: no labelled words. Expected a table with the columns sentence and frame, "
            "JSON Lines with tokens, token and frame, or CoNLL-U with PropBank roles or obl:arg"
        )
    return found


def read_sheet_of_uses(
    path: str, encoding: str | None
) -> tuple[list[LabelledSentence], list[list[Predicate]]] | None:
    """Its right entries, and ours. None if it is not a table that ``lfg uses`` wrote."""
    try:
        rows = read_checked(path, encoding) if path != "-" else []
    except NoSuchColumns:
        return None
    sample, ours = [], []
    for row in rows:
        word = LabelledWord(row.token, (), voice="active", is_use=False)
        if row.right:
            voice: Any = row.right.voice
            word = LabelledWord(row.token, row.right.frame, row.right.lemma, voice)
        sample.append(LabelledSentence(f"{path}:{row.line}", row.tokens, [word], row.sentence))
        ours.append([Predicate(row.token, row.ours.lemma, "V", row.ours.voice, row.ours.frame, ())])
    return (sample, ours) if rows else None


def _json_lines(text: str) -> Iterator[Row | Malformed]:
    for number, line in enumerate(text.split("\n"), 1):
        try:
            if line.strip():
                row = json.loads(line)
                tokens = tuple(row["tokens"])
                if not all(isinstance(word, str) and word for word in tokens):
                    raise ValueError("tokens must be a list of words")
                yield number, tokens, [_labelled(row, tokens)]
        except KeyError as error:
            yield Malformed(number, f"it has no {error}")
        except (ValueError, TypeError, AttributeError, RuleError) as error:
            yield Malformed(number, str(error))


def _table(text: str, header: re.Match[str], tokenize: Tokenizer) -> Iterator[Row | Malformed]:
    delimiter = max("\t;,", key=header[0].count)
    above = text.count("\n", 0, header.start())
    body = text[header.start() :]
    # A sentence may open with a quotation mark. Only a spreadsheet also closes the cell with one.
    unquoted = delimiter == "\t" and not re.search(r'(?m)(?:^|\t)"[^\t]*""[^\t]*"(?:\t|$)', body)
    quoting: Any = csv.QUOTE_NONE if unquoted else csv.QUOTE_MINIMAL
    reader = csv.reader(io.StringIO(body), delimiter=delimiter, quoting=quoting)
    try:
        names = [name.strip(' "').lower() for name in next(reader)]
        for cells in reader:
            if any(cell.strip() for cell in cells):
                yield _row(above + reader.line_num, names, cells, tokenize)
    except csv.Error as error:
        yield Malformed(above + reader.line_num, f"{error}, so the rest cannot be read")


def _row(number: int, names: list[str], cells: list[str], tokenize: Tokenizer) -> Row | Malformed:
    if any(cell.strip() for cell in cells[len(names) :]):
        return Malformed(number, "it has more cells than the header; quote those with commas")
    row: dict[str, Any] = {name: cell.strip() for name, cell in zip(names, cells, strict=False)}
    try:
        sentence = row["sentence"]
        row["frame"], row["voice"] = row["frame"].strip('"'), row.get("voice") or "active"
        if row.get("token"):
            tokens = tuple(sentence.split())
        elif marked := _MARKED.search(sentence):
            plain = sentence[: marked.start()] + marked[1] + sentence[marked.end() :]
            tokens, (word, *_) = tuple(tokenize(plain)), tokenize(marked[1])
            earlier = tokenize(sentence[: marked.start()]).count(word)
            row["token"] = [at for at, own in enumerate(tokens, 1) if own == word][earlier]
        else:
            raise ValueError("it needs a token, or *stars* around the word in the sentence")
        return number, tokens, [_labelled(row, tokens)]
    except KeyError as error:
        return Malformed(number, f"it has no {error}")
    except IndexError:
        return Malformed(number, "the stars are not around a whole word")
    except (ValueError, RuleError) as error:
        return Malformed(number, str(error))


def _labelled(row: dict[str, Any], tokens: tuple[str, ...]) -> LabelledWord:
    token, written = str(row["token"]).removesuffix(".0"), row["frame"]
    if not token.isdecimal() or not 1 <= int(token) <= len(tokens):
        raise ValueError(f"the token {token[:20]} is not a position from 1 to {len(tokens)}")
    relations = [re.split("[_=]", part)[0] for part in written.split(":")]
    if "voice" not in row and all(name in _CAMBRIDGE for name in relations):
        return LabelledWord(int(token), _cambridge(relations))
    voice = row.get("voice", "active").lower()
    if voice not in ("active", "passive"):
        raise ValueError(f"the voice is {voice[:20]!r}, and must be active or passive")
    return LabelledWord(int(token), read_frame(written), row.get("lemma", ""), voice)


def _cambridge(relations: list[str]) -> Frame:
    functions: list[str] = []
    for name in filter(None, map(_CAMBRIDGE.get, relations)):
        functions.append(f"{name}2" if name in functions and name in ("obj", "obl") else name)
    return in_order(map(Slot, functions))
