"""Penn function tags for bare trees, from the dependencies and roles of the same sentences.

A PP gets -CLR if it holds a numbered PropBank role of the word whose phrase it is in.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from conllu import TokenList
from nltk import Tree

_CLAUSES = ("S", "SINV", "SQ", "SBARQ")
_PUNCTUATION = frozenset((",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP"))
_MODIFIERS = {"TMP": "TMP", "LOC": "LOC", "DIR": "DIR", "GOL": "DIR", "MNR": "MNR", "EXT": "EXT"}
_MODIFIERS |= {"PRP": "PRP", "CAU": "PRP"}
"""PropBank's ARGM labels that have a function tag of their own."""
_HEAD_TAGS = {"VP": ("VB",), "NP": ("NN", "VB"), "NML": ("NN",), "ADJP": ("JJ", "VB", "RB")}
_NEVER_TAGGED = "VP PRN PRT INTJ CONJP LST WHNP WHADVP WHADJP WHPP".split()
_RELATIVE = ("acl:relcl", "advcl:relcl")
NUMBERED = "numbered"


class Phrase(NamedTuple):
    """A node, its category, and the positions of its words but for punctuation, from 1."""

    tree: Any
    category: str
    words: tuple[int, ...]
    daughters: list[Phrase]


def phrase_of(tree: Any, positions: Iterator[int]) -> Phrase:
    """``positions`` numbers the leaves."""
    category = tree.label() if tree.label().startswith("-") else tree.label().partition("-")[0]
    if not isinstance(tree[0], Tree):
        at = next(positions)
        return Phrase(tree, category, () if category in _PUNCTUATION else (at,), [])
    daughters = [phrase_of(daughter, positions) for daughter in tree]
    return Phrase(tree, category, tuple(at for d in daughters for at in d.words), daughters)


def local_trees(phrase: Phrase) -> Iterator[tuple[Phrase, Phrase]]:
    """Each phrase below this one, after its mother."""
    for daughter in phrase.daughters:
        if daughter.daughters:
            yield phrase, daughter
            yield from local_trees(daughter)


def governors(mother: Phrase, without: Phrase) -> list[int]:
    """The words of ``mother`` that its daughter ``without`` may be an argument of."""
    tags = _HEAD_TAGS.get(mother.category, ())
    sisters = [d for d in mother.daughters if d is not without and d.words]
    found = [d.words[0] for d in sisters if not d.daughters and d.category.startswith(tags)]
    if found and mother.category == "VP":
        return found
    inner = [d for d in sisters if d.category == mother.category or d.category == "NML"]
    return found + [at for d in inner for at in governors(d, without)]


class Layers:
    """The dependencies and the roles of one sentence."""

    def __init__(self, sentence: TokenList) -> None:
        self.tokens = {token["id"]: token for token in sentence if isinstance(token["id"], int)}
        self.roles: dict[int, list[tuple[str, range]]] = {}
        for at, token in self.tokens.items():
            for field in filter(None, ((token["misc"] or {}).get("PBArgs") or "").split(",")):
                label, _, span = field.removeprefix("C-").partition(":")
                first, _, last = span.partition("-")
                self.roles.setdefault(at, []).append((label, range(int(first), int(last) + 1)))

    def head(self, phrase: Phrase) -> int:
        """The word of the phrase that depends on one outside it."""
        inside = set(phrase.words)
        outward = [at for at in phrase.words if self.tokens[at]["head"] not in inside]
        content = [at for at in outward if self.relation(at) not in ("case", "mark", "cc")]
        return (content or outward or phrase.words)[0]

    def relation(self, at: int) -> str:
        return str(self.tokens[at]["deprel"])

    def dependents(self, at: int, *relations: str) -> list[int]:
        tokens = self.tokens.items()
        return [n for n, token in tokens if token["head"] == at and token["deprel"] in relations]

    def role(self, phrase: Phrase, predicates: list[int]) -> str:
        """``NUMBERED``, the kind of a modifier such as ``TMP``, or "" if the phrase has no role."""
        for predicate in predicates:
            for label, span in self.roles.get(predicate, ()):
                if phrase.words[0] in span and phrase.words[-1] in span and predicate not in span:
                    return label[5:] if label.startswith("ARGM-") else NUMBERED
        return ""


def add_function_tags(tree: Any, sentence: TokenList) -> None:
    """Tag ``tree`` in place. ``sentence`` has the same words."""
    layers = Layers(sentence)
    top = phrase_of(tree, iter(layers.tokens))
    tags: dict[int, list[str]] = {}
    for mother, phrase in local_trees(top):
        if phrase.words:
            own = _form(layers, mother, phrase) + _function(layers, mother, phrase)
            if "LGS" in own:  # the tag goes on the object of "by"
                own.remove("LGS")
                tags[id(phrase.daughters[-1])] = ["LGS"] * bool(phrase.daughters[-1].daughters)
            label = [phrase.category, *own, *tags.get(id(phrase), ())]
            phrase.tree.set_label("-".join(label))


def _form(layers: Layers, mother: Phrase, phrase: Phrase) -> list[str]:
    """-NOM on a clause that stands for a noun phrase, and -IMP on an imperative."""
    head = layers.head(phrase)
    if phrase.category == "SBAR" and mother.category != "SBAR":
        opens = phrase.daughters[0]
        free = opens.category == "WHNP" and head in opens.words
        return ["NOM"] * bool(free and layers.dependents(head, *_RELATIVE))
    if phrase.category != "S":
        return []
    verb_phrase = next((d for d in phrase.daughters if d.category == "VP" and d.words), None)
    if verb_phrase is None:
        return []
    first = layers.tokens[verb_phrase.words[0]]
    if (first["feats"] or {}).get("Mood") == "Imp":
        return ["IMP"]
    nominal = mother.category == "PP" or layers.relation(head).startswith("csubj")
    return ["NOM"] * (nominal and first["xpos"] == "VBG")


def _function(layers: Layers, mother: Phrase, phrase: Phrase) -> list[str]:
    relation = layers.relation(layers.head(phrase))
    if mother.category not in (*_CLAUSES, "VP"):
        if phrase.category == "PP" and mother.category in _HEAD_TAGS:
            role = layers.role(phrase, governors(mother, phrase))
            return ["CLR"] if role == NUMBERED else [_MODIFIERS[role]] if role in _MODIFIERS else []
        return []
    governor = layers.tokens[layers.head(phrase)]["head"]
    if phrase.category in _NEVER_TAGGED or (relation == "conj" and governor in mother.words):
        return []
    if relation == "vocative":
        return ["VOC"] * (phrase.category == "NP")
    if mother.category != "VP" and phrase is _subject(layers, mother):
        return ["SBJ"]
    if _is_predicate(layers, mother, phrase):
        return ["PRD"]
    if mother.category == "VP":
        return _after_verb(layers, phrase, governors(mother, phrase))
    if relation == "ccomp" and phrase.category in (*_CLAUSES, "FRAG"):
        return ["TPC"] * any(
            d.category == "VP" and d.words > phrase.words for d in mother.daughters
        )
    role = layers.role(phrase, [governor, *layers.dependents(governor, "cop")])
    if role == NUMBERED and phrase.category in ("PP", "NP") and relation in ("obl", "obj"):
        return ["CLR", "TPC"] if phrase.category == "PP" else ["TPC"]
    return _adverbial(phrase, role, relation)


def _subject(layers: Layers, clause: Phrase) -> Phrase | None:
    phrases: list[Phrase] = [d for d in clause.daughters if d.daughters and d.words]
    predicate = next((d for d in phrases if d.category == "VP"), None)
    nominal: list[Phrase] = [
        d for d in phrases if d.category in ("NP", "S", "SBAR", "UCP", "PP", "ADJP")
    ]
    if predicate and clause.category == "S":
        nominal = [d for d in nominal if d.words < predicate.words]
    for wanted in (("expl",), ("nsubj", "csubj")):
        for phrase in nominal[::-1]:
            head = layers.head(phrase)
            above = layers.tokens[head]["head"] in clause.words
            if above and layers.relation(head).startswith(wanted):
                return phrase
    # In "saw [him leave]" and "found [it odd]" it depends on the verb above.
    loose = ("vocative", "obl:unmarked")
    nouns: list[Phrase] = [d for d in nominal if d.category == "NP"]
    nouns = [noun for noun in nouns if layers.relation(layers.head(noun)) not in loose]
    if predicate and clause.category == "S":
        return nouns[-1] if nouns else None
    small = clause.category == "S" and len(phrases) > 1
    return nouns[0] if small and nouns and nouns[0] is phrases[0] else None


def _is_predicate(layers: Layers, mother: Phrase, phrase: Phrase) -> bool:
    head = layers.head(phrase)
    relation = layers.relation(head)
    verbs = [d.words[0] for d in mother.daughters if d.category.startswith("VB")]
    if any(at in verbs for at in layers.dependents(head, "cop")):
        return True
    if phrase.category in ("S", "SBAR", "SQ", "SBARQ", "SINV", "FRAG"):
        return False
    if not verbs:  # a small clause
        last = [d for d in mother.daughters if d.daughters and d.words][-1]
        clauses = any(d.category in ("VP", *_CLAUSES) for d in mother.daughters)
        return mother.category == "S" and phrase is last and not clauses
    if phrase.category == "ADJP":
        return True
    is_be = layers.tokens[verbs[0]]["lemma"] == "be"
    if is_be and phrase.category == "NP" and relation == "nsubj":  # "there is [a way]"
        return True
    return relation == "xcomp" or (is_be and layers.role(phrase, verbs) == NUMBERED)


def _after_verb(layers: Layers, phrase: Phrase, verbs: list[int]) -> list[str]:
    head = layers.head(phrase)
    role, relation = layers.role(phrase, verbs), layers.relation(head)
    if phrase.category == "PP" and relation == "obl:agent":
        return ["LGS"]
    if role != NUMBERED:
        return _adverbial(phrase, role, relation)
    if phrase.category == "PP":
        return ["CLR"]
    if phrase.category == "ADVP":
        return ["DIR"]
    if phrase.category == "NP" and relation == "obl:unmarked":  # "rose [five points]"
        return ["EXT"]
    return ["CLR"] * (phrase.category == "SBAR" and relation == "advcl")  # "looks [as if …]"


def _adverbial(phrase: Phrase, role: str, relation: str) -> list[str]:
    if role in _MODIFIERS:
        return [_MODIFIERS[role]]
    if phrase.category in ("S", "SBAR"):
        return ["ADV"] * (role in ("ADV", "PRD") or (not role and relation.startswith("advcl")))
    return ["ADV"] * (phrase.category == "NP" and relation == "obl:unmarked")
