"""Where one bracketed tree ends and the next begins.

Counting brackets alone would let one slip swallow the rest of a file, so layout has the first
word: a tree starts at a root bracket, or at a bracket no further indented than the last start.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise
from typing import NamedTuple

from lfgcore.trees.formats.records import Record

ROOT_LABELS = ("", "ROOT", "TOP")
_LOOKAHEAD = 2000
"""Most lines in a tree that is written without indentation."""

_RARE = 30
"""If fewer than one tree in this many is written so, the file has a tree to a line."""

_COMMENTS = ("#", "%", "*", ";")
_ROOT = re.compile(r"\(\s*(?:ROOT\s*|TOP\s*)?(?:\(|$)")
_LATER_ROOT = re.compile(r"\)\s*(?=\(\s*(?:ROOT\s*|TOP\s*)?\()")
_TREE = re.compile(r"\(\s*[^\s()]*\s*\(")
_BEGUN = re.compile(r"\([\s)]*[A-Z][A-Z\d$=-]*(?:[\s)]|$)")
"""A label in capitals: what is left of a tree that was cut short, and not a remark in brackets."""
_LABEL = re.compile(r"\(\s*([^\s()]*)")
_BRACKET = re.compile(r"[()]")


class _Block(NamedTuple):
    """A line that may start a tree, with the lines that hang from it."""

    text: str
    line: int
    depth: int


def split_trees(lines: Iterable[str]) -> Iterator[Record]:
    """The text of each tree with its line, even where brackets do not balance."""
    for block in _join_unindented(_blocks(lines)):
        text = block.text[: block.text.rfind(")") + 1] if block.depth == 0 else block.text
        if block.depth == 0 and _is_one_tree(text):
            if _TREE.match(text) or not text.strip("() \n"):
                yield Record(text, block.line)
        elif _TREE.search(text) or _ROOT.match(text) or (block.depth and _BEGUN.match(text)):
            yield from _separate(text, block.line)


class _Lines:
    """The lines of a block so far. Their brackets are counted only when someone asks."""

    def __init__(self, start: int = 0, indent: int = 0) -> None:
        self.start = start
        self.indent = indent
        self.held: list[str] = []
        self.depth = self._counted = 0
        self.closed = False
        self.is_open = False
        """A line may be wrapped between a tag and its word."""

    def count(self) -> _Lines:
        text = "".join(self.held[self._counted :])
        self._counted = len(self.held)
        closes = text.count(")")
        self.depth += text.count("(") - closes
        self.closed = self.closed or closes > 0
        self.is_open = text.rfind("(") > text.rfind(")") or (self.is_open and not closes)
        return self

    def block(self) -> _Block:
        return _Block("\n".join(self.held), self.start, self.count().depth)


def _blocks(lines: Iterable[str]) -> Iterator[_Block]:
    now = _Lines()
    held = now.held
    for number, line in enumerate(lines, 1):
        body = line.lstrip()
        column = len(line) - len(body)
        if column > now.indent and held and _is_inner(body):
            held.append(body)
            continue
        if body.startswith("("):
            is_root = bool(_ROOT.match(body))
            starts = not held or column <= now.indent or (is_root and now.count().closed)
        elif held and (
            not body
            or body.startswith(")")
            or (now.count().is_open and (")" in body or not body.startswith(_COMMENTS)))
            or (now.depth > 0 and column > now.indent)
        ):
            starts = False
        elif (tree := _TREE.search(body)) and not body.startswith(_COMMENTS):
            body, starts = body[tree.start() :], True  # after a sentence number or a tag
        else:
            if held:
                yield now.block()
                held = []
            continue  # a header line
        if starts:
            if held:
                yield now.block()
            now = _Lines(number, column)
            held = now.held
        held.append(body)
    if held:
        yield now.block()


def _is_inner(body: str) -> bool:
    """Most lines start with a bracket and a letter, as no root but ROOT and TOP does."""
    if len(body) < 2 or ord(body[0]) != ord("("):
        return False
    letter = ord(body[1])
    return ord("A") <= letter <= ord("z") and letter != ord("R") and letter != ord("T")


def _join_unindented(blocks: Iterator[_Block]) -> Iterator[_Block]:
    """Put together the lines of a tree that all start in the same column."""
    ahead: deque[_Block] = deque()
    joined = alone = 0
    while first := (ahead.popleft() if ahead else next(blocks, None)):
        parts = _until_closed(first, ahead, blocks) if first.depth > 0 else []
        if not parts or ("\n(" in first.text and not joined):
            alone += 1
            yield _join(parts, ahead) if _is_tail(parts) else first
            continue
        usual = joined * _RARE > alone
        if sum(part.depth for part in parts) == 0:
            together = usual or not _are_trees_with_slips(parts, unusual=alone >= _RARE)
            joined += together
        else:  # broken: without a root bracket or a blank line, nothing shows where it ends
            gaps = (at for at in range(1, len(parts)) if _are_apart(parts[at - 1], parts[at]))
            ended = _ROOT.match(first.text) or parts[-1].text.endswith("\n")
            parts = parts[: next(gaps, len(parts))]
            together = bool(ended) and any(part.depth < 0 for part in parts)
        yield _join(parts, ahead) if together else first


def _are_apart(first: _Block, second: _Block) -> bool:
    """Whether a blank line or a comment stands between them."""
    return second.line > first.line + first.text.rstrip().count("\n") + 1


def _join(parts: list[_Block], ahead: deque[_Block]) -> _Block:
    for _ in parts[1:]:
        ahead.popleft()
    text = "\n".join(part.text for part in parts)
    return _Block(text, parts[0].line, _depth(text))


def _is_tail(parts: list[_Block]) -> bool:
    """Whether an indented tree goes on in lines that an editor left at the margin."""
    if len(parts) < 2 or sum(part.depth for part in parts) != 0:
        return False
    return bool(_ROOT.match(parts[0].text)) or not any(_TREE.match(p.text) for p in parts[1:])


def _until_closed(first: _Block, ahead: deque[_Block], blocks: Iterator[_Block]) -> list[_Block]:
    parts, depth = [first], first.depth
    rooted = _ROOT.match(first.text)
    while depth > 0 and len(parts) < _LOOKAHEAD and (rooted or not parts[-1].text.endswith("\n")):
        if len(ahead) < len(parts):
            ahead.extend(islice(blocks, 1))
        if len(ahead) < len(parts):
            break
        part = ahead[len(parts) - 1]
        if _ROOT.match(part.text):
            break
        parts.append(part)
        depth += part.depth
    return parts


def _are_trees_with_slips(parts: list[_Block], unusual: bool) -> bool:
    """A tree that lacks a bracket must not pair up with a later one that has one to spare."""
    labels = [_LABEL.findall(part.text[:100])[0] for part in parts]
    whole = sum(bool(_TREE.match(p.text)) and p.text.rstrip().endswith(")") for p in parts)
    sound = sum(part.depth == 0 for part in parts)
    if len(parts) > _RARE:
        return min(whole, sound) > len(parts) * 0.7
    return whole == len(parts) and parts[0].depth <= 2 and (unusual or labels[0] in labels[1:])


def _depth(text: str) -> int:
    return text.count("(") - text.count(")")


def _is_one_tree(text: str) -> bool:
    """Of a text that ends with the last of its brackets, which are balanced."""
    depth = 0
    for letter in text[:-1]:
        if letter == "(":
            depth += 1
        elif letter == ")":
            depth -= 1
            if depth <= 0:
                return False
    return True


def _separate(text: str, line: int) -> Iterator[Record]:
    """Cut up a block that holds several trees, or a broken one."""
    roots = [0, *(match.end() for match in _LATER_ROOT.finditer(text)), len(text)]
    if len(roots) == 3 and _depth(text[: roots[1]]) > 0 > _depth(text[roots[1] :]):
        del roots[1]  # a doubled bracket inside one tree, and no second root
    counted = 0
    for start, end in chain.from_iterable(_spans(text, *span) for span in pairwise(roots)):
        line += text.count("\n", counted, start)
        counted = start
        yield Record(text[start:end], line)


def _spans(text: str, start: int, end: int) -> list[tuple[int, int]]:
    spans: list[tuple[int, int]] = []
    depth, opened = 0, start
    for bracket in _BRACKET.finditer(text, start, end):
        if depth == 0:
            opened = bracket.start()
        depth += 1 if bracket[0] == "(" else -1
        if depth < 0:
            # What came before is sound only if it has a root bracket, and this one closes another.
            sound = [span for span in spans[:-1] if _ROOT.match(text, span[0])]
            return [*sound, (text.index("(", sound[-1][1] if sound else start), end)]
        if depth == 0 and _TREE.match(text, opened):
            spans.append((opened, bracket.end()))
    return [*spans, (opened, end)] if depth else spans
