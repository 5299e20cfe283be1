"""Lemmas: the treebank's, tidied, or else HanTa's. And the features in a morphology column."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from lfg_german_tiger import vocabulary

_NO_LEMMA = ("", "unknown", "<unknown>", "_", "@card@", "@ord@")
_SEGMENTS = re.compile(r"(?<=\w)[|~#+\\](?=[-\w])|%\w+$")
_TWO_VERBS = re.compile(r"((\w)\w{2,}n)\|\2\w{2,}n$")
_DECLINED = re.compile(r"([aeins]|er|[äöü][^aeiouäöü]+el)$")
_WEAK_PARTICIPLE = re.compile(r"ge(?!ge)\w{3,}(?<!ier)t")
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
    if tag.endswith("INF") and word.endswith(("en", "ln", "rn", "sein", "tun")):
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


@cache
def _tagger() -> Any:
    from HanTa.HanoverTagger import HanoverTagger

    # By its full path: given a bare name, HanTa would unpickle a file in the working directory.
    return HanoverTagger(str(files("HanTa").joinpath("morphmodel_ger.pgz")))
