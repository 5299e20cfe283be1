"""Clauses as a verb and its phrases: cut out of gold trees, or drawn from model-written lists."""

from __future__ import annotations

import itertools
import random
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from lfgcore.parsing.neural.dependencies.treebanks import UNKNOWN
from recipes.multilingual_model import trees
from recipes.multilingual_model.trees import Node, Tree, below

_BEFORE_NOUN = {"ADP": "case", "DET": "det", "NUM": "nummod", "ADJ": "amod", "ADV": "advmod"}
_IN_PHRASE = ("det", "case", "amod", "nummod", "flat", "fixed", "nmod")
_HEADS = {"advmod": "ADV", "xcomp": "ADJ", "cop": "ADJ"}
_LONGEST_PHRASE = 6


class Clause(NamedTuple):
    """The head of each phrase has its relation to the verb; a copula's predicate has ``cop``."""

    verb: str
    phrases: list[Tree]
    reflexive: bool = False

    def take(self, relation: str) -> Tree:
        """Remove the first such phrase and return it. It is empty if there is none."""
        for at, phrase in enumerate(self.phrases):
            if trees.root(phrase).relation == relation:
                return self.phrases.pop(at)
        return []


def word(form: str, tag: str, relation: str, features: str = UNKNOWN, lemma: str = "_") -> Node:
    """One that has no head yet."""
    return Node(form, tag, lemma, features, relation)


def hung(words: Tree, head: Node) -> Tree:
    """Attach to ``head`` each of the words that has none."""
    for node in words:
        if node.head is None and node is not head:
            node.head = head
    return words


class Phrasebook:
    """``tags`` has the function words. ``pools`` has phrases with commas between them.

    A frame is a list of ``relation=pool`` or ``relation=preposition+pool``, and perhaps ``refl``.
    """

    def __init__(
        self, tags: Mapping[str, str], pools: Mapping[str, str], frames: Mapping[str, str]
    ) -> None:
        self.tags = {form: tag for tag, forms in tags.items() for form in forms.split()}
        self._pools = {name: [p.strip() for p in own.split(",")] for name, own in pools.items()}
        self._frames = [(verb, own) for own, verbs in frames.items() for verb in verbs.split()]

    def phrase(self, text: str, relation: str, head_tag: str = "") -> Tree:
        """Function words lean on the next noun, an adjective on the last, and so does a PP."""
        words = [word(form, self.tags.get(form.lower(), ""), "") for form in text.split()]
        waiting: Tree = []
        head = last = None
        for node in words:
            if node.tag in _BEFORE_NOUN and node is not words[-1]:
                waiting.append(node)
            elif last and not waiting and not node.tag:
                is_name = node.form[0].isupper()
                node.tag = "PROPN" if is_name else "ADJ"
                node.under(last, "flat" if is_name else "amod")
            else:
                is_bare = all(own.tag == "ADV" for own in waiting)
                usual = head_tag or _HEADS.get(relation, "NOUN") if is_bare else "NOUN"
                node.tag = node.tag or ("PROPN" if node.form[0].isupper() else usual)
                for own in waiting:
                    own.under(node, _BEFORE_NOUN[own.tag])
                last, waiting = node.under(last, "nmod" if last else relation), []
                head = head or node
        return words

    def draw(self, pool: str, relation: str, chance: random.Random) -> Tree:
        """A phrase from one of the pools, which may have a preposition and ``+`` before them."""
        preposition, _, names = pool.rpartition("+")
        text = chance.choice(self._pools[chance.choice(names.split("/"))])
        return self.phrase(f"{preposition} {text}", relation)

    def clause(self, chance: random.Random) -> Clause:
        verb, frame = chance.choice(self._frames)
        slots = [slot.split("=") for slot in frame.split() if "=" in slot]
        phrases = [self.draw(pool, relation, chance) for relation, pool in slots]
        return Clause(verb, phrases, "refl" in frame.split())


def gold_clauses(gold: Sequence[Tree]) -> Iterator[Clause]:
    """The active verbs whose complements are short noun phrases and PPs, with just those."""
    for tree in gold:
        for verb in (node for node in tree if node.tag == "VERB" and node.base != "acl"):
            own = [n for n in below(tree, verb) if n.base in ("obj", "iobj", "xcomp", "ccomp")]
            own += [n for n in below(tree, verb) if n.relation in ("obl:arg", "obl:pmod")]
            marks = {n.relation for n in below(tree, verb, "expl", "aux", "csubj", "compound")}
            if not marks <= {"expl:pv", "aux", "aux:tense"} or "Part" in verb.features:
                continue
            if any(n.tag not in ("NOUN", "PROPN") or below(tree, n, "cop") for n in own):
                continue
            phrases = [trees.copied(tree, node, lambda n: n.base in _IN_PHRASE) for node in own]
            if all(len(p) <= _LONGEST_PHRASE for p in phrases) and not (
                sum(map(len, phrases)) == 0 and not below(tree, verb, "nsubj")
            ):
                yield Clause(verb.lemma, phrases, "expl:pv" in marks)


def fresh(clause: Clause) -> Clause:
    """A copy whose words can be changed. Its contractions are undone."""
    phrases = [trees.copied(own, trees.root(own), bool) for own in clause.phrases]
    for node in (node for phrase in phrases for node in phrase):
        node.token = ""
        node.form = node.form if node.tag == "PROPN" else node.form.lower()
    return clause._replace(phrases=phrases)


def contracted(tree: Tree, contractions: Mapping[tuple[str, str], str]) -> Tree:
    """A preposition and the article after it are written as one."""
    for first, second in itertools.pairwise(tree):
        token = contractions.get((first.form, second.form))
        if token and first.tag == "ADP" and second.tag == "DET":
            first.token, second.token = token, trees.JOINED
    return tree


def verb_features(tense: str, person: int) -> str:
    """``tense`` is such as "Ind Pres" or "Inf". ``person`` counts from 0 to 5."""
    mood, _, time = tense.partition(" ")
    if mood in ("Inf", "Ger", "Part"):
        return f"VerbForm={mood}" + "|Tense=Past" * (mood == "Part")
    return f"Mood={mood}|{agreement(person)}|VerbForm=Fin" + f"|Tense={time}" * bool(time)


def agreement(person: int) -> str:
    return f"Number={'Plur' if person > 2 else 'Sing'}|Person={person % 3 + 1}"
