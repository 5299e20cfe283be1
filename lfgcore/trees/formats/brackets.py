"""Bracketed trees, as in the Penn treebanks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from lfgcore.trees.formats.bracket_boundaries import split_trees
from lfgcore.trees.formats.bracket_parser import BracketParser, TracedParser
from lfgcore.trees.formats.reader import Reader
from lfgcore.trees.formats.records import Record
from lfgcore.trees.sentence import Sentence


class BracketReader(BracketParser, Reader):
    """Reads trees in round brackets. A root with no label, ROOT or TOP becomes ``ROOT``.

    ``empty_tag`` is the tag of empty elements. With ``lemmas``, a leaf is ``(tag word lemma
    morphology)``, or the start of that. Override ``label`` or ``leaf`` for other shapes.

    >>> BracketReader(lemmas=True).parse("(S (N Owls owl) (V hunt))").nodes
    [(N Owls), (V hunt), (S 2)]
    """

    expects = "bracketed trees"
    # A line that is no comment, and soon has a bracket with a label and then another bracket.
    opening = r"^(?![#%*;]).{0,60}?\(\s*[^\s()]*\s*(\(|$)"

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        """Cut a file into trees, however they are indented. Text between trees is passed over."""
        return split_trees(lines)

    def parse_brackets(self, text: str) -> Sentence:
        """An ``nltk.Tree`` is read like any other tree."""
        return self.parse(text)


class TracedReader(TracedParser, BracketReader):
    """Reads the brackets that ``lfg LANG trees`` prints for a treebank with crossing branches.

    Each phrase that was moved to uncross them goes back to its ``*X*`` trace.
    """
