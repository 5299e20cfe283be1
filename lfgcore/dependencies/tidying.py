"""Edits to a UD tree that hold in any language, so that the grammar can take it at its word."""

from __future__ import annotations

from collections.abc import Callable

from lfgcore.dependencies import lemmas, voice
from lfgcore.dependencies.quotations import attach_by_quotes
from lfgcore.dependencies.schemes import join_conjuncts
from lfgcore.dependencies.subtypes import ADJUNCT_OBLIQUES, SAME_AS
from lfgcore.dependencies.words import Word

_SUBJECTS = ("nsubj", "csubj")
_OF_THE_CLAUSE = frozenset((*_SUBJECTS, "mark", "cc", "dislocated", "discourse", "parataxis"))
"""What belongs to a clause's first auxiliary, and not to its main verb."""
_OBLIQUE_CASES = ("Ins", "Loc", "Abl")
"""Some treebanks call any bare complement ``iobj``. One in these cases is an oblique."""
_OF_OBLIQUES = frozenset(("agent", "arg", *ADJUNCT_OBLIQUES))
_LONGEST_CHAIN = 8
"""More conjuncts than this, each hanging from another, are taken for one flat list."""
_FUNCTION_WORDS = {"mark": "SCONJ", "case": "ADP", "cc": "CCONJ"}
_TAGS = {"amod": "ADJ", "advmod": "ADV", "case": "ADP", "det": "DET", "punct": "PUNCT"}


def tidy(words: list[Word]) -> None:
    """Mend old or odd annotation, before the language's own revisions."""
    has_asides, conjuncts = False, 0
    for word in words:
        if word.upos == "SPACE":  # spaCy makes a token of a line break
            word.relabel("punct")
        elif not word.upos and word.base in _TAGS:
            word.upos = _TAGS[word.base]
        if not word.lemma.isalpha() and lemmas.MARKED.search(word.lemma):
            lemmas.clean(word)
        if (above := word.governor) is None:
            continue
        if word.base == "nmod" and above._category() == "VERB" and not above.first("det"):
            is_kept = word.subtype in _OF_OBLIQUES  # UD version 1 has no obl
            word.relabel(f"obl:{word.subtype}" if is_kept else "obl")
        if word.subtype:
            _subtype(word, above)
        if word.base == "case":
            _join_adpositions(word, above, words)
        elif word.base == "iobj" and word.feature("Case") in _OBLIQUE_CASES:
            word.relabel("obl:sel")
        elif word.base == "conj":
            conjuncts += above.base == "conj"
        elif word.base == "parataxis":
            has_asides = True
    if conjuncts > _LONGEST_CHAIN:
        join_conjuncts(words)
    for word in words:
        if word.upos == "VERB":
            if word.lemma[:1].isupper() and word.lemma.isalpha():
                word.lemma = word.lemma.lower()
            if word.subtype == "relcl":
                _find_relative_pronoun(word)
            if word.base in _FUNCTION_WORDS and word.first("fixed"):  # "given that"
                word.upos = _FUNCTION_WORDS[word.base]
            elif word.base == "acl" and word.feature("Voice") in ("Act", "Mid"):
                _keep_active(word)
            if _has_voice(word):
                voice.settle(word)
        elif word.upos == "AUX" and word.base not in ("aux", "cop") and _is_stranded(word):
            word.set_feature("VerbType", "Aux")
    if has_asides:
        attach_by_quotes(words)


def _find_relative_pronoun(verb: Word) -> None:
    """A pronoun that opens a relative clause is its own, if it alone has no features.

    After a comma so is any pronoun or adverb, since such a clause never lacks its relative word.
    """
    has_comma, noun = False, verb.governor
    is_told = noun is not None and (bool(noun.features) or noun.upos != "NOUN")
    for word in verb.dependents if verb.features else ():
        if word.base != "punct":
            is_open = has_comma and word.upos in ("PRON", "ADV") and not word.feature("PronType")
            if is_open or (is_told and word.upos == "PRON" and not word.features):
                word.set_feature("PronType", "Rel")
            return
        has_comma = word.form == ","


def _keep_active(verb: Word) -> None:
    """Such a participle is no reduced passive, and a middle verb lacks no object."""
    is_bare = verb.feature("VerbForm") == "Part" and not verb.first("aux")
    if is_bare or verb.feature("Voice") == "Mid":
        verb.set_feature("Subcat", "Intr")


def _has_voice(verb: Word) -> bool:
    for word in verb.dependents:
        if word.subtype == "pass" or word.subtype == "agent":
            return True
    return "Pass" in verb.features


def _subtype(word: Word, above: Word) -> None:
    name = f"{word.base}:{word.subtype}"
    if name in SAME_AS:
        word.relabel(SAME_AS[name])
    elif word.subtype == "outer" and not above.first("cop") and len(above.all(*_SUBJECTS)) > 1:
        word.relabel("dislocated")
    elif name == "compound:lvc":
        make_light(word, above)
    elif name == "obl:patient":  # any object that stays behind is the second
        for kept in above.all("obj"):
            kept.relabel("iobj")
        word.relabel("obj")
    elif name == "obl:prep":  # a preposition that is inflected for its object
        word.upos = "ADP"
        word.relabel("obl")
    elif name == "advcl:relcl" and above.upos in ("PRON", "DET") and not above.first("cop"):
        word.relabel("acl:relcl")
    if word.deprel == "compound:prt" and word.upos == "PRON" and word.feature("PronType") == "Prs":
        word.relabel("expl:pv")


def make_light(word: Word, above: Word) -> None:
    """Whichever of a light verb and its noun is the head, the noun becomes the verb's particle."""
    if word.upos in ("VERB", "AUX") and above.upos != "VERB":
        word.upos = "VERB"
        word.take_over("compound:prt")
        for part in word.all("nmod"):
            part.relabel("obl")
    else:
        word.relabel("compound:prt")


def _is_stranded(auxiliary: Word) -> bool:
    """As in "yes, she does". With a complement of its own, it is a main verb."""
    return auxiliary.first("obj", "iobj", "obl", "xcomp", "ccomp", "expl", "advmod") is None


def _join_adpositions(word: Word, noun: Word, words: list[Word]) -> None:
    """Two in a row before a noun are one marker: out_of."""
    if 1 < word.number < noun.number and word.upos == "ADP":
        before = words[word.number - 2]
        if before.governor is noun and before.base == "case" and before.upos == "ADP":
            word.attach(before, "fixed")


def raise_auxiliaries(words: list[Word], is_verb: Callable[[Word], bool]) -> None:
    """Make each such auxiliary a head, whose ``xcomp`` is the rest of the clause."""
    for main in words:
        helpers = [word for word in main.dependents if word.base == "aux" and is_verb(word)]
        if not helpers:
            continue
        if any(word.subtype == "pass" for word in helpers):
            main.set_feature("Voice", "Pass")
        # The finite one is the highest, and then the one that is furthest from the main verb.
        helpers.sort(key=lambda w: (w.feature("VerbForm") == "Fin", abs(w.number - main.number)))
        top = main
        for helper in helpers:
            _raise(helper, top, main)
            top = helper
    for word in words:
        if word.base == "conj":
            _free_from_auxiliary(word)


def _free_from_auxiliary(word: Word) -> None:
    """In "can and will go" both are the verb's. Any other conjunct of one is the verb's too."""
    first = word.governor
    if first is not None and first.base == "aux" and first.governor is not None:
        word.attach(first.governor, first.deprel if word.upos == "AUX" else "conj")
        for joint in word.all("cc") if word.upos == "AUX" else ():
            joint.attach(word.governor)


def _raise(helper: Word, below: Word, main: Word) -> None:
    helper.attach(below.governor, below.deprel)
    helper.upos = "AUX"
    helper.set_feature("Helper", "Yes")
    helper.set_feature("Voice", "")  # some treebanks mark the passive on its auxiliary too
    if main.feature("Person") == "0":
        helper.set_feature("Person", "0")
    is_finite = helper.feature("VerbForm") == "Fin"
    for word in list(below.dependents):
        if is_finite and word.upos == "PART" and word.number + 1 == below.number:
            continue  # the marker of an infinitive, as in "is to go"
        if word.base in _OF_THE_CLAUSE or word.deprel == "expl" or _is_own_clause(word):
            word.attach(helper, word.base if word.subtype == "pass" else "")
        elif word.base == "case" and word.number < helper.number and not below.first("cop"):
            word.attach(helper)
    helper._shared = [(name[:5], word) for name, word in below._shared if name[:5] in _SUBJECTS]
    below._shared = [pair for pair in below._shared if pair[0][:5] not in _SUBJECTS]
    below.attach(helper, "xcomp")


def _is_own_clause(word: Word) -> bool:
    """A conjunct that does not share the auxiliary."""
    finite = word.feature("VerbForm") == "Fin" or word.upos == "AUX"
    return word.base == "conj" and (finite or word.first("aux", "cop", *_SUBJECTS) is not None)
