"""The reader of CoNLL-U, CoNLL-U Plus, CoNLL-X, CoNLL-2009 and CoreNLP's columns."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice, tee
from operator import attrgetter

from lfgcore.dependencies import tidying
from lfgcore.dependencies.columns import as_conllu
from lfgcore.dependencies.conllu_rows import is_conllu, read_words, split_sentences
from lfgcore.dependencies.phrases import share_by_enhanced_edges, to_phrases
from lfgcore.dependencies.rules import DependencyRules, Scheme
from lfgcore.dependencies.schemes import SCHEMES
from lfgcore.memo import Memo
from lfgcore.trees import Reader, Record, Sentence
from lfgcore.trees.formats.containers import unpacked

_GLANCE = 200
"""So many lines at the start of a file are looked at to tell whether it is CoNLL-U."""
# A word with a universal tag, as the brackets of a dependency tree have them
_BRACKETED_WORD = re.compile(r"\((?:VERB|NOUN|PROPN|PRON)(?:-HD|-[a-z]+\S*)? [^\s()]")


class ConlluReader(Reader):
    """Reads a sentence, converts it to UD, revises it by the ``rules``, and makes phrases."""

    dependencies = True
    expects = "CoNLL-U"

    def __init__(self, rules: DependencyRules) -> None:
        self._rules = rules
        self._schemes: dict[str, Scheme | None] = Memo(self._scheme_with)

    def _scheme_with(self, deprel: str) -> Scheme | None:
        schemes = chain(SCHEMES, self._rules._schemes_for(deprel))
        return next((scheme for scheme in schemes if scheme.has(deprel)), None)

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        return split_sentences(as_conllu(unpacked(lines, as_dependencies=True)))

    def parse(self, text: str) -> Sentence:
        name, words = read_words(text)
        rules, schemes = self._rules, self._schemes
        if not all(map(attrgetter("upos"), words)):
            tags = rules._tags_for(words)
            for word in words:
                word.upos = word.upos or tags.get(word.xpos, "")
        for deprel in dict.fromkeys(map(attrgetter("deprel"), words)):
            if scheme := schemes[deprel]:
                scheme.convert(words)
                break
        tidying.tidy(words)
        rules.revise(words)
        share_by_enhanced_edges(words)
        tidying.raise_auxiliaries(words, rules.is_verb)
        return to_phrases(words, name)


class OrConllu(Reader):
    """Cuts up a language's own treebank files, and CoNLL-U too."""

    def __init__(self, trees: Reader, dependencies: Callable[[], Reader]) -> None:
        self._trees, self._dependencies = trees, dependencies
        self.expects, self.at_once = trees.expects, trees.at_once
        self.legacy_encoding, self.legacy_is_usual = trees.legacy_encoding, trees.legacy_is_usual

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        """With the reader that suits the start of the file."""
        start, lines = tee(unpacked(lines))
        reader = self._dependencies() if is_conllu(islice(start, _GLANCE)) else self._trees
        return reader.split(lines)

    def parse(self, text: str) -> Sentence:
        """With the reader that suits the record."""
        if not holds_dependencies(text):
            return self._trees.parse(text)
        reader = self._dependencies()
        return reader.parse_brackets(text) if text.lstrip().startswith("(") else reader.parse(text)


def holds_dependencies(text: str) -> bool:
    """Whether a record is CoNLL-U, or the brackets that were made from it."""
    if text.lstrip().startswith("("):
        return bool(_BRACKETED_WORD.search(text))
    return is_conllu(text.split("\n", _GLANCE)[:_GLANCE])
