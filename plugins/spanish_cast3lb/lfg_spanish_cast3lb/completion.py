"""The work on a solved f-structure, for what no one local tree shows."""

from __future__ import annotations

from itertools import pairwise

from lfg_spanish_cast3lb import clitics, entries, morphology, traces, vocabulary
from lfgcore.annotation import Analysis, Control, ParticiplePassive, ShareSubjects, SilentSubjects
from lfgcore.fstructure import FStructure


def complete(analysis: Analysis) -> None:
    analysis.verbs = [f for f in analysis.heads if "vform" in f]
    analysis.predicates = [
        f for f in analysis.heads if "vform" in f or "subj" in f or "controller" in f
    ]
    wholes = analysis.coordinations()
    for clause in (*analysis.verbs, *wholes):
        if "far" in clause:
            traces.lower(analysis, clause)
        if "displaced" in clause:
            traces.put_back(analysis, clause)
    for whole in wholes:  # "ha cantado y bailado"
        for before, conjunct in pairwise(whole.conjuncts()):
            if "perf" in before and conjunct.get("vform") == "part":
                conjunct["perf"] = "+"


def _can_share(verb: FStructure, subject: FStructure) -> bool:
    """In "Ana puede cantar y bailar", the second clause has no subject node."""
    if "vform" not in verb or verb.get("num") not in (None, subject.get("num", verb.get("num"))):
        return False
    last = traces.last_verb(verb)
    return "impersonal" not in last and last.lemma not in vocabulary.IMPERSONALS


class _ControlWithClitics(Control):
    """An attached clitic may be the controller, so each verb gets its clitics just before."""

    def link(self, analysis: Analysis, f: FStructure) -> None:
        if "vform" not in f:
            return
        _agree(f)
        if "enclitics" in f:
            clitics.attach(f, traces.last_verb(f))
        if "xcomp" in f:
            _control(analysis, f)
        if "obl" in f:
            _control_oblique(analysis, f)


def _settle_se(analysis: Analysis) -> None:
    """With an object and no overt subject, se is impersonal: "se detuvo a los ladrones"."""
    for verb in analysis.verbs:
        if "passive" in verb and "obj" in verb and "clitic" in verb:
            subject = verb.get("subj")
            participle = verb["vform"] == "part" and verb.lemma not in vocabulary.UNACCUSATIVES
            if not participle and not (subject and subject.token):
                verb["impersonal"] = verb.pop("passive")


def _fill_asides(analysis: Analysis) -> None:
    for verb in analysis.verbs:
        if verb.pop("aside", None):
            reporter = traces.last_verb(verb)
            if reporter.lemma in vocabulary.REPORTING_VERBS and "pronominal" not in reporter:
                analysis.quote(reporter)


def _leave_out_impersonals(analysis: Analysis) -> None:
    """They lose their subjects, and their place among the predicates that will be given one."""
    impersonal = [f for verb in analysis.verbs for f in _impersonal_group(analysis, verb)]
    for f in impersonal:
        f.pop("subj", None)
    for f in analysis.predicates:
        f.pop("landing", None)
        f.pop("controller", None)
    analysis.predicates = [f for f in analysis.predicates if f not in impersonal]


def _agree_all(analysis: Analysis) -> None:
    for f in analysis.predicates:
        _agree(f)


def _agree(verb: FStructure) -> None:
    subject = verb.get("subj")
    if subject is not None and "pers" in verb and subject.get("pron_type") == "null":
        subject.update({name: verb[name] for name in ("pers", "num") if name in verb})


def _controller(analysis: Analysis, verb: FStructure) -> FStructure:
    if "impersonal" in verb and "subj" not in verb:
        return analysis.supply(FStructure.new())
    return analysis.supply(verb)


def _control(analysis: Analysis, verb: FStructure) -> None:
    below = verb["xcomp"]
    first = below.conjuncts()[0]
    wanted = below.pop("controller", None)
    if "subj" in below and below["subj"] is verb.get("subj"):
        if first.get("vform") == "inf" and "comp_form" not in below:
            _causative(analysis, verb, below)
    elif wanted:  # "lo considera justo"
        analysis.control(below, verb.get("obj") or verb.get("comp") or _controller(analysis, verb))
    elif first.get("vform") == "inf" and verb.lemma not in vocabulary.PASSIVISERS:
        subject = analysis.subject(first)
        if subject is not None and subject.token and "obj" not in verb and "passive" not in verb:
            verb["obj"] = subject  # "lo vieron salir"
        elif "obj" in verb:
            analysis.control(below, verb["obj"])
        elif verb.lemma in vocabulary.DATIVE_CONTROL | vocabulary.CAUSATIVES:
            if "obj_theta" in verb:
                analysis.control(below, verb["obj_theta"])
        else:
            analysis.control(below, _controller(analysis, verb))


def _causative(analysis: Analysis, verb: FStructure, below: FStructure) -> None:
    """In "hizo reír al público", the one who laughs is the object of hacer."""
    if verb.lemma in vocabulary.CAUSATIVES:
        function = next((name for name in ("obj_theta", "obj") if name in below), None)
        del below["subj"]
        if function and function not in verb:
            below["subj"] = verb[function] = below.pop(function)
        analysis.note("causative")


def _control_oblique(analysis: Analysis, verb: FStructure) -> None:
    """ "insistió en pagar", "lo obligó a pagar"."""
    for preposition in verb["obl"].conjuncts():
        below = preposition.get("obj")
        if below is not None and below.conjuncts()[0].get("vform") == "inf":
            analysis.control(below, verb.get("obj") or _controller(analysis, verb))


def _impersonal_group(analysis: Analysis, top: FStructure) -> list[FStructure]:
    """The verbs of "puede haber dudas" have no subject; of "hay que irse", the first has none."""
    subject = analysis.subject(top)
    if top["vform"] == "part" or (subject is not None and subject.token):
        return []
    group = traces.verb_group(top)
    for at, verb in enumerate(group):
        if verb.lemma == "haber" and "passive" not in verb:
            return group[: at + 1]
    if "impersonal" in group[-1]:
        return group
    bare = subject is None and top["vform"] == "fin" and top.get("pers", "3") == "3"
    return group if bare and group[-1].lemma in vocabulary.IMPERSONALS else []


def _list_haber(analysis: Analysis) -> None:
    """The *haber* of a perfect only adds features, and gets its entry from the verb after it."""
    perfects = [verb for verb in analysis.verbs if "perf" in verb]
    sentence = analysis.tree.sentence
    for node, token in zip(sentence.nodes, sentence.placed(), strict=True) if perfects else ():
        is_verb = node.overt and node.label.category[:1] == "v"
        if (
            is_verb
            and (node.lemma or morphology.look_up(node.word, node.label.category)) == "haber"
        ):
            for verb in [verb for verb in perfects if verb.token > token][:1]:
                analysis.add_auxiliary(token, "haber", verb)


PASSES = (
    ShareSubjects(when=_can_share),
    _ControlWithClitics(in_word_order=True),
    ParticiplePassive(intransitives=vocabulary.UNACCUSATIVES, unless="perf obj comp"),
    _settle_se,
    _fill_asides,
    _leave_out_impersonals,
    SilentSubjects(unless=lambda verb: False),
    _agree_all,
    *entries.PASSES,
    _list_haber,
)
