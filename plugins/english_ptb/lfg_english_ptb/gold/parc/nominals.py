"""Pronouns, quantifiers, adjectives and prepositions as PARC has them."""

from __future__ import annotations

from lfg_english_ptb import morphology
from lfg_english_ptb.gold.parc.graph import Word

_PERSONAL = {
    form: forms.split()[0]
    for forms in (
        "i me my mine myself", "you your yours yourself", "he him his himself", "it its itself",
        "she her hers herself", "we us our ours ourselves", "they them their theirs themselves",
    )
    for form in forms.split()
}  # fmt: skip
_PLURAL = "we they these those most many some both few".split()
_PRONOMINAL = """this that another each something anything everything nothing someone anyone
    everyone somebody anybody everybody nobody none""".split()
_QUANTIFIERS = {"most": "quant", "more": "quant", "less": "quant", "fewer": "quant"}
_QUANTIFIERS |= dict.fromkeys(("many", "several", "few", "much"), "aquant")
_DEGREES = {"more": "comparative", "most": "superlative"}


def _pronoun(word: Word) -> None:
    for other in word.get("subj", "obj", "obj_theta", "conj"):
        if other.name in (*_PRONOMINAL, *_PLURAL) and not other.tag.startswith("PRP"):
            other.atoms = {"pron_form": other.name, "num": "pl" if other.name in _PLURAL else "sg"}
            other.name = "pro"
    if word.name == "pro" and (own := word.f.get("pron_form")) and "pron_form" not in word.atoms:
        form = _PERSONAL.get(own, own)
        word.atoms |= {"pron_form": form, "num": "pl" if form in _PLURAL else "sg"}
        if "extraposed" in word.f or word.f.get("pron_type") == "expletive":
            word.name = word.atoms.pop("pron_form")
    if word.tag == "WRB" and word.name in ("where", "why"):
        word.name, word.atoms = "pro", {"pron_form": word.name}


def _modifiers(word: Word) -> None:
    is_noun = word.tag.startswith("NN")
    for other in word.get("adjunct", "mod"):
        if other.token > word.token or not other.token:
            continue
        if is_noun and other.name in _QUANTIFIERS:
            word.rename(other, "adjunct", _QUANTIFIERS[other.name])
            other.atoms = {}
        elif is_noun and other.tag in ("VBN", "VBG", "JJ") and other.form.endswith(("ed", "ing")):
            _participle(word, other)
        elif "adegree" in word.atoms and other.form in _DEGREES and other.token == word.token - 1:
            word.atoms["adegree"], other.atoms = _DEGREES[other.form], {}


def _participle(noun: Word, word: Word) -> None:
    """Before a noun it is an adjective, and yet has the lemma and voice of its verb."""
    is_passive = word.form.endswith("ed")
    lemma = morphology.verb(word.form, "VBN" if is_passive else "VBG")
    if "-" not in word.form and lemma != word.form and morphology.is_word(lemma):
        word.name = lemma
        word.atoms = {"adegree": "positive", "passive" if is_passive else "prog": "+"}
        word.edges = [edge for edge in word.edges if edge[0] != "subj"]
        noun.rename(word, "mod", "adjunct")


def _prepositions(word: Word) -> None:
    """A noun has no obliques, and whatever follows a preposition is its object."""
    if word.tag in ("IN", "TO") or "pform" in word.f:
        for other in word.get("obl", "comp"):
            word.remove(other, "obl", "comp")
            word.add("obj", other)
        for other in word.get("obj"):
            if other.tag == "VBG" and "subj" in other.f and not other.f["subj"].token:
                other.atoms["num"] = "sg"
    elif not word.tag.startswith(("VB", "JJ", "RB")):
        for other in word.get("obl"):
            word.rename(other, "obl", "adjunct")
    for agent in word.get("obl_ag"):
        agent.atoms["pcase"] = "by"
    for other in word.get("adjunct"):
        if other.name == "ago" and (times := other.get("adjunct")):
            word.remove(other)
            other.remove(times[-1])
            times[-1].add("adjunct", other)
            word.add("adjunct", times[-1])
        elif word.name == "$" and other.atoms.get("det_form") == "a":  # "$3 a share"
            del other.atoms["det_form"]
            word.remove(other)
            word.add("adjunct", Word("a", edges=[("obj", other)]))


def _number_of_coordination(word: Word) -> None:
    if word.name == "coord" and any("num" in other.atoms for other in word.get("conj")):
        word.atoms["num"] = "pl"


CHANGES = (_pronoun, _modifiers, _prepositions, _number_of_coordination)
