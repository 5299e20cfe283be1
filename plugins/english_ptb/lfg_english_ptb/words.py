"""Lexical macros: what each tag contributes, and how rules see a word."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfg_english_ptb import morphology, vocabulary
from lfg_english_ptb.modes import BARE, CLR, PARSED
from lfgcore.annotation import Entry, Macro
from lfgcore.trees import Node, Symbol

_PRONOUN = "↑pred = pro, ↑pron_form = %lemma"

# tag: (category, features, macro)
TAGS = {
    "NN": ("NN", "", Macro("↑pred = %lemma, ↑num = sg, ↑pers = 3", "N")),
    "NNS": ("NN", "", Macro("↑pred = %lemma, ↑num = pl, ↑pers = 3", "N")),
    "NNP": ("NN", "", Macro("↑pred = %lemma, ↑num = sg, ↑pers = 3, ↑proper = +", category="n")),
    "NNPS": ("NN", "", Macro("↑pred = %lemma, ↑num = pl, ↑pers = 3, ↑proper = +", category="n")),
    "FW": ("NN", "", Macro("↑pred = %lemma", category="n")),
    "PRP": ("PRP", "", Macro(_PRONOUN, category="n")),
    "EX": ("PRP", "", Macro(f"{_PRONOUN}, ↑pron_type = expletive", category="n")),
    "PRP$": ("PRP$", "", Macro(f"{_PRONOUN}, ↑case = gen", category="n")),
    "WP": ("WP", "", Macro(f"{_PRONOUN}, ↑pron_type = wh", category="n")),
    "WP$": ("WP$", "", Macro(f"{_PRONOUN}, ↑pron_type = wh, ↑case = gen", category="n")),
    "WDT": ("WDT", "", Macro(f"{_PRONOUN}, ↑pron_type = wh", category="n")),
    "WRB": ("WRB", "", Macro("↑pred = %lemma, ↑pron_type = wh", category="adv")),
    "VB": ("VB", "base", Macro("↑pred = %lemma, ↑vform = inf", "V")),
    "VBP": ("VB", "finite", Macro("↑pred = %lemma, ↑vform = fin, ↑tense = pres", "V")),
    "VBZ": ("VB", "finite", Macro("↑pred = %lemma, ↑vform = fin, ↑tense = pres", "V")),
    "VBD": ("VB", "finite past", Macro("↑pred = %lemma, ↑vform = fin, ↑tense = past", "V")),
    "VBG": ("VB", "ing", Macro("↑pred = %lemma, ↑vform = ing", "V")),
    "VBN": ("VB", "en", Macro("↑pred = %lemma, ↑vform = en", "V")),
    "MD": ("MD", "finite", Macro("↑pred = %lemma, ↑vform = fin, ↑modal = +", "V")),
    "JJ": ("JJ", "", Macro("↑pred = %lemma", "A")),
    "JJR": ("JJ", "", Macro("↑pred = %lemma, ↑adegree = comparative", "A")),
    "JJS": ("JJ", "", Macro("↑pred = %lemma, ↑adegree = superlative", "A")),
    "RB": ("RB", "", Macro("↑pred = %lemma", "ADV")),
    "RBR": ("RB", "", Macro("↑pred = %lemma, ↑adegree = comparative", "ADV")),
    "RBS": ("RB", "", Macro("↑pred = %lemma, ↑adegree = superlative", "ADV")),
    "IN": ("IN", "", Macro("↑pred = %lemma, ↑pform = %lemma", "P")),
    "RP": ("RP", "particle rp", Macro("↑pred = %lemma", category="part")),
    "TO": ("TO", "goal", Macro("↑to_inf = +")),
    "COMP": ("COMP", "has_comp_form", Macro("↑comp_form = %lemma")),
    "CC": ("CC", "has_coord_form", Macro("↑coord_form = %lemma")),
    "POS": ("POS", "", Macro("↑case = gen")),
    **{tag: (tag, "", Macro("↑pred = %lemma", category="n")) for tag in ("DT", "PDT", "CD", "$")},
    **{tag: (tag, "", Macro("↑pred = %lemma")) for tag in ("UH", "LS", "SYM", "AFX", "XX")},
}
_SAME_AS = {"#": "$", "GW": "AFX", "ADD": "NNP", "NFP": "SYM", "PP$": "PRP$", "AUX": "VBP"}
_SAME_AS |= {"AUXG": "VBG", "BES": "VBZ", "HVS": "VBZ"}
_SILENT = {
    **dict.fromkeys((",", ":"), "COMMA"),
    **dict.fromkeys(("``", "''", '"'), "QUOTE"),
    "HYPH": "HYPH",
    **dict.fromkeys(". SU CODE -LRB- -RRB- -LSB- -RSB- -LCB- -RCB- -DFL-".split(), "PUNCT"),
}
KNOWN_TAGS = (*TAGS, *_SAME_AS, *_SILENT)

_NULL = Macro("↑pred = pro, ↑pron_type = null", category="n")
_NOTHING = Macro("")
# empty element: (features, macro). A trace adds nothing to its antecedent, and an unexpressed
# subject gets its pred only after control has had its say.
EMPTY = {
    "*": ("np_trace", _NOTHING),
    "*PRO*": ("pro", _NOTHING),
    "*T*": ("wh_trace", _NOTHING),
    "*ICH*": ("displacing", _NOTHING),
    "*RNR*": ("rnr displacing", _NOTHING),
    "*EXP*": ("exp displacing", _NOTHING),
    "*?*": ("ellipsis", Macro("↑pred = pro, ↑pron_type = ellipsis")),
    "0": ("null", _NULL),
    "*0*": ("null", _NULL),
}
_EMPTY_ELEMENT = re.compile(r"(.*?)(?:-(\d+))?")
_VERB_SHAPE = re.compile(r"(?:\w+-)*[^\W\d_]+")
"""A word, perhaps with prefixes. "warming.If" and "b4" are no lemmas."""
_HAS_LETTER = re.compile(r"[^\W\d_]")


class Words:
    def __init__(self, mode: str) -> None:
        self._classes = _word_classes(mode)
        self._symbols: dict[tuple[str, tuple[str, ...]], Symbol] = {}

    def entry(self, leaf: Node, category: str | None) -> Entry:
        word, label = leaf.word, leaf.label
        if category == "PUNCT":
            return Entry(Symbol("PUNCT"))
        if not leaf.overt:
            return _empty_element(word)
        tag = label.category
        if tag not in TAGS:
            if tag in _SILENT:
                return Entry(Symbol(_SILENT[tag]))
            if word.startswith("*") and label.tags:  # a slip: (NP-SBJ *PRO*)
                return Entry(Symbol(tag, [*label.tags, "empty", "pro"]), _NOTHING)
            tag = tag.partition("|")[0].lstrip("^")
            tag = tag if tag in TAGS else _SAME_AS.get(tag, "XX")
        if category:
            tag = _as_category(word, tag, category)
        own, features, macro = TAGS[tag]
        lemma = lemma_of(word, tag) if category != "HAVE" else "have"
        key = (tag, self._classes.get((own, lemma if own == "VB" else lemma.lower()), ()))
        if own == "VB" and morphology.normalise(word) == "'s":
            key = (tag, ("be", "clitic"))
        if key not in self._symbols:
            traits = {*features.split(), *key[1]}
            if "intransitive" in traits:
                traits -= {"en", "past", "intransitive"}
            self._symbols[key] = Symbol(own, traits)
        shape = _VERB_SHAPE.fullmatch if own in ("VB", "MD") else _HAS_LETTER.search
        listed = (lemma.isalpha() or bool(shape(lemma))) and category != "BROKEN_OFF"
        return Entry(self._symbols[key], macro, lemma, listed=listed)


def _empty_element(word: str) -> Entry:
    match = _EMPTY_ELEMENT.fullmatch(word)
    if not match or match[1] not in EMPTY:  # *U*, *NOT*, *PPA*
        return Entry(Symbol("PUNCT"))
    features, macro = EMPTY[match[1]]
    symbol = Symbol("NONE", ["empty", *features.split()])
    return Entry(symbol, macro, trace=macro is _NOTHING, index=match[2] or "")


def _as_category(word: str, tag: str, category: str) -> str:
    """The tag of a word that its context puts in another category."""
    if category in ("HAVE", "BROKEN_OFF"):
        return tag
    if category != "VB":
        return category
    form = word.lower()
    endings = (("ing", "VBG"), ("ed", "VBD"), ("s", "VBZ"))
    return next((verb_tag for ending, verb_tag in endings if form.endswith(ending)), "VB")


def lemma_of(word: str, tag: str) -> str:
    if tag in ("NN", "NNS"):
        return morphology.noun(word, tag == "NNS")
    if tag in ("NNP", "NNPS", "FW", "SYM", "CD"):
        return word
    if tag.startswith("VB"):
        return morphology.verb(word, tag)
    if tag.startswith(("JJ", "RB")):
        return morphology.gradable(word, tag)
    return morphology.modal(word) if tag == "MD" else morphology.normalise(word)


def _word_classes(mode: str) -> dict[tuple[str, str], tuple[str, ...]]:
    """The features of each category and lemma. A mode gets only those that its rules ask for."""
    v = vocabulary
    rows: list[tuple[str, str, Iterable[str]]] = [
        *(("VB", name, [name]) for name in ("be", "have", "get")),
        ("VB", "copula", v.COPULAS),
        ("VB", "promise", v.SUBJECT_CONTROL),
        ("VB", "intransitive", v.INTRANSITIVES),
        ("NN", "clausal", v.CLAUSAL_NOUNS),
        ("JJ", "tough", v.TOUGH_ADJECTIVES),
        ("RB IN JJ", "degree", v.DEGREE_WORDS),
        ("RB IN", "particle", v.PARTICLES),
        ("RB JJ", "subordinator", ["so", "such", "now"]),
        ("RB", "prep", ["instead", "rather", "prior", "because", "regardless", "out", "off"]),
        ("IN RB JJ", "adverbial", v.ADVERBIAL_PREPOSITIONS),
        *(("IN", name, [name]) for name in ("by", "as", "from", "like")),
        ("IN", "goal", ["to"]),
        *(("IN", name, [name]) for name in ("that", "if", "whether", "for")),
        ("DT", "that", ["that"]),
    ]
    if mode != CLR:
        rows += [
            ("WRB", "when", ["when", "whenever", "where", "wherever", "whereby"]),
            ("WP WDT", "what", ["what", "whatever", "whoever", "whichever"]),
            ("WP WDT", "ever", ["whatever", "whoever", "whichever"]),
            ("NN", "time", v.TIME_NOUNS),
            ("DT JJ NN", "dated", v.DATING),
            ("NN JJ RB DT", "idiom", v.IDIOM_NOUNS),
        ]
    if mode in (BARE, PARSED):
        rows += [
            ("VB", "perception", v.PERCEPTION_COPULAS),
            ("WP WDT", "relative", ["which", "that"]),
            ("WRB", "relative", ["whereby"]),
        ]
    classes: dict[tuple[str, str], tuple[str, ...]] = {}
    for categories, feature, lemmas in rows:
        for category in categories.split():
            for lemma in lemmas:
                classes[category, lemma] = (*classes.get((category, lemma), ()), feature)
    return classes
