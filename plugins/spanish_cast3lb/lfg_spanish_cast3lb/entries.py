"""A verb's class, reflexive and goal. Trees and dependencies share these passes."""

from __future__ import annotations

from lfg_spanish_cast3lb import vocabulary
from lfg_spanish_cast3lb.clitics import PERSONS
from lfgcore.annotation import Analysis, Auxiliaries, Goals, Reflexives
from lfgcore.fstructure import FStructure


def _is_pronominal(verb: FStructure, pronoun: FStructure) -> bool:
    """The treebank tells these from the *se* of a passive or an impersonal."""
    if "pronominal" not in verb or all(pronoun is not f for f in verb.get("clitic", ())):
        return False
    return not str(pronoun.get("pron_form", "")).startswith("l")


def _reflexive_objects(analysis: Analysis) -> None:
    """The trees call it an object in "se lava" and "me pregunto", which is a reflexive too."""
    tokens = analysis.tree.sentence.tokens
    for verb in analysis.verbs:
        for name in ("obj", "obj_theta"):
            if "refl" in verb or name not in verb or not verb[name].token:
                continue
            form, subject = tokens[verb[name].token - 1].lower(), analysis.subject(verb) or verb
            person = PERSONS.get(form)
            agrees = person and person in [(f.get("pers"), f.get("num")) for f in (subject, verb)]
            is_dative = name == "obj_theta" and verb.get("obj", {}).get("pred") == "pro"
            if agrees or (form == "se" and not is_dative):
                verb["refl"] = verb.pop(name)


def _closed_predicates(analysis: Analysis) -> None:
    """In "la duda es si vendrá", the clause has a subject of its own, and so is a ``comp``."""
    for verb in analysis.verbs:
        if verb.lemma in vocabulary.COPULAS and "xcomp" in verb and "comp" not in verb:
            clause = verb["xcomp"].conjuncts()[0]
            if clause.get("vform") == "fin" and (
                "comp_form" in clause or "comp_form" in verb["xcomp"]
            ):
                verb["comp"] = verb.pop("xcomp")


def _places(analysis: Analysis) -> None:
    """The trees call the PP of "está en casa" now a predicate and now an oblique."""
    for verb in analysis.verbs:
        if verb.lemma == "estar" and "obl" in verb and verb.keys().isdisjoint(("xcomp", "obl2")):
            verb["xcomp"] = verb.pop("obl")


def _only_says_where(analysis: Analysis, verb: FStructure, phrase: FStructure) -> bool:
    """ "Se encuentra en Lima" needs its place, and "lo encontró en Lima" does not."""
    return verb.lemma in ("encontrar", "hallar") and "refl" not in verb


PASSES = (
    Auxiliaries(
        before={
            "ser": "part",
            "estar": "part ger",
            "ir": "a_inf",
            "poder": "inf",
            "deber": "inf de_inf",
            "soler": "inf",
        }
    ),
    Reflexives(when=_is_pronominal),
    _reflexive_objects,
    _closed_predicates,
    _places,
    Goals(vocabulary.GOALS, vocabulary.GOALS_WITH_OBJECT, vocabulary.NO_PLACES, _only_says_where),
)
