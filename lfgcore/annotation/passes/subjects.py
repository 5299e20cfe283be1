"""Subjects that no node of the tree supplies."""

from __future__ import annotations

from collections.abc import Callable

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure


def _is_impersonal(f: FStructure) -> bool:
    return "impersonal" in f


class SilentSubjects:
    """A pass that gives each verb without a subject a silent pronoun: "Go!", or "Llegó".

    List it after the passes that find overt subjects. ``unless(verb)`` says which verbs have no
    subject at all; by default, those with the attribute ``impersonal``. A ``subj`` that the
    equations have left empty is always filled.
    """

    def __init__(self, unless: Callable[[FStructure], bool] = _is_impersonal) -> None:
        self._unless = unless

    def __call__(self, analysis: Analysis) -> None:
        for f in analysis.predicates:
            if "subj" in f or not self._unless(f):
                analysis.supply(f)


class ShareSubjects:
    """A pass that gives a coordinated clause with no subject that of the clause before it.

    In "[then came Ida] and [laughed]", it is Ida who laughs. ``when(verb, subject)`` says whether
    a conjunct can take that subject; by default, if it is a verb that is not ``impersonal``.
    With ``only_from_verbs``, a conjunct that is no verb does not hand on its subject.
    """

    def __init__(
        self,
        when: Callable[[FStructure, FStructure], bool] | None = None,
        *,
        only_from_verbs: bool = False,
    ) -> None:
        self._when = when
        self._only_from_verbs = only_from_verbs

    def __call__(self, analysis: Analysis) -> None:
        wholes = analysis.coordinations()
        verbs = set(analysis.verbs) if wholes else set()
        for whole in wholes:
            subject = None
            for f in whole.conjuncts():
                if subject is not None and self._shares(verbs, f, subject):
                    analysis.control(f, subject)
                if not self._only_from_verbs or f in verbs:
                    subject = analysis.subject(f) or subject

    def _shares(self, verbs: set[FStructure], f: FStructure, subject: FStructure) -> bool:
        if self._when:
            return self._when(f, subject)
        return f in verbs and not _is_impersonal(f)
