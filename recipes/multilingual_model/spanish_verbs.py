"""Spanish verb forms. The dictionary shows which stem a verb has, and that a form exists."""

from __future__ import annotations

import re
from functools import cache

from simplemma import is_known, lemmatize

from lfgcore.parsing.neural.dependencies.atoms import unaccented

_IRREGULAR = {
    ("ser", "Ind Pres"): "soy eres es somos sois son",
    ("ser", "Ind Imp"): "era eras era éramos erais eran",
    ("ser", "Ind Past"): "fui fuiste fue fuimos fuisteis fueron",
    ("ser", "Sub Pres"): "sea seas sea seamos seáis sean",
    ("ir", "Ind Pres"): "voy vas va vamos vais van",
    ("ir", "Ind Imp"): "iba ibas iba íbamos ibais iban",
    ("ir", "Ind Past"): "fui fuiste fue fuimos fuisteis fueron",
    ("ir", "Sub Pres"): "vaya vayas vaya vayamos vayáis vayan",
    ("estar", "Ind Pres"): "estoy estás está estamos estáis están",
    ("estar", "Sub Pres"): "esté estés esté estemos estéis estén",
    ("haber", "Ind Pres"): "he has ha hemos habéis han",
    ("haber", "Sub Pres"): "haya hayas haya hayamos hayáis hayan",
    ("dar", "Ind Pres"): "doy das da damos dais dan",
    ("dar", "Ind Past"): "di diste dio dimos disteis dieron",
    ("dar", "Sub Pres"): "dé des dé demos deis den",
    ("ver", "Ind Pres"): "veo ves ve vemos veis ven",
    ("ver", "Ind Imp"): "veía veías veía veíamos veíais veían",
    ("ver", "Ind Past"): "vi viste vio vimos visteis vieron",
    ("ver", "Sub Pres"): "vea veas vea veamos veáis vean",
    ("saber", "Ind Pres"): "sé sabes sabe sabemos sabéis saben",
    ("saber", "Sub Pres"): "sepa sepas sepa sepamos sepáis sepan",
}
# By the end of the infinitive: the stems of the subjunctive, the past and the future, the short
# imperative, and the participle.
_STEMS = {
    "tener": "teng tuv tendr ten -",
    "poner": "pong pus pondr pon puesto",
    "venir": "veng vin vendr ven -",
    "hacer": "hag hic har haz hecho",
    "decir": "dig dij dir di dicho",
    "salir": "salg - saldr sal -",
    "traer": "traig traj - - traído",
    "caer": "caig - - - caído",
    "poder": "- pud podr - -",
    "querer": "- quis querr - -",
    "saber": "- sup sabr - -",
    "haber": "- hub habr - -",
    "ducir": "duzc duj - - -",
    "scribir": "- - - - scrito",
    "abrir": "- - - - abierto",
    "cubrir": "- - - - cubierto",
    "olver": "- - - - uelto",
    "romper": "- - - - roto",
    "morir": "- - - - muerto",
    "^estar": "- estuv - - -",
    "^ver": "- - - - visto",
    "^ir": "- - - ve -",
    "^ser": "- - - sé -",
}
_VOWELS = (("e", "ie"), ("o", "ue"), ("u", "ue"), ("e", "i"), ("o", "u"), ("i", "í"), ("u", "ú"))
_SPELLINGS = ("c qu", "g gu", "z c", "c z", "c zc", "g j", "gu g", "u uy")


def _special(lemma: str, column: int) -> str:
    for ending, stems in _STEMS.items():
        if re.search(f"{ending}$", lemma) and (own := stems.split()[column]) != "-":
            return re.sub(f"{ending}$", own, lemma)
    return ""


def _stem(lemma: str, ending: str) -> str:
    """That which makes a form of this verb with the ending."""
    base = lemma[:-2]
    stems = [base] + [re.sub(f"{old}(?=([^aeiou]|gu)*$)", new, base) for old, new in _VOWELS]
    for old, new in map(str.split, _SPELLINGS):
        stems += [stem.removesuffix(old) + new for stem in stems[:8] if stem.endswith(old)]
    return next(
        (stem for stem in stems if stem != base and lemmatize(stem + ending, "es") == lemma), base
    )


@cache
def _forms(lemma: str, tense: str) -> list[str]:
    if (lemma, tense) in _IRREGULAR:
        return _IRREGULAR[lemma, tense].split()
    base, kind = lemma[:-2], lemma[-2]
    own, other = ("a", "e") if kind == "a" else ("e", "a")
    accented = {"a": "á", "e": "é"}
    if tense == "Sub Pres":
        strong = _special(lemma, 0) or _stem(lemma, f"{other}n")
        weak = _special(lemma, 0) or _stem(lemma, f"{accented[other]}is")
        endings = [other, f"{other}s", other, f"{other}mos", f"{accented[other]}is", f"{other}n"]
        return [(weak if at in (3, 4) else strong) + end for at, end in enumerate(endings)]
    if tense == "Ind Pres":
        strong = _stem(lemma, f"{own}n")
        first = strong if kind == "a" else _forms(lemma, "Sub Pres")[0][:-1]
        plural = [f"{base}{kind}mos", base + ("ís" if kind == "i" else f"{accented[own]}is")]
        return [f"{first}o", f"{strong}{own}s", strong + own, *plural, f"{strong}{own}n"]
    if tense == "Ind Past":
        return _past(lemma, base, kind)
    if tense == "Sub Imp":
        stem = _forms(lemma, "Ind Past")[5][:-4]
        vowel = _forms(lemma, "Ind Past")[5][-4]
        return [stem + vowel + end for end in "ra ras ra - rais ran".split()]
    if tense == "Imp":
        short, polite = _special(lemma, 3), _forms(lemma, "Sub Pres")
        return [
            "-",
            short or _forms(lemma, "Ind Pres")[2],
            *polite[2:4],
            f"{lemma[:-1]}d",
            polite[5],
        ]
    if tense == "Part":
        return [_special(lemma, 4) or base + ("ado" if kind == "a" else "ido")] * 6
    if tense == "Ger":
        return [f"{base}ando" if kind == "a" else _stem(lemma, "iendo") + "iendo"] * 6
    stem = base if tense == "Ind Imp" else _special(lemma, 2) or lemma
    if tense == "Ind Imp" and kind == "a":
        return [stem + end for end in "aba abas aba ábamos abais aban".split()]
    row = "é ás á emos éis án" if tense == "Ind Fut" else "ía ías ía íamos íais ían"
    return [stem + end for end in row.split()]


def _past(lemma: str, base: str, kind: str) -> list[str]:
    if stem := _special(lemma, 1):
        endings = ["e", "iste", "o", "imos", "isteis", "eron" if stem[-1] == "j" else "ieron"]
        return [(stem + end).replace("hico", "hizo") for end in endings]
    if kind == "a":
        endings = "aste ó amos asteis aron".split()
        return [_stem(lemma, "éis") + "é", *(base + end for end in endings)]
    third = f"{base}y" if base[-1] in "aeu" and base[-2:] != "gu" else _stem(lemma, "ieron") + "i"
    return [f"{base}í", f"{base}iste", f"{third}ó", f"{base}imos", f"{base}isteis", f"{third}eron"]


def form(lemma: str, tense: str, person: int) -> str:
    """Raises ``LookupError`` if the dictionary lacks what the rules give."""
    found = lemma if tense == "Inf" else re.sub("z(?=[eé])", "c", _forms(lemma, tense)[person])
    if not is_known(found, "es") or not found.isalpha():
        raise LookupError(found)
    return found


def with_clitics(host: str, clitics: list[str]) -> str:
    """The stress stays where it was, so *da* and *me* and *lo* are *dámelo*."""
    syllables = list(re.finditer("[iu]?[aeoáéó][iu]?|[iu]?[iuíú]", host))
    is_last = host[-1] in "rd" or len(syllables) == 1
    if host == unaccented(host) and (not is_last) + len(clitics) > 1:
        stressed = syllables[-1 if is_last else -2]
        strong = re.search("[aeo]", stressed[0])
        at = stressed.start() + strong.start() if strong else stressed.end() - 1
        host = host[:at] + "áéíóú"["aeiou".index(host[at])] + host[at + 1 :]
    return host + "".join(clitics)
