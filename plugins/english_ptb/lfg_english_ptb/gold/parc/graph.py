"""A sentence as words with PARC's functions. Auxiliaries, articles and particles are features."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from lfgcore.annotation import Analysis
from lfgcore.fstructure import FStructure

_FUNCTIONS = {
    **{name: name for name in ("subj", "obj", "obl", "comp", "xcomp", "poss", "mod")},
    **dict.fromkeys("adjunct relmod app parenthetical parataxis clause".split(), "adjunct"),
    "obj2": "obj_theta",
    "obl2": "obl",
    "coord": "conj",
    "topicrel": "topic_rel",
    "focus": "focus_int",
}
_ATOMS = {name: name for name in ("num", "coord_form", "adegree")} | {"comp_form": "subord_form"}
_ARTICLES = {"an": "a", "these": "this", "those": "that"}
_ARTICLES |= {word: word for word in ("the", "a", "this", "that", "another")}


@dataclass(eq=False)
class Word:
    """``f`` is its f-structure, and ``tokens`` are those of the whole sentence, in lower case."""

    name: str
    f: FStructure = field(default_factory=FStructure.new)
    tag: str = ""
    tokens: Sequence[str] = ()
    atoms: dict[str, str] = field(default_factory=dict)
    edges: list[tuple[str, Word]] = field(default_factory=list)

    @property
    def token(self) -> int:
        return self.f.token

    @property
    def form(self) -> str:
        return self.near(0)

    def near(self, offset: int) -> str:
        """The token so far from its own, or ""."""
        at = self.token - 1 + offset
        return self.tokens[at] if self.token and 0 <= at < len(self.tokens) else ""

    def get(self, *relations: str) -> list[Word]:
        """Its dependents with these relations, in the order of the sentence."""
        found = [value for name, value in self.edges if name in relations]
        return sorted(found, key=lambda word: word.token)

    def remove(self, value: Word, *relations: str) -> None:
        """With no relations named, whichever it has."""
        self.edges = [
            (name, other)
            for name, other in self.edges
            if other is not value or (relations and name not in relations)
        ]

    def add(self, relation: str, value: Word) -> None:
        if (relation, value) not in self.edges:
            self.edges.append((relation, value))

    def rename(self, value: Word, old: str, new: str) -> None:
        self.remove(value, old)
        self.add(new, value)


def reachable(roots: list[Word]) -> list[Word]:
    found = dict.fromkeys(roots)
    for word in (todo := list(found)):
        for _, value in word.edges:
            if value not in found:
                found[value] = None
                todo.append(value)
    return todo


def _verbs(f: FStructure) -> list[FStructure]:
    """Auxiliaries, and last what they belong to. Modals other than "will" are verbs."""
    chain = [f]
    while f.lemma in ("be", "have", "do", "will") and "xcomp" in f and "obj" not in f:
        f = f["xcomp"]
        if "vform" not in f.conjuncts()[0] or "to_inf" in f or f in chain:
            break
        chain.append(f)
    return chain


def _features(chain: list[FStructure], is_root: bool) -> Iterator[tuple[str, str]]:
    top, f = chain[0], chain[-1]
    yield from ((_ATOMS[name], str(g[name]).lower()) for g in chain for name in _ATOMS if name in g)
    if "tense" in top or top.lemma == "will" or "modal" in top:
        yield "tense", "fut" if top.lemma == "will" else top.get("tense", "pres")
    if is_root and top.get("vform") == "inf":
        yield "stmt_type", "imperative"
    elif top.get("vform") == "fin" or (is_root and "vform" in f) or top.get("comp_form") == "for":
        yield "stmt_type", "declarative"
    yield from ((name, "+") for name in ("passive", "perf") if any(name in g for g in chain))
    if any(g.get("vform") == "ing" for g in chain):
        yield "prog", "+"
    if "part" in f:
        yield "prt_form", f["part"].lemma
    if "proper" in f:
        yield "proper", "+"
    if (
        getattr(f.get("pred"), "pos", "") in ("A", "ADV")
        and "adegree" not in f
        and f.lemma != "not"
    ):
        yield "adegree", "positive"


def _dependents(f: FStructure) -> Iterator[tuple[str, FStructure | str]]:
    for attribute, relation in _FUNCTIONS.items():
        value = f.get(attribute, [])
        for inner in value if isinstance(value, list) else [value]:
            yield "obl_compar" if inner.get("pform") == "than" else relation, inner
    for conjunction in f.get("conj", ()) if "coord" in f else ():
        if conjunction.get("coord_form") in ("both", "either", "neither"):
            yield "precoord_form", conjunction["coord_form"]
    if "oblag" in f:
        yield "obl_ag", f["oblag"].get("obj", f["oblag"])
    for attribute, inner in f.get("spec", {}).items():
        if inner.lemma in _ARTICLES:
            yield "det_form", _ARTICLES[inner.lemma]
        else:
            yield "number" if attribute == "quant" else "quant", inner


def graph(analysis: Analysis) -> list[Word]:
    """The root, and any fragments."""
    sentence = analysis.tree.sentence
    tags = dict(zip(sentence.placed(), (n.label.category for n in sentence.nodes), strict=True))
    tokens = [token.lower() for token in sentence.tokens]
    words: dict[FStructure, Word] = {}

    def word_for(top: FStructure) -> Word:
        f = _verbs(top)[-1]
        if f not in words:
            name = "coord" if "coord" in f else "pro" if f.get("pred", "pro") == "pro" else f.lemma
            words[f] = Word(name.lower(), f, tags[f.token] if f.token else "", tokens)
            todo.append(top)
        return words[f]

    todo: list[FStructure] = []
    roots = [word_for(f) for f in (analysis.root, *analysis.fragments)]
    for top in todo:
        chain, word = _verbs(top), word_for(top)
        word.atoms = dict(_features(chain, top is analysis.root))
        for relation, value in (pair for f in chain for pair in _dependents(f)):
            if isinstance(value, str):
                word.atoms[relation] = value
            elif value not in chain and not word_for(value).name.startswith("--"):
                word.add(relation, word_for(value))
    if tokens[:1] in (["but"], ["and"]) and "coord" not in analysis.root:
        roots[0].add("adjunct", Word(tokens[0], atoms={"adegree": "positive"}))
    if "stmt_type" in roots[0].atoms and "?" in tokens[-2:] and not roots[0].get("comp"):
        roots[0].atoms["stmt_type"] = "interrogative"
    return roots
