"""German trees, model-labelled: those on whose arguments two of spaCy's pipelines agree.

Both learned from news, and miss imperatives and the second person. So they are shown such a verb
with *wir*, as in "Wir holen den Ball", and their tree is put on the real words.
"""

from __future__ import annotations

import itertools
import random
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from lfg_german_tiger import morphology, vocabulary
from lfg_german_tiger.tiger_dependencies import TigerScheme
from lfgcore.dependencies import Word
from recipes.multilingual_model import trees
from recipes.multilingual_model.trees import Node, Tree, below

TEACHERS = ("de_core_news_lg", "de_core_news_md")
_ARGUMENTS = frozenset("sb oa oa2 da og op oc pd svp ep sbp rc root".split())
_RELATIONS = {"iobj:theta": "iobj", "obl:mod": "obl", "nmod:poss": "nmod"}
_ARTICLES = {"m": "dem", "r": "der", "s": "das"}
_OF_IHR = frozenset(
    """habt seid könnt wollt müsst sollt dürft wisst werdet wart hattet würdet möchtet mögt seht
    esst nehmt gebt sprecht lest helft fahrt schlaft lauft könntet solltet wolltet hättet""".split()
)
_NO_IMPERATIVE = frozenset("ich du er man wir ist sind war hat".split())
_VERB = "Mood={}|Number={}|Person=2|{}VerbForm=Fin"


class Shown(NamedTuple):
    """The words of a sentence, those that the teachers see, and the features that those hide."""

    words: list[str]
    spaces: list[bool]
    seen: list[str]
    features: dict[int, str]
    imperative: int | None


def taught(sentences: Sequence[str], seed: int) -> Iterator[Tree]:
    import spacy
    from spacy.tokens import Doc

    teachers = [spacy.load(name, exclude=["ner"]) for name in TEACHERS]
    with teachers[1].select_pipes(enable=["tok2vec", "tagger"]):
        shown = [_shown(doc) for doc in teachers[1].pipe(sentences)]

    def parses(teacher: Any) -> Any:
        seen = (_with_subject(own) for own in shown)
        starts = ((words, [True] + [False] * (len(words) - 1)) for words in seen)
        return teacher.pipe(Doc(teacher.vocab, own, sent_starts=first) for own, first in starts)

    chance = random.Random(seed)
    for own, first, second in zip(shown, *map(parses, teachers), strict=True):
        if _arguments(first) == _arguments(second) and (tree := _tree(own, first)):
            yield _contracted(_with_clitics(trees.punctuate(tree), chance))


def _shown(doc: Any) -> Shown:
    words, spaces, tags = list[str](), list[bool](), list[str]()
    for token in doc:
        clitic = re.fullmatch(r"([a-zäöüßA-Z][a-zäöüß]+)(['’]s)", token.text)
        parts = clitic.groups() if clitic else [token.text]
        words += parts
        spaces += [False] * (len(parts) - 1) + [bool(token.whitespace_)]
        tags += [token.tag_] * len(parts)
    seen = ["es" if word in ("'s", "’s") else word for word in words]
    features: dict[int, str] = {}
    lower = [word.lower() for word in words]
    for at, word in enumerate(lower):
        beside = lower[max(at - 1, 0) : at] + lower[at + 1 : at + 2]
        if "ich" in beside and not word.endswith("e") and morphology.is_verb(f"{word}en"):
            seen[at] += "e" * tags[at].startswith("V") * (word not in ("weiß", "schein"))
    if "du" in lower:
        _as_plural(seen, features, "du", [n for n, w in enumerate(lower) if _goes_with_du(w)])
    elif "ihr" in lower:
        verbs = [at for at, word in enumerate(lower) if word in _OF_IHR]
        opens = (lower[0] == "ihr" and tags[1].endswith("FIN")) and lower[1].endswith("t")
        _as_plural(seen, features, "ihr", verbs or [1] * opens)
    imperative = _imperative(lower, tags)
    if imperative is not None:
        form = lower[imperative]
        seen[imperative] = _plural(morphology.verb_lemma(form, "VVIMP"))
        is_plural = form[-1] in "td" and not seen[imperative].startswith(form) and form != "tritt"
        features[imperative] = _VERB.format("Imp", "Plur" if is_plural else "Sing", "")
    return Shown(words, spaces, seen, features, imperative)


def _goes_with_du(word: str) -> bool:
    is_other = word in ("ist", "fast", "erst", "selbst", "sonst", "angst", "lust", "durst", "rest")
    return word.endswith(("st", "ßt", "zt")) and not is_other and not word.startswith("gew")


def _plural(lemma: str) -> str:
    return "sind" if lemma == "sein" else lemma


def _as_plural(seen: list[str], features: dict[int, str], pronoun: str, verbs: list[int]) -> None:
    number = "Sing" if pronoun == "du" else "Plur"
    pronouns = [at for at, word in enumerate(seen) if word.lower() == pronoun]
    lemmas = {at: morphology.verb_lemma(seen[at], "VVFIN") for at in verbs}
    lemmas = {at: lemma for at, lemma in lemmas.items() if lemma and (seen[at].islower() or not at)}
    if len(lemmas) != len(pronouns):
        return
    for at in pronouns:
        seen[at], features[at] = "wir", f"Case=Nom|Number={number}|Person=2|PronType=Prs"
    for at, lemma in lemmas.items():
        is_past = bool(re.search(r"(?<![aei]r)(?<!ch)tes?t$|^wars?t$", seen[at].lower()))
        seen[at] = _plural(lemma)
        features[at] = _VERB.format("Ind", number, "Tense=Past|" if is_past else "Tense=Pres|")


def _imperative(words: list[str], tags: list[str]) -> int | None:
    """The place of a verb that opens a clause with no other finite verb."""
    at = 2 if words[1:2] == [","] and tags[0] in ("NE", "PTKANT", "ITJ", "ADV") else 0
    at += words[at : at + 1] == ["bitte"]
    end = words.index(",", at) if "," in words[at:] else len(words)
    if at + 1 >= len(words) or words[-1] == "?" or _NO_IMPERATIVE & {*words[at:end]}:
        return None
    form, lemma = words[at], morphology.verb_lemma(words[at], "VVIMP")
    is_closed = tags[at].startswith(("P", "AP", "AR", "KO")) or form in ("danke", "viel", "nein")
    has_verb = any(tag.endswith("FIN") for tag in tags[at + 1 : end])
    is_addressed = words[-1] == "!" or not form.endswith("t")
    is_short = len(form) < len(lemma) or form in ("vergiss", "sprich", "nimm", "sieh", "tritt")
    is_verb = lemma and is_short and not form.endswith(("en", "es", "ter", "ute"))
    return at if is_verb and is_addressed and not (is_closed or has_verb) else None


def _with_subject(shown: Shown) -> list[str]:
    seen, at = list(shown.seen), shown.imperative
    if at is not None:
        seen.insert(at + (at > 0 and seen[at - 1] != ","), "wir")
        seen[-1] = "." if seen[-1] == "!" else seen[-1]
    return [seen[0][0].upper() + seen[0][1:], *seen[1:]]


def _arguments(doc: Any) -> list[tuple[object, ...]]:
    return [
        (token.i, token.head.i, token.dep_, token.tag_[0] == "V")
        for token in doc
        if token.dep_.lower() in _ARGUMENTS or token.tag_[0] == "V"
    ]


def _tree(shown: Shown, doc: Any) -> Tree | None:
    words = [Word(t.i + 1, t.text, t.lemma_, t.pos_, t.tag_, str(t.morph), t.dep_) for t in doc]
    for word, token in zip(words, doc, strict=True):
        word.attach(None if token.head == token else words[token.head.i])
    TigerScheme().convert(words)
    tree = [Node(w.form, w.upos, w.lemma, w.features or "_", own_tag=w.xpos) for w in words]
    for node, word in zip(tree, words, strict=True):
        head = tree[word.governor.number - 1] if word.governor else None
        node.under(head, _RELATIONS.get(word.deprel, word.deprel) if head else "root")
    if shown.imperative is not None:
        added = next(node for node in tree[shown.imperative :] if node.form.lower() == "wir")
        if added.relation != "nsubj" or below(tree, added):
            return None
        tree.remove(added)
        tree[shown.imperative].own_tag = tree[shown.imperative].own_tag[:2] + "IMP"
    for at, node in enumerate(tree):
        node.form, node.space = shown.words[at], shown.spaces[at]
        node.features = shown.features.get(at, node.features)
        if at in shown.features and node.tag == "PRON":
            node.lemma = node.form.lower()
        elif at in shown.features and not node.own_tag.endswith(("FIN", "IMP")):
            node.own_tag, node.tag = "VVFIN", "VERB" if node.own_tag[0] == "V" else "X"
        elif node.tag in ("PUNCT", "PROPN", "NUM") or node.lemma == "--":
            node.lemma = node.form
    return _as_in_ud(tree) if trees.is_tree(tree) and _is_sound(tree) else None


def _is_sound(tree: Tree) -> bool:
    """Whether it has a finite verb, each verb a lemma, and no verb an argument twice."""
    verbs = [node for node in tree if node.own_tag[0] == "V"]
    if any(node.tag == "X" or node.relation == "dep" for node in tree):
        return False
    for verb in verbs:
        if not verb.lemma or any(len(below(tree, verb, base)) > 1 for base in ("nsubj", "obj")):
            return False
        clause = verb.head if verb.base == "aux" and verb.head else verb
        needs_subject = verb.own_tag.endswith("FIN") and clause.relation == "root"
        if needs_subject and not below(tree, clause, "nsubj", "csubj", "expl"):
            return False
    return any(verb.own_tag.endswith(("FIN", "IMP")) for verb in verbs)


def plausible(found: Iterable[Tree]) -> Iterator[Tree]:
    """Less those with the slips that both teachers make. *Alle* before an article is mended."""
    for tree in found:
        for at, node in enumerate(tree):
            if node.relation == "appos" and node.tag == "PRON" and node.head in tree[at:]:
                node.tag, node.relation = "DET", "det"
        if not any(_is_slip(tree, node) for node in tree):
            yield tree


def _is_slip(tree: Tree, node: Node) -> bool:
    if node.relation == "ccomp":
        return not any(w.own_tag.endswith("FIN") for w in (node, *below(tree, node, "aux", "cop")))
    return (node.own_tag, node.relation) == ("ADJD", "obj") or node.form in "'’"


def _as_in_ud(tree: Tree) -> Tree:
    for node in tree:
        if node.own_tag[0] == "V":
            node.tag = "AUX" if node.base == "aux" else "VERB"
        elif node.own_tag == "ADJD":
            node.tag = "ADJ"
        elif node.own_tag == "PPOSAT":
            node.tag, node.relation = "DET", "det:poss"
        elif node.own_tag == "PTKVZ":
            node.tag = "ADP"
        node.own_tag = node.own_tag.replace("PROAV", "PAV")
    for verb in [node for node in tree if node.tag == "VERB"]:
        helpers = below(tree, verb, "aux")
        passive = [h for h in helpers if h.lemma == "werden" and verb.own_tag == "VVPP"]
        has_perfect = any(h.lemma == "haben" for h in helpers) or (
            any(h.lemma == "sein" for h in helpers) and not any(h.form == "worden" for h in passive)
        )
        if passive and not has_perfect:
            for node in passive[-1:] + below(tree, verb, "nsubj"):
                node.relation += ":pass"
        if verb.lemma == "sein":
            for predicate in [n for n in below(tree, verb, "xcomp") if n.tag != "VERB"][:1]:
                verb.tag = "AUX"
                trees.take_over(tree, predicate, "cop")
    return tree


def _with_clitics(tree: Tree, chance: random.Random) -> Tree:
    """Now and then "habe es" becomes "hab's"."""
    for verb, pronoun in itertools.pairwise(tree):
        is_finite = verb.own_tag.endswith(("FIN", "IMP")) and verb.form[-1] not in "nsß"
        if pronoun.form == "es" and is_finite and chance.random() < 0.15:
            if "Person=1" in verb.features:
                verb.form = verb.form.removesuffix("e")
            verb.space, pronoun.form = False, "'s"
    return tree


def _contracted(tree: Tree) -> Tree:
    """*im* is two words."""
    found = []
    for node in tree:
        found.append(node)
        preposition = vocabulary.CONTRACTIONS.get(node.form.lower())
        if node.own_tag == "APPRART" and preposition and node.relation == "case":
            article = Node(_ARTICLES.get(node.form[-1], "den"), "DET", "der", own_tag="ART")
            article.token, article.features = trees.JOINED, "Definite=Def|PronType=Art"
            found.append(article.under(node.head, "det"))
            node.token, node.lemma, node.own_tag = node.form, preposition, "APPR"
            node.form = preposition.capitalize() if node.form.istitle() else preposition
            node.features = "_"
    return found
