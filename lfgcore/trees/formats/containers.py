"""Trees inside other formats: the columns of CoNLL-2012, CoreNLP's XML and JSON, and tables."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from lfgcore.files.json_values import values
from lfgcore.files.lines import Numbered, glance, in_place
from lfgcore.trees.formats import parser_tables

# Document, part, number, word, tag, and the brackets around the word, which is a star
_ROW = re.compile(r"(?m)^\S+\s+\d+\s+0\s+\S+\s+\S+\s+\(\S*\*\)*(?:\s|$)")
_XML = re.compile(r"<root>\s*<document>")
_JSON = re.compile(r'\A\s*\{(?s:.{0,500}?)"sentences"\s*:\s*\[\s*\{\s*"index"')
_PARSE = re.compile(r"<parse>(.*?)</parse>", re.DOTALL)
_BROKEN = "((unreadable sentence))"
"""A record for the reader to report, in the place of what could not be taken out."""


def unpacked(lines: Iterable[str], as_dependencies: bool = False) -> Iterator[str]:
    """Lines of brackets or CoNLL-U, where the trees stood. Any other file stays as it is."""
    start, lines = glance(lines)
    if _JSON.match(start):
        return in_place(_in_json(lines, as_dependencies))
    if parser_tables.STANZA.match(start):
        return in_place(parser_tables.from_stanza(lines))
    if "dep_rel" in start.lower() and parser_tables.DATA_FRAME.match(start):
        return in_place(parser_tables.from_data_frame(lines, start))
    if as_dependencies or start.lstrip().startswith("("):
        return lines
    if _XML.search(start):
        return in_place(_in_xml(lines))
    return in_place(_in_columns(lines)) if _ROW.search(start) else lines


def _in_columns(lines: Iterable[str]) -> Numbered:
    def is_row(pair: tuple[int, str]) -> bool:
        return bool(pair[1].strip()) and not pair[1].startswith("#")

    for are_rows, group in groupby(enumerate(lines, 1), is_row):
        if are_rows:
            rows = [(number, line.split()) for number, line in group]
            is_sound = all(len(cells) > 5 and "*" in cells[5] for _, cells in rows)
            yield rows[0][0], "".join(_piece(c) for _, c in rows) if is_sound else _BROKEN


def _piece(cells: list[str]) -> str:
    word, tag = (cell.replace("(", "-LRB-").replace(")", "-RRB-") for cell in cells[3:5])
    return cells[5].replace("*", f" ({tag} {word})", 1)


def _in_xml(lines: Iterable[str]) -> Numbered:
    held: list[str] = []
    for number, line in enumerate(lines, 1):
        if held or "<parse>" in line:
            held.append(line)
        if held and "</parse>" in line:
            text = " ".join(held)
            for tree in _PARSE.findall(text):
                yield number - len(held) + 1, html.unescape(tree)
            held = [text[text.rfind("<parse>") :]] * (
                text.rfind("<parse>") > text.rfind("</parse>")
            )
    if held:
        yield number, _BROKEN


def _in_json(lines: Iterable[str], as_dependencies: bool) -> Numbered:
    broken: list[tuple[int, str]] = []
    sentences = values(lines, r'\{\s*"index"', lambda line, _: broken.append((line, _BROKEN)))
    for line, sentence in sentences:
        yield from broken
        broken.clear()
        tree = sentence.get("parse")
        if isinstance(tree, str) and not as_dependencies:
            yield line, " ".join(tree.split())
        elif "basicDependencies" in sentence:
            yield line, _conllu(sentence)
    yield from broken


def _conllu(sentence: Any) -> str:
    try:
        edges = {edge["dependent"]: edge for edge in sentence["basicDependencies"]}
        rows = [
            (at, word["word"], word.get("lemma", "_"), "_", word.get("pos", "_"), "_",
             edges[at]["governor"], edges[at]["dep"], "_", "_")
            for at, word in enumerate(sentence["tokens"], 1)
        ]  # fmt: skip
    except (LookupError, TypeError, AttributeError):
        return "1" + "\t_" * 9 + "\n"  # a word with no head, which the reader reports
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)
