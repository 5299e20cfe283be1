"""French verb forms. The dictionary shows which stem a verb has, and that a form exists."""

from __future__ import annotations

import re
from functools import cache

from simplemma import is_known

# By the end of the infinitive: the first, third, fourth and sixth form of the present, the stem of
# the future, the participle, and the stem of the simple past.
_IRREGULAR = {
    "^être": "suis est sommes sont ser été fu",
    "^avoir": "ai a avons ont aur eu eu",
    "^aller": "vais va allons vont ir allé -",
    "faire": "fais fait faisons font fer fait fi",
    "pouvoir": "peux peut pouvons peuvent pourr pu pu",
    "savoir": "sais sait savons savent saur su su",
    "vouloir": "veux veut voulons veulent voudr voulu voulu",
    "devoir": "dois doit devons doivent devr dû du",
    "cevoir": "çois çoit cevons çoivent cevr çu çu",
    "asseoir": "assieds assied asseyons asseyent assiér assis assi",
    "voir": "vois voit voyons voient verr vu vi",
    "croire": "crois croit croyons croient croir cru cru",
    "boire": "bois boit buvons boivent boir bu bu",
    "enir": "iens ient enons iennent iendr enu in",
    "prendre": "prends prend prenons prennent prendr pris pri",
    "mettre": "mets met mettons mettent mettr mis mi",
    "battre": "bats bat battons battent battr battu batti",
    "crire": "cris crit crivons crivent crir crit crivi",
    "dire": "dis dit disons disent dir dit di",
    "lire": "lis lit lisons lisent lir lu lu",
    "uire": "uis uit uisons uisent uir uit uisi",
    "rire": "ris rit rions rient rir ri ri",
    "aître": "ais aît aissons aissent aîtr u u",
    "indre": "ins int ignons ignent indr int igni",
    "suivre": "suis suit suivons suivent suivr suivi suivi",
    "vivre": "vis vit vivons vivent vivr vécu vécu",
    "laire": "lais laît laisons laisent lair lu lu",
    "courir": "cours court courons courent courr couru couru",
    "dormir": "dors dort dormons dorment dormir dormi dormi",
    "servir": "sers sert servons servent servir servi servi",
    "(?<=pa.|so.|[mps]en)tir": "s t tons tent tir ti ti",
    "(?<=uv|ff)rir": "re re rons rent rir ert ri",
    "dre": "ds d dons dent dr du di",
    "ir": "is it issons issent ir i i",
}
_SECOND_PLURAL = {"être": "êtes", "faire": "faites", "dire": "dites"}
_COMMANDS = {"être": "- sois - soyons soyez -", "avoir": "- aie - ayons ayez -"}


def _parts(lemma: str) -> list[str]:
    for ending, parts in _IRREGULAR.items():
        if re.search(f"{ending}$", lemma):
            return [re.sub(f"{ending}$", part, lemma) for part in parts.split()]
    base = lemma[:-2]
    changed = [re.sub("[eé](?=[^aeéiou]+$)", "è", base), base + base[-1], re.sub("y$", "i", base)]
    strong = next((stem for stem in (*changed, base) if is_known(f"{stem}ent", "fr")), base)
    soft = re.sub("c$", "ç", re.sub("g$", "ge", base))
    future = (base if "é" in base[-3:] else strong) + "er"
    return [
        f"{strong}e",
        f"{strong}e",
        f"{soft}ons",
        f"{strong}ent",
        future,
        f"{base}é",
        f"{soft}a",
    ]


@cache
def _forms(lemma: str, tense: str) -> list[str]:
    first, third, we, they, future, participle, past = _parts(lemma)
    stem = "ét" if lemma == "être" else we[:-3]
    hard = re.sub("ç$", "c", re.sub("ge$", "g", stem))
    you = {"être": "es", "avoir": "as", "aller": "vas"}.get(lemma, first + "s" * (first[-1] == "e"))
    present = [first, you, third, we, _SECOND_PLURAL.get(lemma, f"{hard}ez"), they]
    if tense == "Imp" and lemma in _COMMANDS:
        return _COMMANDS[lemma].split()
    endings = {"Ind Fut": "ai as a ons ez ont", "Cnd Pres": "ais ais ait ions iez aient"}
    return {
        "Ind Pres": present,
        "Imp": ["-", third if lemma == "aller" else first, "-", *present[3:5], "-"],
        "Part": [participle] * 6,
        "Ind Imp": [(hard if e[0] == "i" else stem) + e for e in endings["Cnd Pres"].split()],
        "Ind Past": [
            past + ("i" if past[-1] == "a" else "s"),
            f"{past}s",
            past + "t" * (past[-1] != "a"),
            "-",
            "-",
            f"{hard}èrent" if past[-1] == "a" else f"{past}rent",
        ],
    }.get(tense) or [future + end for end in endings[tense].split()]


def form(lemma: str, tense: str, person: int) -> str:
    """Raises ``LookupError`` if the dictionary lacks what the rules give."""
    found = lemma if tense == "Inf" else _forms(lemma, tense)[person]
    if not is_known(found, "fr") or not found.isalpha():
        raise LookupError(found)
    return found
