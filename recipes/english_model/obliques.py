"""The -CLR tags of parsed sentences, by a vote of the network and a well-informed classifier.

The classifier learns from the gold, as the model's own does, but also sees ``roles.txt``.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

import lfgcore
from lfgcore.annotation import Analysis
from lfgcore.parsing.obliques import learning
from lfgcore.parsing.obliques.learning import Case
from lfgcore.parsing.obliques.phrases import phrases_of
from lfgcore.parsing.stripping import LABELS, spans
from lfgcore.run.analyse import Analyser
from lfgcore.run.sections import Method
from lfgcore.trees import BracketReader, Node
from lfgcore.trees.formats.bracket_writing import write_brackets
from recipes.english_model.teaching import Taught

_NETWORK = 0.5
"""The weight of its log odds, beside the classifier's."""
_LEANING = 0.3
_ADVERBIAL = re.compile(r"-(?:CLR|DTV|PUT|DIR|LOC|BNF|MNR|TMP|PRP|EXT)\b")


def _roles() -> dict[tuple[str, str], str]:
    lines = Path(__file__).with_name("roles.txt").read_text("utf-8").splitlines()
    rows = (line.partition(":") for line in lines if not line.startswith("#"))
    return {
        (verb, marker.rstrip("?")): "some" if "?" in marker else "all"
        for marker, _, verbs in rows
        for verb in verbs.split()
    }


def gold_cases(paths: Iterable[Path]) -> list[Case]:
    """The PPs of verbs, in trees that have -CLR."""
    analyser = Analyser("english", Method(False, True, "clr", ""))
    trees = (tree for path in paths for tree in lfgcore.brackets(path, language="english"))
    cases = (case for tree in trees for case in learning.cases(analyser.analyse(tree)[1]))
    return [case for case in cases if case.word[0] == "V"]


class Judge:
    """``neighbours`` is the table of that name in a model's classifier."""

    def __init__(self, cases: Sequence[Case], neighbours: dict[str, str]) -> None:
        self._roles, self._neighbours = _roles(), neighbours
        self._markers = Counter(verb for verb, _ in self._roles)
        rows, verdicts = list(map(self._features, cases)), [case.is_oblique for case in cases]
        self._weights = learning.fit(rows, verdicts, 2.0)
        self._analyser = Analyser("english", Method(False, True, "parsed", "", obliques="tags"))

    def _features(self, case: Case) -> list[str]:
        _, lemma, marker, others, particle, _ = case.word
        level = self._roles.get((re.sub("(?<=...)ise$", "ize", lemma), marker), "none")
        level += " phrasal" * bool(particle)
        hints = [level, f"{level} {marker}", f"{level} {others}", f"{level} {case.place[3]}"]
        return [*learning.lexical(case, self._neighbours), *hints, level]

    def log_odds(self, case: Case) -> float:
        """The classifier's own."""
        return sum(self._weights.get(name, 0.0) for name in self._features(case))

    def _verdicts(self, analysis: Analysis, taught: Taught) -> dict[int, bool]:
        found = {}
        for verb in analysis.verbs:
            for own in phrases_of(analysis, verb, verb):
                if (network := taught.obliques.get(str(own.token))) is not None:
                    ours = self.log_odds(Case(own.word, own.noun, own.place, [], False))
                    found[own.token] = ours + _NETWORK * network + _LEANING > 0
        return found

    def retagged(self, taught: Taught) -> str:
        """The tree, with -CLR on just those PPs of verbs that win the vote."""
        nodes = BracketReader().parse(taught.tree).nodes
        verdicts = self._verdicts(self._analyser.analyse(taught.tree)[1], taught)
        places = spans(nodes)
        for at in reversed(range(len(nodes))):  # the highest phrase that a word opens comes first
            label = nodes[at].label
            if (
                label.category == "PP"
                and (wins := verdicts.pop(places[at][0] + 1, None)) is not None
            ):
                plain = re.sub("-(?:CLR|DTV|PUT)", "", label.text)
                text = "PP-CLR" + _ADVERBIAL.sub("", plain)[2:] if wins else plain
                nodes[at] = Node(LABELS[text], nodes[at].arity)
        return write_brackets(nodes)
