"""Trees, the formats that they come in, and the patterns that rules match them with."""

from lfgcore.trees.formats.brackets import BracketReader, TracedReader
from lfgcore.trees.formats.negra import ExportReader
from lfgcore.trees.formats.reader import AnyOf, Reader
from lfgcore.trees.formats.records import Record
from lfgcore.trees.formats.tiger import TigerReader
from lfgcore.trees.formats.xml_treebanks import XmlReader
from lfgcore.trees.graphs import Graph
from lfgcore.trees.heads import HeadRules
from lfgcore.trees.labels import Label
from lfgcore.trees.masking import Masking
from lfgcore.trees.sentence import Node, Sentence
from lfgcore.trees.symbols import Pattern, Symbol
from lfgcore.trees.text.prose import Prose

__all__ = [
    "AnyOf",
    "BracketReader",
    "ExportReader",
    "Graph",
    "HeadRules",
    "Label",
    "Masking",
    "Node",
    "Pattern",
    "Prose",
    "Reader",
    "Record",
    "Sentence",
    "Symbol",
    "TigerReader",
    "TracedReader",
    "XmlReader",
]
