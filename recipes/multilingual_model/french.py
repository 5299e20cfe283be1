"""French clauses, put into other persons, questions and commands. The trees are model-labelled."""

from __future__ import annotations

import itertools
import random

from lfg_french_ud.vocabulary import WITH_ETRE
from recipes.multilingual_model import french_verbs, phrases, trees
from recipes.multilingual_model.french_phrases import BOOK
from recipes.multilingual_model.phrases import Clause, hung, word
from recipes.multilingual_model.trees import Node, Tree

_CONTRACTIONS = {("à", "le"): "au", ("à", "les"): "aux", ("de", "le"): "du", ("de", "les"): "des"}
_SUBJECTS = ("je", "tu", "il elle on", "nous", "vous", "ils elles")
_REFLEXIVES = "me te se nous vous se".split()
_PERSONS = {"me": 0, "te": 1, "nous": 3, "vous": 4, "les": 5, "leur": 5}
_ORDER = "me te se nous vous le la les lui leur y en".split()
_ELIDED = "je me te se le la ne de que".split()
_TENSES = ["Ind Pres"] * 12 + ["Ind Imp"] * 3 + ["Ind Fut", "Ind Fut", "Cnd Pres", "Ind Past"]
_HELPERS = (
    *((verb, "") for verb in "pouvoir devoir vouloir aller aller savoir aimer préférer".split()),
    ("venir", "de"), ("essayer", "de"), ("oublier", "de"), ("commencer", "à"), ("refuser", "de"),
)  # fmt: skip
_MATRICES = "croire penser savoir dire espérer supposer trouver voir promettre sentir".split()


def _verb(lemma: str, tense: str, person: int, relation: str = "") -> Node:
    form, tag = french_verbs.form(lemma, tense, person), "AUX" if relation else "VERB"
    return word(form, tag, relation, phrases.verb_features(tense, person), lemma)


def _pronoun(form: str, relation: str, person: int) -> Node:
    features = "Person=3" if form in ("se", "y", "en") else phrases.agreement(person)
    return word(form, "PRON", relation, f"{features}|PronType=Prs")


def _subject(person: int, chance: random.Random) -> Tree:
    if person % 3 == 2 and chance.random() < 0.5:
        return BOOK.draw("person" if person == 2 else "people", "nsubj", chance)
    return [_pronoun(chance.choice(_SUBJECTS[person].split()), "nsubj", person)]


def _clitics(clause: Clause, person: int, chance: random.Random) -> Tree:
    """Some of its phrases become pronouns. A dative that stays has *à*, and is ``obl:arg``."""
    found = [(_REFLEXIVES[person], "expl:pv")] * clause.reflexive
    others = [form for at, form in enumerate(_REFLEXIVES) if at % 3 not in (2, person % 3)]
    if phrase := clause.take("iobj"):
        if found or chance.random() < 0.3:
            trees.root(phrase).relation = "obl:arg"
            clause.phrases.append(phrase)
        else:
            found.append((chance.choice([*others, "lui", "lui", "leur"]), "iobj"))
    if chance.random() < 0.25 and (phrase := clause.take("obj")):
        is_person = not found and (phrase[0].tag == "PROPN" or chance.random() < 0.25)
        found.append((chance.choice(others if is_person else ["le", "la", "les"]), "obj"))
    elif chance.random() < 0.1 and (phrase := clause.take("obl:arg")):
        if pronoun := {"à": "y", "de": "en"}.get(phrase[0].form):
            found.append((pronoun, "iobj"))
        else:
            clause.phrases.append(phrase)
    found.sort(key=lambda pair: _ORDER.index(pair[0]))
    return [_pronoun(form, relation, _PERSONS.get(form, 2)) for form, relation in found]


def _clause(clause: Clause, tense: str, asks: bool, chance: random.Random) -> Tree:
    """Its head has no relation yet."""
    is_command, is_negative = tense == "Imp", chance.random() < 0.17
    person = chance.choices(range(6), (0, 6, 0, 1, 4, 0) if is_command else (6, 5, 6, 2, 3, 2))[0]
    subject = clause.take("nsubj")
    if subject and is_command:
        raise LookupError("no command")
    if subject:
        person = 5 if subject[0].form in ("les", "des", "mes", "tes", "ses", "ces") else 2
    subject = subject or ([] if is_command else _subject(person, chance))
    clitics, predicate = _clitics(clause, person, chance), clause.take("cop")
    shape = "" if is_command else chance.choices(("", "Part", "Inf"), (11, 6, 3))[0]
    verb = finite = _verb(clause.verb, shape or tense, person, "cop" * bool(predicate))
    main = top = trees.root(predicate).under(None, "") if predicate else verb
    after: Tree = []
    if shape == "Part":
        takes_etre = clause.reflexive or clause.verb in WITH_ETRE.split()
        takes_etre = takes_etre and (clause.reflexive or not _has(clause, clitics, "obj"))
        tense = chance.choice(["Ind Pres"] * 6 + ["Ind Imp", "Cnd Pres"])
        finite = _verb("être" if takes_etre else "avoir", tense, person, "aux:tense")
        if takes_etre:
            verb.form += "e" * (chance.random() < 0.4) + "s" * (person > 2 and verb.form[-1] != "s")
        after = [verb]
    elif shape == "Inf":
        lemma, marker = chance.choice(_HELPERS)
        top = finite = _verb(lemma, tense, person)
        after, clitics = [word(marker, "ADP", "mark")] * bool(marker) + [*clitics, verb], []
    elif is_command and not is_negative:
        after, clitics = sorted(clitics, key=lambda node: node.relation != "obj"), []
        for node in after:
            node.form = "-" + {"me": "moi", "te": "toi"}.get(node.form, node.form)
    opening, adjunct = list[Node](), _adjunct(chance)
    if asks and chance.random() < 0.5:
        opening = _question_word(clause, main, chance)
    elif not asks and adjunct and chance.random() < 0.2:
        opening, adjunct = [*adjunct, word(",", "PUNCT", "punct")], []
    rest = [*predicate, *(node for phrase in clause.phrases for node in phrase), *adjunct]
    inverted: Tree = []
    if asks and subject[0].tag == "PRON" and person and chance.random() < 0.55:
        inverted, subject = subject, []
        is_open = finite.form[-1] in "ae" and person == 2
        inverted[0].form = ("-t-" if is_open else "-") + inverted[0].form
    elif asks and (opening or chance.random() < 0.6):
        est = word("est", "AUX", "mark")
        fixed = [word("-ce", "PRON", "fixed"), word("que", "SCONJ", "fixed")]
        opening += hung([est, *fixed], est)
    hung([*after, *clitics, *rest], main)
    if main is not top:
        main.under(top, "xcomp")
    forms = ("ne", chance.choice(("pas", "pas", "pas", "plus", "jamais")))
    ne, pas = ([word(form, "ADV", "advmod", "Polarity=Neg", form)] * is_negative for form in forms)
    return hung([*opening, *subject, *ne, *clitics, finite, *inverted, *pas, *after, *rest], top)


def _has(clause: Clause, clitics: Tree, relation: str) -> bool:
    return any(node.relation == relation for node in (*clitics, *map(trees.root, clause.phrases)))


def _adjunct(chance: random.Random) -> Tree:
    pool, relation = chance.choice([("adverb", "advmod"), ("when/where", "obl:mod")])
    return BOOK.draw(pool, relation, chance) if chance.random() < 0.45 else []


def _question_word(clause: Clause, main: Node, chance: random.Random) -> Tree:
    for relation in ("obj", "obl:arg") if chance.random() < 0.65 else ():
        if phrase := clause.take(relation):
            marker = phrase[0].form if phrase[0].tag == "ADP" else ""
            asked = chance.choice(("quoi", "qui") if marker else ("que", "que", "que", "qui"))
            words = BOOK.phrase(f"{marker} {asked}", relation)
            words[-1].features = "PronType=Int"
            return hung(words, main)
    return BOOK.draw("question", "advmod", chance)


def sentence(clause: Clause, chance: random.Random) -> Tree:
    """Raises ``LookupError`` where a verb has no such form."""
    draw, tense, mark = chance.random(), chance.choice(_TENSES), "."
    if draw < 0.2:
        words, mark = _clause(clause, "Imp", False, chance), chance.choice(".!")
    elif draw < 0.3:
        words = _clause(clause, tense, False, chance)
        head, person = trees.root(words), chance.choice((0, 0, 0, 1, 2, 3, 4))
        words = hung([word("que", "SCONJ", "mark", "_", "que"), *words], head)
        matrix = _verb(chance.choice(_MATRICES), chance.choice(_TENSES[:15]), person)
        words = hung([*_subject(person, chance), matrix, *words], matrix)
        head.relation = "ccomp"
    else:
        words, mark = _clause(clause, tense, draw < 0.55, chance), "?" if draw < 0.55 else "."
    head = trees.root(words).under(None, "root")
    words = hung([*words, word(mark, "PUNCT", "punct", "_", mark)], head)
    for node, after in itertools.pairwise(words):
        if (node.form, after.form) in (("de", "du"), ("de", "des")):
            raise LookupError("no such phrase")
        if node.form in _ELIDED and after.form[0].lower() in "aàâeéèêiîoôuyh":
            node.form = f"{node.form[:-1]}'"
    words = trees.spaced(trees.capitalized(phrases.contracted(words, _CONTRACTIONS)))
    words[-2].space = mark != "." and chance.random() < 0.8
    return words
