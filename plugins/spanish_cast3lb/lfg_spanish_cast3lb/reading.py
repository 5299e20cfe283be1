"""Cast3LB and CESS brackets, and AnCora XML, which is given the same labels."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from xml.etree.ElementTree import Element

from lfgcore.errors import TreeError
from lfgcore.trees import BracketReader, Label, Node, Sentence, XmlReader

ELIDED = "*0*"
_MODIFIER = re.compile(r"\.([mfc][spn]?|[sp]|co|[ejx]|\d[nc])(?=\.|$)")
_shared = lru_cache(200_000)(Node)
"""Equal nodes as one object, which is then annotated once."""


@cache
def parse_label(text: str) -> Label:
    """``sn.co.ms-CD.Q`` is the category sn with the tags co, ms, CD and Q."""
    if text in ("", "ROOT", "TOP"):
        return Label(text, "ROOT")
    name, _, function = text.partition("-")
    tags = {*_MODIFIER.findall(name.replace("*", "")), *re.findall(r"[^-.]+", function)}
    if function.upper().startswith("CPRED."):  # whose predicative it is
        tags = {f"of{tag}" if tag in ("SUJ", "CD") else tag for tag in tags}
    if "*" in name:
        tags.add("verbless")
    return Label(text, _MODIFIER.sub("", name.replace("*", "")) or text, frozenset(tags))


class CessReader(BracketReader):
    def __init__(self) -> None:
        super().__init__(lemmas=True)

    def label(self, text: str) -> Label:
        return parse_label(text)

    def leaf(self, tag: str, text: str) -> Node:
        if text.startswith(ELIDED):
            return Node(parse_label(tag), 0, ELIDED)
        return super().leaf(tag, text)


_CLAUSE_TYPES = {"completive": "S.F.C", "relative": "S.F.R", "adverbial": "S.F.A"}
_CLAUSE_TYPES |= {"participle": "S.NF.P"}
# For words with no pos attribute: the places of the tag after its first letter.
_POSITIONS = {
    "n": ("postype", "gen", "num"),
    "v": ("postype", "mood", "tense", "person", "num", "gen"),
    "a": ("postype", "", "gen", "num", "posfunction"),
    "d": ("postype", "person", "gen", "num"),
    "p": ("postype", "person", "gen", "num", "case"),
    "s": ("postype",),
    "c": ("postype",),
    "r": ("postype",),
}
_LETTERS = {"interrogative": "t", "past": "s", "imperative": "m", "infinitive": "n"}


class AncoraReader(XmlReader):
    expects = "AnCora XML"
    element = "sentence"

    def build(self, element: Element) -> Sentence:
        nodes: list[Node] = []
        stack = [(element, iter(element), 0)]
        while stack:
            current, children, done = stack.pop()
            child = next(children, None)
            if child is not None:
                stack += [(current, children, done), (child, iter(child), 0)]
                continue
            node = _node(current, done)
            if node is not None:
                nodes.append(node)
                if stack:
                    stack[-1] = (stack[-1][0], stack[-1][1], stack[-1][2] + 1)
        if not nodes:
            raise TreeError("the sentence has no words")
        return Sentence([*nodes, _shared(parse_label(""), 1)], element.get("id", ""))


def _node(element: Element, daughters: int) -> Node | None:
    if daughters:
        return _shared(_label(element, element.tag), daughters)
    if word := element.get("wd", "").strip():
        label = _label(element, element.get("pos") or _tag(element))
        return _shared(label, 0, word, True, element.get("lem", "").strip())
    if element.get("elliptic") == "yes" and element.tag == "sn":
        return _shared(_label(element, "sn.e"), 0, ELIDED)
    return None


def _label(element: Element, name: str) -> Label:
    get = element.get
    if name == "S":
        name = _CLAUSE_TYPES.get(get("clausetype", ""), name)
    elif name == "conj":
        kinds = get("conjunctiontype"), element[0].get("postype"), element[0].get("pos")
        name = "conj.subord" if {"subordinating", "cs"}.intersection(kinds) else "coord"
    name = {"sentence": "S", "spec": "espec", "inc": "INC"}.get(name, name)
    for attribute, mark in (("verbless", "*"), ("coord", ".co"), ("adjunct", ".j")):
        name += mark if get(attribute) == "yes" else ""
    function = get("func", "").upper()
    if function == "CPRED" and get("predicate"):
        function += "." + get("predicate", "").upper()
    return parse_label(f"{name}-{function}" if function else name)


def _tag(word: Element) -> str:
    kind = word.tag
    if kind == "p" and word.get("postype") == "possessive":
        return "px"
    values = [word.get(name, "") for name in _POSITIONS.get(kind, ())]
    tag = kind + "".join(_LETTERS.get(value, value[:1] or "0") for value in values)
    return {"r0": "rg", "s0": "sp", "c0": "cs", "n0": "nc"}.get(tag[:2], tag[:2]) + tag[2:]
