"""How well a corpus was analysed."""

from __future__ import annotations

from collections import Counter

from lfgcore.annotation.analysis import Analysis
from lfgcore.files.sources import printable_name
from lfgcore.fstructure.values import FStructure

_FIELDS = (
    "sentences",
    *("connected", "fragments", "clash", "error"),
    "words",
    "wordless",
    "catch_all",
    "catch_all_sentences",
    "connected_without_catch_all",
    "verbs",
    "verbs_with_an_overt_argument",
)
_COMPLEMENTS = ("obj", "comp", "xcomp", "obl", "obj2", "obj_theta")
_FIRST = 20
"""The words and tags of so many sentences are counted."""


def _has_overt(verb: FStructure, functions: tuple[str, ...]) -> bool:
    for name in functions:
        value = verb.get(name)
        if value is not None and (value.token or "coord" in value or "antecedent" in value):
            return True
    return False


class Coverage:
    """The counts that every run keeps of its sentences."""

    def __init__(self) -> None:
        self.counts = dict.fromkeys(_FIELDS, 0)
        self.notes: Counter[str] = Counter()
        self.unknown: Counter[str] = Counter()
        """Labels that are not in the language's scheme."""
        self.modes: Counter[tuple[str, str]] = Counter()
        """Trees, by input and mode."""
        self.signs = dict.fromkeys(("nodes", "with_verbs", "verbless", "starved", "bare"), 0)
        """For the guard: see ``_add_verbs``. These and the next two are never merged."""
        self.signs["subject_only"] = 0
        self.first_words: Counter[str] = Counter()
        self.first_tags: set[tuple[str, str]] = set()
        """Each with a word that has it."""

    def add(self, analysis: Analysis | None) -> None:
        """None stands for a broken tree."""
        counts = self.counts
        counts["sentences"] += 1
        if analysis is None:
            counts["error"] += 1
            return
        _add_sentence(counts, analysis)
        if analysis.notes:
            self.notes.update(analysis.notes)
        if unknown := analysis.tree.links.unknown:
            self.unknown.update(unknown)
        _add_verbs(counts, self.signs, analysis)
        if counts["sentences"] <= _FIRST:
            sentence = analysis.tree.sentence
            self.first_words.update(sentence.tokens)
            self.first_tags.update([(n.label.category, n.word) for n in sentence.nodes if n.overt])

    def merge(self, other: Coverage) -> None:
        """Add those of another part of the corpus."""
        for name, count in other.counts.items():
            self.counts[name] += count
        self.notes.update(other.notes)
        self.unknown.update(other.unknown)
        self.modes.update(other.modes)

    def modes_by_input(self) -> dict[str, dict[str, int]]:
        """For each input, how many trees were read in each mode."""
        found: dict[str, dict[str, int]] = {}
        for (given, mode), trees in self.modes.items():
            if mode:
                found.setdefault(printable_name(given), {})[mode] = trees
        return found


def _add_sentence(counts: dict[str, int], analysis: Analysis) -> None:
    status = analysis.status
    counts[status] += 1
    counts["words"] += len(analysis.tree.sentence.tokens)
    if not analysis.heads and not any(analysis.words()):
        counts["wordless"] += 1
    if analysis.catch_all:
        counts["catch_all"] += analysis.catch_all
        counts["catch_all_sentences"] += 1
    elif status == "connected":
        counts["connected_without_catch_all"] += 1


def _add_verbs(counts: dict[str, int], signs: dict[str, int], analysis: Analysis) -> None:
    """A sentence is ``verbless`` if it has a clause all the same.

    If some phrase of it fits no rule, it may be ``starved`` of all arguments, or have its
    ``subject_only``. It is ``bare`` if it is starved, and no label of it names a function.
    """
    verbs = filled = complemented = 0
    for verb in analysis.verbs:
        if "auxiliary_verb" not in verb:
            has_complement = _has_overt(verb, _COMPLEMENTS)
            verbs += 1
            complemented += has_complement
            filled += has_complement or _has_overt(verb, ("subj",))
    counts["verbs"] += verbs
    counts["verbs_with_an_overt_argument"] += filled
    nodes = analysis.tree.sentence.nodes
    signs["nodes"] += len(nodes)
    if not analysis.verbs:
        phrases, root = analysis.tree.grammar.verb_phrases, analysis.root
        has_phrase = bool([node for node in nodes if node.arity and node.label.category in phrases])
        signs["verbless"] += has_phrase or ("subj" in root and "obj" in root)
        return
    signs["with_verbs"] += 1
    if verbs and not complemented and (analysis.catch_all or analysis.fragments):
        signs["subject_only"] += 1
        if not filled:
            signs["starved"] += 1
            signs["bare"] += analysis.catch_all > 1 and not any(n.label.tags for n in nodes)
