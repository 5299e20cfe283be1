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


def _nominal(tree: Tree) -> Tree:
    """ "the people concerned" has a passive, and "the right to vote" no relative clause."""
    if spelled(tree.daughters[:1]) != "N" or len(tree.daughters) < 2:
        return tree
    noun, second, *rest = tree.daughters
    first = second.daughters[0] if len(second.daughters) == 1 else second
    if second.category in ("ADJP", "JJ") and morphology.is_participle(first.form):
        second = phrase("VP", [retagged(first, "VBN")])
    elif second.category == "SBAR" and first.category == "S" and _is_infinitive(first):
        is_complement = noun.daughters[-1].form.removesuffix("s") in vocabulary.INFINITIVE_NOUNS
        second = first if is_complement else second
    return phrase(tree.label, [noun, second, *rest])


def _is_infinitive(tree: Tree) -> bool:
    return _first_word(tree).category == "TO"


def _first_word(tree: Tree) -> Tree:
    while tree.daughters:
        tree = tree.daughters[0]
    return tree


def _verbal(tree: Tree) -> Tree:
    tree = _with_conjunct(_with_object(_with_particle(_with_head(tree))))
    daughters = [tree.daughters[0], *map(_after_verb, tree.daughters[1:])]
    return phrase(tree.label, daughters)


def _after_verb(tree: Tree) -> Tree:
    """A noun phrase in brackets is an aside, and an infinitive with no opener is a plain clause."""
    if tree.letter == "N" and _first_word(tree).form in ("-lrb-", "(", "[", "-lsb-"):
        return phrase("PRN", tree.daughters)
    if tree.category == "SBAR" and spelled(tree.daughters) == "S" and _is_infinitive(tree):
        return tree.daughters[0]
    return tree


def _with_object(tree: Tree) -> Tree:
    """A clause with no verb, subject or predicate is a noun phrase."""
    if not (found := re.match("r?[vga]r?(S)", spelled(tree.daughters))):
        return tree
    at = found.start(1)
    clause = tree.daughters[at]
    is_tagged = any(d.label.tags & {"PRD", "SBJ"} for d in clause.daughters) or clause.label.tags
    if is_tagged or not re.fullmatch("NP*|x+n+", spelled(clause.daughters)):
        return tree
    noun = phrase("NP", clause.daughters)
    return phrase(tree.label, [*tree.daughters[:at], noun, *tree.daughters[at + 1 :]])


def _with_conjunct(tree: Tree) -> Tree:
    """In "refused [to pay and left]", a finite verb is no conjunct of an infinitive."""
    *before, clause = tree.daughters
    if not re.fullmatch("r?[va]", spelled(before)) or spelled(clause.daughters) != "V":
        return tree
    inner = clause.daughters[0].daughters
    if not re.fullmatch("[SV],?c?r?[VR]", spelled(inner)) or not _is_infinitive(inner[0]):
        return tree
    if inner[-1].daughters[0].category not in ("VBD", "VBZ", "MD"):
        return tree
    infinitive = inner[0] if inner[0].letter == "S" else phrase("S", inner[:1])
    return phrase(tree.label, [phrase("VP", [*before, infinitive]), *inner[1:]])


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
    "NP": _nominal,
    "PRT": _particle,
    "S": _sentence,
    "VP": _verbal,
}
