"""Revisions of a tree in UD, which a language lists in ``DependencyRules.revisions``.

Each is called with the words of one sentence. Lists of words have spaces between them, or are sets.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping

from lfgcore.dependencies.tidying import make_light
from lfgcore.dependencies.words import Word

Words = str | Collection[str]
_SUBJECTS = ("nsubj", "csubj")
_DECIDED = ("pass", "impers", "poss", "theta", "double")
"""A pronoun with one of these subtypes has another function than ``refl``."""
_SHORT = 4
"""A reflexive with more letters is a stressed one, and an object like any other."""


def _set(words: Words) -> frozenset[str]:
    return frozenset(words.split() if isinstance(words, str) else words)


class EachWord:
    """Calls functions of your own on each word in turn.

    >>> words = [Word(1, "Ran", "RUN")]
    >>> EachWord(lambda word: setattr(word, "lemma", word.lemma.lower()))(words)
    >>> words[0].lemma
    'run'
    """

    def __init__(self, *steps: Callable[[Word], None]) -> None:
        self._steps = steps

    def __call__(self, words: list[Word]) -> None:
        for word in words:
            for step in self._steps:
                step(word)


class EachVerb(EachWord):
    """The same for each verb that heads a clause, and so not for auxiliaries."""

    def __call__(self, words: list[Word]) -> None:
        for word in words:
            if word.upos in ("VERB", "AUX") and word.base not in ("aux", "cop", "amod", "case"):
                for step in self._steps:
                    step(word)


class SeparableVerbs(EachVerb):
    """Joins a separated prefix to its verb's lemma. Without this it is the function ``part``.

    Where a parser's prefix is a pronoun, or makes no verb that ``is_known``, they stay apart.

    >>> verb, prefix = Word(1, "belt", "bellen", "VERB"), Word(2, "op", "op")
    >>> prefix.attach(verb, "compound:prt")
    >>> SeparableVerbs()([verb, prefix])
    >>> verb.lemma
    'opbellen'
    """

    def __init__(
        self, relations: Words = "compound:prt", is_known: Callable[[str], bool] | None = None
    ) -> None:
        super().__init__(self._join)
        self._relations, self._is_known = _set(relations), is_known

    @staticmethod
    def joined(prefix: str, form: str, lemma: str) -> str:
        """The whole lemma of a verb with this ``form``. Some treebanks give that already."""
        is_whole = lemma.startswith(prefix) and not form.lower().startswith(prefix[:2])
        return lemma if is_whole else prefix + lemma

    def _join(self, verb: Word) -> None:
        for part in reversed(verb.dependents):
            if part.deprel not in self._relations:
                continue
            lemma = self.joined(part.form.lower(), verb.form, verb.lemma)
            if part.upos == "PRON" and not verb.first("obj"):
                part.relabel("obj")
            elif part.upos == "PRON" or (self._is_known and not self._is_known(lemma)):
                part.relabel("advmod")
            else:
                verb.lemma = lemma
                part.relabel("fixed")


class LightVerbs(EachWord):
    """Reads a plain ``compound`` of a verb and the noun or adjective before it as ``compound:lvc``.

    The noun then stands in the verb's frame, as its ``part``, whichever of the two was the head.
    """

    def __init__(self) -> None:
        super().__init__(self._join)

    def _join(self, word: Word) -> None:
        if word.deprel == "compound" and (above := word.governor):
            noun, verb = (word, above) if word.number < above.number else (above, word)
            is_pair = verb.upos == "VERB" and noun.upos in ("NOUN", "ADJ")
            if is_pair and noun.number + 1 == verb.number and above.base not in ("amod", "nmod"):
                make_light(word, above)


class ReflexivePronouns(EachVerb):
    """Makes a reflexive object or clitic the verb's ``refl``.

    It is one of the ``forms``, has one of the ``tags``, or is a short word with ``Reflex=Yes``. In
    the first and second person it must agree with the subject instead. ``persons`` has those
    pronouns, subjects too, for trees that lack their features: ``{"ik me mij": "1 Sing"}``.
    With no ``forms``, a plain ``expl`` that is a clitic of the third person counts too.
    """

    def __init__(
        self, forms: Words = (), tags: Words = (), persons: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(self._mark)
        self._forms, self._tags = _set(forms), _set(tags)
        table = persons or {}
        self._persons = {form: own.split() for key, own in table.items() for form in key.split()}

    def _mark(self, verb: Word) -> None:
        for word in verb.dependents:
            is_free = word.base in ("obj", "iobj", "expl") or word.deprel == "obl:arg"
            if word.upos != "PRON" or not is_free or word.subtype in _DECIDED:
                continue
            if not word.first("case", "conj") and self._is_reflexive(verb, word):
                word.set_feature("PronType", "Refl")
                word.relabel("expl:pv")
            elif word.deprel == "expl:pv":
                word.relabel("iobj" if verb.first("obj") else "obj")
            elif word.deprel == "expl" and word.feature("Clitic"):
                word.relabel("expl:comp")  # it is no subject either

    def _is_reflexive(self, verb: Word, word: Word) -> bool:
        form, own = word.form.lower(), self._person(word)
        is_marked = word.deprel == "expl:pv" or word.xpos in self._tags or form in self._forms
        is_marked = is_marked or (word.feature("Reflex") == "Yes" and len(form) <= _SHORT)
        if own[0] in ("1", "2"):
            agrees = self._agrees(verb, own) if len(form) <= _SHORT else None
            return is_marked if agrees is None else agrees
        if is_marked or self._forms or word.deprel != "expl":
            return is_marked
        is_clitic = word.feature("Clitic") or word.feature("Case") in ("Acc", "Dat")
        is_doubled = word.feature("Gender") and any(
            all(noun.feature(name) == word.feature(name) for name in ("Gender", "Number"))
            for noun in verb.all("obj", "iobj")
        )
        is_third = own[0] == "3" or word.feature("Case")
        return bool(is_clitic and is_third and not is_doubled and word.feature("Gender") != "Neut")

    def _person(self, word: Word) -> list[str]:
        listed = self._persons.get(word.form.lower())
        return listed or [word.feature("Person"), word.feature("Number")]

    def _agrees(self, verb: Word, own: list[str]) -> bool | None:
        """Whether the clause's subject has this person and number; None if nothing shows."""
        while True:
            subject = verb.first(*_SUBJECTS)
            if subject and (subject.first("conj") or subject.feature("PronType") == "Rel"):
                return None
            finite = [w for w in (*verb.all("aux"), verb) if w.feature("VerbForm") == "Fin"]
            if subject and subject.upos == "PRON" and self._person(subject)[0]:
                person, number = self._person(subject)
            elif finite and (finite[0].feature("Person") or finite[0].feature("Mood") == "Imp"):
                person, number = finite[0].feature("Person") or "2", finite[0].feature("Number")
            elif subject:
                return False
            elif verb.governor and (verb.base in ("xcomp", "conj") or _is_controlled(verb)):
                if verb.base != "conj" and verb.governor.first("obj", "iobj"):
                    return None
                verb = verb.governor
                continue
            else:
                return None
            return person == own[0] and (number == own[1] or "" in (number, own[1]))


def _is_controlled(verb: Word) -> bool:
    first = verb.first("aux") or verb
    return verb.base in ("ccomp", "obl") and first.feature("VerbForm") == "Inf"


class Datives(EachVerb):
    """Gives indirect objects their ``relation``: ``iobj`` for ``obj2``, or ``iobj:theta``.

    Besides ``iobj``, those are the pronouns in ``forms``, and a bare ``obl:arg`` in the dative.
    So is the only object of the ``verbs``, unless it or its article is one of the ``accusatives``.
    A phrase with the preposition ``marker`` takes the place of a pronoun that doubles it, except
    after the verbs that have ``goals``.
    """

    def __init__(
        self,
        relation: str = "iobj",
        forms: Words = (),
        *,
        verbs: Words = (),
        accusatives: Words = (),
        marker: str = "",
        goals: Words = (),
    ) -> None:
        super().__init__(self._mark, self._undouble)
        self._relation, self._forms, self._verbs = relation, _set(forms), _set(verbs)
        self._accusatives, self._marker, self._goals = _set(accusatives), marker, _set(goals)

    def _mark(self, verb: Word) -> None:
        for word in verb.all("obj", "iobj", "obl"):
            if word.deprel == "iobj" or (not word.first("case") and self._is_dative(verb, word)):
                word.relabel(self._relation)
                word.set_feature("Case", "Dat")

    def _is_dative(self, verb: Word, word: Word) -> bool:
        if word.base == "iobj" or word.subtype not in ("", "arg"):
            return False
        if word.upos == "PRON" and word.form.lower() in self._forms:
            return not verb.first("iobj") or bool(self._marker)
        if word.base == "obl":
            return word.subtype == "arg" and word.feature("Case") == "Dat"
        forms = {own.form.lower() for own in (word, *word.all("det"))}
        is_only = verb.lemma in self._verbs and not verb.first("iobj")
        return is_only and forms.isdisjoint(self._accusatives)

    def _undouble(self, verb: Word) -> None:
        pronouns = [w for w in verb.all("iobj") if w.upos == "PRON" and not w.first("case")]
        for phrase in verb.all("iobj", "obj", "obl") if pronouns and self._marker else ():
            if phrase.preposition() != self._marker or phrase.subtype in ("mod", "agent"):
                continue
            if phrase.base == "iobj" or self._doubles(verb, pronouns[0], phrase):
                phrase.relabel(self._relation)
                pronouns[0].relabel("expl:double")
                return

    def _doubles(self, verb: Word, pronoun: Word, phrase: Word) -> bool:
        if phrase.upos == "PRON" and phrase.feature("PronType") == "Prs":
            return phrase.feature("Person") == pronoun.feature("Person")
        is_specific = phrase.upos in ("PROPN", "PRON") or phrase.first("det") is not None
        is_open = verb.lemma not in self._goals and not phrase.first("nummod")
        is_third = pronoun.form.lower() in self._forms
        return is_third and is_specific and is_open and phrase.upos != "NUM"


class Passives:
    """Finds the passives that a treebank or a parser has not marked.

    A participle is passive, unless it is one of the ``intransitives``, or has a ``perfect``
    auxiliary and no ``passive`` one. ``when(verb, auxiliaries)`` replaces the test of form and
    auxiliaries. A phrase with the preposition ``agent`` is then the agent, unless its noun is in
    ``no_agents``.
    """

    def __init__(
        self,
        passive: Words = (),
        perfect: Words = (),
        *,
        intransitives: Words = (),
        when: Callable[[Word, list[Word]], bool] | None = None,
        agent: str = "",
        no_agents: Words = (),
    ) -> None:
        self._passive, self._perfect = _set(passive), _set(perfect)
        self._intransitives, self._when = _set(intransitives), when or self._is_passive
        self._agent, self._no_agents = agent, _set(no_agents)

    def _is_passive(self, verb: Word, helpers: list[Word]) -> bool:
        lemmas = {helper.lemma for helper in helpers}
        is_perfect = bool(lemmas & self._perfect) and not lemmas & self._passive
        return verb.feature("VerbForm") == "Part" and not is_perfect

    def __call__(self, words: list[Word]) -> None:
        own: dict[Word, list[Word]] = {}

        def step(verb: Word) -> None:
            helpers, first = verb.all("aux", "cop"), verb.governor
            if not helpers and verb.base == "conj" and first and not verb.first(*_SUBJECTS):
                helpers = own[first] = own[first] if first in own else first.all("aux", "cop")
            self._mark(verb, helpers)

        EachVerb(step)(words)

    def _mark(self, verb: Word, helpers: list[Word]) -> None:
        if verb.lemma in self._intransitives or not self._when(verb, helpers):
            return
        verb.set_feature("Voice", "Pass")
        for phrase in verb.all("obj", "obl") if self._agent else ():
            if phrase.preposition() == self._agent and phrase.form.lower() not in self._no_agents:
                phrase.relabel("obl:agent")
                return


class Intransitives(EachVerb):
    """Marks the verbs for which the noun of a relative clause is no missing object."""

    def __init__(self, lemmas: Words) -> None:
        super().__init__(self._mark)
        self._lemmas = _set(lemmas)

    def _mark(self, verb: Word) -> None:
        if verb.lemma in self._lemmas:
            verb.set_feature("Subcat", "Intr")


class Copulas(EachVerb):
    """Where one of these heads its clause with no predicate, the phrase after it becomes that.

    It must have a preposition, or be one of the ``adverbs``: "is in the garden", "is here".
    Failing that, one of the ``adverbs`` before it will do: "where is it?".
    """

    def __init__(self, lemmas: Words, adverbs: Words = ()) -> None:
        super().__init__(self._find)
        self._lemmas, self._adverbs = _set(lemmas), _set(adverbs)

    def _find(self, verb: Word) -> None:
        if verb.lemma in self._lemmas and not verb.first("xcomp", "ccomp"):
            for word in sorted(verb.all("obl", "advmod"), key=lambda own: own.number < verb.number):
                is_phrase = word.first("case") and word.subtype != "mod"
                if (is_phrase and word.number > verb.number) or word.lemma in self._adverbs:
                    word.relabel("xcomp")
                    return


class VerbLemmas(EachWord):
    """Gives each verb the first of its ``candidates(word)`` that ``is_known`` as a verb.

    Failing that, it gets the first that has one of the ``endings`` of an infinitive. If none has,
    it is taken for no verb at all, and stays out of the lexicon. A single candidate with such an
    ending is not looked up.
    """

    def __init__(
        self,
        candidates: Callable[[Word], Iterable[str]],
        is_known: Callable[[str], bool],
        endings: Words,
    ) -> None:
        super().__init__(self._choose)
        self._candidates, self._is_known, self._endings = candidates, is_known, tuple(_set(endings))

    def _choose(self, word: Word) -> None:
        if word.upos not in ("VERB", "AUX") and word.base not in ("aux", "cop"):
            return
        found = [lemma for lemma in self._candidates(word) if lemma.endswith(self._endings)]
        if len(found) > 1:
            found = [lemma for lemma in found if self._is_known(lemma)] or found
        if found:
            word.lemma = found[0]
        else:
            word.upos = "X"
            word.relabel("advmod" if word.base in ("aux", "cop") else word.deprel)
