"""Lemmas: the treebank's, tidied, or else HanTa's. And the features in a morphology column."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from lfg_german_tiger import vocabulary

INFINITIVES = ("en", "ln", "rn", "sein", "tun")
"""Their endings."""

DIRECTION = re.compile(
    "(?:her|hin|r)(?:ab|an|auf|aus|ein|über|um|unter|vor)?|los|vorbei|weg|weiter|zurück"
)
"""The prefixes that only say which way."""

_NO_LEMMA = ("", "unknown", "<unknown>", "_", "@card@", "@ord@")
_SEGMENTS = re.compile(r"(?<=\w)[|~#+\\](?=[-\w])|%\w+$")
_TWO_VERBS = re.compile(r"((\w)\w{2,}n)\|\2\w{2,}n$")
_DECLINED = re.compile(r"([aeins]|er|[äöü][^aeiouäöü]+el)$")
_WEAK_PARTICIPLE = re.compile(r"ge(?!ge)\w{3,}(?<!ier)t")
_SUSPECT = re.compile("ß|ss|th|ge.{3}|.zu.|[^elr]n$|['’]")
_LONGEST_WORD = 60
_PRONOMINAL_ADVERB = re.compile(rf"(?:dar?|dr|wor?|hier)({'|'.join(vocabulary.PREPOSITIONS)})")
# Where HanTa is wrong about a frequent verb form.
_OWN_FORMS = {
    "möchte": "mögen", "möchten": "mögen", "möchtest": "mögen", "worden": "werden", "'s": "sein",
    "gehört/VVPP": "hören", "gelegen": "liegen", "verzieh": "verzeihen", "rann": "rinnen",
}  # fmt: skip
# Past and participle stems of the strong verbs that HanTa lacks. They may follow a prefix.
_STRONG = {
    "backen": "buk", "bergen": "barg borg", "bersten": "barst borst", "braten": "briet",
    "deihen": "dieh", "flechten": "flocht", "gießen": "goß", "gleiten": "glitt",
    "kneifen": "kniff", "kriechen": "kroch", "lügen": "log", "messen": "maß", "rinnen": "ronn",
    "saufen": "soff", "saugen": "sog", "scheinen": "schien", "schleifen": "schliff",
    "schlingen": "schlang schlung", "schwinden": "schwand schwund", "stinken": "stank stunk",
    "trügen": "trog", "winden": "wund", "ziehen": "zog",
}  # fmt: skip
_PREFIXES = """
    ab an auf aus auseinander bei da dabei dagegen daher dahin daran darauf davon dazu dran drauf
    drüber durch ein empor entgegen entlang fern fest fort frei gegenüber heim her herab heran
    herauf heraus herbei herein herüber herum herunter hervor hin hinab hinauf hinaus hindurch
    hinein hinterher hinüber hinunter hinweg hinzu hoch los mit nach nieder ran raus rein rüber rum
    runter über um umher unter vor voran voraus vorbei vorüber vorwärts weg weiter wieder zu
    zurecht zurück zusammen
""".split()
_SEPARABLE = ("an", "auf", "aus", "ein", "vor", "zu")
"""After another prefix, one of these shows that a parser has joined too much."""
_INFINITIVES = {stem: verb for verb, stems in _STRONG.items() for stem in stems.split()}
_STRONG_FORM = re.compile(rf"(|.{{2,}}?)(?:ge)?(?<!f)({'|'.join(_INFINITIVES)})(?:en)?")

FEATURES = {
    **{value: ("case", value) for value in ("nom", "acc", "dat", "gen")},
    **{value: ("num", value) for value in ("sg", "pl")},
    **{value: ("gend", value) for value in ("masc", "fem", "neut")},
    **{value: ("pers", value) for value in "123"},
    **{value: ("tense", value) for value in ("pres", "past")},
    **{value: ("mood", value) for value in ("ind", "subj", "imp")},
    "akk": ("case", "acc"),
    "mask": ("gend", "masc"),
    "neutr": ("gend", "neut"),
    "konj": ("mood", "subj"),
    "comp": ("adegree", "comparative"),
    "sup": ("adegree", "superlative"),
}


def features(morph: str) -> dict[str, str]:
    """``3.Sg.Pres.Ind``, in any order."""
    return dict(FEATURES[part] for part in morph.lower().split(".") if part in FEATURES)


def preposition_in(word: str, tag: str) -> str:
    """That of "im", "zum" or "darüber"; "" if a pronominal adverb has none."""
    form = word.lower()
    if tag.startswith("AP"):
        return vocabulary.CONTRACTIONS.get(form.replace("'", "").replace("’", ""), form)
    match = _PRONOMINAL_ADVERB.fullmatch(form)
    return match[1] if match else ""


def lemma_of(word: str, tag: str, given: str) -> str:
    if tag.startswith("AP"):
        return preposition_in(word, tag)
    if given not in _NO_LEMMA:
        if tag.startswith("V") and "~" not in given and (either := _TWO_VERBS.match(given)):
            return either[1]  # a tagger's "fallen|fällen"
        return _SEGMENTS.sub("", given) if tag.startswith(("V", "NN", "ADJ", "ADV")) else given
    if tag in ("NE", "FM", "XY", "CARD", "TRUNC") or tag.startswith("$"):
        return word
    if not tag.startswith(("V", "NN", "ADJ")):
        return "der" if word.lower() in vocabulary.DEFINITE else word.lower()
    prefix, hyphen, last = word.rpartition("-")
    if not last.isalpha() or len(last) > _LONGEST_WORD:
        return word
    if tag == "NN":
        return prefix + hyphen + (last if last[1:] != last[1:].lower() else _analyse(last, tag))
    return prefix + hyphen + _analyse(last.lower(), tag).lower()


@lru_cache(maxsize=200_000)
def _analyse(word: str, tag: str) -> str:
    if own := _OWN_FORMS.get(word) or _OWN_FORMS.get(f"{word}/{tag}"):
        return own if tag[0] == "V" else word
    if tag.endswith("INF") and word.endswith(INFINITIVES):
        return word
    if tag in ("VVFIN", "VVPP") and (strong := _STRONG_FORM.fullmatch(word)):
        prefix = "ge" if strong[2] == "dieh" else strong[1]
        return prefix + _INFINITIVES[strong[2]]
    if tag == "NN" and (word.endswith(vocabulary.SINGULAR_ENDINGS) or not _DECLINED.search(word)):
        return word.capitalize()
    if tag == "ADJD" and not word.endswith(("er", "sten")):
        return word
    hanta = tag if tag == "NN" else f"ADJ({tag[3:]})" if tag[0] == "A" else f"{tag[:2]}({tag[2:]})"
    try:
        lemma = str(_tagger().analyze(word, pos=hanta)[0])
    except (KeyError, ValueError, IndexError):  # a tag that it does not know
        return word
    if tag == "VVPP" and lemma.startswith("ge") and _WEAK_PARTICIPLE.fullmatch(word):
        return lemma if lemma.startswith(vocabulary.WITH_GE) else lemma[2:]  # "gepudern"
    if tag == "VVIZU" and lemma == word:
        return re.sub(r"(?<=..)zu(?=...)", "", word, count=1)
    return lemma or word


@lru_cache(maxsize=50_000)
def is_verb(lemma: str) -> bool:
    """Whether the dictionary has this infinitive, or what is left of it without one prefix."""
    return is_listed(lemma) or any(
        is_listed(rest) and rest != "sein" and not rest.startswith(_SEPARABLE)
        for _, rest in _splits(lemma)
    )


def may_be_wrong(lemma: str) -> bool:
    """Whether a given lemma looks like an old spelling, or like a parser's wrong guess."""
    return bool(_SUSPECT.search(lemma))


def takes_sein(lemma: str) -> bool:
    """Whether the verb, or the one that it is made from, can form its perfect with sein."""
    rests = [rest for prefix, rest in _splits(lemma) if prefix != "unter" or rest == "gehen"]
    stems = [lemma, re.sub("^(ver|er|ent|zer)", "", lemma), *rests]
    return lemma.endswith("grieren") or not vocabulary.WITH_SEIN.isdisjoint(stems)


def without_direction(lemma: str) -> str:
    """*eilen* for *heraneilen*. Such a prefix leaves a verb its arguments."""
    return next((rest for prefix, rest in _splits(lemma) if DIRECTION.fullmatch(prefix)), lemma)


def _splits(word: str) -> list[tuple[str, str]]:
    prefixes = sorted(filter(word.startswith, _PREFIXES), key=len, reverse=True)
    return [(prefix, word[len(prefix) :]) for prefix in prefixes if len(word) > len(prefix) + 2]


def is_listed(lemma: str) -> bool:
    """A noun or an adjective in -n has no present participle, and no finite forms."""
    from simplemma import is_known, lemmatize

    if lemma in vocabulary.AUXILIARIES or lemma in ("tun", "leidtun"):
        return True
    stem = re.sub("e?n$", "", lemma)
    forms = [stem + end for end in ("t", "te", "et") if is_known(stem + end, "de")]
    has_forms = any(lemmatize(form, "de") == lemma for form in forms)
    return stem != lemma and (has_forms or is_known(f"{lemma}d", "de"))


@lru_cache(maxsize=50_000)
def verb_lemma(word: str, tag: str) -> str:
    """That of a word which a parser has tagged as a verb; "" if it seems to be none."""
    from simplemma import is_known

    form = re.sub("['’]s?$", "", word.lower())
    if not form.isalpha() or len(form) > _LONGEST_WORD:
        return ""
    if found := _listed_lemma(form, tag):
        return found
    for prefix, rest in _splits(form):
        if found := _listed_lemma(rest.removeprefix("zu") if tag == "VVIZU" else rest, tag):
            return prefix + found
    guess = _analyse(form, tag).lower()
    return (
        guess if word.islower() and guess.endswith(INFINITIVES) and not is_known(form, "de") else ""
    )


def _listed_lemma(form: str, tag: str) -> str:
    """The dictionary knows the everyday forms, and HanTa which of two verbs is meant."""
    from simplemma import lemmatize

    listed, analysed = lemmatize(form, "de"), _analyse(form, tag).lower()
    is_plain = listed in vocabulary.AUXILIARIES or tag == "VVIMP"
    old = [lemmatize(form.replace(*pair), "de") for pair in (("ß", "ss"), ("th", "t"))]
    found = [listed] * is_plain + [analysed, listed, *old, f"{form}en", f"{form}n"]
    return next((lemma for lemma in found if lemma.islower() and is_listed(lemma)), "")


@cache
def _tagger() -> Any:
    from HanTa.HanoverTagger import HanoverTagger

    # By its full path: given a bare name, HanTa would unpickle a file in the working directory.
    return HanoverTagger(str(files("HanTa").joinpath("morphmodel_ger.pgz")))
