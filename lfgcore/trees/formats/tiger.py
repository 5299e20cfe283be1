"""TIGER-XML."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from lfgcore.trees.formats.tiger_graphs import element_items, plain_items, to_sentence
from lfgcore.trees.formats.xml_treebanks import XmlReader
from lfgcore.trees.sentence import Sentence


class TigerReader(XmlReader):
    """Reads TIGER-XML, with crossing branches and secondary edges."""

    expects = "TIGER-XML"
    element = "s"

    def parse(self, text: str) -> Sentence:
        """The graph of one ``s`` element. The usual layout is read without an XML parser."""
        items = plain_items(text)
        return to_sentence(items) if items else super().parse(text)

    def build(self, element: Element) -> Sentence:
        """The graph of one ``s`` element that an XML parser has read."""
        return to_sentence(element_items(element))
