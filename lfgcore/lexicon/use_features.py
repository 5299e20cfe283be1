"""The grammatical features of a use and of its arguments, read off the f-structure.

They are written as the codes that ``uses.py`` reads back. What a tree does not show is left empty.
"""

from __future__ import annotations

from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure, structures_in
from lfgcore.lexicon.function_words import FunctionWords

_CLAUSES = {"relmod": "rel", "comp": "comp", "xcomp": "xcomp", "subj": "subj", "adjunct": "adv"}
"""The code for a clause that has one of these functions."""
_LONGEST_GROUP = 8
"""The most auxiliaries that are looked at above one verb."""
_PAST_PARTICIPLES, _PRESENT_PARTICIPLES = ("en", "part"), ("ing", "ger")
_QUESTION_MARKS = ("?", "？")
_NUMBERS = {"sg": "s", "pl": "p"}
_DEFINITENESS = {"def": "d", "poss": "d", "dem": "d", "indef": "i", "ind": "i"}

Above = dict[FStructure, tuple[str, FStructure]]
"""For each clause, its function and the f-structure in which it has it."""


class Describer:
    """Reads the features by the ``words`` of one language."""

    def __init__(self, words: FunctionWords) -> None:
        self._negation = frozenset(words.negation.split())
        self._definite = frozenset(words.definite.split())
        self._bare = "i" if words.articles else "-"
        self._pronouns = {
            form: (key[:1].strip("-"), key[2:])
            for key, own in words.pronouns.items()
            for form in own.split()
        }
        self._future = frozenset(words.future.split())
        self._conditional = frozenset(words.conditional.split())
        self._perfect = frozenset(words.perfect.split())
        self._progressive = frozenset(words.progressive.split())
        self._aspects = {word: name for name, own in words.aspects.items() for word in own.split()}

    def verb(self, analysis: Analysis, f: FStructure, above: Above) -> str:
        """Its tense, aspect, mood, person, polarity and clause type, with commas between."""
        group, top = [f, *structures_in(f.get("auxiliary"))], f
        function, owner = above.get(f, ("", f))
        while function == "xcomp" and "auxiliary_verb" in owner and len(group) < _LONGEST_GROUP:
            top = owner
            group.append(top)
            function, owner = above.get(top, ("", top))
        if "pform" in owner and function != "adjunct":  # "after leaving", "insist on leaving"
            function = above.get(owner, ("adjunct", owner))[0]
        clause = _CLAUSES.get(function, "other") if function else "main"
        finite = None
        for word in group:
            if word.get("vform") == "fin" or "mood" in word:
                finite = word
        tense, aspect, mood = self._inflection(group, finite)
        if clause == "main":
            if _ends_in_a_question(analysis, top):
                clause = "int"
            elif mood == "imp" or (finite is None and _is_bare_command(top)):
                clause = mood = "imp"
        person = self._person(f, finite) or ("2" if mood == "imp" else "")
        polarity = "neg" if self._is_negated(group) else "pos"
        return f"{tense},{aspect},{mood},{person},{polarity},{clause}"

    def _inflection(self, group: list[FStructure], finite: FStructure | None) -> tuple[str, ...]:
        """Tense, aspect and mood. Each auxiliary of the group follows the verb that it governs."""
        tense = "" if finite is None else finite.get("tense") or ""
        mood = "" if finite is None else finite.get("mood") or ""
        is_perfect = is_progressive = False
        below = group[0]
        for word in group:
            lemma, form = word._lemma(), below.get("vform")
            is_perfect = is_perfect or "perf" in word
            if word is below:
                continue
            if form == "inf":
                if lemma in self._conditional or (lemma in self._future and mood == "subj"):
                    tense, mood = "", "cond"
                elif lemma in self._future:
                    tense = "fut"
            elif form in _PRESENT_PARTICIPLES:
                is_progressive = is_progressive or lemma in self._progressive
            elif form in _PAST_PARTICIPLES and "passive" not in below:
                is_perfect = is_perfect or lemma in self._perfect
            below = word
        if tense == "cond":
            tense, mood = "", "cond"
        if not mood and finite is not None and (tense or "modal" in finite):
            mood = "ind"
        aspect = "perfect+prog" if is_progressive else "perfect"
        if not is_perfect:
            aspect = "prog" if is_progressive else self._marked_aspect(group)
        return tense, aspect, mood

    def _marked_aspect(self, group: list[FStructure]) -> str:
        found = group[0].get("aspect") or ""
        if self._aspects and not found:
            for word in [*group[1:], *structures_in(group[0].get("marker"))]:
                found = self._aspects.get(word._lemma(), found)
        return str(found)

    def _person(self, f: FStructure, finite: FStructure | None) -> str:
        if finite is not None and "pers" in finite:
            return str(finite["pers"])
        subject: FStructure | None = f.get("subj")
        if subject is None:
            return ""
        persons = [self._person_of(head) for head in subject.referents()]
        return min(persons)

    def _person_of(self, head: FStructure) -> str:
        if head.get("pred") == "pro" and (known := self._pronouns.get(head._lemma().lower())):
            return known[0] or str(head.get("pers") or "")
        return str(head.get("pers") or ("3" if head.token else ""))

    def _is_negated(self, group: list[FStructure]) -> bool:
        for word in group:
            if "neg" in word:
                return True
            for adjunct in structures_in(word.get("adjunct")):
                is_marked = "neg" in adjunct and "subj" not in adjunct
                if is_marked or adjunct._lemma().lower() in self._negation:
                    return True
        return False

    def argument(self, heads: list[FStructure]) -> str:
        """A letter each for number, definiteness and being a name; "" if it is no noun phrase."""
        head = heads[0]
        pred: Any = head.get("pred")
        if pred is None or pred.category != "n":
            return ""
        number, determiner = head.get("num"), _determiner(head)
        lemma = (head if determiner is None else determiner)._lemma().lower()
        personal = self._pronouns.get(lemma)
        if "proper" in head or "poss" in head:
            definite = "d"
        elif pred == "pro":
            is_known = personal or lemma in self._definite or head.get("pron_type") == "prs"
            definite = "d" if is_known else "-"
            number = (personal and personal[1]) or number
        elif lemma in self._definite or (personal and determiner is not None):
            definite = "d"
        elif determiner is None:
            definite = _DEFINITENESS.get(head.get("det_type") or "", self._bare)
        else:
            kind = determiner.get("det_type") or determiner.get("pron_type") or ""
            definite = _DEFINITENESS.get(kind, self._bare)
            number = number or determiner.get("num")
        code = "p" if len(heads) > 1 else _NUMBERS.get(number or "", "-")
        return code + definite + ("n" if "proper" in head else "-")


def clauses_above(analysis: Analysis) -> Above:
    """Where each clause stands. A main clause is in no function, and so is not listed."""
    verbs = set(analysis.verbs)
    found: Above = {}
    for owner in [*analysis.words(), *analysis.coordinations()]:
        for function in ("relmod", "comp", "xcomp", "subj", "obj", "adjunct", "obl", "extraposed"):
            value = owner.get(function)
            if value is None:
                continue
            for member in structures_in(value):
                for f in member.conjuncts():
                    if (f in verbs or "pform" in f) and f not in found:
                        found[f] = ("comp" if function == "extraposed" else function, owner)
    return found


def _determiner(noun: FStructure) -> FStructure | None:
    spec = noun.get("spec")
    found = spec.get("det") if isinstance(spec, FStructure) else None
    return found if isinstance(found, FStructure) else None


def _ends_in_a_question(analysis: Analysis, verb: FStructure) -> bool:
    """In "“Why?” she asked.", the mark is before the main verb, and so not its own."""
    tokens = analysis.tree.sentence.tokens
    last = tokens[max(verb.token, len(tokens) - 2) :]
    is_marked = bool(last) and (last[-1] in _QUESTION_MARKS or last[0] in _QUESTION_MARKS)
    return "question" in verb or (is_marked and ("comp" not in verb or last[-1] in _QUESTION_MARKS))


def _is_bare_command(verb: FStructure) -> bool:
    """Some schemes tag an imperative as an infinitive. It then has no marker and no subject."""
    subject: FStructure | None = verb.get("subj")
    is_marked = "to_inf" in verb or "marker" in verb or "comp_form" in verb
    return verb.get("vform") == "inf" and not is_marked and (subject is None or not subject.token)
