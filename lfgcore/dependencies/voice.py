"""What a tree's marks say about a verb's voice, and about who its agent is.

A ``Voice`` that has ``Pass`` in it is passive, and so is a relation with the subtype ``pass``.
Every other value, such as ``Mid``, ``Cau``, ``Rcp`` or ``Antip``, is active.
"""

from __future__ import annotations

from lfgcore.dependencies.words import Word

_SUBJECTS = ("nsubj", "csubj")
_CLAUSES_WITH_OWN_SUBJECT = ("root", "ccomp", "advcl", "parataxis")


def settle(verb: Word) -> None:
    """For a verb that has a ``Voice``, or a dependent with the subtype ``pass`` or ``agent``."""
    voice = verb.feature("Voice")
    below = verb.first("xcomp")
    if below and verb.feature("VerbForm") == "Fin" and not voice and not verb.first("aux", "expl"):
        for subject in verb.all(*_SUBJECTS) if below.feature("VerbForm") == "Part" else ():
            subject.relabel(subject.base)  # in "must be done", only the second verb is passive
    is_marked = any(word.subtype == "pass" for word in verb.dependents)
    if "Pass" in voice and not (is_marked or _is_impersonal(verb)) and _is_deponent(verb):
        verb.set_feature("Voice", voice := "Act")
    elif "Pass" in voice:
        verb.set_feature("Voice", "Pass")
    is_passive = is_marked or "Pass" in voice
    for word in [word for word in verb.dependents if word.subtype == "agent"]:
        word.relabel(_agent(verb, word, is_passive, voice))
    if is_passive and _is_impersonal(verb):
        verb.set_feature("Person", "0")


def _is_deponent(verb: Word) -> bool:
    """It is passive in form, and yet has an object, with no agent and no other subject in view."""
    is_reduced = verb.feature("VerbForm") == "Part" and not verb.first(*_SUBJECTS)
    if is_reduced and verb.base == "conj" and verb.governor and verb.first("obj"):
        helper = verb.governor.first("aux")  # "has proposed and won a vote"
        is_reduced = helper is None or "Pass" in verb.governor.features or helper.subtype == "pass"
    has_agent = any(word.subtype == "agent" for word in verb.dependents)
    return verb.first("obj") is not None and not (is_reduced or has_agent or verb.first("aux"))


def _agent(verb: Word, agent: Word, is_passive: bool, voice: str) -> str:
    """The relation of a word with the subtype ``agent``. Only in a passive is it ``oblag``."""
    if is_passive:
        return "obl:agent"
    if agent.base in ("obj", "iobj"):  # the one who is made to act
        return agent.base
    has_object, is_caused = verb.first("obj"), any(w.subtype == "caus" for w in verb.dependents)
    if not (has_object or is_caused or voice):
        return "obl:agent"  # the only sign of a passive
    if is_caused or verb.first(*_SUBJECTS):
        return "obl:mod"
    is_reduced = verb.base in ("acl", "amod") and not (voice or verb.first("aux"))
    return "obl:agent" if is_reduced else "nsubj"  # the subject of an ergative clause


def _is_impersonal(verb: Word) -> bool:
    """A passive with no subject, whose finite verb or participle agrees with nothing.

    One that does agree has a subject, which was dropped.
    """
    if verb.first(*_SUBJECTS):
        return False
    kept = verb.first("obj")
    if kept is not None and (kept.feature("Case") in ("Nom", "Par") or verb.first("expl")):
        return True
    finite = [word for word in (verb, *verb.all("aux")) if word.feature("VerbForm") == "Fin"]
    if (
        not finite
        or finite[0].feature("Person") in ("1", "2")
        or finite[0].feature("Mood") == "Imp"
    ):
        return False
    if verb.base not in _CLAUSES_WITH_OWN_SUBJECT and (kept is None or finite[0] is not verb):
        return False
    if finite[0] is verb:
        return verb.feature("Person") in ("", "0", "4") and verb.feature("Number") == ""
    return verb.feature("Number") == "" and verb.feature("Gender") == ""
