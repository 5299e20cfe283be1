"""Where a fronted phrase belongs, in a tree that has no trace to say so."""

from __future__ import annotations

from collections.abc import Iterator

from lfg_english_ptb import vocabulary
from lfgcore.annotation import Analysis
from lfgcore.fstructure import FStructure, Pred, walk


def _category(f: FStructure) -> str:
    return str(getattr(f.conjuncts()[0].get("pred"), "category", ""))


def is_traced(analysis: Analysis) -> bool:
    return any(not (node.overt or node.arity) for node in analysis.tree.sentence.nodes)


def fill_gap(analysis: Analysis, clause: FStructure) -> None:
    filler = clause.pop("gap")
    if not analysis.guesses_gaps and filler in map(clause.get, ("topic", "topicrel", "focus")):
        return
    traced = is_traced(analysis)
    for conjunct in clause.conjuncts():
        for chain in _chains(conjunct):
            place = _find_place(chain, filler, is_topic=clause.get("topic") is filler)
            # A tree with empty elements would have had a trace for anything but a subject.
            if place and (not traced or place[1] == "subj"):
                owner, function = place
                analysis.unify(owner, function, [filler] if function == "adjunct" else filler)
                if function == "xcomp" and "subj" in owner and "subj" not in filler:
                    filler["subj"] = owner["subj"]
                analysis.note("gap without a trace")


def _chains(top: FStructure) -> Iterator[list[FStructure]]:
    """Each line of verbs from the clause down through its complements."""
    todo, seen = [[top]], {top}
    while todo:
        chain = todo.pop()
        last = chain[-1]
        below = last.get("xcomp") or last.get("comp")
        if below is None or "focus" in below or "topicrel" in below:  # an island
            yield chain
            continue
        deeper = [f for f in below.conjuncts() if f not in seen]
        deeper = [f for f in deeper if "vform" in f or "xcomp" in f or "comp" in f]
        seen.update(deeper)
        todo += [[*chain, f] for f in deeper]
        if not deeper:
            yield chain


def _find_place(
    chain: list[FStructure], filler: FStructure, is_topic: bool
) -> tuple[FStructure, str] | None:
    verb, category = chain[-1], _category(filler)
    if is_topic and ("vform" in filler.conjuncts()[0] or category != "n"):  # a quotation
        reporters = [f for f in chain if f.lemma in vocabulary.REPORTING_VERBS]
        if not reporters and len(chain) == 1 and _is_bare(verb) and "topic" in verb:
            inverted = "subj" in verb and verb["subj"].token > verb.token
            reporters = [verb] * inverted  # "…, quipped the mayor"
        return (reporters[-1], "comp") if reporters and "comp" not in reporters[-1] else None
    copula = verb.lemma in ("be", "become") and "xcomp" not in verb and "comp" not in verb
    if category == "p":
        if copula:
            return verb, "xcomp"
        return verb, "adjunct"  # whether it is an oblique is for the classifier to say
    if category in ("adv", "a"):
        return verb, "xcomp" if copula else "adjunct"
    return _nominal_place(chain, filler, copula)


def _nominal_place(
    chain: list[FStructure], filler: FStructure, copula: bool
) -> tuple[FStructure, str] | None:
    verb = chain[-1]
    for f in chain:
        if f.get("vform") == "fin" and "passive" not in f and _lacks_subject(f):
            return (f, "subj") if f is chain[0] or not _is_controlled(f, chain) else None
    for f in reversed(chain):
        if preposition := stranded(f):
            return preposition, "obj"
    if copula:
        return verb, "xcomp"
    noun = filler.referents()[0].lemma.lower()
    if "antecedent" in filler and noun in vocabulary.ADVERBIAL_HEADS:
        return verb, "adjunct"
    if "vform" in verb and "passive" not in verb and "comp" not in verb and "modal" not in verb:
        if "obj" not in verb and verb.lemma not in vocabulary.MOSTLY_INTRANSITIVE:
            return verb, "obj"
        if "obj" in verb and "obj2" not in verb and verb.lemma in vocabulary.DITRANSITIVES:
            return verb, "obj2"
    if _lacks_subject(chain[0]) and "antecedent" in filler:  # "the first man to arrive"
        return chain[0], "subj"
    return None


def _is_bare(verb: FStructure) -> bool:
    return verb.keys().isdisjoint(("obj", "obl", "comp", "xcomp", "part", "passive", "gap"))


def fill_aside(analysis: Analysis, verb: FStructure) -> None:
    """In "prices, he said, rose" the complement is the clause; in "as he said", understood."""
    if not _is_bare(verb):
        return
    if len(verb.get("parataxis", ())) == 1 and verb["parataxis"][0].token > verb.token:
        verb["comp"] = verb.pop("parataxis")[0]  # "says the mayor: …"
        return
    clauses = list(walk([analysis.root]))
    top = next((f for f in clauses if f.get("xcomp") is verb and "vform" in f), verb)
    for f in clauses:
        asides = [*f.get("parenthetical", ()), *f.get("parataxis", ())]
        if top in asides or (f.get("pform") == "as" and f.get("comp") is top):
            around = top in f.get("parenthetical", ()) and "vform" in f.conjuncts()[0]
            silent = FStructure.new(pred=Pred("pro"), pron_type="null")
            verb["comp"] = f if around and not is_traced(analysis) else silent
            analysis.note("complement of an aside")
            return


def share_with_prepositions(whole: FStructure) -> None:
    """In "saw or heard from him", the shared noun is the object of "from" and not of "heard"."""
    for verb in whole.conjuncts():
        preposition = stranded(verb) if verb.get("obj") is whole["obj"] else None
        if preposition is not None and "vform" in verb:
            preposition["obj"] = verb.pop("obj")


def _lacks_subject(f: FStructure) -> bool:
    subject = f.get("subj")
    return subject is None or not ("pred" in subject or "coord" in subject)


def _is_controlled(f: FStructure, chain: list[FStructure]) -> bool:
    return any(above.get("xcomp") is f for above in chain)


def stranded(f: FStructure) -> FStructure | None:
    """A preposition with no object: "talked about", "is proud of"."""
    for owner in (f, f.get("xcomp"), f.get("obj")):
        if owner:
            near = owner.get("obl"), owner.get("obl2"), owner.get("xcomp")
            for g in (*near, *owner.get("adjunct", ())):
                if g and "pform" in g and not ("obj" in g or "obl" in g or "comp" in g):
                    return g  # type: ignore[no-any-return]
    return None
