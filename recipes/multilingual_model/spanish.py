"""Spanish clauses, put into other persons, questions and commands. The trees are model-labelled."""

from __future__ import annotations

import random

from recipes.multilingual_model import phrases, spanish_verbs, trees
from recipes.multilingual_model.phrases import Clause, hung, word
from recipes.multilingual_model.spanish_phrases import BOOK
from recipes.multilingual_model.trees import Node, Tree

_CONTRACTIONS = {("a", "el"): "al", ("de", "el"): "del"}
_SUBJECTS = ("yo", "tú", "él ella usted", "nosotros nosotras", "vosotros", "ellos ellas ustedes")
_REFLEXIVES = "me te se nos os se".split()
_ORDER = "se te os me nos le les lo la los las".split()
_TENSES = ["Ind Pres"] * 8 + ["Ind Past"] * 6 + ["Ind Imp", "Ind Imp", "Ind Fut", "Ind Fut", "Cnd"]
_HELPERS = (
    *[("haber", "", "Part", "aux")] * 4, ("estar", "", "Ger", "aux"), ("estar", "", "Ger", "aux"),
    ("poder", "", "Inf", "aux"), ("poder", "", "Inf", "aux"), ("deber", "", "Inf", "aux"),
    ("tener", "que", "Inf", ""), ("ir", "a", "Inf", ""), ("ir", "a", "Inf", ""),
    ("acabar", "de", "Inf", ""), ("empezar", "a", "Inf", ""), ("seguir", "", "Ger", ""),
    *((verb, "", "Inf", "") for verb in "querer querer necesitar intentar preferir saber".split()),
)  # fmt: skip
"""A verb, its marker, the form that it takes, and its relation if it is no head."""
_MATRICES = {
    "Ind": "creer pensar saber decir suponer ver recordar prometer notar olvidar jurar",
    "Sub": "querer esperar necesitar preferir dudar temer pedir sugerir lamentar",
}


def clitic(form: str, relation: str) -> Node:
    person = f"Person={1 if form in ('me', 'nos') else 2 if form in ('te', 'os') else 3}"
    number = "" if form == "se" else f"|Number={'Plur' if form[-1] == 's' else 'Sing'}"
    case = "|Case=Dat" if form[:2] == "le" else "|Case=Acc" if form[0] == "l" else ""
    lemma = {"Person=1": "yo", "Person=2": "tú"}.get(person, "él")
    return word(form, "PRON", relation, f"{person}{number}{case}|PronType=Prs", lemma)


def _verb(lemma: str, tense: str, person: int, relation: str = "") -> Node:
    form, tag = spanish_verbs.form(lemma, tense, person), "AUX" if relation else "VERB"
    return word(form, tag, relation, phrases.verb_features(tense, person), lemma)


def _subject(person: int, chance: random.Random) -> Tree:
    if person % 3 == 2 and chance.random() < 0.5:
        return BOOK.draw("person" if person == 2 else "people", "nsubj", chance)
    form, features = chance.choice(_SUBJECTS[person].split()), phrases.agreement(person)
    return [word(form, "PRON", "nsubj", f"{features}|PronType=Prs")] * (chance.random() < 0.2)


def _clitics(clause: Clause, person: int, chance: random.Random) -> Tree:
    """Some of its phrases become pronouns, and some datives are doubled."""
    found = [clitic(_REFLEXIVES[person], "expl:pv")] * clause.reflexive
    others = [form for at, form in enumerate(_REFLEXIVES) if at % 3 not in (2, person % 3)]
    others = [form for form in others if form != "os" or chance.random() < 0.3]
    if not found and (phrase := clause.take("iobj")):
        if (draw := chance.random()) < 0.35:
            clause.phrases.append(phrase)
        third = "les" if trees.root(phrase).form.endswith("s") else "le"
        found += [clitic(chance.choice(others) if draw > 0.5 else third, "iobj")] * (draw > 0.12)
    heads = [own for own in clause.phrases if trees.root(own).relation == "obj"]
    is_person = bool(heads) and heads[0][0].form == "a"
    if heads and chance.random() < (0.55 if is_person else 0.2):
        clause.take("obj")
        forms = ["lo", "lo", "la", "los", "las"] + others * 2 * (is_person and not found)
        for dative in (own for own in found if own.form[0] == "l"):
            dative.form, dative.features = "se", clitic("se", "").features
        found.append(clitic(chance.choice(forms), "obj"))
    return sorted(found, key=lambda node: _ORDER.index(node.form))


def _attached(host: Node, clitics: Tree) -> Tree:
    forms = [node.form for node in clitics]
    if forms:
        token = spanish_verbs.with_clitics(host.form, forms)
        token = token.replace("mosnos", "monos").replace("mosse", "mose")
        host.token = token.replace("ados", "aos").replace("edos", "eos") if "os" in forms else token
    for node in clitics:
        node.token = trees.JOINED
    return [host, *clitics]


def _clause(clause: Clause, tense: str, asks: bool, chance: random.Random) -> Tree:
    """Its head has no relation yet."""
    is_command, is_negative = tense == "Imp", chance.random() < 0.17
    person = chance.choices(range(6), (0, 12, 3, 2, 1, 3) if is_command else (6, 6, 6, 3, 1, 3))[0]
    subject = clause.take("nsubj")
    has_own = bool(subject) or clause.verb == "haber"
    if has_own and is_command:
        raise LookupError("no command")
    if has_own:
        person = 5 if subject and trees.root(subject).form.endswith("s") else 2
    elif not is_command:
        subject = _subject(person, chance)
    clitics = _clitics(clause, person, chance) if clause.verb != "haber" else []
    for pronoun in clitics if has_own else ():
        pronoun.relation = pronoun.relation.replace("expl:pv", "expl:pass")
    predicate = clause.take("cop")
    helper = chance.choice(_HELPERS) if not is_command and chance.random() < 0.3 else None
    helper = None if helper and has_own and not helper[3] else helper
    tense = "Sub Pres" if is_command and is_negative else tense
    verb = _verb(clause.verb, helper[2] if helper else tense, person, "cop" * bool(predicate))
    verb.form = "hay" if verb.form == "ha" else verb.form
    main = top = trees.root(predicate).under(None, "") if predicate else verb
    follows = tense == "Imp" or (helper and helper[2] != "Part" and chance.random() < 0.6)
    group = hung(_attached(verb, clitics) if follows else [verb], main)
    if helper:
        first = _verb(helper[0], tense, person, helper[3])
        marker = [word(helper[1], "SCONJ" if helper[1] == "que" else "ADP", "mark")]
        group = [first, *hung(marker * bool(helper[1]), main), *group]
        top = main if helper[3] else first
    before = hung([] if follows else clitics, main)
    before = [word("no", "ADV", "advmod", "Polarity=Neg", "no")] * is_negative + before
    opening, adjunct = list[Node](), _adjunct(chance)
    if asks and chance.random() < 0.5:
        opening = _question_word(clause, main, chance)
    elif chance.random() < 0.25 and not asks:
        opening, adjunct = adjunct, []
    rest = [*predicate, *(node for phrase in clause.phrases for node in phrase)]
    rest = hung(
        adjunct + rest if chance.random() < 0.15 and not predicate else rest + adjunct, main
    )
    if main is not top:
        main.under(top, "xcomp")
    if (has_own and clitics and chance.random() < 0.8) or (asks and opening):
        return hung([*opening, *before, *group, *subject, *rest], top)
    return hung([*opening, *subject, *before, *group, *rest], top)


def _adjunct(chance: random.Random) -> Tree:
    pool, relation = chance.choice([("adverb", "advmod"), ("when", "obl"), ("when/where", "obl")])
    return BOOK.draw(pool, relation, chance) if chance.random() < 0.5 else []


def _question_word(clause: Clause, main: Node, chance: random.Random) -> Tree:
    for relation in ("obj", "obl:arg", "obl:pmod") if chance.random() < 0.6 else ():
        if phrase := clause.take(relation):
            marker = phrase[0].form if phrase[0].tag == "ADP" else ""
            is_place = relation != "obj" and marker in ("a", "de") and chance.random() < 0.4
            asked = "dónde" if is_place else "quién" if marker == "a" else "qué"
            words = BOOK.phrase(f"{marker} {asked}", relation)
            words[-1].features = "PronType=Int"
            return hung(words, main)
    return BOOK.draw("question", "obl", chance)


def sentence(clause: Clause, chance: random.Random) -> Tree:
    """Raises ``LookupError`` where a verb has no such form."""
    draw, tense, marks = chance.random(), chance.choice(_TENSES), ("", ".")
    if draw < 0.22:
        words = _clause(clause, "Imp", False, chance)
        marks = chance.choice([marks, marks, ("¡", "!")])
        if chance.random() < 0.15:
            words += [word(",", "PUNCT", "punct"), *BOOK.draw("please", "obl", chance)]
    elif draw < 0.35:
        mood, is_past = chance.choice([*_MATRICES]), chance.random() < 0.35
        inner = tense if mood == "Ind" else "Sub Imp" if is_past else "Sub Pres"
        words = [word("que", "SCONJ", "mark", "_", "que"), *_clause(clause, inner, False, chance)]
        head, person = next(n for n in words[1:] if n.head is None), chance.choice((0, 0, 1, 2, 3))
        outer = chance.choice(("Ind Imp", "Ind Past")) if is_past else "Ind Pres"
        matrix = _verb(chance.choice(_MATRICES[mood].split()), outer, person)
        words = hung([*_subject(person, chance), matrix, *hung(words, head)], matrix)
        head.relation = "ccomp"
    else:
        words = _clause(clause, tense, draw < 0.58, chance)
        marks = ("¿", "?") if draw < 0.58 else marks
    head = next(node for node in words if node.head is None and not node.relation)
    head.relation = "root"
    opening, closing = ([word(m, "PUNCT", "punct", "_", m)] * bool(m) for m in marks)
    words = phrases.contracted(hung([*opening, *words, *closing], head), _CONTRACTIONS)
    return trees.spaced(trees.capitalized(words))
