"""AnCora's phrase-structure trees as UD. Its prepositional objects and goals become ``obl:arg``."""

from __future__ import annotations

import itertools
import re
import tarfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring

from lfg_spanish_cast3lb import morphology, vocabulary
from lfgcore.parsing.neural.dependencies.atoms import unaccented
from recipes.multilingual_model import phrases, spanish, trees
from recipes.multilingual_model.spanish_phrases import BOOK
from recipes.multilingual_model.trees import Node, Tree, below

_TAGS = {
    "np": "PROPN", "dn": "NUM", "pn": "NUM", "cc": "CCONJ", "cs": "SCONJ", "n": "NOUN", "v": "VERB",
    "a": "ADJ", "d": "DET", "p": "PRON", "r": "ADV", "s": "ADP", "f": "PUNCT", "z": "NUM",
    "w": "NOUN", "i": "INTJ", "c": "SCONJ",
}  # fmt: skip
_HEADS = {
    "S sentence inc": "grup.verb infinitiu gerundi participi S sn sa s.a sp sadv",
    "sn": "grup.nom sn relatiu S v n", "grup.nom": "n p grup.nom w z sn s.a a S",
    "sp": "sn S sp relatiu sadv s.a grup.nom", "sa s.a": "grup.a sa s.a a grup.nom S",
    "grup.a": "a grup.a n", "sadv": "grup.adv sadv r", "grup.adv": "r grup.adv p",
    "spec": "z n spec d", "relatiu": "p", "participi": "a v",
}  # fmt: skip
_HEADS = {name: own for names, own in _HEADS.items() for name in names.split()}
_VERB_GROUPS = ("grup.verb", "infinitiu", "gerundi")
_CLAUSES = ("S", "sentence")
_AUXILIARIES = ("haber", "ser", "estar", "poder", "deber")
_MOODS = {"i": "Ind", "s": "Sub", "m": "Imp", "n": "Inf", "g": "Ger", "p": "Part"}
_TENSES = {"p": "Pres", "i": "Imp", "s": "Past", "f": "Fut"}
_VALUES = {
    ("num", "s"): "Number=Sing", ("num", "p"): "Number=Plur", ("gen", "m"): "Gender=Masc",
    ("gen", "f"): "Gender=Fem", ("postype", "article"): "Definite=Def|PronType=Art",
    ("postype", "relative"): "PronType=Rel", ("postype", "interrogative"): "PronType=Int",
    ("postype", "personal"): "PronType=Prs", ("postype", "demonstrative"): "PronType=Dem",
    ("postype", "possessive"): "Poss=Yes|PronType=Prs", ("postype", "indefinite"): "PronType=Ind",
    ("postype", "negative"): "Polarity=Neg", **{("person", n): f"Person={n}" for n in "123"},
}  # fmt: skip
_BY_TAG = {
    "ADV": "advmod", "ADP": "case", "SCONJ": "mark", "CCONJ": "cc", "PUNCT": "punct", "DET": "det",
    "INTJ": "discourse",
}  # fmt: skip
_FUNCTIONS = {"ci": "iobj", "cag": "obl:agent", "cpred": "xcomp", "atr": "xcomp", "voc": "vocative"}


def sentences(archive: Path) -> Iterator[Tree]:
    with tarfile.open(archive) as files:
        for member in files:
            if member.name.endswith(".xml") and (file := files.extractfile(member)):
                for sentence in fromstring(file.read()).iter("sentence"):
                    words: Tree = []
                    if _phrase(sentence, words) and trees.is_tree(words):
                        trees.root(words).relation = "root"
                        yield trees.spaced(trees.punctuate(_with_clitics(words)))


def _phrase(element: Element, tree: Tree) -> Node | None:
    """Add its words to the tree, and return their head; None if it has none."""
    if element.get("wd"):
        return _token(element, tree)
    start = len(tree)
    parts = [(child, head) for child in element if (head := _phrase(child, tree))]
    if not parts:
        return None
    if element.tag in _VERB_GROUPS:
        return _verb_group([head for _, head in parts], tree)
    wanted = _HEADS.get(element.tag, "").split()
    found = (p for name in wanted for p in parts if p[0].tag == name and not p[0].get("func"))
    words = [part for part in parts if part[1].tag != "PUNCT"] or parts
    own, head = next(found, words[-1] if element.tag == "sp" else words[0])
    joins = any(node.tag == "CCONJ" for _, node in parts) or element.get("coord") == "yes"
    for at, (child, node) in enumerate(parts):
        if node is head:
            continue
        follows = tree.index(node, start) > tree.index(head, start)
        later = [other for _, other in parts[at + 1 :] if other.tag not in ("PUNCT", "CCONJ")]
        is_conjunct = follows and not child.get("func") and own.tag not in _VERB_GROUPS
        if node.tag == "CCONJ" and child.tag != "prep" and follows and later and is_conjunct:
            node.under(later[0], "cc")
        elif is_conjunct and child.tag == own.tag and (joins or child.tag in ("S", "grup.nom")):
            node.under(head, "conj" if joins or child.tag != "S" else "parataxis")
        elif element.tag in _CLAUSES and own.tag in (*_VERB_GROUPS, "participi"):
            _to_verb(child, node, head, tree)
        else:
            node.under(head, _modifier(child, node, head, follows, tree))
    return _copula(head, tree) if element.tag in _CLAUSES else head


def _is_clause(node: Node, tree: Tree) -> bool:
    return node.tag == "VERB" or bool(below(tree, node, "cop"))


def _modifier(child: Element, node: Node, head: Node, follows: bool, tree: Tree) -> str:
    is_nominal = head.tag in ("NOUN", "PROPN", "PRON", "NUM", "DET")
    if child.tag == "prep":
        return "mark" if _is_clause(head, tree) and not below(tree, head, "det") else "case"
    if _is_clause(node, tree):
        is_relative = child.get("clausetype") == "relative"
        return ("acl:relcl" if is_relative else "acl") if is_nominal else "advcl"
    if child.get("func") == "suj":
        return "nsubj"
    if node.tag in _BY_TAG and not (child.tag == "sp" and is_nominal):
        return _BY_TAG[node.tag]
    if child.tag == "sp":
        return "obl" if head.tag == "VERB" else "nmod"
    if node.tag in ("ADJ", "NUM") and child.tag != "sn":
        return "amod" if node.tag == "ADJ" else "nummod"
    return "obl" if not is_nominal else "appos" if follows else "nmod"


def _to_verb(child: Element, node: Node, first: Node, tree: Tree) -> None:
    """The subject belongs to the first verb of a group, and the complements to the last."""
    function, is_clause, last = child.get("func", ""), _is_clause(node, tree), first
    while chained := [n for n in below(tree, last, "xcomp") if n.own_tag == "chained"]:
        last = chained[0]
    finite = any("Fin" in n.features for n in (node, *below(tree, node, "aux", "cop")))
    is_clause = is_clause and not below(tree, node, "det")
    if child.tag.startswith("morfema"):
        kind = function if function in ("pass", "impers") else "pv"
        node.under(last, "iobj" if function == "ci" else f"expl:{kind}")
    elif function == "suj":
        voice = ":pass" * any(n.relation == "aux:pass" for n in below(tree, first))
        node.under(first, ("csubj" if is_clause else "nsubj") + voice)
    elif function in ("cd", "creg") and is_clause:
        is_open = not finite and (function == "cd" or (last.lemma, _marker(node, tree)) in _GROUPS)
        node.under(
            last, "xcomp" if is_open else "ccomp" if finite or function == "cd" else "obl:arg"
        )
    elif function == "creg" or (child.tag == "sp" and child.get("tem") == "des"):
        node.under(last, "obl:arg")
    elif function == "atr" and is_clause and finite:
        node.under(last, "ccomp")
    elif function == "cd" or function in _FUNCTIONS:
        node.under(last, _FUNCTIONS.get(function, "obj"))
        node.own_tag = "predicate" if function == "atr" and not is_clause else node.own_tag
    else:
        usual = "advcl" if is_clause or node.tag == "ADJ" else _BY_TAG.get(node.tag, "obl")
        follows = tree.index(node) > tree.index(last)
        node.under(last if follows else first, "parataxis" if child.tag == "inc" else usual)
    if node.relation == "obl:arg":
        for marker in (n for n in below(tree, node, "mark") if n.tag == "ADP"):
            marker.relation = "case"


_GROUPS = vocabulary.PERIPHRASES


def _marker(clause: Node, tree: Tree) -> str:
    return next((node.lemma for node in below(tree, clause, "mark")), "")


def _copula(verb: Node, tree: Tree) -> Node:
    predicates = [node for node in below(tree, verb, "xcomp") if node.own_tag == "predicate"]
    for chained in [n for n in below(tree, verb, "xcomp") if n.own_tag == "chained"]:
        _copula(chained, tree)
    if verb.lemma not in vocabulary.PASSIVISERS or not predicates:
        return verb
    if predicates[0].form.lower() in vocabulary.CLITICS:
        return verb
    verb.tag = "AUX"
    trees.take_over(tree, predicates[0], "cop")
    return predicates[0]


def _verb_group(words: Tree, tree: Tree) -> Node:
    """Each auxiliary leans on the next verb, and each other verb has that as its ``xcomp``."""
    verbs = [node for node in words if node.tag == "VERB"]
    if not verbs:
        return phrases.hung(words, words[0])[0]
    head = verbs[-1]
    for node in reversed(words):
        if node is verbs[-1]:
            continue
        if node.tag != "VERB":
            is_marker = node.tag in ("ADP", "SCONJ") and words.index(node) < words.index(verbs[-1])
            node.under(head, "mark" if is_marker else _BY_TAG.get(node.tag, "obl"))
        elif node.lemma in _AUXILIARIES and "que" not in _marker(head, tree):
            is_passive = node.lemma in vocabulary.PASSIVISERS and "Part" in head.features
            node.tag = "AUX"
            node.under(head, "aux:pass" if is_passive else "aux")
        else:
            head.under(node, "xcomp").own_tag = "chained"
            head = node
    return head


def _token(element: Element, tree: Tree) -> Node:
    """One of several words, such as *a_pesar_de*, is taken apart."""
    pos, lemma = element.get("pos") or element.tag, element.get("lem", "_")
    tag = _TAGS.get(pos[:2]) or _TAGS.get(pos[0], "X")
    forms = element.get("wd", "").replace("_", " ").split() or ["_"]
    text = re.sub(r"\b([Aa]|[Dd]e)l\b", r"\1 el", " ".join(forms)) if tag != "PROPN" else None
    words = BOOK.phrase(text or " ".join(forms), "", tag if tag == "NUM" else "")
    head = trees.root(words)
    if tag in ("VERB", "ADJ") and len(words) > 1:
        rest = BOOK.phrase(" ".join(node.form for node in words[1:]), "compound")
        head = words[0].under(None, "")
        words = phrases.hung([head, *rest], head)
    elif tag in ("ADP", "ADV", "SCONJ", "CCONJ", "INTJ"):
        head = words[0].under(None, "")
        for node in words[1:]:
            node.under(head, "fixed")
    if len(words) == 1 or head is words[0]:
        head.tag, head.features = tag, _features(element, pos)
        head.lemma = morphology.plain_verb(lemma).partition("_")[0] if tag != "ADP" else "_"
        head.lemma = head.form if tag in ("PROPN", "NUM") or pos == "w" else head.lemma
    if words[-1].form == "el" and forms[-1] != "el" and len(words) > 1:
        words[-1].tag, words[-1].own_tag = "DET", "article"
    for first, second in itertools.pairwise(words):
        if second.form == "el" and f"{first.form}l" in forms:
            first.token, second.token = f"{first.form}l", trees.JOINED
    tree += words
    return head


def _features(element: Element, pos: str) -> str:
    if pos[0] == "v" and len(pos) == 7:
        mood, person = _MOODS.get(pos[2], "Ind"), "123".find(pos[4]) + 3 * (pos[5] == "p")
        tense = "Cnd" if pos[3] == "c" else f"{mood} {_TENSES.get(pos[3], '')}".strip()
        return phrases.verb_features(tense, max(person, 0))
    if (form := element.get("wd", "").lower()) in vocabulary.CLITICS and pos[0] == "p":
        return spanish.clitic(form, "").features
    found = [_VALUES[pair] for pair in element.items() if pair in _VALUES and pos[0] != "s"]
    return "|".join(found + ["VerbForm=Part"] * (pos[0] == "a" and pos[-1] == "p")) or "_"


def _with_clitics(tree: Tree) -> Tree:
    """AnCora leaves *dárselo* whole, and so the functions of those pronouns are guesses."""
    found: Tree = []
    for node in tree:
        found.append(node)
        mark, node.own_tag = node.own_tag, "_"
        if mark == "article" and node.head and node.head.head:
            node.under(node.head.head, "det")
        if node.tag not in ("VERB", "AUX"):
            continue
        mood = "m" if "Mood=Imp" in node.features else "n" * ("Inf" in node.features)
        attached = morphology.enclitics(
            node.form, node.lemma, mood or "g" * ("Ger" in node.features)
        )
        verb = node.head if node.tag == "AUX" and node.head else node
        has_object = below(tree, verb, "obj", "ccomp") or set(attached) & {*vocabulary.ACCUSATIVES}
        for form in attached:
            is_dative = form in ("le", "les") or (has_object and form not in vocabulary.ACCUSATIVES)
            is_reflexive = form == "se" and len(attached) == 1
            relation = "expl:pv" if is_reflexive else "iobj" if is_dative else "obj"
            found.append(spanish.clitic(form, relation).under(verb, relation))
            found[-1].token = trees.JOINED
        if attached:
            host = node.form[: -len("".join(attached))]
            node.token, node.form = node.form, host if host.endswith("ír") else unaccented(host)
    return found
