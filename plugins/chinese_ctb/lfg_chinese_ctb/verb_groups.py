"""Verbs that stand together in a dependency tree: compounds, coverbs and serial verbs."""

from __future__ import annotations

from lfg_chinese_ctb import vocabulary
from lfgcore.dependencies import Word

_ARGUMENTS = ("nsubj", "csubj", "obj", "iobj", "ccomp", "xcomp")
_PARTS = ("compound:vv", "compound:dir", "compound:vo", "mark", "dep", "cop")


def _coverb(verb: Word) -> None:
    """UD's GSD has a verb in 在北京工作, where the CTB has a preposition."""
    noun, above = verb.first("obj"), verb.governor
    if verb.form in ("由", "以") and noun is None and (clause := verb.first("ccomp")):
        _before_a_clause(verb, clause)
        return
    if noun is None or above is None or verb.form not in vocabulary.COVERBS:
        return
    modifies = verb.base == "advcl" or (verb.base in ("acl", "xcomp") and above.upos == "VERB")
    if modifies and not verb.first("nsubj", "csubj", "aux", "ccomp"):
        verb.upos = "ADP"
        noun.take_over("case")
        noun.relabel("obl")


def _before_a_clause(coverb: Word, clause: Word) -> None:
    """GSD hangs the verb of 由 中央 指派 and 以 茶 为 业 from the preposition."""
    if noun := clause.first("nsubj"):
        clause.take_over("case")
        coverb.upos = "ADP"
        coverb.attach(noun)
        for subject in clause.all(
            "nsubj"
        ):  # the one who acts is the subject, and the other a topic
            if subject is not noun and coverb.form == "以":
                noun.relabel("obj" if not clause.first("obj", "cop") else "obl:mod")
            elif subject is not noun:
                subject.relabel("dislocated" if clause.first("obj", "cop") else "obj")


def _compound(verb: Word) -> None:
    """来 自 and 听 得 懂 are one verb each, while in 住 在 the second word is a preposition."""
    end = verb.number
    for part in list(verb.dependents):
        if part.number != end + 1 or part.deprel not in _PARTS:
            continue
        is_word = verb.lemma + part.form in vocabulary.COMPOUND_VERBS
        if part.form in ("得", "不") and end == verb.number:
            end += 1
        elif part.form in vocabulary.GOAL_PREPOSITIONS and not is_word:
            _goal(verb, part)
        elif is_word or (part.upos == "VERB" and not part.first(*_ARGUMENTS, "advmod")):
            if part.form != verb.form:  # but 喝 不 喝 is only a question
                verb.lemma += part.form
            end = part.number
            part.relabel("fixed")


def _goal(verb: Word, preposition: Word) -> None:
    if goal := verb.first("obj", "xcomp", "ccomp"):
        preposition.upos = "ADP"
        preposition.attach(goal, "case")
        goal.relabel("obl")


def _before_its_complement(verb: Word) -> None:
    """OntoNotes hangs the first verb of 开始 工作 from the second. It is like an auxiliary."""
    for first in verb.all("xcomp"):
        if first.number < verb.number and first.upos == "VERB":
            is_bare = not first.first(*_ARGUMENTS, "case", "mark")
            first.relabel("aux" if is_bare else "advcl")


def _shared_object(verb: Word) -> None:
    """In 生产 并 销售 家具, the object goes to the first verb, which shares it."""
    above = verb.governor
    if verb.base != "conj" or above is None or above.upos != "VERB":
        return
    first, second = sorted((verb, above), key=lambda word: word.number)
    gap = second.number - first.number - 1
    if gap > 1:
        return
    joints = [word.number for word in first.all("cc") + second.all("cc")]
    joined = gap == 1 and first.number + 1 in joints
    noun = second.first("obj")
    if noun and (gap == 0 or joined) and first.lemma not in vocabulary.INTRANSITIVES:
        noun.attach(noun.governor if first.first("obj", "ccomp", "xcomp") else first)


def _negation(verb: Word) -> None:
    """In 没有 获得, the first word only negates the second."""
    negated = verb.first("xcomp")
    if verb.form in ("没有", "沒有") and negated and not verb.first("obj"):
        negated.take_over("advmod")
        verb.upos = "ADV"


STEPS = (_negation, _coverb, _compound, _before_its_complement, _shared_object)
