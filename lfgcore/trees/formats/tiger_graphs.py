"""The inner loops of TIGER-XML reading: from an ``s`` element to a sentence."""

from __future__ import annotations

import re
from typing import Final
from xml.etree.ElementTree import Element

from lfgcore import native
from lfgcore.errors import TreeError
from lfgcore.memo import Memo
from lfgcore.trees.graphs import Graph
from lfgcore.trees.sentence import Sentence

_OTHER: Final = 0
_WORD: Final = 1
_PHRASE: Final = 2
_EDGE: Final = 3
_SECONDARY: Final = 4
_ELEMENTS = {"t": _WORD, "nt": _PHRASE, "edge": _EDGE, "secedge": _SECONDARY}

_NAME: Final = 1
_FORM: Final = 2
_LABEL: Final = 3
_LEMMA: Final = 4
_MORPH: Final = 5
_FEATURE: Final = 6
_ATTRIBUTES = {"id": _NAME, "idref": _NAME, "word": _FORM, "form": _FORM, "lemma": _LEMMA}
_ATTRIBUTES |= {"pos": _LABEL, "cat": _LABEL, "label": _LABEL, "morph": _MORPH}
_ATTRIBUTES |= dict.fromkeys("degree person case number gender tense mood".split(), _FEATURE)

_PLAIN_TAGS = r"(?:\s*/?>(?:\s*</?(?:t|nt|edge|secedge|terminals|nonterminals|graph)\s*/?>)*\s*)"
_BETWEEN = re.compile(rf"(?:{_PLAIN_TAGS}?<(\w+))?\s+([\w:]+)=")
_END = re.compile(rf"{_PLAIN_TAGS}</s>")


class Item:
    """An element, with the attributes that matter."""

    __slots__ = ("features", "form", "kind", "label", "lemma", "morph", "name")

    def __init__(self, kind: int) -> None:
        self.kind = kind
        self.name = self.form = self.label = self.lemma = self.morph = self.features = ""

    def set(self, attribute: int, value: str) -> None:
        if attribute == _NAME:
            self.name = value
        elif attribute == _LABEL:
            self.label = value
        elif attribute == _FORM:
            self.form = value
        elif attribute == _LEMMA:
            self.lemma = value
        elif attribute == _MORPH:
            self.morph = value
        elif attribute == _FEATURE and value != "--" and not self.morph:
            self.features = f"{self.features}.{value}" if self.features else value


def _meaning(between: str) -> int:
    """Of the text between two values: 8 * (1 + the element that opens) + the attribute, or -1."""
    match = _BETWEEN.fullmatch(between)
    if match is None:
        return -1
    return (_ELEMENTS.get(match[1], _OTHER) + 1 if match[1] else 0) * 8 + _ATTRIBUTES.get(
        match[2], 0
    )


_MEANINGS: dict[str, int] = Memo(_meaning, 10_000)


def plain_items(text: str) -> list[Item] | None:
    """The elements of XML as programs write it; None if it takes an XML parser.

    What stands between the quoted values repeats endlessly, so each is understood only once.
    """
    parts = text.split('"')
    if "&" in text or len(parts) % 2 == 0 or not _END.fullmatch(parts[-1]):
        return None
    items: list[Item] = []
    item, known = Item(_OTHER), native.as_dict(_MEANINGS)
    for at in range(0, len(parts) - 1, 2):
        meaning = known.get(parts[at]) or _MEANINGS[parts[at]]
        if meaning < 0:
            return None
        if meaning >= 8:
            item = Item(meaning // 8 - 1)
            items.append(item)
        item.set(meaning % 8, parts[at + 1])
    return items


def element_items(sentence: Element) -> list[Item]:
    """The items of a sentence that an XML parser has read."""
    items: list[Item] = []
    for element in sentence.iter():
        items.append(Item(_ELEMENTS.get(element.tag, _OTHER)))
        for name, value in element.attrib.items():
            items[-1].set(_ATTRIBUTES.get(name, 0), value)
    return items


def to_sentence(items: list[Item]) -> Sentence:
    """The first item is the ``s`` element."""
    graph = Graph()
    for item in items:
        if item.kind == _WORD:
            if not item.form or item.form.isspace():
                raise TreeError(f"the terminal {item.name[:40]!r} has no word")
            graph.add_word(
                item.name, item.form, item.label, item.lemma, item.morph or item.features
            )
        elif item.kind == _PHRASE:
            graph.add_phrase(item.name, item.label)
    node = items[0]
    for item in items:
        if item.kind == _EDGE:
            if node.label == "VROOT":
                graph.is_word(item.name)  # or it is an error
            else:
                graph.add_edge(node.name, item.label, item.name)
        elif item.kind == _SECONDARY:
            if graph.is_word(item.name):  # some tools point to the daughter
                graph.add_secondary(node.name, item.label, item.name)
            else:
                graph.add_secondary(item.name, item.label, node.name)
        elif item.kind != _OTHER:
            node = item
    return graph.sentence(items[0].name)
