"""Spanish dependency trees, revised until they give the entries that Cast3LB's trees give.

UD's AnCora, and so spaCy, call every complement ``obj``, with a preposition or without.
"""

from __future__ import annotations

from types import MappingProxyType

from lfg_spanish_cast3lb import (
    attachments,
    clitics,
    conjugation,
    entries,
    lemmas,
    morphology,
    subjects,
    vocabulary,
)
from lfgcore.annotation import Analysis
from lfgcore.dependencies import (
    Copulas,
    Datives,
    DependencyRules,
    EachVerb,
    EachWord,
    Intransitives,
    Passives,
    ReflexivePronouns,
    VerbLemmas,
    Word,
)

_TAKE_DATIVES = vocabulary.DATIVE_VERBS | vocabulary.REPORTING_VERBS - vocabulary.LE_IS_OBJECT
_PREPOSITIONS = {"al": "a", "del": "de", "á": "a"}
_CLASSES = {"NOUN": "nc", "ADJ": "a", "DET": "d", "PROPN": "np"}


def _attach_enclitics(analysis: Analysis) -> None:
    """spaCy leaves *dárselo* whole."""
    tokens = analysis.tree.sentence.tokens
    for verb in analysis.verbs:
        mood = (
            "m"
            if verb.get("mood") == "imp"
            else lemmas.MOODS.get(verb.get("vform", "").title(), "f")
        )
        if found := morphology.enclitics(tokens[verb.token - 1], verb.lemma, mood):
            verb["enclitics"] = "+".join(found)
            clitics.attach(verb, verb)


def _morphology(word: Word) -> None:
    if word.upos in ("VERB", "AUX"):
        word.set_feature("VerbType", "")  # alone, none of them is an auxiliary
    elif word.upos == "ADP":
        word.lemma = _PREPOSITIONS.get(word.form.lower(), word.form.lower())
    elif word.form.lower() in vocabulary.WITH_PRONOUN and word.base in ("obj", "iobj", "obl"):
        word.upos, word.lemma, word.features = "ADP", "con", ""
        word.relabel(word.deprel if word.base == "obl" else "obl")
    elif not word.lemma:
        word.lemma = morphology.look_up(word.form, _CLASSES.get(word.upos, "r"))
    if "Rel" in word.feature("PronType"):
        word.set_feature("PronType", "Rel")


def _note_verdict(word: Word) -> None:
    """``_clitic`` goes by the tree's own."""
    if word.form.lower() in vocabulary.CLITICS:
        word.set_feature("Given", word.base)


def _participle(word: Word) -> None:
    """In "la carta escrita por Julia" it is a verb, and with no complement an adjective."""
    is_participle = word.upos == "ADJ" and word.feature("VerbForm") == "Part"
    if not is_participle or not conjugation.is_verb(verb := morphology.verb_of(word.lemma)):
        return
    copula = word.first("cop")
    if copula is not None and copula.lemma == "ser":
        copula.relabel("aux")
    elif copula is not None or not word.first("obj", "obl", "iobj", "nmod", "xcomp", "ccomp"):
        return
    word.upos, word.lemma = "VERB", verb
    if word.base == "amod":
        word.relabel("acl")
    for phrase in word.all("nmod"):
        phrase.relabel("obl")


def _tener_que(word: Word) -> None:
    """spaCy, like older AnCora, takes the *que* of "tiene que hablar" for a conjunction."""
    joint, above = word.first("cc"), word.governor
    if word.base != "conj" or joint is None or above is None:
        return
    if joint.form.lower() == "que" and above.lemma in ("tener", "haber"):
        word.relabel("xcomp")
        joint.relabel("mark")


def _imperative(verb: Word) -> None:
    """A finite verb before its own *te* or *os* is one, though "levanta" looks like any present."""
    clitic = next((word for word in verb.dependents if word.number == verb.number + 1), None)
    number = {"te": "Sing", "os": "Plur"}.get(clitic.form.lower()) if clitic else None
    is_present = verb.feature("VerbForm") == "Fin" and verb.feature("Tense") in ("", "Pres")
    if verb.feature("Mood") == "Imp" and verb.feature("Number") == "Sing":
        verb.set_feature("Person", verb.feature("Person").replace("1", "2"))
    if number and is_present and verb.feature("Person") != "1":
        for name, value in {"Mood": "Imp", "Person": "2", "Number": number, "Tense": ""}.items():
            verb.set_feature(name, value)


def _bare_iobj(verb: Word) -> None:
    """AnCora has ``iobj`` for any second object, even in "el gol lo marcó Raúl"."""
    for noun in verb.all("iobj"):
        if not noun.preposition() and noun.form.lower() not in vocabulary.CLITICS:
            others = [word for word in verb.all("obj") if not word.preposition()]
            if all(word.form.lower() in vocabulary.CLITICS for word in others):
                noun.relabel("obj")


def _clauses(verb: Word) -> None:
    for clause in verb.all("xcomp", "ccomp", "advcl", "obj", "obl"):
        first = clause.first("aux", "cop") or clause
        if first.upos not in ("VERB", "AUX"):
            continue
        marks = [word.form.lower() for word in clause.all("mark")]
        if clause.base != "obl" and not vocabulary.ADVERBIAL.isdisjoint(marks[:1]):
            is_predicate = verb.lemma in vocabulary.COPULAS  # "fue porque llovía"
            clause.relabel(clause.deprel if is_predicate else "advcl")
        elif clause.first("det"):  # "los que van" is a noun phrase
            if clause.base == "ccomp" and verb.lemma in vocabulary.COPULAS:
                clause.relabel("xcomp")
            elif clause.base == "ccomp" and _is_free_relative(clause) and not verb.first("obj"):
                clause.relabel("obj")
        elif clause.preposition() and _marker(clause).number < first.number:  # not "que va a ir"
            _after_preposition(verb, clause, first.feature("VerbForm") == "Inf")
        elif clause.base not in ("advcl", "obl"):
            if first.feature("VerbForm") == "Inf" and verb.lemma not in vocabulary.OTHER_SUBJECT:
                for subject in clause.all("nsubj") if not verb.first(*attachments.SUBJECTS) else ():
                    subject.attach(verb)  # "tuvo que salir Ana"
            is_open = first.feature("VerbForm") != "Fin" and not clause.first(*attachments.SUBJECTS)
            clause.relabel("xcomp" if is_open else "ccomp")


def _gerund(verb: Word) -> None:
    """Few verbs take one. After the rest it says how: "entró cantando"."""
    takes_one = verb.lemma in vocabulary.WITH_GERUND
    for clause in verb.all("xcomp") if not (takes_one or verb.first("obj")) else ():
        if clause.feature("VerbForm") == "Ger" and not clause.first("aux"):
            clause.relabel("advcl")


def _place(verb: Word) -> None:
    """ "En la mesa está el libro"."""
    if verb.lemma != "estar" or verb.first("xcomp", "ccomp"):
        return
    phrases = [word for word in verb.all("obl") if word.preposition() and word.subtype != "mod"]
    if len(phrases) == 1 and phrases[0].lemma not in vocabulary.NO_PLACES:
        phrases[0].relabel("xcomp")


def _is_free_relative(clause: Word) -> bool:
    first, second, *_ = [*sorted(clause.dependents, key=lambda word: word.number), clause]
    return first.base == "det" and second.form.lower() == "que" and second.upos == "PRON"


def _marker(clause: Word) -> Word:
    return next(word for word in clause.all("case", "mark") if word.upos == "ADP")


def _after_preposition(verb: Word, clause: Word, is_infinitive: bool) -> None:
    """The clause is an oblique in "insistió en pagar", but not in "empezó a pagar"."""
    marker, preposition = _marker(clause), clause.preposition()
    has_object = any(d is not clause for d in verb.all("obj"))
    is_about = verb.lemma == "tratar" and verb.first("expl") is not None  # "se trata de ganar"
    is_listed = (verb.lemma, preposition) in vocabulary.PERIPHRASES
    if is_infinitive and is_listed and not (has_object or is_about):
        marker.relabel("mark")
        clause.relabel("xcomp")
    elif clause.base == "obl":
        marker.relabel("case")
    elif clause.base != "advcl":
        marker.relabel("case")
        clause.relabel("obl:sel")
    elif is_infinitive and marker.lemma in ("a", "de", "en", "con") and not marker.dependents:
        marker.relabel("case")
        clause.relabel("obl")


def _is_manner(phrase: Word) -> bool:
    form = phrase.form.lower()
    is_fixed = not phrase.first("det") or form in ("azar", "velocidad")
    return phrase.preposition() == "a" and form in vocabulary.MANNERS and is_fixed


def _times(verb: Word) -> None:
    """An hour or a manner is no goal, and the time in "hace dos años" is an object."""
    for word in verb.all("obj", "obl", "nsubj"):
        is_hour = lemmas.is_hour(word) and word.preposition() and word.base != "nsubj"
        if is_hour or (word.base == "obl" and _is_manner(word)):
            word.relabel("obl:mod")
        elif verb.lemma == "hacer" and verb.form.lower() in vocabulary.AGO:
            is_bare = word.lemma in vocabulary.TIMES and not word.preposition()
            if is_bare and word.number > verb.number and not verb.first("obj"):
                word.relabel("obj")


def _objects(verb: Word) -> None:
    with_a = []
    for word in verb.all("obj", "iobj", "obl"):
        preposition, form = word.preposition(), word.form.lower()
        if word.base == "obl" and word.subtype != "arg":
            continue
        if preposition == "a":
            with_a.append(word)
        elif preposition:
            word.relabel("obl:sel")
        elif (word.upos == "ADJ" and not word.first("det")) or _follows_como(word):
            word.relabel("xcomp")
        elif word.base != "obj" or form in vocabulary.DATIVES:
            word.relabel("iobj:theta")
    for word in with_a:
        word.relabel(_function_with_a(verb, word))
    for clitic in verb.all("obj", "iobj"):
        if clitic.form.lower() in vocabulary.CLITICS:
            _clitic(verb, clitic)
    _one_object(verb)


def _one_object(verb: Word) -> None:
    """Of two, the first is the subject. So is the only one in "se venden casas"."""
    objects, has_subject = verb.all("obj"), bool(verb.first(*attachments.SUBJECTS))
    is_passive = any(d.deprel == "expl:pass" for d in verb.dependents)
    is_plain = (
        objects
        and objects[0].form.lower() not in vocabulary.CLITICS
        and not objects[0].preposition()
    )
    if is_plain and not has_subject and (is_passive or len(objects) > 1):
        objects.pop(0).relabel("nsubj")
    for other in objects[verb.feature("Voice") != "Pass" :]:
        is_name = verb.lemma in vocabulary.NAMING and not verb.first("xcomp")
        other.relabel("xcomp" if is_name else "obl:mod")


def _follows_como(word: Word) -> bool:
    return any(marker.form.lower() == "como" for marker in word.all("mark", "case"))


def _has_object(verb: Word, besides: Word) -> bool:
    others = [d for d in verb.all("obj", "ccomp") if d is not besides and d.preposition() != "a"]
    return any(d.form.lower() not in vocabulary.SPEAKERS for d in others)


def _function_with_a(verb: Word, phrase: Word) -> str:
    """*a* marks a goal, an indirect object, or a direct object that is a person."""
    if verb.lemma in vocabulary.LE_IS_OBJECT and not _has_object(verb, phrase):
        return "obj"
    if _is_resumed(verb, phrase):
        return "obj"
    if phrase.base == "iobj":
        return "iobj:theta"
    is_pronominal = any(d.deprel == "expl:pv" for d in verb.dependents)
    if verb.lemma in vocabulary.TAKE_A or (
        is_pronominal and verb.lemma not in vocabulary.DATIVE_VERBS
    ):
        return "obl:sel"
    has_object = _has_object(verb, phrase) or verb.feature("Voice") == "Pass"
    if has_object and verb.lemma in vocabulary.TAKE_OBJECT_AND_A:
        return "obl:sel"
    if has_object or verb.lemma in _TAKE_DATIVES or phrase.subtype == "arg":
        return "iobj:theta"
    return "obj"


def _is_resumed(verb: Word, phrase: Word) -> bool:
    """ "A Juan lo vi". An indirect object in that place would have a dative clitic."""
    forms = [word.form.lower() for word in verb.dependents if attachments.is_clitic(word)]
    is_doubled = phrase.number < verb.number or phrase.feature("PronType") == "Prs"
    return is_doubled and len(forms) == 1 and forms[0] in vocabulary.ACCUSATIVES


def _clitic(verb: Word, clitic: Word) -> None:
    form, has_object = clitic.form.lower(), _has_object(verb, clitic)
    wants_dative = verb.lemma in vocabulary.DATIVE_VERBS or verb.lemma in vocabulary.OBJECTLESS
    wants_object, given = verb.lemma in vocabulary.LE_IS_OBJECT, clitic.feature("Given")
    if form in vocabulary.SPEAKERS:
        is_dative = has_object or wants_dative or (given == "iobj" and not wants_object)
        clitic.relabel("iobj:theta" if is_dative else "obj")
    elif form in vocabulary.DATIVES:
        has_se = any(word.deprel == "expl:pv" for word in verb.dependents)  # "se le cayó"
        wants_dative = wants_dative or has_se or verb.lemma in _TAKE_DATIVES | vocabulary.TAKE_A
        is_direct = not has_object and (wants_object or (given == "obj" and not wants_dative))
        clitic.relabel("obj" if is_direct else "iobj:theta")
    elif form in vocabulary.ACCUSATIVES and verb.lemma not in vocabulary.COPULAS:
        clitic.relabel("obj")
    if any(d is not clitic and d.deprel == clitic.deprel for d in verb.all("obj", "iobj")):
        clitic.relabel("expl:double")  # "a Lola le gusta": the full phrase has the function


class SpanishDependencies(DependencyRules):
    common_words = frozenset("el los las del y que por con una para es su".split())
    reporting_verbs = vocabulary.REPORTING_VERBS
    oblique_votes = MappingProxyType({"V": 1.0})
    passes = (_attach_enclitics, *entries.PASSES)
    revisions = (
        VerbLemmas(lemmas.candidates, conjugation.is_verb, morphology.INFINITIVES),
        EachWord(_morphology),
        attachments.place_clitics,
        EachVerb(
            attachments.stray_prepositions,
            attachments.clause_after_object,
            attachments.object_between,
            attachments.fronted_object,
        ),
        EachWord(_note_verdict),
        EachWord(_participle, _tener_que),
        Intransitives(vocabulary.OBJECTLESS),
        Passives(
            vocabulary.PASSIVISERS,
            "haber",
            intransitives=vocabulary.UNACCUSATIVES | vocabulary.COPULAS,
            agent="por",
            no_agents=vocabulary.AFTER_POR,
        ),
        EachVerb(_imperative, attachments.idioms, _bare_iobj, subjects.read_se, _times),
        ReflexivePronouns("se", persons=vocabulary.PERSONS),
        Datives("iobj:theta", vocabulary.DATIVES, marker="a", goals=vocabulary.TAKE_OBJECT_AND_A),
        EachVerb(_clauses, _gerund),
        EachVerb(subjects.drop_false, subjects.find_late, _objects),
        EachVerb(subjects.mark_impersonal),
        Copulas(vocabulary.PASSIVISERS, vocabulary.PREDICATE_ADVERBS),
        EachVerb(_place),
    )

    def is_verb(self, auxiliary: Word) -> bool:
        return auxiliary.lemma != "haber"
