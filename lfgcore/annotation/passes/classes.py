"""Which entry a verb's use counts under: as an auxiliary, or with a reflexive in its frame."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure


class Auxiliaries:
    """A pass that puts auxiliaries and modals in the class ``AUX``. List it after control.

    A verb with an object or a ``comp`` is never one. The ``modals`` otherwise always are. Each
    lemma in ``before`` is one if it shares its subject with an ``xcomp`` whose ``clause_type`` is
    among the words given: ``{"have": "en"}`` takes "has left", and not "has to leave". The
    ``stranded`` lemmas are also ones if they are finite and have only a subject: "she does".
    """

    def __init__(
        self,
        modals: Collection[str] = (),
        before: Mapping[str, str] | None = None,
        stranded: Collection[str] = (),
    ) -> None:
        self._modals, self._stranded = frozenset(modals), frozenset(stranded)
        self._before = {lemma: kinds.split() for lemma, kinds in (before or {}).items()}
        self._lemmas = self._modals | self._stranded | set(self._before)

    def __call__(self, analysis: Analysis) -> None:
        for verb in analysis.verbs:
            if self._helps(analysis, verb):
                verb["auxiliary_verb"] = "+"

    def _helps(self, analysis: Analysis, verb: FStructure) -> bool:
        lemma = verb._lemma()
        if lemma not in self._lemmas:
            return False
        if lemma in self._modals:
            return True
        below = verb.get("xcomp")
        if below is None or below.get("pron_type") == "ellipsis":
            is_bare = "obl" not in verb and "part" not in verb and verb.get("vform") == "fin"
            return is_bare and lemma in self._stranded
        if analysis.tree.grammar.clause_type(below) not in self._before.get(lemma, ()):
            return False
        return bool(analysis.value(below.conjuncts()[0], "subj") is analysis.value(verb, "subj"))


class Reflexives:
    """A pass that makes a reflexive the verb's ``refl``, and no object. List it after control.

    ``when(verb, pronoun)`` is asked of the verb's ``obj``, its ``obj2``, and each member of its set
    ``clitic``. By default it asks whether the pronoun's ``pron_type`` is ``refl``.
    """

    def __init__(self, when: Callable[[FStructure, FStructure], bool] | None = None) -> None:
        self._when = when or (lambda _, pronoun: pronoun.get("pron_type") == "refl")

    def __call__(self, analysis: Analysis) -> None:
        for verb in analysis.verbs:
            self._mark(verb)

    def _mark(self, verb: FStructure) -> None:
        for name in ("obj", "obj2"):
            if name in verb and "refl" not in verb and self._when(verb, verb[name]):
                verb["refl"] = verb.pop(name)
        for clitic in verb.get("clitic") or ():
            if "refl" not in verb and self._when(verb, clitic):
                verb["refl"] = clitic
                if others := [f for f in verb.pop("clitic") if f is not clitic]:
                    verb["clitic"] = others
