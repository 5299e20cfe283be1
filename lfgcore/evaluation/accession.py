"""How the number of types grows with the corpus."""

from __future__ import annotations

from collections import defaultdict

from lfgcore.lexicon.extractor import uses
from lfgcore.lexicon.frames import Frame, View
from lfgcore.lexicon.keys import decode
from lfgcore.memo import Memo
from lfgcore.run.analyse import Outcome
from lfgcore.run.tasks import Task
from lfgcore.trees.sentence import local_trees

_PLAIN, _BARE = View(), View(prepositions=False, particles=False)
_WRITTEN: dict[Frame, tuple[str, str]] = Memo(
    lambda frame: (_PLAIN.write(frame), _BARE.write(frame))
)


class Accession(Task):
    """After how many words each type of form, frame and rule is first seen."""

    KINDS = (
        "forms", "forms_without_words", "verb_forms", "verb_forms_without_words", "lemmas",
        "frames", "frames_without_words", "rules",
    )  # fmt: skip

    def __init__(self) -> None:
        self.words = 0
        self._first: dict[tuple[str, object], int] = {}

    def add(self, outcome: Outcome) -> None:
        if outcome.analysis is None:
            return
        sentence = outcome.analysis.tree.sentence
        self.words += len(sentence.tokens)
        nodes, found = sentence.nodes, list[tuple[str, object]]()
        for at, daughters in local_trees(nodes):
            found.append(("rules", tuple(nodes[n].label.category for n in (at, *daughters))))
        for use in uses(outcome.analysis):
            lemma, pos, voice, slots = decode(use.key)
            word = lemma, pos, voice
            if slots:
                found.append(("lemmas", (lemma, pos)))
                for suffix, frame in zip(("", "_without_words"), _WRITTEN[slots], strict=True):
                    found.append((f"forms{suffix}", (word, frame)))
                    if pos == "V":
                        found += [
                            (f"verb_forms{suffix}", (word, frame)),
                            (f"frames{suffix}", frame),
                        ]
        for item in found:
            self._first.setdefault(item, self.words)

    def merge(self, other: Accession) -> None:
        for item, words in other._first.items():
            self._first.setdefault(item, self.words + words)
        self.words += other.words

    def curve(self, steps: int) -> list[dict[str, int]]:
        """The number of types of each kind, at so many even steps through the words."""
        from bisect import bisect_right

        firsts = defaultdict(list)
        for (kind, _), words in self._first.items():  # in the order of the corpus
            firsts[kind].append(words)
        points = sorted({self.words * step // steps for step in range(1, steps + 1)})
        return [
            {"words": at, **{kind: bisect_right(firsts[kind], at) for kind in self.KINDS}}
            for at in points
        ]
