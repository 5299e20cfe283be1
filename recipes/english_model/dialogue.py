"""Direct speech, which fiction is full of and the open treebanks nearly lack.

Short sentences of a treebank are put inside model-written reporting clauses.
"""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence
from typing import Any

from nltk import Tree

_LONGEST = 14
_VERBS = """
    said said said said said said said said asked asked replied answered cried added whispered
    muttered murmured shouted exclaimed demanded explained repeated continued began remarked
    observed suggested insisted protested agreed admitted snapped sighed laughed gasped growled
    thought called inquired retorted declared urged grunted stammered yelled ventured pleaded
""".split()
_NAMES = """
    Anna Bertram Clara Dunn Edith Felix Greta Hollis Ivy Jasper Kemp Lena Morley Nat Olive Pruitt
    Ruth Silas Tess Vance Wilma
""".split()
_NOUNS = "doctor captain girl boy stranger clerk colonel woman man driver widow sergeant".split()
_ADVERBS = "softly quietly slowly sharply coldly gently bitterly eagerly drily firmly".split()
_ENDINGS = (
    "(PP-CLR (IN to) (NP (PRP her)))",
    "(PP-CLR (IN to) (NP (PRP himself)))",
    "(PP-MNR (IN with) (NP (DT a) (NN shrug)))",
    "(PP-MNR (IN in) (NP (DT a) (JJ low) (NN voice)))",
    "(PP-TMP (IN after) (NP (DT a) (NN pause)))",
    "(PP-TMP (IN at) (NP (JJ last)))",
    "(, ,) (S-ADV (VP (VBG smiling)))",
    "(, ,) (S-ADV (VP (VBG closing) (NP (DT the) (NN door))))",
    "(, ,) (S-ADV (VP (VBG turning) (PP-CLR (IN to) (NP (DT the) (NN window)))))",
    "(, ,) (S-ADV (ADJP-PRD (JJ surprised)))",
    "(, ,) (SBAR-TMP (IN as) (S (NP-SBJ (PRP they)) (VP (VBD left))))",
)
_OPEN, _CLOSE = "(`` ``)", "('' '')"


def dialogue(trees: Sequence[Any], number: int, seed: int = 0) -> Iterator[Any]:
    """``number`` trees such as: "Is it late?" asked Ruth."""
    chance = random.Random(seed)
    short = [tree[0] for tree in trees if len(tree) == 1 and _can_be_quoted(tree[0])]
    asking = [clause for clause in short if clause.leaves()[-1] != "."]
    for _ in range(number):
        *daughters, stop = clause = chance.choice(asking if chance.random() < 0.3 else short)
        category, report = _report(chance)
        mark = str(stop) if stop[0] != "." else "(, ,)"
        cut = chance.randrange(1, len(daughters)) if len(daughters) > 1 else 0
        if cut and chance.random() < 0.2:  # "The train," she said, "is late."
            aside = f"(PRN (, ,) {_CLOSE} ({category} {report}) (, ,) {_OPEN})"
            parts = [*map(str, daughters[:cut]), aside, *map(str, daughters[cut:]), str(stop)]
            text = f"({clause.label()} {_OPEN} {' '.join(parts)} {_CLOSE})"
        else:
            quoted = f"({clause.label()}-TPC {' '.join(map(str, daughters))})"
            text = f"({category} {_OPEN} {quoted} {mark} {_CLOSE} {report} (. .))"
        yield Tree.fromstring(f"(TOP {text})")


def _can_be_quoted(clause: Any) -> bool:
    tags = [tag for _, tag in clause.pos()]
    plain = len(clause) > 1 and {"``", "''", "NFP", "ADD", "GW"}.isdisjoint(tags)
    ends = clause[-1].label() == "." and clause[-1][0] in (".", "?", "!")
    return plain and ends and len(tags) <= _LONGEST and clause.label() != "SBAR"


def _report(chance: random.Random) -> tuple[str, str]:
    """The category of the clause, and its subject and verb phrase."""
    speaker = chance.choice(
        [
            f"(PRP {chance.choice(['he', 'she', 'I'])})",
            f"(NNP {chance.choice(_NAMES)})",
            f"(NNP {chance.choice(_NAMES)})",
            f"(NNP {chance.choice(['Mr.', 'Mrs.', 'Miss'])}) (NNP {chance.choice(_NAMES)})",
            f"(DT the) (NN {chance.choice(_NOUNS)})",
        ]
    )
    subject, verb = f"(NP-SBJ {speaker})", f"(VBD {chance.choice(_VERBS)})"
    adverb = f"(ADVP-MNR (RB {chance.choice(_ADVERBS)}))"
    ending = chance.choice(["", "", "", adverb, chance.choice(_ENDINGS)])
    if "PRP" not in speaker and chance.random() < 0.5:
        return "SINV", f"(VP {verb}) {subject} {ending.replace('PP-CLR', 'PP', 1)}"
    if chance.random() < 0.06:
        verb = f"(VBD {chance.choice(['told', 'asked', 'warned'])}) (NP (PRP him))"
        ending = ""
    return "S", f"{subject} (VP {verb} {ending})"
