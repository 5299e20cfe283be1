"""NEGRA export, formats 3 and 4."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lfgcore.errors import TreeError
from lfgcore.trees.formats.reader import Reader
from lfgcore.trees.formats.records import Record
from lfgcore.trees.graphs import Graph
from lfgcore.trees.sentence import Sentence

_COMMENT = re.compile(r"(^|\s)%%.*")
# Phrases are numbered from 500.
_PHRASE = re.compile(r"#([5-9]\d\d|\d{4,})")
_KEYWORD = re.compile(r"\s*#(BOS|EOS|BOT|EOT|FORMAT)(\s|$)")


class ExportReader(Reader):
    """Reads NEGRA export, formats 3 and 4, with crossing branches and secondary edges."""

    expects = "NEGRA export"
    opening = r"^\s*#(BOS|BOT|FORMAT)(\s|$)"

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        """Cut a file into sentences, each from its ``#BOS`` to its ``#EOS``."""
        held: list[str] = []
        start = 1
        for number, line in enumerate(lines, 1):
            keyword = _KEYWORD.match(line) if "#" in line else None
            if not keyword:
                if held:
                    held.append(line)
            elif keyword[1] == "EOS":
                yield Record(
                    "\n".join([*held, line]) if held else "#BOS", start if held else number
                )
                held = []
            else:
                if held:
                    yield Record("\n".join(held), start)
                held, start = [line] * (keyword[1] == "BOS"), number
        if held:
            yield Record("\n".join(held), start)

    def parse(self, text: str) -> Sentence:
        """The graph of one sentence, named by the number after its ``#BOS``."""
        first, *lines = text.split("\n")
        if first == "#BOS" and not lines:
            raise TreeError("#EOS ends a sentence that has no #BOS")
        if not lines or not lines.pop().lstrip().startswith("#EOS"):
            raise TreeError("the sentence is cut off before its #EOS")
        rows = [(at, row) for at, line in enumerate(lines, 1) if (row := _columns(line, at))]
        words = len(rows)
        while words and _PHRASE.fullmatch(rows[words - 1][1][0]):  # a word may look like one too
            words -= 1
        graph, names = Graph(), []
        at = 0
        try:
            for number, (at, (word, lemma, tag, morph, *_)) in enumerate(rows):  # noqa: B007
                names.append(f"w{number}" if number < words else word[1:])
                if number < words:
                    graph.add_word(names[-1], word, tag, lemma, morph)
                else:
                    graph.add_phrase(names[-1], tag)
            virtual = {"0", *(row[0][1:] for _, row in rows[words:] if row[2] == "VROOT")}
            for name, (at, row) in zip(names, rows, strict=True):  # noqa: B007
                if row[5] not in virtual:
                    graph.add_edge(row[5], row[4], name)
                for label, mother in zip(row[6::2], row[7::2], strict=True):
                    if mother not in virtual:
                        graph.add_secondary(mother, label, name)
        except TreeError as error:
            raise TreeError(str(error), at) from None
        return graph.sentence("".join(first.split()[1:2]))


def _columns(line: str, offset: int) -> list[str]:
    """Those of format 4. Edges come in pairs, so a line of format 3 has an odd number."""
    if "%%" in line:
        line = _COMMENT.sub("", line)
    row = line.split()
    if " " in line and len(tabbed := [c.strip() for c in line.split("\t") if c.strip()]) > 4:
        row = tabbed if tabbed[-1].isdecimal() else row  # a word may hold a space
    if row and (len(row) < 5 or not row[-1].isdecimal()):
        raise TreeError("expected word, tag, morphology, edge label and mother's number", offset)
    if len(row) % 2:
        row.insert(1, "")
    return row
