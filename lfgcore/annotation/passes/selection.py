"""What single verbs need or lack: the goal of "go to", and the subject of "there is"."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure


def _by_verb(table: Mapping[str, str]) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for verbs, markers in table.items():
        for verb in verbs.split():
            found.setdefault(verb, set()).update(markers.split())
    return found


class Goals:
    """A pass that makes the goal, source or place that a verb needs its oblique.

    ``alone`` has the prepositions of verbs with no object, ``{"go come": "to from"}``.
    ``with_object`` has those of verbs that have one, or are passive or reflexive. A phrase stays an
    adjunct if its noun is one of the ``times`` or a number, if the tree has ``settled`` it, or
    ``unless(analysis, verb, phrase)`` says so. List it after ``Reflexives``.
    """

    def __init__(
        self,
        alone: Mapping[str, str],
        with_object: Mapping[str, str],
        times: Collection[str] = (),
        unless: Callable[[Analysis, FStructure, FStructure], bool] | None = None,
    ) -> None:
        self._tables = _by_verb(alone), _by_verb(with_object)
        self._times, self._unless = times, unless

    def __call__(self, analysis: Analysis) -> None:
        for verb in analysis.verbs:
            if "adjunct" in verb and "xcomp" not in verb and "comp" not in verb:
                has_object = not verb.keys().isdisjoint(("obj", "passive", "refl"))
                if markers := self._tables[has_object].get(verb.lemma):
                    self._promote(analysis, verb, markers)

    def _promote(self, analysis: Analysis, verb: FStructure, markers: set[str]) -> None:
        """The phrases nearest to the verb come first, and no preposition comes twice."""
        taken = {verb[name].conjuncts()[0].get("pform") for name in ("obl", "obl2") if name in verb}
        for whole in sorted(
            verb["adjunct"], key=lambda f: abs(f.conjuncts()[0].token - verb.token)
        ):
            phrase = whole.conjuncts()[0]
            marker = analysis.tree.grammar.marker(phrase).lower() if "pform" in phrase else ""
            if marker not in markers - taken or "obl2" in verb or not self._is_place(phrase):
                continue
            if not (self._unless and self._unless(analysis, verb, phrase)):
                analysis.promote(verb, whole, "obl2" if "obl" in verb else "obl")
                phrase["settled"] = "+"
                taken.add(marker)

    def _is_place(self, phrase: FStructure) -> bool:
        noun = phrase["obj"].conjuncts()[0] if "obj" in phrase else FStructure.new()
        is_time = noun.lemma.lower() in self._times or noun.lemma[:1].isdigit()
        return "settled" not in phrase and not is_time and "vform" not in noun


class Existentials:
    """A pass that takes away the dummy subject of "there is", so that it gets a frame of its own.

    ``dummies`` has such subjects for each lemma. The verb must have the ``clitic``, if one is
    named, or else an object and no second one. Its auxiliaries lose their subject too, so list
    it after ``Auxiliaries``.
    """

    def __init__(self, dummies: Mapping[str, str], clitic: str = "") -> None:
        self._dummies, self._clitic = _by_verb(dummies), clitic

    def __call__(self, analysis: Analysis) -> None:
        for verb in analysis.verbs:
            if verb.lemma in self._dummies and self._is_existential(analysis, verb):
                dummy = analysis.subject(verb)
                for f in [f for f in analysis.predicates if f is verb or dummy is not None]:
                    if f is verb or analysis.subject(f) is dummy:
                        f.pop("subj", None)
                        f["impersonal"] = "+"
                if dummy is not None and dummy.token:
                    verb["expletive"] = [*verb.get("expletive", ()), dummy]

    def _is_existential(self, analysis: Analysis, verb: FStructure) -> bool:
        subject, tokens = analysis.subject(verb), analysis.tree.sentence.tokens
        form = tokens[subject.token - 1].lower() if subject is not None and subject.token else ""
        if self._clitic:
            has_clitic = any(f.lemma == self._clitic for f in verb.get("clitic", ()))
            return has_clitic and form in ("", *self._dummies[verb.lemma])
        return form in self._dummies[verb.lemma] and "obj" in verb and "obj2" not in verb
