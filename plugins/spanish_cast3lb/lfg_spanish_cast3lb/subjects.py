"""Whether a verb of a dependency tree has a subject, and which: *se*, inversion, impersonals."""

from __future__ import annotations

from lfg_spanish_cast3lb import attachments, vocabulary
from lfg_spanish_cast3lb.attachments import SUBJECTS
from lfgcore.dependencies import Word


def read_se(verb: Word) -> None:
    """It is a dative in "se lo dio", and makes a passive of "se venden pisos"."""
    se = next((word for word in verb.dependents if word.form.lower() == "se"), None)
    if se is None:
        return
    others = [word for word in verb.all("obj", "iobj", "obl") if word is not se]
    has_accusative = any(word.form.lower() in vocabulary.ACCUSATIVES for word in others)
    if se.subtype in ("pass", "impers"):
        if has_accusative and verb.lemma in vocabulary.DATIVE_VERBS:
            se.relabel("iobj:theta")
        elif _is_pronominal(verb, se, others):
            se.relabel("expl:pv")
    elif se.deprel != "expl:pv" and has_accusative:
        if verb.lemma in vocabulary.DATIVE_VERBS or se.feature("Reflex") != "Yes":
            se.relabel("iobj:theta")
    elif _is_undecided(verb, se) and (noun := verb.first("nsubj")) and noun.upos == "NOUN":
        is_bare = not any(w.base != "obl" or w.subtype for w in others) and not verb.first("xcomp")
        is_listed = verb.lemma in vocabulary.OBJECTLESS_OR_PRONOMINAL
        if noun.number > verb.number and is_bare and not is_listed:
            se.relabel("expl:pass")


def _is_undecided(verb: Word, se: Word) -> bool:
    """UD's GSD has ``expl:pv`` for every *se*. It has ``PrepCase``, and no tags of its own."""
    return se.deprel != "expl:pv" or (bool(se.feature("PrepCase")) and not verb.xpos)


def _is_pronominal(verb: Word, se: Word, others: list[Word]) -> bool:
    """There is no passive in "se murió", "se le olvidó" and "se hizo famoso"."""
    has_dative = any(map(attachments.is_clitic, others))
    if verb.lemma in vocabulary.UNACCUSATIVES:
        return has_dative or se.subtype == "pass"
    predicate = verb.first("xcomp")
    if predicate and predicate.upos != "VERB" and verb.lemma in vocabulary.BECOMING:
        return not has_dative
    return has_dative and verb.lemma in vocabulary.MISHAPS


def find_late(verb: Word) -> None:
    """What follows in "llegaron cartas" or "me gusta leer" is no complement, and nor is *qué* in
    "¿qué pasó?"."""
    leader = attachments.leader(verb)
    own = attachments.finite(leader)
    is_felt = verb.lemma in vocabulary.PLEASING
    if own is None or leader.first(*SUBJECTS):
        return
    if own.feature("Person") != "3" and not (is_felt and verb.form.lower().endswith("ía")):
        return
    for word in verb.all("obj", "xcomp", "ccomp"):
        if word.preposition() or attachments.is_clitic(word) or verb.first("expl"):
            continue
        if word.base != "obj":
            head = word.first("aux", "cop") or word
            if is_felt and head.feature("VerbForm") in ("Inf", "Fin"):
                word.attach(leader, "csubj")
                return
        elif word.feature("Number") in ("", own.feature("Number")) and _is_subject(word, verb):
            word.attach(leader, "nsubj")
            return


def _is_subject(noun: Word, verb: Word) -> bool:
    if verb.lemma == "pasar":
        return noun.form.lower() in vocabulary.EVENTS and not verb.form.endswith("n")
    is_measure = noun.upos in ("NUM", "SYM", "ADJ") or noun.lemma in vocabulary.TIMES
    takes_none = verb.lemma in vocabulary.SUBJECT_AFTER
    return takes_none and verb.lemma not in ("parecer", "costar") and not is_measure


def drop_false(verb: Word) -> None:
    """A word is the object if the verb has another subject, or does not agree with it."""
    own, found = attachments.finite(verb), verb.all("nsubj")
    takes_none = verb.lemma in vocabulary.OBJECTLESS_OR_COPULA
    if own is None or takes_none or verb.feature("Voice") == "Pass" or verb.first("obj", "ccomp"):
        return
    if verb.first("xcomp") or any(word.subtype in ("pass", "impers") for word in verb.dependents):
        return
    for word in found[:1]:
        is_second = len(found) > 1 and word.form.lower() in ("que", "qué")
        if is_second or (_is_speaker(own) and (word.upos == "NOUN" or word.form.lower() == "qué")):
            word.relabel("obj")


def _is_speaker(verb: Word) -> bool:
    """Whether its form shows that its subject is *yo* or *tú*."""
    endings = {"1": ("o", "é", "í"), "2": ("s", "ste")}.get(verb.feature("Person"), ())
    is_plain = verb.feature("Mood") == "Ind" and verb.feature("Number") == "Sing"
    return is_plain and verb.form.endswith(endings) and not verb.form.endswith(("jo", "vo", "zo"))


def mark_impersonal(verb: Word) -> None:
    """A passive with *ser* never is. The verbs before an impersonal one are: "va a llover"."""
    if any(word.lemma == "ser" for word in verb.all("aux")) and verb.feature("Person") == "0":
        verb.set_feature("Person", "")
    below = verb.first("xcomp")
    if verb.lemma == "haber" and below is not None and below.preposition() == "de":
        return  # "he de salir"
    for subject in verb.all("nsubj") if verb.lemma == "haber" else ():
        subject.relabel("dislocated" if verb.first("obj", "xcomp") else "obj")
    is_time = verb.lemma == "hacer" and any(
        d.lemma in vocabulary.TIMES or d.lemma in vocabulary.WEATHER_NOUNS for d in verb.all("obj")
    )
    has_se = any(d.deprel == "expl:impers" for d in verb.dependents)
    is_listed = verb.lemma == "haber" or verb.lemma in vocabulary.WEATHER
    leader = attachments.leader(verb)
    if (is_time or has_se or is_listed) and not verb.first(*SUBJECTS):
        verb.set_feature("Person", "0")
        while verb is not leader and verb.governor and not leader.first(*SUBJECTS):
            verb = verb.governor
            verb.set_feature("Person", "0")
