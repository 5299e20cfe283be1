"""Relative, adverbial and reported clauses as PARC has them."""

from __future__ import annotations

from lfg_english_ptb.gold.parc.graph import Word

_PREPOSITIONAL = ("if", "because", "although", "though", "while", "unless", "since", "when")
"""PARC takes these for prepositions, whose object is the clause."""


def _fronted(word: Word) -> None:
    """A clause that opens with *which* and is no complement is a relative, wherever it hangs."""
    for clause in word.get("adjunct"):
        for fronted in clause.get("focus_int"):
            if fronted.form == "when":
                clause.remove(fronted)
                clause.atoms["subord_form"] = "when"
            else:
                clause.rename(fronted, "focus_int", "topic_rel")
        for fronted in clause.get("topic_rel"):
            pronoun = next(iter(fronted.get("obj")), fronted)
            if pronoun.name == "pro" and "num" in pronoun.atoms and "num" in word.atoms:
                pronoun.atoms["num"] = word.atoms["num"]
    for relation, own in (("topic_rel", "pron_rel"), ("focus_int", "pron_int")):
        for fronted in word.get(relation):
            word.add(own, next(iter(fronted.get("obj", "poss")), fronted))


def _adverbial(word: Word) -> None:
    for clause in word.get("adjunct"):
        if (opener := clause.atoms.get("subord_form", "")) in _PREPOSITIONAL:
            del clause.atoms["subord_form"]
            word.remove(clause)
            word.add("adjunct", Word(opener, edges=[("obj", clause)]))
    for clause in word.get("adjunct", "obj"):
        is_verbal = clause.tag.startswith("VB") and "tense" not in clause.atoms
        for subject in clause.get("subj") if is_verbal else ():
            if subject in word.get("subj") or subject is word or subject.token < word.token:
                clause.remove(subject, "subj")  # PARC does not say who controls an adjunct
                clause.add("subj", Word("pro"))


def _reported(word: Word) -> None:
    """After what it reports, a verb is an adjunct of that."""
    for clause in word.get("comp") if word.tag.startswith("VB") else ():
        if 0 < clause.f.conjuncts()[0].token < word.token:
            clause.add("adjunct", word)
            subjects = word.get("subj")
            if subjects and subjects[0].token > word.token:
                word.atoms.pop("stmt_type", None)


def _coordinated(word: Word) -> None:
    if word.name == "coord":
        word.edges = [(name, other) for name, other in word.edges if name != "subj"]


def _predicate_clause(word: Word) -> None:
    """In "the goal is to win", a silent pronoun stands between the copula and the clause."""
    for clause in word.get("comp", "xcomp") if word.name == "be" else ():
        if "to_inf" in clause.f or clause.atoms.get("subord_form") == "that":
            word.remove(clause)
            subjects = [("subj", subject) for subject in word.get("subj")]
            word.add("xcomp", Word("pro", edges=[("comp", clause), *subjects]))
            for verb in [clause, *clause.get("conj")] if "to_inf" in clause.f else ():
                verb.edges = [(n, Word("pro") if n == "subj" else v) for n, v in verb.edges]


CHANGES = (_fronted, _adverbial, _reported, _coordinated, _predicate_clause)
