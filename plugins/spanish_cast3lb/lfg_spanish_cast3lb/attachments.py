"""Words that belong to another verb than the one they hang from.

A clitic stands before a finite verb, and a question word at the start of its clause, whichever verb
they are of. So parsers often choose the wrong one, where the grammar leaves no choice.
"""

from __future__ import annotations

from lfg_spanish_cast3lb import vocabulary
from lfgcore.dependencies import Word

SUBJECTS = ("nsubj", "csubj")
_OF_CLITICS = ("obj", "iobj", "expl", "obl")
_FRONTED = frozenset("que qué quién quiénes cuál cuáles".split())


def is_clitic(word: Word) -> bool:
    return word.upos == "PRON" and word.form.lower() in vocabulary.CLITICS


def finite(verb: Word) -> Word | None:
    """The verb or its auxiliary, if either is finite."""
    group = (*verb.all("aux", "cop"), verb)
    return next((word for word in group if word.feature("VerbForm") == "Fin"), None)


def leader(verb: Word) -> Word:
    """The first verb of its group: *va* in "va a seguir lloviendo"."""
    while verb.governor is not None and _is_grouped(verb):
        verb = verb.governor
    return verb


def _is_grouped(verb: Word) -> bool:
    """Whether it forms one group with its governor, so that clitics can stand before both."""
    above = verb.governor
    if above is None or above.number > verb.number or finite(verb) or verb.upos != "VERB":
        return False
    if verb.feature("VerbForm") == "Ger" and not verb.first("aux"):
        return above.lemma in vocabulary.BEFORE_GERUND
    if preposition := verb.preposition():
        return (above.lemma, preposition) in vocabulary.PERIPHRASES
    return verb.base == "xcomp" and above.lemma in vocabulary.BEFORE_INFINITIVE


def place_clitics(words: list[Word]) -> None:
    """ "Me" is of *obligaron* in "me obligaron a salir", and of *ver* in "me quiere ver"."""
    run: list[Word] = []
    for word in words:
        if is_clitic(word):
            run.append(word)
            continue
        if run and word.upos in ("VERB", "AUX") and word.feature("VerbForm") == "Fin":
            clause = word.governor if word.base in ("aux", "cop") else word
            if clause is not None and clause.upos == "VERB":
                for clitic in run:
                    _place(clitic, clause, is_alone=len(run) == 1)
        run = []


def _place(clitic: Word, clause: Word, is_alone: bool) -> None:
    """Of two clitics, the second may be of any infinitive: "me lo dejó leer"."""
    path = [clitic.governor]
    while path[-1] is not None and path[-1] is not clause:
        path.append(path[-1].governor)
    below = [word for word in reversed(path[:-1]) if word is not None]
    if path[-1] is None or not below or clitic.base not in _OF_CLITICS:
        return
    form = clitic.form.lower()
    if not is_alone and form in vocabulary.ACCUSATIVES:
        return
    for verb in below:
        has_its_own = any(is_clitic(d) and d.number > verb.number for d in verb.dependents)
        if has_its_own or not _is_grouped(verb):
            clitic.attach(clause, _relation(clitic, clause, verb))
            return
        clause = verb


def _relation(clitic: Word, verb: Word, below: Word) -> str:
    form = clitic.form.lower()
    if form == "se":
        return clitic.deprel
    is_direct = bool(below.preposition()) or verb.lemma in vocabulary.OTHER_SUBJECT
    is_direct = form in vocabulary.ACCUSATIVES or (is_direct and form in vocabulary.SPEAKERS)
    return "obj" if is_direct else "iobj"


def object_between(verb: Word) -> None:
    """In "vi a Juan salir" he is seen, and in "quiso Ana salir" she is the subject."""
    below = verb.first("xcomp")
    if below is None or below.feature("VerbForm") not in ("Inf", "Ger"):
        return
    is_caused = verb.lemma in vocabulary.OTHER_SUBJECT and not below.first("mark", "case")
    if is_caused and below.lemma in vocabulary.INTRANSITIVES:
        for noun in below.all("obj")[: not verb.first("obj")]:  # "oyó llorar al niño"
            noun.attach(verb)
    for noun in (*below.all("obj", "iobj"), *verb.all("obj")):
        if not verb.number < noun.number < below.number or noun.upos not in ("NOUN", "PROPN"):
            continue
        is_name = noun.upos == "PROPN" and not noun.preposition()
        if verb.lemma in vocabulary.OTHER_SUBJECT and noun.preposition() == "a":
            noun.attach(verb)
        elif is_name and _is_grouped(below) and not verb.first(*SUBJECTS):
            noun.attach(verb, "nsubj")


def fronted_object(verb: Word) -> None:
    """The verb has its clause for an object, in "¿qué crees que hizo?" and "lo que quiero ver"."""
    below = verb.first("xcomp", "ccomp")
    if below is None or below.number < verb.number or below.upos != "VERB":
        return
    is_grouped = below.feature("VerbForm") == "Inf" and _is_grouped(below)
    is_that_clause = below.base == "ccomp" and finite(below) is not None and _has_que(below)
    if is_grouped and verb.lemma in vocabulary.MODALS:  # these have no clitics of their own
        for clitic in filter(is_clitic, verb.all("iobj", "expl")):
            clitic.attach(below)
    for word in verb.all("obj"):
        if word.number > verb.number:
            continue
        if is_grouped and not _is_reflexive(word):
            _lower(word, below)
        elif is_that_clause and word.form.lower() in _FRONTED:
            _extracted(word, verb, below)


def _is_reflexive(word: Word) -> bool:
    return is_clitic(word) and word.form.lower() not in vocabulary.ACCUSATIVES


def _has_que(clause: Word) -> bool:
    return any(word.form.lower() == "que" for word in clause.all("mark")[:1])


def _extracted(word: Word, verb: Word, clause: Word) -> None:
    """A relative pronoun is rather the verb's own subject, if it can be."""
    own = finite(verb)
    is_free = own is not None and own.feature("Person") == "3" and not verb.first(*SUBJECTS)
    if word.form.lower() == "que" and is_free and not verb.first("det"):
        word.relabel("nsubj")
    elif not word.preposition() or verb.lemma not in vocabulary.DATIVE_VERBS:
        _lower(word, clause)


def _lower(word: Word, verb: Word) -> None:
    """It becomes the object of that verb's group, or else its subject, or else a mere topic."""
    first, last = leader(verb), verb
    while (below := last.first("xcomp")) is not None and _is_grouped(below):
        last = below
    objects = last.all("obj")
    if not objects and last.lemma not in vocabulary.SUBJECT_AFTER:
        word.attach(last, "obj")
    elif word.preposition() or is_clitic(word):
        word.attach(last, "iobj")
    elif not first.first(*SUBJECTS) and first.lemma != "haber":
        word.attach(first, "nsubj")
    else:
        word.relabel("dislocated")


def clause_after_object(verb: Word) -> None:
    """With an object before it, "que pudiera ofender" is a relative clause."""
    noun, clause = verb.first("obj"), verb.first("ccomp")
    if noun is None or clause is None or not verb.number < noun.number < clause.number:
        return
    opener = min(clause.dependents, key=lambda word: word.number, default=clause)
    is_plain = noun.upos in ("NOUN", "PRON") and not (noun.preposition() or is_clitic(noun))
    if is_plain and opener.form == "que":
        is_relative = opener.upos == "PRON" or opener.number == noun.number + 1
        if is_relative and noun.lemma not in vocabulary.BEFORE_CLAUSE:
            clause.attach(noun, "acl:relcl")


def stray_prepositions(verb: Word) -> None:
    """One that hangs from the verb, right before a phrase that has none, is that phrase's."""
    for word, phrase in zip(verb.dependents, verb.dependents[1:], strict=False):
        if word.upos != "ADP" or word.base != "advmod" or word.dependents:
            continue
        is_next = min(own.number for own in (phrase, *phrase.dependents)) == word.number + 1
        if is_next and phrase.base == "obl" and not phrase.preposition():
            word.attach(phrase, "case")


def idioms(verb: Word) -> None:
    """AnCora has ``compound`` for the nouns of "pone fin a" and "lleva a cabo"."""
    for noun in verb.all("compound"):
        if noun.upos == "NOUN" and noun.number > verb.number:
            noun.relabel("obl:sel" if noun.preposition() else "obj")
