"""Passives that the tree does not mark, and the objects that they keep."""

from __future__ import annotations

from collections.abc import Collection

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure


class ParticiplePassive:
    """A pass that makes a past participle passive: "the letter written", "was written".

    A participle is a verb whose ``vform`` is ``form``. It stays active if its lemma is among the
    ``intransitives``, as in "has come", or if it has one of the attributes in ``unless``. Those in
    ``unless_with_subject`` count only beside an overt subject, which makes it look like a past
    tense. If ``auxiliaries`` are given, a participle that is the ``xcomp`` of any other verb stays
    active too. ``note`` is what ``coverage`` is to call each such passive, if it is to count them.
    """

    def __init__(
        self,
        form: str = "part",
        *,
        auxiliaries: Collection[str] = (),
        intransitives: Collection[str] = (),
        unless: str = "perf obj",
        unless_with_subject: str = "",
        note: str = "",
    ) -> None:
        self._form = form
        self._auxiliaries = auxiliaries
        self._intransitives = intransitives
        self._unless = ("passive", *unless.split())
        self._unless_with_subject = tuple(unless_with_subject.split())
        self._note = note

    def __call__(self, analysis: Analysis) -> None:
        for verb in analysis.verbs:
            if verb.get("vform") == self._form:
                self.mark(analysis, verb)

    def mark(self, analysis: Analysis, verb: FStructure) -> None:
        """Make one verb passive, if it is such a participle."""
        if verb.get("vform") != self._form or _has_any(verb, self._unless):
            return
        overt = "subj" in verb and verb["subj"].token
        if verb.lemma in self._intransitives or (
            overt and _has_any(verb, self._unless_with_subject)
        ):
            return
        for above in analysis.verbs if self._auxiliaries else ():
            governs = "xcomp" in above and verb in above["xcomp"].conjuncts()
            if governs and above.lemma not in self._auxiliaries:
                return
        verb["passive"] = "+"
        if self._note:
            analysis.note(self._note)


class RetainedObjects:
    """A pass that makes the object of a passive its ``obj2``: "she was given a book".

    A verb with one of the attributes in ``unless`` keeps its ``obj``.
    """

    def __init__(self, unless: str = "") -> None:
        self._unless = ("obj2", *unless.split())

    def __call__(self, analysis: Analysis) -> None:
        for verb in analysis.verbs:
            if "passive" in verb and "obj" in verb and not _has_any(verb, self._unless):
                verb["obj2"] = verb.pop("obj")


def _has_any(f: FStructure, attributes: tuple[str, ...]) -> bool:
    for name in attributes:  # noqa: SIM110, since a loop compiles to far less work
        if name in f:
            return True
    return False
