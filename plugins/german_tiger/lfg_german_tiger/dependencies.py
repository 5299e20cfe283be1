"""German dependency trees, revised until they give the entries that TIGER's trees give."""

from __future__ import annotations

from collections.abc import Iterable
from types import MappingProxyType

from lfg_german_tiger import attachments, cases, complements, entries, morphology, vocabulary, voice
from lfg_german_tiger.tiger_dependencies import TigerScheme
from lfgcore.annotation import Analysis
from lfgcore.dependencies import (
    Datives,
    DependencyRules,
    EachVerb,
    EachWord,
    Passives,
    ReflexivePronouns,
    SeparableVerbs,
    VerbLemmas,
    Word,
)

_FORMS = {"FIN": "Fin", "IMP": "Fin", "INF": "Inf", "IZU": "Inf", "PP": "Part"}
_GUESSED_TAGS = {"Inf": "VVINF", "Part": "VVPP"}
_AFTER_THE_VERB = ("punct", "conj", "ccomp", "advcl", "xcomp", "parataxis", "obl")
_PATHS = {
    "heraus": ("aus",), "hinaus": ("aus", "über"), "hervor": ("aus",), "hinweg": ("über",),
    "vorbei": ("an",), "vorüber": ("an",), "hindurch": ("durch",),
}  # fmt: skip
_NO_CORRELATES = ("bei", "durch", "nach", "neben")


def _lemmas(verb: Word) -> Iterable[str]:
    """A treebank's infinitive is believed. spaCy's has been replaced by ``TigerScheme``."""
    tag = (
        verb.xpos if verb.xpos[:1] == "V" else _GUESSED_TAGS.get(verb.feature("VerbForm"), "VVFIN")
    )
    is_infinitive = verb.lemma.endswith(morphology.INFINITIVES) and verb.lemma.islower()
    is_copied = tag == "VVPP" and verb.lemma == verb.form.lower()  # befohlen
    if is_infinitive and not (is_copied or morphology.may_be_wrong(verb.lemma)):
        return [verb.lemma]
    return [verb.lemma] * is_infinitive + [morphology.verb_lemma(verb.form, tag)]


def _homograph(verb: Word) -> None:
    """*gehört* is the participle of two verbs, and so are a few others."""
    if verb.feature("VerbForm") != "Part":
        return
    helpers = {word.lemma for word in verb.all("aux")}
    if verb.lemma == "gehören" and not verb.first("iobj"):
        if not any(word.preposition() == "zu" for word in verb.all("obl")):
            verb.lemma = "hören"
    elif verb.lemma == "gefallen" and "sein" in helpers:
        verb.lemma = "fallen"
    elif verb.lemma == "geraten" and helpers & {"haben", "werden"} and "sein" not in helpers:
        verb.lemma = "raten"
    elif verb.lemma == "stehen" and "haben" in helpers and verb.first("obj", "ccomp"):
        verb.lemma = "gestehen"


def _morphology(word: Word) -> None:
    tag = word.xpos
    if word.upos in ("VERB", "AUX"):
        if tag.startswith("V") and tag[2:] in _FORMS:
            word.set_feature("VerbForm", _FORMS[tag[2:]])
        else:
            tag = _GUESSED_TAGS.get(word.feature("VerbForm"), "VVFIN")
    elif tag == "ADJD":
        word.upos = "ADJ"
    elif not tag:
        tag = {"NOUN": "NN", "ADJ": "ADJA", "ADP": "APPR"}.get(word.upos, "NE")
    is_verb = word.upos in ("VERB", "AUX")
    if word.upos == "ADP" or (not is_verb and (not word.lemma or "|" in word.lemma)):
        word.lemma = morphology.lemma_of(word.form, tag, word.lemma)
    if tag in ("PRELS", "PRELAT"):
        word.set_feature("PronType", "Rel")
    if word.upos == "AUX" and word.lemma not in vocabulary.MODALS:
        word.set_feature("VerbType", "")  # alone, sein and haben are main verbs


def _particle(verb: Word) -> None:
    """Treebanks and parsers call *weiter* an adverb in "geht weiter" and "weiter zu gehen"."""
    if any(w.subtype == "prt" for w in verb.dependents):
        return
    is_finite = verb.feature("VerbForm") == "Fin"
    for word in verb.all("advmod", "mark") if is_finite else verb.all("mark"):
        form, later = word.form.lower(), (w for w in verb.dependents if w.number > word.number)
        is_last = word.number > verb.number and all(w.base in _AFTER_THE_VERB for w in later)
        is_in_place = is_last or not is_finite
        is_prefix = morphology.DIRECTION.fullmatch(form) or form + verb.lemma == "leidtun"
        if is_in_place and is_prefix and morphology.is_listed(form + verb.lemma):
            word.relabel("compound:prt")
            return


def _function(word: Word) -> None:
    if (above := word.governor) is None:
        return
    preposition = morphology.preposition_in(word.form, "PROAV") if word.upos != "ADP" else ""
    if preposition and word.base in ("advmod", "obl", "obj") and above.upos != "NOUN":
        word.upos, word.lemma = "ADP", preposition  # "darüber" is a PP
        word.set_feature("PronType", "Rel" if word.form.lower().startswith("wo") else "Dem")
        word.relabel(word.deprel if word.base == "obl" else "obl")
    elif word.deprel == "expl:pv" or (word.deprel == "obl:arg" and not word.first("case")):
        is_accusative = word.base == "expl" and not above.first("obj")
        word.relabel("obj" if is_accusative else "iobj")
    elif word.base == "obj" and word.first("case") and word.upos != "VERB":
        word.relabel("obl:sel")
    elif word.base == "obj" and word.feature("Case") == "Dat" and not word.xpos:
        word.relabel("iobj")
    elif word.base == "advmod" and word.form.lower() in ("wem", "wen"):
        word.upos = "PRON"
        word.relabel("obj")
    elif word.base == "iobj" and word.form.lower() in ("mich", "dich", "ihn", "wen"):
        word.relabel("obj")
    elif word.base == "ccomp" and any(w.lemma in vocabulary.ADVERBIAL for w in word.all("mark")):
        word.relabel("advcl")
    if word.base == "iobj" and not word.subtype:
        is_genitive = word.feature("Case") == "Gen" and not above.first("obj")
        word.relabel("iobj:theta" if is_genitive else "iobj")
    if word.base == "case" and word.lemma == "als":
        word.upos = "ADP"


def _goal(verb: Word) -> None:
    """With the accusative, *in* and *an* give a goal, whatever the verb: "ruft ihn ins Haus".

    So does the preposition that goes with its prefix. Beside a goal, "nach dem Essen" is a time.
    """
    paths = next((own for start, own in _PATHS.items() if verb.lemma.startswith(start)), ())
    for phrase in (phrase for phrase in verb.all("obl") if not phrase.subtype):
        marker, article = " ".join(w.lemma for w in phrase.all("case")), phrase.first("det")
        is_accusative = (article or phrase).feature("Case") == "Acc"
        if (marker in ("in", "an") and is_accusative) or marker in paths:
            phrase.relabel("obl:sel")
    for phrase in verb.all("obl") if any(w.subtype == "sel" for w in verb.all("obl")) else ():
        is_after = [word.lemma for word in phrase.all("case")] == ["nach"]
        if is_after and not phrase.subtype and phrase.upos == "NOUN" and phrase.first("det"):
            phrase.relabel("obl:mod")


def _lassen_as_head(verb: Word) -> None:
    """GSD may hang the *lassen* of "bauen lassen" from the verb that it governs."""
    above = verb.governor
    if verb.lemma != "lassen" or verb.base != "xcomp" or above is None or verb.dependents:
        return
    if above.feature("VerbForm") == "Inf" and above.number + 1 == verb.number:
        verb.attach(above.governor, above.deprel)
        for word in above.all(*attachments.SUBJECTS, "aux", "mark", "cc"):
            word.attach(verb)
        above.attach(verb, "xcomp")


def _correlate(verb: Word) -> None:
    """In "wartet darauf, dass …", the clause belongs to *darauf*, as it may to *es*.

    One with *so dass* is no complement.
    """
    clause = verb.first("ccomp", "xcomp")
    if clause is None or (clause.upos != "VERB" and not clause.first("cop")):
        return
    opener = clause.first("mark")
    if opener and (opener.lemma in ("sodass", "sodaß") or _has_so(opener, clause)):
        clause.relabel("advcl")
        return
    for word in verb.all("obl", "obj"):
        is_selected = word.lemma in vocabulary.SELECTS.get(verb.lemma, ())
        is_full = bool(verb.first("obj")) and word.lemma not in _NO_CORRELATES and word.number > 1
        is_adverb = word.upos == "ADP" and (is_selected or (is_full and clause.base == "ccomp"))
        is_es = word.base == "obj" and word.form == "es" and opener and opener.upos == "SCONJ"
        if (is_adverb or is_es) and word.number < clause.number:
            clause.attach(word, "appos")
            word.relabel("obl:sel" if is_adverb else "obj")
            return


def _has_so(opener: Word, clause: Word) -> bool:
    near = (*clause.dependents, *opener.dependents)
    return any(word.form == "so" and word.number + 1 == opener.number for word in near)


class GermanDependencies(DependencyRules):
    schemes = (TigerScheme(),)
    tags = vocabulary.UNIVERSAL_TAGS
    common_words = frozenset("der die und das ist nicht mit den von zu ein auf".split())
    subject_control = vocabulary.SUBJECT_CONTROL
    reporting_verbs = vocabulary.REPORTING_VERBS
    oblique_votes = MappingProxyType({"V": 2.0})
    passes = (attachments.share_objects, *entries.PASSES)
    revisions = (
        VerbLemmas(_lemmas, morphology.is_verb, morphology.INFINITIVES),
        EachWord(_morphology),
        EachVerb(attachments.auxiliary_as_head),
        EachVerb(attachments.before_infinitive, _particle, _homograph),
        SeparableVerbs(is_known=morphology.is_verb),
        ReflexivePronouns("sich", "PRF", vocabulary.PERSONS),
        EachWord(_function),
        Datives(
            forms=vocabulary.DATIVES,
            verbs=vocabulary.DATIVE_VERBS,
            accusatives=vocabulary.ACCUSATIVES,
        ),
        EachVerb(
            _lassen_as_head, _goal, voice.undo_false_passive, cases.one_of_each, cases.bare_nouns
        ),
        Passives(when=voice.is_passive),
        EachVerb(voice.settle_subject, voice.causative, _correlate),
    )

    def is_verb(self, auxiliary: Word) -> bool:
        return True

    def complete(self, analysis: Analysis) -> None:
        for verb in analysis.verbs:
            if "adjunct" in verb and "copula" not in verb:
                complements.promote(analysis, verb, marks_objects=False)
                if "obl" in verb and verb["obl"].get("pform") == "als":
                    verb["obl"].conjuncts()[0]["settled"] = "+"
