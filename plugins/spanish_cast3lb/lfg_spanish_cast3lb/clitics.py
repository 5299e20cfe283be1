"""Pronouns attached to a verb, to which the treebank gives no node and so no function."""

from __future__ import annotations

from lfg_spanish_cast3lb import vocabulary
from lfgcore.fstructure import FStructure, Pred

# clitic: lemma, person, number
_FORMS = {
    "me": ("yo", "1", "sg"),
    "nos": ("yo", "1", "pl"),
    "te": ("tú", "2", "sg"),
    "os": ("tú", "2", "pl"),
    "se": ("él", "3", ""),
}
PERSONS = {form: tuple(rest) for form, (_, *rest) in _FORMS.items() if form != "se"}
_FEATURES = ("pronominal", "passive")


def attach(host: FStructure, verb: FStructure) -> None:
    """Give the clitics on ``host`` their functions with ``verb``, the last of its group."""
    clitics = host.pop("enclitics").split("+")
    with_object = clitics[-1] in vocabulary.ACCUSATIVES
    for clitic in reversed(clitics):
        lemma, person, number = _FORMS.get(clitic, ("él", "3", "pl" if clitic[-1] == "s" else "sg"))
        pronoun = FStructure.new(host.token, pred=Pred("pro", lemma, category="n"), pers=person)
        pronoun.update({"pron_form": clitic} | ({"num": number} if number else {}))
        function = _function(clitic, pronoun, verb, with_object)
        if function in _FEATURES:
            verb[function] = "+"
        if function in verb or (function == "obj" and "comp" in verb):
            verb["clitic"] = [*verb.get("clitic", ()), pronoun]
        else:
            verb[function] = pronoun


def _function(clitic: str, pronoun: FStructure, verb: FStructure, with_object: bool) -> str:
    has_object = "obj" in verb or "comp" in verb
    has_object = has_object or ("xcomp" in verb and verb["xcomp"].get("vform") == "inf")
    if clitic in vocabulary.ACCUSATIVES:
        return "xcomp" if verb.lemma in vocabulary.COPULAS else "obj"
    if clitic == "se":
        return "obj_theta" if with_object else "passive" if _is_passive(verb) else "pronominal"
    if clitic in vocabulary.DATIVES:
        direct = verb.lemma in vocabulary.LE_IS_OBJECT and not has_object
        return "obj" if direct else "obj_theta"
    subject = verb.get("subj", {})
    if all(subject.get(name) == pronoun[name] for name in ("pers", "num")):
        return "pronominal"  # "quiero irme"
    if verb.lemma in vocabulary.OBJECTLESS:
        return "pronominal" if verb.lemma in vocabulary.UNACCUSATIVES else "obj_theta"
    return "obj_theta" if has_object else "obj"


def _is_passive(verb: FStructure) -> bool:
    """In "debe hacerse un esfuerzo", a common noun follows as subject, and there is no more."""
    subject = verb.get("subj")
    if subject is None or verb.lemma in vocabulary.OBJECTLESS_OR_PRONOMINAL:
        return False
    first = subject.conjuncts()[0]
    bare = verb.keys().isdisjoint(("obj", "obl", "comp", "xcomp"))
    return (
        bare and first.token > verb.token and "proper" not in first and first.get("pred") != "pro"
    )
