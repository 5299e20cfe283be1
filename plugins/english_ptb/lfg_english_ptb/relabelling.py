"""Phrases and words that a parser has given the wrong category."""

from __future__ import annotations

import re

from lfg_english_ptb import morphology, vocabulary
from lfg_english_ptb.parse_trees import Tree, phrase, retagged, spelled


def relabelled(tree: Tree) -> Tree:
    mend = _BY_CATEGORY.get(tree.category)
    return mend(tree) if mend else tree


def _prepositional(tree: Tree) -> Tree:
    """In "rules concerning pay", the participle is a use of its verb."""
    first = next((d for d in tree.daughters if d.letter not in "r,q" and d.form != "-lrb-"), tree)
    if first.category != "VBG" or first.form in vocabulary.FORMER_PARTICIPLES:
        return tree
    return phrase("VP", tree.daughters)._replace(letter="I")


def _adjectival(tree: Tree) -> Tree:
    """ "is entitled to it" is a passive, while "is very tired of it" has an adjective."""
    letters = spelled(tree.daughters)
    if re.fullmatch("r*G[^c]*", letters):
        return phrase("VP", tree.daughters)
    at = len(letters) - len(letters.lstrip("r"))
    head = tree.daughters[at] if at < len(letters) else tree
    if head.category not in ("JJ", "VBN") or "c" in letters:
        return tree
    if any(
        word.word.lower() in vocabulary.GRADING
        for d in tree.daughters
        for word in d.nodes()[:1]
        if d.letter == "r"
    ):
        return tree
    has_complement = re.search("[PS]", letters[at:])
    if not has_complement and not (head.category == "VBN" and "PRD" in tree.label.tags):
        return tree
    if head.category == "JJ" and not morphology.is_only_participle(head.form):
        return tree
    return phrase("VP", [*tree.daughters[:at], retagged(head, "VBN"), *tree.daughters[at + 1 :]])


def _particle(tree: Tree) -> Tree:
    """ "was called upon" has a stranded preposition."""
    word = tree.daughters[0]
    if len(tree.daughters) > 1 or word.form not in vocabulary.NEVER_PARTICLES:
        return tree
    return phrase("PP-CLR", [retagged(word, "IN")])._replace(letter="p")


def _sentence(tree: Tree) -> Tree:
    """In "They called for it." the verb is finite. A headline has no full stop."""
    if not (found := re.search(r"Jr*(G)[^VGSc]*\.", spelled(tree.daughters))):
        return tree
    at = found.start(1)
    verb, *rest = tree.daughters[at].daughters
    if not verb.form.endswith("ed") or any(
        "LGS" in d.label.tags for p in rest for d in p.daughters
    ):
        return tree
    finite = phrase("VP", [retagged(verb, "VBD"), *rest])
    return phrase(tree.label, [*tree.daughters[:at], finite, *tree.daughters[at + 1 :]])


def _verbal(tree: Tree) -> Tree:
    return _with_particle(_with_head(tree))


def _with_particle(tree: Tree) -> Tree:
    """The treebanks call "up" an adverb in "got up", but a particle in "sat up"."""
    if not (found := re.match("r?[vg]N?(r)", spelled(tree.daughters))):
        return tree
    at = found.start(1)
    adverb = tree.daughters[at]
    words = [daughter.form for daughter in adverb.daughters]
    is_particle = len(words) == 1 and words[0] in vocabulary.PARTICLES
    if not is_particle or adverb.label.tags - {"DIR"} or any(
        d.category in ("PRT", "RP") for d in tree.daughters
    ):  # fmt: skip
        return tree
    particle = phrase("PRT", [retagged(adverb.daughters[0], "RP")])
    return phrase(tree.label, [*tree.daughters[:at], particle, *tree.daughters[at + 1 :]])


def _with_head(tree: Tree) -> Tree:
    """In "began [[thinking] at once]", the first part is the head, and no clause of its own."""
    first = tree.daughters[0]
    is_modified = re.fullmatch("S[^vgatVGRc]*", spelled(tree.daughters))
    if not is_modified or spelled(first.daughters) not in ("V", "G"):
        return tree
    return phrase(tree.label, [*first.daughters[0].daughters, *tree.daughters[1:]])


_BY_CATEGORY = {
    "PP": _prepositional,
    "ADJP": _adjectival,
    "PRT": _particle,
    "S": _sentence,
    "VP": _verbal,
}
