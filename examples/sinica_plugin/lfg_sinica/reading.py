"""One tree to a line: ``#1 S(agent:NP(Head:Nhaa:她)|Head:VA4:笑)#。(PERIODCATEGORY)``."""

import re
from collections.abc import Iterable, Iterator

from lfgcore.errors import TreeError
from lfgcore.trees import Graph, Reader, Record, Sentence

_TREE = re.compile(r"^\s*#\d|\w\([A-Za-z]\w*:")
_LINE = re.compile(r"(?:#(\S*?\]|\S*(?=\s))\s*)?(\S+?\(.*?)(?:\s*#\s*([^\s(]?)[^#:]*)?")
_PIECE = re.compile(r"([^()|]+)(\()?|(\))")


class SinicaReader(Reader):
    expects = "Sinica trees"
    legacy_encoding = "cp950"

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        numbered = enumerate(lines, 1)
        return (Record(line.strip(), number) for number, line in numbered if _TREE.search(line))

    def parse(self, text: str) -> Sentence:
        line = _LINE.fullmatch(text)
        if not line or line[2].count("(") != line[2].count(")"):
            raise TreeError("the brackets do not form one tree")
        graph, above = Graph(), list[str]()
        for number, (node, opens, closes) in enumerate(_PIECE.findall(line[2])):
            if number and not above:
                raise TreeError("the tree goes on after its last bracket")
            if closes:
                above.pop()
                continue
            fields = re.sub(r"\[[^\]]*\]", "", node).split(":")  # features such as [+ASP]
            if opens:
                graph.add_phrase(str(number), fields[-1])
            elif len(fields) > 2 and fields[-1]:
                graph.add_word(str(number), fields[-1], fields[-2])
            else:
                raise TreeError(f"expected role:tag:word, but found {node[:40]!r}")
            if above:
                graph.add_edge(above[-1], fields[0], str(number))
            above += [str(number)] * bool(opens)
        if line[3]:
            graph.add_word("end", line[3], "PUNCT")
        return graph.sentence(line[1] or "")
