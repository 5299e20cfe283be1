"""English text, cut as in the Penn Treebank."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lfg_english_ptb import vocabulary
from lfg_english_ptb.morphology import is_word, verb
from lfg_english_ptb.tokens import tokens
from lfgcore.trees import Prose

_PLAIN = {"“": " `` ", "„": " `` ", "’": "'", "‘": " ` ", "—": " -- ", "…": " ... "}
_TYPOGRAPHY = str.maketrans(_PLAIN | {"‑": "-", "‐": "-", "£": "£ ", "€": "€ "})
# A hyphen or dash that stands between words, and not inside one
_DASH = re.compile(r"\s[-–]\s|-{3,}|(?<=[^\W\d])–")
# A single quotation mark that opens, unlike the apostrophes of 'em, 's and '80s
_OPENING = re.compile(
    r"""(?:^|(?<=[\s(\["]))'(?!(?:em|tis|twas|til|cause|n|s|d|m|ll|re|ve|\d\ds?)\b)(?=\w)"""
)
# The marks around _italics_ and **bold**
_EMPHASIS = re.compile(r"(?<![\w*])[_*]{1,2}(?=[^\W_])|(?<=[^\s_*])[_*]{1,2}(?![\w*])")
# Addresses, and names such as AT&T, which stay one word
_WHOLE = re.compile(r"\b(?:https?://|www\.)\S*[\w/]|\b[\w.]{1,64}@[\w.]+\w|\b[A-Z]+&[A-Z]+\b")
_MAY_BE_WHOLE = re.compile(r"[@&]|://|www\.")
# "No." before a capital
_NO = re.compile(r"""\b[Nn]o\.["'”’]*(?=\s+["'“‘]?[A-Z])""")
_QUOTED_CRY = re.compile(r"""(?:[?!…]|\.\.\.)["'”’]+$""")
# "Nora asked", "Mr. Bell then said" or "I cried": the verb, and what follows it
_NAME = r"(?:\s+[A-Z][\w’'-]*\.?){1,3}"
_SPEAKER = re.compile(rf"{_NAME}(?:\s+(?:\w+ly|then|had|now))?\s+([a-z]+)(?=(.{{0,12}}))")
# Only a name is left on the line, so the next line must show what follows it
_CUT_OFF = re.compile(rf"{_NAME}\s*$")
# "Nora called the dog" reports nothing
_OWN_COMPLEMENT = re.compile(r"\s+(?:the|an?|that|his|her|their|it|he|she|they)\b")
# "dont", as it is often typed
_BARE_NEGATION = re.compile(
    r"(?i)\b(do|does|did|is|are|was|were|has|have|had|could|should|would)nt\b"
)
# "youve" and "thats", but not "well", "were" or "its", which are words too
_BARE_CLITIC = re.compile(
    r"\b((?i:you|they|we|could|should|would)(?=ve)|(?i:you|they)(?=re|ll|d)|(?i:that|there|what|he|she)(?=s)"
    r"|I(?=m|ve)|i(?=m|ve))(ve|re|ll|d|s|m)\b"
)
_HELD = "\ue000"
"""Stands in for a word that the tokenizer must not cut."""


def _is_reported(text: str, end: int) -> bool:
    """Whether a quoted question or cry ends here, and its reporting clause follows."""
    if not _QUOTED_CRY.search(text, max(end - 4, 0), end):
        return False
    if not (found := _SPEAKER.match(text, end)):
        return _CUT_OFF.match(text, end) is not None
    lemma, rest = verb(found[1], "VBD"), found[2]
    if lemma not in vocabulary.REPORTING_VERBS or lemma == found[1]:
        return False
    return lemma in ("ask", "say", "tell") or not _OWN_COMPLEMENT.match(rest)


class PennProse(Prose):
    titles = frozenset(
        """mr mrs ms messrs dr prof rev hon gen col capt lt sgt maj adm gov sen rep pres mt vs cf
        e.g i.e fig figs""".split()
    )
    abbreviations = frozenset(
        """inc ltd co corp bros jr sr st ave blvd rd dept univ etc al approx est no nos vol pp ed
        eds ch sec jan feb mar apr jun jul aug sep sept oct nov dec ala ariz calif colo conn fla ga
        kan ky md mich minn mo neb nev okla tenn tex va vt wis wyo ft oz lb lbs""".split()
    )
    starters = frozenset(
        """a after although an and as at because but for he her his however how i if in it its my
        not now on our she so some that the their then there these they this those to we what when
        where while who why yet you""".split()
    )

    def ends(self, text: str, start: int = 0) -> Iterator[int]:
        """The word "no." is an abbreviation only before a number."""
        refusals = (found.end() for found in _NO.finditer(text, start))
        ends = sorted({*super().ends(text, start), *refusals})
        return (end for end in ends if not _is_reported(text, end))

    def tokens(self, sentence: str) -> list[str]:
        held = _WHOLE.findall(sentence) if _MAY_BE_WHOLE.search(sentence) else []
        text = _WHOLE.sub(_HELD, sentence.replace(_HELD, "")) if held else sentence
        text = text if text.isascii() else text.translate(_TYPOGRAPHY)
        text = _OPENING.sub(" ` ", _DASH.sub(" -- ", _EMPHASIS.sub("", text)))
        text = _BARE_CLITIC.sub(r"\1'\2", _BARE_NEGATION.sub(r"\1n't", text))
        words = tokens(text.replace("''", "”").strip())
        if held:
            return [re.sub(_HELD, lambda _: held.pop(0), word) for word in words]
        return words

    def rejoin(self, first: str, second: str) -> str:
        return first + second if is_word((first + second).lower()) else f"{first}-{second}"

    def is_word(self, word: str) -> bool:
        return is_word(word.lower())
