"""How well similar verbs agree with VerbNet, and whether a sketch's objects are true ones."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from statistics import fmean
from xml.etree import ElementTree

import lfgcore
from lfgcore.study.company import Companies
from lfgcore.study.similarity import HEADS_WEIGHT, MOST_VERBS, Similarity

NEAREST = 5
VERBS = """make take give use see find show provide get know tell bring keep hold leave put build
    pay play meet need create support follow receive""".split()


def verbnet_classes(folder: Path) -> dict[str, set[str]]:
    """Those of each verb. A subclass counts as its class."""
    found = defaultdict(set)
    for path in folder.glob("*.xml"):
        for member in ElementTree.parse(path).iter("MEMBER"):
            found[member.attrib["name"]].add(path.stem)
    return dict(found)


def agreement(
    lexicon: lfgcore.Lexicon, classes: Mapping[str, set[str]], verbs: int
) -> dict[str, tuple[float, float]]:
    """The share of nearest verbs in a class with the verb, for so many of the commonest verbs.

    The second figure is for those of them that VerbNet has. A neighbour that it lacks is a miss.
    """
    uses, kept = lexicon.lemmas("V"), []
    similarity, wanted = Similarity(uses), set(list(uses)[:verbs])
    for company in Companies(lexicon):
        similarity.add(company)
        kept += [company] * (company.lemma in wanted)

    def hits(lemma: str, others: list[str]) -> int:
        return sum(bool(classes.get(lemma, set()) & classes.get(own, set())) for own in others)

    def means(shares: dict[str, float]) -> tuple[float, float]:
        return fmean(shares.values()), fmean(shares[verb] for verb in shares if verb in classes)

    def score(weight: float) -> tuple[float, float]:
        nearest = ((own.lemma, similarity.nearest(own, NEAREST, weight)) for own in kept)
        return means({v: hits(v, [row["lemma"] for row in rows]) / NEAREST for v, rows in nearest})

    common = list(uses)[:MOST_VERBS]
    others = ((verb, [own for own in common if own != verb]) for verb in wanted)
    return {
        "frames and heads": score(HEADS_WEIGHT),
        "frames alone": score(0),
        "heads alone": score(1),
        "chance": means({verb: hits(verb, rest) / len(rest) for verb, rest in others}),
    }


def best_objects(lexicon: lfgcore.Lexicon) -> Iterator[tuple[str, str, str]]:
    """The 20 best of each of the ``VERBS``, each with its example."""
    for verb in VERBS:
        for own in lfgcore.sketch(lexicon, verb, pos="V", top=20)["functions"]["obj"]:
            yield verb, own["head"], own["example"]
