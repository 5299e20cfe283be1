"""French dependency trees, revised with the shared blocks."""

from __future__ import annotations

from collections.abc import Iterator
from types import MappingProxyType

from lfg_french_ud import vocabulary
from lfgcore import dependencies as blocks
from lfgcore.annotation import Auxiliaries, Existentials, Goals
from lfgcore.dependencies import DependencyRules, Word
from lfgcore.trees import Prose

_ENDINGS = ("er", "ir", "ïr", "re")
_CLITICS = frozenset("me m' m’ te t' t’ le la l' l’ les lui nous vous leur".split())


def _lemmas(verb: Word) -> Iterator[str]:
    """A parser's is often a form. The dictionary has "caches" as a noun, but not "cachent"."""
    form = verb.form.lower()
    yield verb.lemma.lower()
    if not verb.lemma.endswith(_ENDINGS) or (verb.lemma.lower() == form and form.endswith("e")):
        from simplemma import lemmatize

        stem = form.removesuffix("s").removesuffix("e")
        yield from (lemmatize(own or form, "fr") for own in (form, f"{stem}ent", stem))


def _is_verb(lemma: str) -> bool:
    from simplemma import is_known, lemmatize

    future = lemma.removesuffix("e") + "ont"
    return lemma in ("être", "faire") or (
        is_known(lemma, "fr") and (lemma.endswith(("ir", "er")) or lemmatize(future, "fr") == lemma)
    )


def _word(word: Word) -> None:
    form = word.form.lower()
    if word.upos == "ADP":
        word.lemma = vocabulary.CONTRACTIONS.get(form, word.lemma.lower() or form)
    elif word.upos == "PRON" and form.lstrip("-") in vocabulary.PHRASES:
        word.lemma = form.lstrip("-")
        if word.base == "iobj" or word.deprel == "obl:arg":
            word.upos, word.lemma = "ADP", vocabulary.PHRASES[word.lemma]
            word.relabel("obl:sel")
    elif word.deprel == "obl:arg" and not word.first("case") and word.upos != "PRON":
        word.relabel("obl:mod")  # a date or a measure
    verb = word.governor if word.base == "cop" else None
    if verb and verb.upos == "VERB" and verb.feature("VerbForm") == "Part":
        word.relabel("aux")


def _clitics(verb: Word) -> None:
    """One before a verb is never of its infinitive, as a parser may have in "je le vois partir"."""
    for below in verb.all("xcomp") if verb.lemma != "faire" else ():
        for word in below.all("obj", "iobj"):
            if word.number < verb.number and word.form.lower() in _CLITICS:
                word.attach(verb)


def _partitive(verb: Word) -> None:
    """A parser takes "vend du pain" for a verb with a prepositional phrase."""
    if verb.lemma in vocabulary.CONSUMING and not verb.first("obj", "expl", "ccomp"):
        for noun in verb.all("obl"):
            article = noun.first("case")
            if article and article.form.lower() in ("du", "des") and noun.number > verb.number:
                article.relabel("det")
                noun.relabel("obj")
                return


def _no_passive(verb: Word) -> None:
    """A parser may see one in "est né" or "se maintient", but these verbs have none."""
    if verb.lemma in vocabulary.WITHOUT_PASSIVE or any(w.subtype == "pv" for w in verb.all("expl")):
        verb.set_feature("Voice", "")
        for word in (word for word in verb.all("aux", "nsubj", "csubj") if word.subtype == "pass"):
            word.relabel(word.base)


def _is_passive(verb: Word, helpers: list[Word]) -> bool:
    if verb.feature("VerbForm") != "Part" or verb.form.endswith("ant") or verb.first("expl", "obj"):
        return False
    is_perfect = any(word.subtype in ("tense", "caus") for word in helpers)
    return any(word.lemma == "être" and not is_perfect for word in helpers) or not helpers


class FrenchDependencies(DependencyRules):
    common_words = frozenset("le les des et est une dans qui pour pas je il".split())
    subject_control = ("promettre", "jurer", "sembler", "paraître")
    reporting_verbs = vocabulary.REPORTING_VERBS
    oblique_votes = MappingProxyType({"V": 1.0})
    revisions = (
        blocks.VerbLemmas(_lemmas, _is_verb, _ENDINGS),
        blocks.EachWord(_word),
        blocks.EachVerb(_clitics, _partitive, _no_passive),
        blocks.ReflexivePronouns("se s' s’", persons=vocabulary.PERSONS),
        blocks.Datives(forms="lui leur -lui -leur"),
        blocks.Intransitives(vocabulary.WITH_ETRE),
        blocks.Passives(intransitives=vocabulary.WITH_ETRE, when=_is_passive, agent="par"),
        blocks.Copulas("être", "là ici où"),
    )
    passes = (
        Auxiliaries(before={"pouvoir": "inf", "devoir": "inf", "aller": "inf"}),
        Existentials({"avoir": "il -il -t-il"}, clitic="y"),
        Goals(vocabulary.GOALS, vocabulary.GOALS_WITH_OBJECT, vocabulary.TIMES),
    )


class FrenchProse(Prose):
    titles = frozenset("m mm mme mmes mlle dr pr st ste me".split())
    abbreviations = frozenset("etc cf p ex av apr env art vol chap".split())
    starters = frozenset("ce dans elle en il je la le les mais nous on un une".split())

    def is_word(self, word: str) -> bool:
        from simplemma import is_known

        return is_known(word, "fr")
