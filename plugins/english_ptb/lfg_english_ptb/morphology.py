"""Lemmas, from lemminflect's word list and the word's tag."""

from __future__ import annotations

import gzip
import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from lfgcore import LfgError

_CLITICS = {
    "'s": "be", "s": "be", "'re": "be", "re": "be", "'m": "be", "m": "be", "ai": "be",
    "'ve": "have", "ve": "have", "'d": "have", "d": "have", "gon": "go", "wan": "want",
    "du": "do", "lem": "let", "gim": "give", "im": "be", "ive": "have", "thats": "be", "its": "be",
    **dict.fromkeys(("dont", "doesnt", "didnt", "don't", "doesn't", "didn't", "dun"), "do"),
    **dict.fromkeys(("isnt", "arent", "wasnt", "werent", "aint", "ain't", "'twas", "'tis"), "be"),
    **dict.fromkeys(("hasnt", "havent", "hadnt"), "have"),
}  # fmt: skip
_MODALS = {
    "'ll": "will", "ll": "will", "wo": "will", "'d": "would", "d": "would", "ca": "can",
    "sha": "shall", "cant": "can", "cannot": "can", "wont": "will", "couldnt": "could",
    "wouldnt": "would", "shouldnt": "should",
}  # fmt: skip
_STRAY = '.,;:!?"()[]*_-—–…'
"""What a tokenizer may leave on a verb, as in "said."."""
_NEGATION = {"n't": "not", "nt": "not"}
# Where lemminflect lacks a word, or its first choice is a rarer word or spelling.
_OWN_FORMS = {
    "boded,verb": "bode", "boding,verb": "bode", "gelled,verb": "gel", "gelling,verb": "gel",
    "programmed,verb": "program", "programming,verb": "program", "routed,verb": "route",
    "routing,verb": "route", "sunken,verb": "sink", "bases,noun": "base", "leaves,noun": "leaf",
    "calories,noun": "calorie", "ads,noun": "ad", "data,noun": "data", "media,noun": "media",
    "people,noun": "people", "thanks,noun": "thanks", "later,adv": "later",
    "belies,verb": "belie", "belied,verb": "belie", "belying,verb": "belie", "staves,verb": "stave",
    "mimicked,verb": "mimic", "mimicking,verb": "mimic", "gels,verb": "gel",
}  # fmt: skip


def normalise(word: str) -> str:
    return word.lower().replace("’", "'")


def verb(word: str, tag: str) -> str:
    form = normalise(word).strip(_STRAY) or word
    if form in _CLITICS:
        return _CLITICS[form]
    if form.endswith("in'"):
        form = form[:-1] + "g"
    return _look_up(form, "verb", inflected=tag not in ("VB", "VBP"))


def modal(word: str) -> str:
    form = normalise(word).strip(_STRAY) or word
    return _MODALS.get(form, form)


def noun(word: str, plural: bool) -> str:
    """Capitals after the first letter are kept: DNA, mRNA."""
    form = word.lower()
    shouted = word.isupper() and len(word) > _LONGEST_ACRONYM and _lemmas(form, "noun")
    if word[1:] != form[1:] and not shouted and not word.istitle():
        return word.removesuffix("s") if plural else word
    return _look_up(form, "noun", inflected=True) if plural else form


def gradable(word: str, tag: str) -> str:
    """An adjective or adverb."""
    form = normalise(word)
    if len(tag) == 2 or form in ("more", "most", "less", "least"):
        return _NEGATION.get(form, form)
    return _look_up(form, "adj" if tag.startswith("JJ") else "adv", inflected=True)


def _look_up(form: str, word_class: str, inflected: bool) -> str:
    prefix, hyphen, last = form.rpartition("-")
    if not last.isalpha():
        return form
    known = _lemmas(last, word_class)
    if not known:
        return prefix + hyphen + (_guess(last, word_class) if inflected else last)
    # "found" is its own lemma as a base form, and "find" otherwise.
    return prefix + hyphen + (last if last in known and not inflected else known[0])


def is_word(form: str) -> bool:
    return any(_lemmas(form, word_class) for word_class in _ENDINGS)


def is_verb(form: str) -> bool:
    return bool(_lemmas(form, "verb"))


def is_participle(form: str) -> bool:
    """Whether the word can be a verb's form in -ed."""
    return form.endswith("ed") and bool(_lemmas(form, "verb"))


def is_only_participle(form: str) -> bool:
    """Whether the word is a verb's form in -ed, and has no entry of its own as an adjective."""
    return is_participle(form) and not _lemmas(form, "adj")


def _lemmas(form: str, word_class: str) -> list[str]:
    found = _table().get(f"{form},{word_class}")
    return found.split("/") if found else []


@cache
def _table() -> dict[str, str]:
    """lemminflect's word list, read directly: importing the package loads NumPy and any spaCy."""
    spec = find_spec("lemminflect")
    if not spec or not spec.origin:
        raise LfgError("the English plugin needs lemminflect: pip install lemminflect")
    folder = Path(spec.origin).parent / "resources"
    text = gzip.decompress((folder / "lemma_lu.csv.gz").read_bytes()).decode()
    table = dict(line.rsplit(",", 1) for line in text.splitlines())
    for line in (folder / "lemma_overrides.csv").read_text(encoding="utf-8").lower().splitlines():
        if line.count(",") == 2 and not line.startswith("#"):
            key, _, lemma = line.strip().rpartition(",")
            table[key] = lemma
    table.update(_OWN_FORMS)
    return table


def _guess(form: str, word_class: str) -> str:
    """An unknown word inflects like a known word that it ends in, or else by its ending."""
    for start in range(2, len(form) - _SHORTEST_MODEL + 1):
        # "gallivanting" is no form of "ante"
        if (known := _lemmas(form[start:], word_class)) and (
            len(known[0]) > 4 or form[:start] in _PREFIXES
        ):
            return form[:start] + known[0]
    for ending, replacement in _ENDINGS[word_class]:
        lemma, matched = re.subn(f"{ending}$", replacement, form)
        if matched and len(lemma) > 2:
            return lemma
    return form


_PREFIXES = frozenset("co de dis mis out over pre re sub un under up".split())
_LONGEST_ACRONYM = 4
_SHORTEST_MODEL = 4
_DEGREE = [("i(er|est)", "y"), (r"([bdgmnpt])\1(er|est)", r"\1"), ("(er|est)", "")]
_ENDINGS = {
    "verb": [
        ("ie[ds]", "y"),
        ("(..[aeiou].ic)k(ed|ing)", r"\1"),
        ("(ss|x|zz|[cs]h)es", r"\1"),
        ("([^su])s", r"\1"),
        (r"([bdgmnprt])\1(ed|ing)", r"\1"),
        # stems that end in e: methylate, titre, dialyze, sequence, couple, splice, quote
        (r"([^eo]at|i[sz]|y[sz]|[cuv]|[^n]g|[^s]s|[bcdfgkptz]l|[bt]r)(ed|ing)", r"\1e"),
        (r"([^aeiou](?:[aeiouy][bdkpz]|[aiu][lmnr]|[ou]t))(ed|ing)", r"\1e"),
        ("(ed|ing)", ""),
    ],
    "noun": [
        ("ies", "y"),
        ("(ss|x|zz|[cs]h)es", r"\1"),
        ("([oy])ses", r"\1sis"),
        ("([^sui])s", r"\1"),
        ("ae", "a"),
        ("men", "man"),
    ],
    "adj": _DEGREE,
    "adv": _DEGREE,
}
