"""Revisions of a tree in UD, which a language lists in ``DependencyRules.revisions``.

Each is called with the words of one sentence. Lists of words have spaces between them, or are sets.
"""

from __future__ import annotations

from collections.abc import Callable, Collection

from lfgcore.dependencies.words import Word

Words = str | Collection[str]
_SUBJECTS = ("nsubj", "csubj")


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

    >>> verb, prefix = Word(1, "belt", "bellen", "VERB"), Word(2, "op", "op")
    >>> prefix.attach(verb, "compound:prt")
    >>> SeparableVerbs()([verb, prefix])
    >>> verb.lemma
    'opbellen'
    """

    def __init__(self, relations: Words = "compound:prt") -> None:
        super().__init__(self._join)
        self._relations = _set(relations)

    @staticmethod
    def joined(prefix: str, form: str, lemma: str) -> str:
        """The whole lemma of a verb with this ``form``. Some treebanks give that already."""
        is_whole = lemma.startswith(prefix) and not form.lower().startswith(prefix[:2])
        return lemma if is_whole else prefix + lemma

    def _join(self, verb: Word) -> None:
        for part in reversed(verb.dependents):
            if part.deprel in self._relations:
                verb.lemma = self.joined(part.form.lower(), verb.form, verb.lemma)
                part.relabel("fixed")


class ReflexivePronouns(EachWord):
    """Marks a pronoun as reflexive, for the pass ``Reflexives``: by its form, or its own tag."""

    def __init__(self, forms: Words = (), tags: Words = ()) -> None:
        super().__init__(self._mark)
        self._forms, self._tags = _set(forms), _set(tags)

    def _mark(self, word: Word) -> None:
        if word.xpos in self._tags or word.form.lower() in self._forms or word.deprel == "expl:pv":
            word.set_feature("PronType", "Refl")


class Datives(EachVerb):
    """Gives indirect objects their ``relation``: ``iobj`` for ``obj2``, or ``iobj:theta``.

    Those are the words that have ``iobj``, or ``obl:arg`` with no adposition, or that have ``obj``
    and are among the pronouns in ``forms``. One stays what it is, even if the verb has no other.
    """

    def __init__(self, relation: str = "iobj", forms: Words = ()) -> None:
        super().__init__(self._mark)
        self._relation, self._forms = relation, _set(forms)

    def _mark(self, verb: Word) -> None:
        for word in verb.dependents:
            is_bare = word.deprel == "obl:arg" and not word.first("case")
            is_listed = word.base == "obj" and word.form.lower() in self._forms
            if word.deprel == "iobj" or is_bare or is_listed:
                word.relabel(self._relation)
                word.set_feature("Case", "Dat")


class Passives(EachVerb):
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
        super().__init__(self._mark)
        self._passive, self._perfect = _set(passive), _set(perfect)
        self._intransitives, self._when = _set(intransitives), when or self._is_passive
        self._agent, self._no_agents = agent, _set(no_agents)

    def _is_passive(self, verb: Word, helpers: list[Word]) -> bool:
        lemmas = {helper.lemma for helper in helpers}
        is_perfect = bool(lemmas & self._perfect) and not lemmas & self._passive
        return verb.feature("VerbForm") == "Part" and not is_perfect

    def _mark(self, verb: Word) -> None:
        helpers = verb.all("aux", "cop")
        if not helpers and verb.base == "conj" and verb.governor and not verb.first(*_SUBJECTS):
            helpers = verb.governor.all("aux", "cop")  # "was washed and dried"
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
