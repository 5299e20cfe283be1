"""From a verb form to the infinitives that it could belong to, for a dictionary to choose among."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from lfg_spanish_cast3lb import morphology

_PLAIN = str.maketrans("áéíóú", "aeiou")
_CLITICS = re.compile(r"(?:se|me|te|nos|os)?(?:me|te|nos)?(?:l[aeo]s?)?$")
_AFTER_PAST = re.compile("..o(?:se|me|les?)$")
"""As in *volviose*, which has no accent to show it."""
_FIRST = "o as a amos ais an aba abas abamos abais aban e aste asteis aron ara aras aramos aran ase"
_FIRST += " ases asemos asen ando ado ada ados adas ad ar"
_OTHERS = (
    "o es e emos imos eis is en ia ias iamos iais ian i iste io isteis ieron iera ieras ieramos"
)
_OTHERS += (
    " ieran iese ieses iesen iendo ido ida idos idas ed id er ir yo yeron yendo yera yeran eron"
)
_ENDINGS = (
    (_FIRST, "ar"), (_OTHERS, "er ir"), ("e es emos eis en", "ar"), ("a as amos ais an", "er ir"),
)  # fmt: skip
"""With their conjugations. The last two rows are subjunctives, which are the rarer reading."""
_FUTURE = re.compile(r"(.*r)(?:e|as|a|emos|eis|an|ia|ias|iamos|iais|ian)")
_STEMS = {
    "salg": "sal", "valg": "val", "teng": "ten", "veng": "ven", "pong": "pon", "traig": "tra",
    "caig": "ca", "oig": "o", "hag": "hac", "dig": "dec", "zc": "c", "traj": "tra", "duj": "duc",
    "tuv": "ten", "pus": "pon", "hic": "hac", "hiz": "hac", "dij": "dec", "quis": "quer",
    "vin": "ven", "sig": "segu", "uy": "u",
}  # fmt: skip
"""How irregular stems end, and what stands for that in the infinitive."""
_SPELLINGS = {"ar": {"qu": "c", "gu": "g", "c": "z"}, "er ir": {"z": "c", "j": "g", "g": "gu"}}
_VOWELS = {"ie": "e", "ue": "o", "i": "e", "u": "o"}
_IRREGULAR = {
    "ten": "tener", "ven": "venir", "pon": "poner", "sal": "salir", "haz": "hacer", "di": "decir",
    "da": "dar", "de": "dar", "ve": "ir", "vamo": "ir", "oye": "oír", "oir": "oír",
    "esta": "estar",
}  # fmt: skip
"""Short imperatives, as they stand before a pronoun."""
_SHORT_FUTURES = tuple("tener poner venir salir valer hacer decir poder querer aber".split())
RARE = frozenset(
    "salar solar salgar empecer podar vengar dolar parir morar vinar mentar vendar sopar".split()
)
"""Verbs that share forms with far commoner ones, and so come last."""


@lru_cache(50_000)
def is_verb(lemma: str) -> bool:
    """Whether the dictionary has this infinitive."""
    from simplemma import is_known, lemmatize

    if not lemma.endswith(morphology.INFINITIVES) or not is_known(lemma, "es"):
        return False
    stem = lemma.replace("ír", "ir")
    forms = (stem + ending for ending in ("ía", "ían", "á"))  # a noun such as "mujer" has none
    forms = (form for form in forms if is_known(form, "es"))
    is_conjugated = any(lemmatize(form, "es") in (lemma, f"{lemma}se") for form in forms)
    return lemma.endswith(_SHORT_FUTURES) or lemma == "soler" or is_conjugated


def is_other_word(lemma: str) -> bool:
    """Whether the dictionary has it, and not as a verb: *mártir*, *ayer*."""
    from simplemma import is_known

    return is_known(lemma, "es") and not is_verb(lemma)


@lru_cache(50_000)
def lemmas(word: str, mood: str, suggested: str) -> tuple[str, ...]:
    """Those that a parser's verb may have, the likeliest first. It has ``suggested`` one itself."""
    from simplemma import is_known

    form = word.lower().lstrip("-—")
    if not form.isalpha():
        return ()
    possible = [lemma for lemma in _infinitives(form) if is_verb(lemma)]
    listed = morphology.plain_verb(morphology.look_up(form, f"vm{mood}"))
    if mood == "p":
        listed = morphology.verb_of(re.sub("[ao]s?$", "o", form)) or listed
    found = [suggested] * (suggested in possible) + [listed] * is_verb(listed) + possible
    found.sort(key=RARE.__contains__)
    if not found and word.islower() and not is_known(form, "es"):  # a verb that it does not list
        found = [suggested] * (suggested in _infinitives(form))
    return tuple(dict.fromkeys(found))


def _infinitives(form: str) -> Iterator[str]:
    plain = form.translate(_PLAIN)
    hosts = [plain[:at] for at in range(2, len(plain)) if _CLITICS.fullmatch(plain, at)]
    yield from (_IRREGULAR[host] for host in hosts if host in _IRREGULAR)
    yield from ["ser"] * bool(re.fullmatch("fue((ra|se)(s|n|mos)?)?", plain))
    if future := _FUTURE.fullmatch(plain):
        yield future[1]
    has_clitic = form != plain or (hosts and hosts[0][-1] in "rd") or _AFTER_PAST.search(form)
    for word in (plain, *(hosts if has_clitic else ())):
        for endings, conjugations in _ENDINGS:
            for ending in sorted(filter(word.endswith, endings.split()), key=len, reverse=True):
                stems = _stems(word.removesuffix(ending), conjugations)
                yield from (stem + own for stem in stems for own in conjugations.split())


def _stems(stem: str, conjugations: str) -> Iterator[str]:
    """The stem as it is, and with each change undone that the conjugation may have made."""

    def undone(changes: dict[str, str]) -> list[str]:
        return [stem.removesuffix(end) + own for end, own in changes.items() if stem.endswith(end)]

    yield from undone(_STEMS) if conjugations != "ar" else ()
    spelt = [stem, *undone(_SPELLINGS[conjugations])]
    for own in spelt if stem else ():
        yield own
        if last := re.fullmatch(r"(.*?)(ie|ue|i|u)((?:[^aeiou]|gu)+)", own):
            yield last[1] + _VOWELS[last[2]] + last[3]
