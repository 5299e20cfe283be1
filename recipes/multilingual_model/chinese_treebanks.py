"""Chinese trees in one convention: the treebanks', and those on which two of spaCy's agree."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from lfg_chinese_ctb import vocabulary
from lfg_chinese_ctb.ontonotes_dependencies import OntoNotesScheme
from lfgcore.dependencies import Word
from recipes.multilingual_model import trees
from recipes.multilingual_model.trees import Node, Tree, below

TEACHERS = ("zh_core_web_md", "zh_core_web_sm")
_VERSION_1 = {
    "dobj": "obj", "nsubjpass": "nsubj:pass", "csubjpass": "csubj:pass", "auxpass": "aux:pass",
    "case:suff": "compound", "case:pref": "case", "case:dec": "case", "case:aspect": "aux",
    "neg": "advmod", "foreign": "flat:foreign",
}  # fmt: skip
_SAME = {
    "obl:tmod": "nmod:tmod", "case:loc": "case", "discourse:sp": "discourse", "obj:periph": "obj",
    "obl:range": "obl", "compound:vo": "obj", "dep": "advmod",
}  # fmt: skip
_WIDE = dict(zip(",.?!:;()", "，。？！：；（）", strict=True))
_RESULTS = ("compound:vv", "compound:dir")
_FUSED_HEADS = frozenset("是 为 為 能 会 會 要 可 应 應 想".split())


def _is_clause(tree: Tree, node: Node) -> bool:
    return node.tag == "VERB" or bool(below(tree, node, "cop", "nsubj"))


def from_version_1(tree: Tree) -> Tree:
    """GSD's training part, which is at hand only in UD version 1."""
    for node in tree:
        node.form, old, head = _WIDE.get(node.form, node.form), node.relation, node.head
        node.relation, node.tag = _VERSION_1.get(old, old), node.tag.replace("CONJ", "CCONJ")
        if old == "acl:relcl" and node.tag == "PART":
            node.tag, node.relation = "SCONJ", "mark:rel"
        elif node.base in ("aux", "cop") and old != "aux:caus":
            node.tag = "AUX"
        elif old == "det" and node.tag != "DET":
            node.relation = "nmod"
        elif old == "mark" and node.tag == "ADV":
            node.tag = "SCONJ"
        elif old == "acl" and head and node.tag == "ADP":
            node.relation = "mark" if head.tag == "VERB" else "case"
        elif old in ("acl", "nmod") and head and head.tag == "VERB":
            node.relation = "advcl" if old == "acl" else "obl"
    for node in [node for node in tree if node.relation == "aux:caus" and node.head]:
        verb = node.head
        nouns = below(tree, verb, "nsubj", "obj", "obl") if verb else []
        nouns = [n for n in nouns if verb and tree.index(node) < tree.index(n) < tree.index(verb)]
        if nouns and node.form in "把將":
            node.under(nouns[0], "case").tag = "ADP"
            nouns[0].relation = "obl:patient"
        else:
            node.relation, node.tag = "aux", "AUX"
    for last in list(tree):  # the first of several clauses is now their head
        if clauses := [n for n in below(tree, last, "dep") if tree.index(n) < tree.index(last)]:
            _head_first(tree, clauses, last)
    return tree


def _head_first(tree: Tree, clauses: Tree, last: Node) -> None:
    first = clauses[0].under(last.head, last.relation)
    for node in below(tree, last):
        if node in clauses:
            node.under(first, "parataxis")
        elif tree.index(node) < tree.index(first):
            node.head = first
    last.under(first, "parataxis")


def harmonised(tree: Tree) -> Tree:
    """不是 is two words, a verb and its result are one, and a coverb is a preposition."""
    for node in list(tree):
        node.relation = _SAME.get(node.relation, node.relation)
        node.lemma, node.own_tag, node.features, node.space = node.form, "_", "_", False
        at, verb = tree.index(node), node.head
        if node.relation in _RESULTS and verb is tree[at - 1] and not below(tree, node):
            verb.form = verb.lemma = verb.form + node.form
            tree.remove(node)
        elif _is_fused(node):
            adverb = Node(node.form[0], "ADV", node.form[0], space=False)
            tree.insert(at, adverb.under(verb if node.base in ("aux", "cop") else node, "advmod"))
            node.form = node.lemma = node.form[1:]
    for node in tree:
        _coverb(tree, node)
        if (relation := node.relation) in ("nummod", "det") and node.head:
            after = tree[tree.index(node) + 1 :][:1]
            if after == [node.head] and len(after[0].form) == 1 and after[0].relation == "nmod":
                trees.take_over(tree, node, "clf")
                node.relation = relation
    for node, other in itertools.pairwise(tree):
        node.space = all(own.isascii() and own.isalnum() for own in (node.form[-1], other.form[0]))
    return trees.punctuate(tree)


def _is_fused(node: Node) -> bool:
    is_verb = node.tag == "AUX" or (node.tag == "VERB" and node.form[1:] == "是")
    return is_verb and node.form[0] in vocabulary.FUSED_ADVERBS and node.form[1:] in _FUSED_HEADS


def _coverb(tree: Tree, node: Node) -> None:
    verb = node.head
    if verb is None or verb.tag != "VERB" or node.tag not in ("VERB", "ADP"):
        return
    objects = below(tree, node, "obj")
    if node.form in vocabulary.COVERBS and node.base == "advcl" and len(objects) == 1:
        if not below(tree, node, "nsubj", "aux", "ccomp", "xcomp"):
            others = [n for n in below(tree, node) if n is not objects[0]]
            objects[0].under(verb, "obl")
            node.under(objects[0], "case").tag = "ADP"
            for other in others:
                other.head = verb
    elif node.form in vocabulary.GOAL_PREPOSITIONS and node.relation == "mark":
        goals = [n for n in below(tree, verb, "obj") if tree.index(n) > tree.index(node)]
        is_one_word = verb.form + node.form in vocabulary.COMPOUND_VERBS
        if goals and tree[tree.index(node) - 1] is verb and not is_one_word:
            node.under(goals[0], "case").tag = "ADP"
            goals[0].relation = "obl"


def taught(sentences: Sequence[str]) -> Iterator[Tree]:
    """Model-labelled."""
    import spacy

    first, second = (spacy.load(name, exclude=["ner"]) for name in TEACHERS)
    for one, other in zip(first.pipe(sentences), second.pipe(sentences), strict=True):
        relations = {token.dep_ for token in one}
        if _arcs(one) == _arcs(other) and "dep" not in relations and (tree := _tree(one)):
            yield harmonised(tree)


def _arcs(doc: Any) -> list[tuple[object, ...]]:
    return [(t.text, t.head.i, t.dep_, t.tag_[0] == "V") for t in doc if t.dep_ != "punct"]


def _tree(doc: Any) -> Tree | None:
    words = [Word(t.i + 1, t.text, t.text, t.pos_, t.tag_, "", t.dep_) for t in doc]
    for word, token in zip(words, doc, strict=True):
        word.attach(None if token.head == token else words[token.head.i])
    OntoNotesScheme().convert(words)
    tree = [Node(word.form, "ADJ" if word.xpos == "VA" else word.upos) for word in words]
    for node, word in zip(tree, words, strict=True):
        relation = f"{word.base}:{word.subtype}".rstrip(":")
        node.under(tree[word.governor.number - 1] if word.governor else None, relation)
        node.tag = "AUX" if node.base in ("aux", "cop") else node.tag
        if word.xpos == "BA" and (patient := word.governor and word.governor.first("obl")):
            node.under(tree[patient.number - 1], "case").tag = "ADP"
        elif word.xpos == "DEC":
            node.tag, node.relation = "SCONJ", "mark:rel"
        elif word.base == "acl":
            node.relation = "acl:relcl"
    has_spaces = any(not node.form.strip() for node in tree)
    is_sound = trees.is_tree(tree) and not has_spaces and _is_clause(tree, trees.root(tree))
    return tree if is_sound else None
