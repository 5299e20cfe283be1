"""Chinese dependency trees, revised until they give the entries that the CTB's trees give."""

from __future__ import annotations

import re

from lfg_chinese_ctb import gaps, verb_groups, vocabulary
from lfg_chinese_ctb.ontonotes_dependencies import OntoNotesScheme
from lfgcore.annotation import Analysis, Auxiliaries
from lfgcore.dependencies import Datives, DependencyRules, EachWord, Word

_SUBJECTS = ("nsubj", "csubj")
_FUSING = vocabulary.COPULAS | vocabulary.MODALS | vocabulary.EXISTENTIALS | {"想", "在", "到"}
_BRIEFLY = re.compile(r"(\w)[一了不]?\1")
_DEGREE = re.compile(r"[较較很最太](\w)")
_CLAUSES = ("root", "ccomp", "advcl", "parataxis", "conj", "csubj", "xcomp", "acl")


def _category(word: Word) -> None:
    """An adjective that is a predicate is a verb, and a verb inside a compound noun is none."""
    is_fused = word.lemma and word.form.removesuffix(word.lemma) in vocabulary.FUSED_ADVERBS
    if not (is_fused and word.lemma in _FUSING):
        word.lemma = word.form  # UD's GSD has 为 as the lemma of 认为
    is_predicate = word.upos == "ADJ" and word.base in _CLAUSES and not word.first("cop")
    if word.base == "conj" and word.governor and word.governor.upos != "VERB":
        is_predicate = False
    if is_predicate or word.xpos == "VA":
        word.upos = "VERB"
        word.set_feature("Subcat", "Intr")
    elif word.upos == "VERB" and word.deprel in ("compound", "nmod"):
        word.upos = "NOUN"
    is_relative = any(d.form in ("的", "之") for d in word.all("mark", "case"))
    if word.upos == "VERB" and word.base in ("amod", "acl") and is_relative:
        word.relabel("acl:relcl")
        for marker in word.all("case"):
            marker.relabel("mark")


def _plain_lemma(word: Word) -> None:
    """看看 and 看一看 are 看 done briefly, and 较高 is a degree of 高."""
    if word.upos != "VERB" or word.lemma in vocabulary.DOUBLED_VERBS:
        return
    is_graded = word.feature("Subcat") == "Intr" and _DEGREE.fullmatch(word.lemma)
    if found := _BRIEFLY.fullmatch(word.lemma) or is_graded:
        word.lemma = found[1]


def _unlabelled(verb: Word) -> None:
    """A parser's ``dep`` fills what the verb lacks, by its position."""
    for word in verb.all("dep"):
        is_noun, follows = word.upos in ("NOUN", "PROPN", "PRON", "NUM"), word.number > verb.number
        if is_noun and follows and not verb.first("obj", "ccomp") and not _measures(word):
            word.relabel("obj")
        elif is_noun and not follows and not verb.first(*_SUBJECTS) and word.xpos != "NT":
            word.relabel("nsubj")
        elif word.upos == "VERB" and verb.lemma in vocabulary.REPORTING_VERBS:
            word.relabel("parataxis" if verb.first("obj", "ccomp") else "ccomp")
        else:
            word.relabel("advcl" if word.upos == "VERB" else "advmod")


def _passive(verb: Word) -> None:
    """The noun after 被 is the agent."""
    markers = ("被", "为", "為") if any(d.form == "所" for d in verb.dependents) else ("被",)
    for word in verb.all("obl"):
        if any(case.form in markers for case in word.all("case")):
            word.relabel("obl:agent")
    marker = next((d for d in verb.all("aux") if d.subtype == "pass"), None)
    for subject in verb.all("nsubj") if marker else ():
        if marker and subject.number > marker.number:
            subject.relabel("obl:agent")


def _objects(verb: Word) -> None:
    for word in verb.all("obj")[: -2 if verb.lemma in vocabulary.DITRANSITIVES else -1]:
        word.relabel("obl:mod")  # a parser has cut one noun phrase in two
    for word in verb.all("obl"):
        marker = word.first("case")
        if marker and marker.form in ("把", "将", "將"):
            for kept in verb.all("obj"):  # 把橘子剥了皮
                kept.relabel("iobj")
            word.relabel("obj")
        elif word.subtype == "range" and not verb.first("obj") and not _measures(word):
            word.relabel("obj")
        elif word.subtype in ("", "arg"):  # after the verb stand only the places that it selects
            word.relabel("obl:sel" if marker and word.number > verb.number else "obl:mod")
    if verb.lemma in vocabulary.EXISTENTIALS and not verb.first(*_SUBJECTS):
        _existential(verb)
    if verb.lemma in vocabulary.COPULAS and not verb.first("xcomp"):
        for predicate in verb.all("obj", "ccomp")[:1]:
            if not predicate.first(*_SUBJECTS):
                predicate.relabel("xcomp")


def _existential(verb: Word) -> None:
    """The place in 桌子上有茶 is the subject. With none, and none to share, there is no subject."""
    places = [d for d in verb.all("obl") if d.number < verb.number and d.subtype == "mod"]
    places = [d for d in places if all(case.number > d.number for case in d.all("case"))]
    if places:
        places[-1].relabel("nsubj")
    elif verb.base not in ("conj", "acl", "xcomp"):
        verb.set_feature("Person", "0")


def _measures(quantity: Word) -> bool:
    words = (quantity, *quantity.all("clf"))
    return any(
        w.form in vocabulary.EXTENTS or "分之" in w.form or w.form[-1] in "%％" for w in words
    )


def _is_adverbial(verb: Word, clause: Word) -> bool:
    """GSD often has ``ccomp`` for a clause that a conjunction or 时 puts before its verb."""
    is_marked = bool(clause.first("mark", "case")) and verb.lemma not in vocabulary.REPORTING_VERBS
    return is_marked and (clause.number < verb.number or clause is not verb.first("ccomp", "xcomp"))


def _clauses(verb: Word) -> None:
    """A clause with no subject is controlled, unless it is reported."""
    for clause in verb.all("ccomp", "xcomp"):
        if clause.upos != "VERB" and not clause.first("cop"):
            continue
        if _is_adverbial(verb, clause):
            clause.relabel("advcl")
            continue
        subject = clause.first("nsubj")
        controls = verb.lemma in vocabulary.OBJECT_CONTROL or verb.feature("Voice") == "Cau"
        if subject and controls and not verb.first("obj"):
            subject.attach(verb, "obj")
        is_closed = clause.first(*_SUBJECTS) or verb.lemma in vocabulary.REPORTING_VERBS
        clause.relabel("ccomp" if is_closed else "xcomp")
        for hearer in verb.all("obj") if verb.lemma in vocabulary.TELLING_VERBS else ():
            hearer.relabel("iobj")


def _verbs(words: list[Word]) -> None:
    for step in (*verb_groups.STEPS, _unlabelled, _passive, _objects, _clauses):
        for word in words:
            if word.upos == "VERB" and word.base not in ("aux", "cop", "mark", "fixed"):
                step(word)


def _is_modal(auxiliary: Word) -> bool:
    return auxiliary.subtype != "pass" and auxiliary.form not in vocabulary.ASPECTS


def _marker(word: Word) -> None:
    """As in the CTB, 了 and 被 are no verbs."""
    if word.base == "aux" and word.governor and not _is_modal(word):
        if word.subtype == "pass":
            word.governor.set_feature("Voice", "Pass")
        word.relabel("mark")


class ChineseDependencies(DependencyRules):
    schemes = (OntoNotesScheme(),)
    tags = vocabulary.UNIVERSAL_TAGS
    common_words = frozenset("的 在 是 了 和 一 年 有".split())
    subject_control = vocabulary.SUBJECT_CONTROL
    oblique_votes = None
    finds_gaps = True
    passes = (Auxiliaries(modals=vocabulary.MODALS),)
    revisions = (EachWord(_category, _plain_lemma), _verbs, EachWord(_marker), Datives())

    def is_verb(self, auxiliary: Word) -> bool:
        return _is_modal(auxiliary)

    def complete(self, analysis: Analysis) -> None:
        for verb in analysis.verbs:
            is_stative = "intransitive" in verb or "copula" in verb
            verb["vtype"] = "stative" if is_stative else "main"
        for verb in analysis.verbs:
            if "topic" in verb and "subj" in verb:
                verb["gap"] = verb["topic"]
                gaps.fill_topic(analysis, verb)
        for noun in sorted((f for f in analysis.words() if "relmod" in f), key=lambda f: f.token):
            for clause in list(noun["relmod"]):
                clause["modified"] = noun
                gaps.fill_relative(analysis, clause)
