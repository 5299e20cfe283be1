"""Lemmas where the treebank has none or not the verb's, and the clitics attached to a verb."""

from __future__ import annotations

import re

INFINITIVES = ("ar", "er", "ir", "ír")
"""Their endings."""

_ACCENTS = str.maketrans("áéíóú", "aeiou")
_CLITICS = r"(se|me|te|nos|os)?(me|te|nos)?(l[aeo]s?)?"
_ENCLITICS = {
    "n": re.compile(rf".*?[aei]r{_CLITICS}"),
    "g": re.compile(rf".*ndo{_CLITICS}"),
    "m": re.compile(rf".{{2,}}?{_CLITICS}"),
    "f": re.compile(rf".{{2,}}?(?:o|ian?|aban?|[ae]ron){_CLITICS}"),
}
_PRONOMINAL = re.compile(r"(?<=[aeií]r)se(?=_|$)")

_IRREGULAR = {
    "abierto": "abrir", "cubierto": "cubrir", "scrito": "scribir", "frito": "freír",
    "bendito": "bendecir", "dicho": "decir", "hecho": "hacer", "fecho": "facer",
    "impreso": "imprimir", "muerto": "morir", "puesto": "poner", "suelto": "solver",
    "roto": "romper", "provisto": "proveer", "visto": "ver", "vuelto": "volver",
    "electo": "elegir", "caído": "caer", "raído": "raer", "roído": "roer",
    "creído": "creer", "seído": "seer", "veído": "veer", "leído": "leer",
}  # fmt: skip
_IRREGULAR_ENDINGS = tuple(_IRREGULAR)
# A participle in -ido is of a verb in -ir, unless its stem ends in one of these.
_SECOND_CONJUGATION = re.compile(
    r"(?:ec|noc|nac|plac|yac|venc|erc|orc|coc|ced|mord|perd|^ard|end|pond|cond|cog|teg|merg|verg"
    r"|val|pel|dol|mol|^ol|com|tem|lam|sten|[bdenr]ten|^ten|romp(?<!corrup)|corr|barr|quer(?<!requer)"
    r"|tos|cos|met|^vert|mov|llov|trev|beb|deb|sab|^cab|hab|sorb|tej|pod|^s|lv|tañ|cern(?<!discern)"
    r"(?<!concern))$"
)


def verb_of(participle: str) -> str:
    """The infinitive for a participle's masculine singular; "" if it is no participle."""
    for ending, infinitive in _IRREGULAR.items() if participle.endswith(_IRREGULAR_ENDINGS) else ():
        if participle.endswith(ending):
            return participle.removesuffix(ending) + infinitive
    stem, ending = participle[:-3], participle[-3:]
    if ending == "ido":
        return stem + ("er" if _SECOND_CONJUGATION.search(stem) else "ir")
    return {"ado": f"{stem}ar", "ído": f"{stem}ír"}.get(ending, "")


def plain_verb(lemma: str) -> str:
    """The treebank lists a few verbs with their pronoun: atreverse, darse_cuenta."""
    return _PRONOMINAL.sub("", lemma)


def enclitics(word: str, lemma: str, mood: str) -> list[str]:
    """``dárselo`` has se and lo. ``mood`` is the tag's: n, g or m.

    It is f for any other finite verb, which has them in older writing: ``levantóse``.
    """
    if mood not in _ENCLITICS:
        return []
    form, stem = word.lower().partition("_")[0], lemma.partition("_")[0][:-2]
    match = _ENCLITICS[mood].fullmatch(form.translate(_ACCENTS))
    found = [clitic for clitic in match.groups() if clitic] if match else []
    host = form[: len(form) - len("".join(found))]
    if mood == "f":  # explote, pose and estudiase have none
        return found if len(host) > len(stem) and host != f"{stem}a" else []
    if mood == "m" and host.isascii():  # compromete, hable and vamos have none; dime and hazlo do
        return (
            found if (host in _SHORT_IMPERATIVES and form[:-1] != stem) or host[-1] == "d" else []
        )
    return found


_SHORT_IMPERATIVES = frozenset("da de den di haz pon sal ten ve ven".split())


def look_up(word: str, tag: str) -> str:
    """For a word that has no lemma in its tree."""
    if tag.startswith(("np", "F", "f", "Z", "z", "W", "w")):
        return word
    form = word.lower()
    if not tag.startswith(("v", "nc", "a", "d")):
        return form
    from simplemma import lemmatize

    first, joint, rest = form.partition("_")
    if tag[:1] == "v" and tag[2:3] in ("n", "g"):
        first = first[: len(first) - len("".join(enclitics(first, "", tag[2])))]
        first = first if first.endswith("ír") else first.translate(_ACCENTS)
    lemma = lemmatize(first, "es").lower() if first else ""
    is_infinitive = lemma.endswith(INFINITIVES)
    if tag[0] == "v" and not is_infinitive:
        lemma = verb_of(lemma) or _verb_beside(first, lemma)
    elif tag[0] != "v" and is_infinitive and not first.startswith(lemma):  # canto, privadas
        lemma = first.removesuffix("s")
        lemma = re.sub("a$", "o", lemma) if tag[0] == "a" else lemma
    return lemma + joint + rest


def _verb_beside(form: str, lemma: str) -> str:
    """The dictionary gives "cuenta" as a noun, but knows "cuentan" for a form of "contar"."""
    from simplemma import lemmatize

    for other in (f"{form[:-1]}an", f"{form[:-1]}en", f"{form[:-2]}an"):
        if (found := lemmatize(other, "es")).endswith(("ar", "er", "ir")):
            return found
    return lemma
