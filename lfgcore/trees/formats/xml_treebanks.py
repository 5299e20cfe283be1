"""XML treebanks, one sentence element at a time.

Sentences are cut out of the text before any XML parser sees them. So a file of any size streams,
a fault costs only its own sentence, and no DTD reaches the parser: it cannot load an external
entity. Internal entities are filled in here, up to a limit.
"""

from __future__ import annotations

import re
import unicodedata
from abc import abstractmethod
from collections.abc import Iterable, Iterator
from html.entities import name2codepoint
from itertools import islice
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.parsers.expat import ErrorString

from lfgcore.errors import TreeError
from lfgcore.trees.formats.reader import Reader
from lfgcore.trees.formats.records import Record
from lfgcore.trees.sentence import Sentence

LONGEST_ENTITY = 200
"""Characters that one entity may stand for."""
_BLOCK = 200_000
_LONGEST_PROLOG = 1_000_000

# <!ENTITY name "value">
_DECLARED = re.compile(r"""<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')\s*>""")
# &name; other than the five that XML itself defines
_REFERENCE = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)([\w.-]+);")
# A quoted value, which stays as it is; or the namespace prefix of an element or attribute
_PREFIX = re.compile(r"""("[^"]*"|'[^']*')|(</?)[\w.-]+:|(\s[\w.-]+):""")


class XmlReader(Reader):
    """A treebank in XML. A subclass names the ``element`` of a sentence, and writes ``build``."""

    element: str

    @property
    def opening(self) -> str:  # type: ignore[override]
        """An XML declaration, a comment, or the start of a sentence."""
        return rf"^\s*<(\?xml|!DOCTYPE|!--)|<([\w.-]+:)?{self.element}([\s>]|$)"

    @abstractmethod
    def build(self, element: Element) -> Sentence:
        """The tree of one element, or ``TreeError``. Names have lost their namespaces."""

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        """Cut the sentence elements out of a file, in any namespace."""
        entities = _Entities()
        for text, line in self._elements(iter(lines), entities):
            yield Record(entities.expand(text) if "&" in text else text, line)

    def _elements(self, lines: Iterator[str], entities: _Entities) -> Iterator[tuple[str, int]]:
        plain, prefixed = (
            re.compile(rf"<(?:!--.*?(-->|\Z)|(/?){prefix}{self.element}(?=[\s>/]))", re.S)
            for prefix in ("", r"(?:[\w.-]+:)?")
        )
        held, line = "", 1  # what is left of the last block, and the line where it starts
        wanted = 1
        while block := list(islice(lines, max(wanted, held.count("\n")))):
            text = held + "\n".join(block) + "\n"
            wanted = min(4 * len(block), len(block) * _BLOCK // len(text) + 1)
            entities.learn(text)
            start, counted, keep = -1, 0, len(text)
            for tag in (prefixed if f":{self.element}" in text else plain).finditer(text):
                if tag[2] is None:  # a comment, which may go on in the next block
                    keep = keep if tag[1] else tag.start()
                    continue
                end = text.find(">", tag.end()) + 1 if tag[2] else tag.start()
                if start >= 0 and end:
                    line += text.count("\n", counted, start)
                    counted = start
                    yield text[start:end], line
                    entities.close()
                if end or not tag[2]:
                    start = -1 if tag[2] else tag.start()
            keep = start if start >= 0 else keep
            line += text.count("\n", counted, keep)
            held = text[keep:]
        if held and not held.startswith("<!--"):
            yield held, line

    def parse(self, text: str) -> Sentence:
        """Read the XML of one sentence, and hand it to ``build``."""
        try:
            try:
                element = fromstring(text)
            except ParseError:  # prefixes are declared outside the sentence
                element = fromstring(_PREFIX.sub(_without_prefix, self._closed(text)))
        except ParseError as error:
            raise self._explain(text, error) from None
        if "{" in element.tag:
            for inner in element.iter():
                inner.tag = inner.tag.rpartition("}")[2]
        if "&#" in text:  # a reference can spell a tab, or a loose accent
            for inner in element.iter():
                for name, value in inner.items():
                    inner.set(name, unicodedata.normalize("NFC", " ".join(value.split())))
        return self.build(element)

    def _closed(self, text: str) -> str:
        """An empty element has no end tag, so its record runs on to the next."""
        empty = re.match(r"<[^<>]*/>", text)
        return empty[0] if empty else text

    def _explain(self, text: str, error: ParseError) -> TreeError:
        if entity := _REFERENCE.search(text):
            cause = f"the entity {entity[0][:40]} is undefined, external or too long"
            return TreeError(cause, text.count("\n", 0, entity.start()))
        if not re.search(rf"[/:]{self.element}\s*>\Z", text[-100:]):
            return TreeError(f"the sentence is cut off before its </{self.element}>")
        return TreeError(f"bad XML: {ErrorString(error.code)}", error.position[0] - 1)


def _without_prefix(match: re.Match[str]) -> str:
    return match[1] or match[2] or f"{match[3]}_"


class _Entities:
    """The internal entities of a file, and the letters of HTML, which DTDs often import."""

    def __init__(self) -> None:
        self._values: dict[str, str] = {}
        self._prolog: str | None = ""

    def learn(self, text: str) -> None:
        if self._prolog is not None and len(self._prolog) < _LONGEST_PROLOG:
            self._prolog += text[:_LONGEST_PROLOG]
            for name, double, single in _DECLARED.findall(self._prolog):
                value = self.expand(double or single)
                if len(value) <= LONGEST_ENTITY and not _REFERENCE.search(value):
                    self._values.setdefault(name, value.replace('"', "&quot;"))

    def close(self) -> None:
        self._prolog = None

    def expand(self, text: str) -> str:
        return _REFERENCE.sub(self._value, text)

    def _value(self, match: re.Match[str]) -> str:
        if match[1] in self._values:
            return self._values[match[1]]
        return f"&#{name2codepoint[match[1]]};" if match[1] in name2codepoint else match[0]
