"""Words that hang from the wrong verb.

German puts much between an auxiliary and its verb, and between a verb and its prefix. So parsers
often get these wrong, where the grammar leaves no choice.
"""

from __future__ import annotations

from lfg_german_tiger import morphology, vocabulary
from lfgcore.annotation import Analysis
from lfgcore.dependencies import Word

SUBJECTS = ("nsubj", "csubj")
_PARTICIPLES = ("VVPP", "VAPP")


def is_intransitive(verb: Word) -> bool:
    """Whether it can be taken to have no accusative object, though a few do: "einen Weg gehen"."""
    return verb.lemma in vocabulary.OBJECTLESS or (
        morphology.without_direction(verb.lemma) in vocabulary.OBJECTLESS
    )


def auxiliary_as_head(helper: Word) -> None:
    """In "hast du das gehört?", the second verb is no clause of its own."""
    if helper.lemma not in vocabulary.AUXILIARIES or helper.first("obj", "aux", "cop"):
        return
    for verb in helper.all("ccomp", "xcomp") if len(helper.all("xcomp")) < 2 else ():
        if verb.upos not in ("VERB", "AUX") or verb.first("mark", "cop", *SUBJECTS):
            continue
        if not (form := _form_after(helper, verb)):
            continue
        verb.xpos, verb.features = f"VV{'PP' if form == 'Part' else 'INF'}", f"VerbForm={form}"
        verb.upos = "VERB"
        for other in verb.all("aux"):
            other.set_feature("VerbForm", "Part" if other.form.endswith("worden") else "Inf")
            other.xpos = ""
        verb.take_over("aux")
        return


def _form_after(helper: Word, verb: Word) -> str:
    """The form that a verb has if this is its auxiliary; "" if that cannot be."""
    low, high = sorted((helper.number, verb.number))
    if any(low < w.number < high and w.form == "," for w in (*helper.dependents, *verb.dependents)):
        return ""
    form = verb.form.lower()
    is_infinitive = form == verb.lemma and verb.xpos not in _PARTICIPLES
    is_participle = form != verb.lemma and form.endswith(("t", "en", "an"))
    if verb.xpos == "VVIZU" or (verb.base == "xcomp" and helper.lemma == "sein" and is_infinitive):
        return ""
    if is_infinitive and (helper.lemma != "haben" or verb.first("aux")):
        return "Inf"
    is_possible = helper.lemma not in vocabulary.MODALS or verb.first("aux")
    return "Part" if (is_participle or form == verb.lemma) and is_possible else ""


def is_with_zu(infinitive: Word) -> bool:
    """Whether it has *zu*, before it or inside it: "zu prüfen", "anzufangen"."""
    return infinitive.xpos == "VVIZU" or any(mark.lemma == "zu" for mark in infinitive.all("mark"))


def before_infinitive(verb: Word) -> None:
    """A prefix or an object that stands between a verb and its infinitive may be the verb's."""
    below = verb.first("xcomp")
    if below is None or below.feature("VerbForm") != "Inf":
        return
    has_zu = is_with_zu(below)
    is_open = not any(word.form == "," for word in (*verb.dependents, *below.dependents))
    if has_zu and verb.feature("VerbForm") == "Fin" and verb.number < below.number:
        _prefix(verb, below)
    is_bare = not below.first("mark", "aux") and not has_zu
    if verb.lemma == "lassen" and is_bare and verb.first(*SUBJECTS) and not verb.first("obj"):
        for noun in below.all("nsubj")[:1]:  # a bare infinitive has no subject of its own
            noun.attach(verb, "obj")
    objects = [word for word in below.all("obj", "iobj") if word.number < below.number]
    if not objects or verb.first("obj", "iobj") or objects[0].form.lower() == "sich":
        return
    first = objects[0]
    if has_zu:
        is_likely = first.upos == "PRON" or is_intransitive(below)
        is_active = not any(word.lemma in ("werden", "sein") for word in verb.all("aux"))
        is_own = is_open and is_likely and is_active and verb.lemma in vocabulary.OBJECT_CONTROL
    elif verb.lemma not in vocabulary.CAUSATIVES:
        return
    elif first.form.lower() in ("uns", "mich") and verb.form.lower() in vocabulary.LET:
        is_own = True
    else:
        is_own = first.base == "obj" and (len(below.all("obj")) > 1 or is_intransitive(below))
    if is_own:
        first.attach(verb, "" if has_zu else "obj")


def _prefix(verb: Word, below: Word) -> None:
    """ "fängt an zu weinen". The infinitive would have had its own before the *zu*, in one word."""
    for word in below.all("compound", "obl", "advmod", "mark")[:1]:
        is_bare = word.form in vocabulary.PREPOSITIONS and word.form != "zu" and not word.dependents
        if is_bare and word.form != "um" and morphology.is_listed(word.form + verb.lemma):
            word.attach(verb, "compound:prt")


def share_objects(analysis: Analysis) -> None:
    """In "was sie hören oder sehen", the object stands before both verbs."""
    for whole in analysis.coordinations():
        first, *others = whole.conjuncts()
        if len(others) != 1 or "verbal" not in first or "verbal" not in others[0]:
            continue
        last, shared = others[0], first.get("obj")
        is_bare = last.keys().isdisjoint(("obj", "obj2", "comp", "xcomp", "passive", "adjunct"))
        is_next = last.token - first.token == 2 + ("marker" in last)
        if shared is None or not is_bare or not is_next or "refl" in last or "obl" in last:
            continue
        if shared.conjuncts()[0].token < first.token and not morphology.takes_sein(last.lemma):
            last["obj"] = shared
