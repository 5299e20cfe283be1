"""Quotations that are joined to their verb of saying by ``parataxis``, either way round."""

from __future__ import annotations

from lfgcore.annotation import Analysis
from lfgcore.dependencies.profile import Profile
from lfgcore.dependencies.rules import DependencyRules
from lfgcore.dependencies.words import Word
from lfgcore.fstructure import FStructure

_QUOTES = frozenset(['"', "''", "``", *"“”„«»‹›「」『』"])
_COMPLEMENTS = ("obj", "ccomp", "xcomp")


def attach_by_quotes(words: list[Word]) -> None:
    """Where quotation marks part two such clauses, a bare verb outside them reports the other."""
    marks, before = 0, []
    for word in words:
        marks += word.form in _QUOTES
        before.append(marks)
    for word in words:
        above = word.governor
        if word.base != "parataxis" or above is None:
            continue
        own, other = before[word.number - 1] % 2, before[above.number - 1] % 2
        if word.subtype == "insert" or (own != other and (marks % 2 or other) and _is_bare(word)):
            word.set_feature("Quotes", "Yes")
        elif own != other and (marks % 2 or own) and _is_bare(above):
            word.relabel("ccomp")
        elif _is_inverted(word, words):
            word.set_feature("Quotes", "Yes")


def _is_inverted(verb: Word, words: list[Word]) -> bool:
    """As in "It is late, said Ann": after a mark and before its subject, with nothing to govern."""
    subject = verb.first("nsubj")
    if subject is None or subject.number < verb.number or not _is_bare(verb) or verb.number < 2:
        return False
    is_person = subject.upos in ("PRON", "PROPN") or subject.first("appos", "flat") is not None
    return is_person and words[verb.number - 2].form in (",", "-", "--", "–", "—", *_QUOTES)


def _is_bare(verb: Word) -> bool:
    is_marked = any(word.subtype in ("pass", "pv") for word in verb.dependents)
    return verb.upos == "VERB" and not (is_marked or verb.first(*_COMPLEMENTS))


def attach_by_verbs(rules: DependencyRules, analysis: Analysis) -> None:
    """A pass for the rest, which goes by the language's ``reporting_verbs``, or by the corpus."""
    profile = Profile.of(analysis)

    def reports(f: FStructure) -> bool:
        if "verbal" not in f or "pronominal" in f or "copula" in f:
            return False
        is_seen_so = profile is not None and profile.takes_clauses(f.lemma.lower())
        return "quotes" in f or f.lemma in rules.reporting_verbs or is_seen_so

    tokens = analysis.tree.sentence.tokens
    for verb in [f for f in analysis.verbs if "parataxis" in f]:
        main = _below_auxiliaries(verb)
        for clause in list(verb["parataxis"]):
            is_bare = main.keys().isdisjoint(("obj", "comp", "xcomp", "passive"))
            between = tokens[main.token : clause.conjuncts()[0].token]
            is_open = between[:1] == [":"] and profile and profile.wants_object(main.lemma.lower())
            if is_bare and ":" in between and (reports(main) or is_open):
                verb["parataxis"].remove(main.setdefault("comp", clause))
            elif reports(aside := _below_auxiliaries(clause)):
                analysis.quote(aside)
        if not verb["parataxis"]:
            del verb["parataxis"]
    for verb in analysis.verbs:  # what it reports may have no verb: "Late, said Ann"
        if "quotes" in verb and reports(verb):
            analysis.quote(verb)


def _below_auxiliaries(verb: FStructure) -> FStructure:
    while "helper" in verb and "xcomp" in verb:
        verb = verb["xcomp"]
    return verb
