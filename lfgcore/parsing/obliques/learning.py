"""The weights of the oblique classifier, from treebanks that mark their obliques."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.parsing.obliques import features
from lfgcore.parsing.obliques.complements import KINDS, complements_of
from lfgcore.parsing.obliques.neighbours import count_neighbours
from lfgcore.parsing.obliques.neutral import with_counts
from lfgcore.parsing.obliques.phrases import phrases_of

_CLASSES = ("V", "N", "A", *KINDS)
_PENALTY = 1.0
"""The strength of the pull of each weight towards 0."""
_NEUTRAL_PENALTY = 10.0
"""What holds in a few languages holds less surely in the next."""
_NEUTRAL_LEANING = 0.4
"""Added to the log odds, since the less sure a classifier is, the lower its best threshold."""
_SMALLEST = 0.02
"""A weight nearer to 0 than this is not stored."""
ENOUGH = 50
"""A class of words is learned only from this many obliques or more."""
_COMMON = 10
"""A preposition is looked for in the unlabelled text if the treebanks have it this often."""
_SELDOM = 0.2
"""A treebank does not mark a class's obliques if their rate is under this share of the highest."""


class Case(NamedTuple):
    """One PP of a treebank: the parts of its ``Phrase``, and the treebank's verdict."""

    word: tuple[str, ...]
    noun: tuple[str, ...]
    place: tuple[str, ...]
    neutral: list[str]
    is_oblique: bool


def cases(gold: Analysis) -> Iterator[Case]:
    """Each phrase of a sentence that could be an oblique, with the treebank's verdict."""
    for f in () if gold.clashes else gold.heads:
        pos = f["pred"].pos
        found = phrases_of(gold, f, f) if pos in _CLASSES else []
        for kind in KINDS if pos == "V" else ():
            found += complements_of(gold, f, kind)
        for phrase in found:
            yield Case(phrase.word, phrase.noun, phrase.place, phrase.neutral, phrase.is_oblique)


def learn(
    treebanks: Collection[Sequence[Case]], text: Iterable[str], neutral: bool = False
) -> dict[str, Any] | None:
    """The arguments of an ``ObliqueClassifier``; None if the treebanks have too few obliques.

    ``text`` has lines of unlabelled text, if there is any. A ``neutral`` classifier knows no words,
    and so serves any language.
    """
    by_class = {pos: _marked(treebanks, pos) for pos in _CLASSES}
    if not (kept := [case for own in by_class.values() for case in own]):
        return None
    markers = Counter(
        c.word[2].partition("+")[0] if c.word[0] in KINDS else c.word[2] for c in kept
    )
    neighbours = count_neighbours(text, {word for word in markers if markers[word] >= _COMMON})
    # It is to work on a few sentences too, so it sees each case again without the counts.
    kept += [case._replace(neutral=with_counts(case.neutral, [])) for case in kept if case.neutral]
    rows = [case.neutral + ([] if neutral else lexical(case, neighbours)) for case in kept]
    verdicts = [case.is_oblique for case in kept]
    weights = fit(rows, verdicts, _NEUTRAL_PENALTY if neutral else _PENALTY)
    classes = [pos for pos in _CLASSES if by_class[pos]]
    for name in [f"any {pos}" for pos in classes] if neutral else ():
        weights[name] = round(weights.get(name, 0.0) + _NEUTRAL_LEANING, 2)
    return {"classes": classes, "weights": weights, "neighbours": neighbours}


def lexical(case: Case, neighbours: dict[str, str]) -> list[str]:
    """The features of a case that name words."""
    own = features.of_word(case.word, neighbours) + features.of_noun(case.noun, neighbours)
    return own + features.of_place(case.place)


def _marked(treebanks: Collection[Sequence[Case]], pos: str) -> list[Case]:
    """The cases of one class of words, from the treebanks that mark the obliques of that class."""
    groups = [[case for case in treebank if case.word[0] == pos] for treebank in treebanks]
    rates = [sum(case.is_oblique for case in own) / (len(own) + ENOUGH) for own in groups]
    pairs = zip(groups, rates, strict=True)
    found = [case for own, rate in pairs if rate >= _SELDOM * max(rates) for case in own]
    return found if sum(case.is_oblique for case in found) >= ENOUGH else []


def fit(rows: list[list[str]], verdicts: list[bool], penalty: float) -> dict[str, float]:
    """Logistic regression with an L2 penalty."""
    import numpy as np
    from scipy.optimize import minimize
    from scipy.sparse import csr_matrix
    from scipy.special import expit

    names = sorted({name for row in rows for name in row})
    columns = {name: at for at, name in enumerate(names)}
    cells = [(row, columns[name]) for row, own in enumerate(rows) for name in own]
    table = csr_matrix((np.ones(len(cells)), tuple(zip(*cells, strict=True))))
    signs = np.array([1.0 if is_oblique else -1.0 for is_oblique in verdicts])

    def loss(weights: Any) -> tuple[float, Any]:
        margins = signs * (table @ weights)
        slope = table.T @ (-signs * expit(-margins)) + penalty * weights
        return np.logaddexp(0, -margins).sum() + penalty * weights @ weights / 2, slope

    best = minimize(loss, np.zeros(len(names)), jac=True, method="L-BFGS-B").x
    pairs = zip(names, best.tolist(), strict=True)
    return {name: round(weight, 2) for name, weight in pairs if abs(weight) >= _SMALLEST}
