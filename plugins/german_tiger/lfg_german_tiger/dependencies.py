"""German dependency trees, revised until they give the entries that TIGER's trees give."""

from __future__ import annotations

from types import MappingProxyType

from lfg_german_tiger import complements, entries, morphology, vocabulary
from lfg_german_tiger.tiger_dependencies import TigerScheme
from lfgcore.annotation import Analysis
from lfgcore.dependencies import DependencyRules, Word

_TAGS = {
    "NOUN": "NN", "PROPN": "NE NNE", "ADJ": "ADJA ADJD", "ADV": "ADV PROAV PAV PWAV", "NUM": "CARD",
    "VERB": "VVFIN VVIMP VVINF VVIZU VVPP", "AUX": "VAFIN VAIMP VAINF VAPP VMFIN VMINF VMPP",
    "ADP": "APPR APPRART APPO APZR PTKVZ", "DET": "ART PDAT PIAT PIDAT PPOSAT PRELAT PWAT",
    "PRON": "PPER PRF PDS PIS PPOSS PRELS PWS", "SCONJ": "KOUS KOUI", "CCONJ": "KON KOKOM",
    "PART": "PTKZU PTKNEG PTKA PTKANT", "INTJ": "ITJ", "X": "FM XY TRUNC", "PUNCT": "$. $, $(",
}  # fmt: skip
_FORMS = {"FIN": "Fin", "IMP": "Fin", "INF": "Inf", "IZU": "Inf", "PP": "Part"}
_GUESSED_TAGS = {"Inf": "VVINF", "Part": "VVPP"}
_SUBJECTS = ("nsubj", "csubj")


class GermanDependencies(DependencyRules):
    schemes = (TigerScheme(),)
    tags = MappingProxyType({own: tag for tag, names in _TAGS.items() for own in names.split()})
    common_words = frozenset("der die und das ist nicht mit den von zu ein auf".split())
    subject_control = vocabulary.SUBJECT_CONTROL
    oblique_votes = MappingProxyType({"V": 2.0})
    passes = entries.PASSES

    def revise(self, words: list[Word]) -> None:
        for word in words:
            _morphology(word)
        for word in words:
            if word.governor:
                _function(word, word.governor)
        for word in words:
            if word.upos in ("VERB", "AUX") and word.base not in ("aux", "cop", "amod"):
                _join_prefix(word)
                _one_of_each(word)
                _voice(word)
                _causative(word)
                _correlate(word)

    def is_verb(self, auxiliary: Word) -> bool:
        return True

    def complete(self, analysis: Analysis) -> None:
        for verb in analysis.verbs:
            if "adjunct" in verb and "copula" not in verb:
                complements.promote(verb, marks_objects=False)
                if "obl" in verb and verb["obl"].get("pform") == "als":
                    verb["obl"].conjuncts()[0]["settled"] = "+"
            for aside in verb.get("parataxis", ()):
                if aside.lemma in vocabulary.REPORTING_VERBS and "verbal" in aside:
                    analysis.quote(aside)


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
    if word.upos == "VERB" and not word.lemma.endswith("n"):  # it is no infinitive
        word.lemma = ""
    if word.upos == "ADP" or not word.lemma or "|" in word.lemma:
        word.lemma = morphology.lemma_of(word.form, tag, word.lemma)
    if tag in ("PRELS", "PRELAT"):
        word.set_feature("PronType", "Rel")
    elif tag == "PRF" or word.form.lower() == "sich" or word.deprel == "expl:pv":
        word.set_feature("PronType", "Refl")
    if word.upos == "AUX" and word.lemma not in vocabulary.MODALS:
        word.set_feature("VerbType", "")  # alone, sein and haben are main verbs


def _function(word: Word, above: Word) -> None:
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
    if word.base == "iobj" and not word.subtype:
        is_genitive = word.feature("Case") == "Gen" and not above.first("obj")
        word.relabel("iobj:theta" if is_genitive else "iobj")
        word.set_feature("Case", "Gen" if is_genitive else "Dat")
    if word.base == "case" and word.lemma == "als":
        word.upos = "ADP"


def _join_prefix(verb: Word) -> None:
    """ "hört … auf" is aufhören."""
    for part in reversed([d for d in verb.dependents if d.deprel == "compound:prt"]):
        prefix = part.form.lower()
        if verb.form.lower().startswith(prefix[:2]) or not verb.lemma.startswith(prefix):
            verb.lemma = prefix + verb.lemma
        part.relabel("fixed")


def _one_of_each(verb: Word) -> None:
    """A parser that is unsure of a case may give a verb two subjects or two objects."""
    subjects = verb.all(*_SUBJECTS)
    if len(subjects) > 1 and (clause := verb.first("csubj")):
        clause.relabel("ccomp")
    elif len(subjects) > 1 and not verb.first("obj", "xcomp"):
        other = min(
            reversed(subjects), key=lambda word: word.form.lower() in vocabulary.NOMINATIVES
        )
        other.relabel("xcomp" if verb.lemma in ("sein", "werden", "bleiben") else "obj")
    if verb.lemma not in vocabulary.DOUBLE_ACCUSATIVES and len(objects := verb.all("obj")) > 1:
        objects[0].relabel("obl:mod" if subjects else "nsubj")


def _causative(verb: Word) -> None:
    """In "das lässt sich prüfen", *sich* belongs to lassen, and the infinitive is passive."""
    below = verb.first("xcomp")
    if verb.lemma != "lassen" or below is None or below.feature("VerbForm") != "Inf":
        return
    objects = verb.all("obj") + below.all("obj")
    if len(objects) == 1 and objects[0].form.lower() == "sich":
        objects[0].attach(verb)
        below.set_feature("Voice", "Pass")


def _voice(verb: Word) -> None:
    helpers, has_subject = verb.all("aux", "cop"), bool(verb.first(*_SUBJECTS))
    shares = verb.base == "conj" and not has_subject
    if shares and not helpers and verb.governor and verb.feature("VerbForm") != "Fin":
        helpers = verb.governor.all("aux", "cop")
    for helper in verb.all("cop"):  # "ist gestrichen"
        helper.relabel("aux")
    if not _is_passive(verb, helpers):
        return
    verb.set_feature("Voice", "Pass")
    if helpers and not has_subject and not shares and not verb.first("expl"):
        finite = any(helper.feature("VerbForm") == "Fin" for helper in helpers)
        if clause := verb.first("ccomp", "xcomp") if finite else None:
            clause.relabel("csubj")
        elif finite:  # "ihm wird geholfen"
            verb.set_feature("Person", "0")


def _is_passive(verb: Word, helpers: list[Word]) -> bool:
    lemmas = {helper.lemma for helper in helpers}
    form = verb.feature("VerbForm")
    if form == "Inf":  # "ist zu prüfen"
        has_zu = verb.xpos == "VVIZU" or any(mark.lemma == "zu" for mark in verb.all("mark"))
        return "sein" in lemmas and has_zu
    if form != "Part" or "haben" in lemmas:
        return False
    if "werden" in lemmas and (
        "sein" not in lemmas or any(h.form.endswith("worden") for h in helpers)
    ):
        return verb.lemma not in ("sein", "werden")
    if "sein" in lemmas:
        return not verb.lemma.endswith(vocabulary.WITH_SEIN) and not verb.first("obj")
    return not verb.first("obj") and verb.lemma not in vocabulary.UNACCUSATIVES


def _correlate(verb: Word) -> None:
    """In "wartet darauf, dass …", the clause belongs to *darauf*."""
    clause = verb.first("ccomp", "xcomp")
    if clause is None or (clause.upos != "VERB" and not clause.first("cop")):
        return
    for adverb in verb.all("obl"):
        selected = adverb.lemma in vocabulary.SELECTS.get(verb.lemma, ())
        if adverb.upos == "ADP" and selected and adverb.number < clause.number:
            clause.attach(adverb, "appos")
            adverb.relabel("obl:sel")
            return
