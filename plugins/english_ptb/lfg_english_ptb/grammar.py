"""The English grammar: the tables and functions of this package, as the engine wants them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from types import MappingProxyType

from lfg_english_ptb import completion, context, features, repairs, vocabulary
from lfg_english_ptb.annotation import MATRICES
from lfg_english_ptb.heads import COORDINATION, HEADS
from lfg_english_ptb.modes import PARSED
from lfg_english_ptb.words import KNOWN_TAGS, Words
from lfgcore.annotation import Analysis, Entry, Grammar, LocalTree
from lfgcore.fstructure import FStructure
from lfgcore.trees import Label, Node, Sentence, Symbol

_TAGS = {
    **dict.fromkeys(("TMP", "LOC", "DIR", "MNR", "PRP", "BNF", "EXT", "ADV"), ("ADV",)),
    "DTV": ("CLR",),
    "PUT": ("CLR", "PUT"),
    **{tag: (tag,) for tag in "SBJ PRD CLR LGS NOM TPC VOC IMP SEZ ETC TTL".split()},
}
_SAME_AS = {"NNS": "NX", "NN": "NX", "ADVP|PRT": "PRT", "PRT|ADVP": "PRT"}
_PHRASES = """
    S SBAR SBARQ SINV SQ ADJP ADVP CONJP FRAG INTJ LST NAC NML NP NX PP PRN PRT QP RRC UCP VP WHADJP
    WHADVP WHNP WHPP X EDITED META CAPTION CIT HEADING TITLE
"""
_SECOND_WORDS = frozenset("of to with as from on at in into for than upon".split())
"""Only these end a preposition of two words. Any other was tagged as one by mistake."""
_DOUBTFUL_OPENERS = frozenset("if when where which what".split())
_TRACKED = {
    "VP": "subj obj obj2 obl obl2 comp xcomp part oblag passive",
    **dict.fromkeys(("S", "SINV", "SQ", "FRAG"), "subj topic focus gap"),
    **dict.fromkeys(("SBAR", "SBARQ", "REL", "FREE"), "subj comp comp_form topicrel focus gap"),
    **dict.fromkeys(("NP", "WHNP"), "subj comp xcomp obl"),
    **dict.fromkeys(("NML", "NX", "NAC", "QP", "UCP"), "subj comp xcomp poss spec.det spec.quant"),
    "PRN": "",
}


class English(Grammar):
    heads = HEADS
    matrices = MATRICES
    coordination = COORDINATION
    distributive = Grammar.distributive | {"perf", "host"}
    scaffolding = ("host", "gap")
    displacing = "NONE-displacing"
    inventory = frozenset((*KNOWN_TAGS, *_SAME_AS, *_PHRASES.split()))
    purpose_clauses = MappingProxyType({"to_inf": "to"})
    verb_phrases = frozenset(("VP",))
    inward = frozenset(("UNF",))
    skipped = frozenset(("EDITED", "CODE"))

    def __init__(self, mode: str) -> None:
        self._mode = mode
        self.passes = completion.passes(mode)
        self._words = Words(mode)

    def prepare(self, sentence: Sentence) -> Sentence:
        return repairs.repaired(sentence) if self._mode == PARSED else sentence

    def entry(self, leaf: Node, category: str | None = None) -> Entry:
        return self._words.entry(leaf, category)

    def symbol(self, label: Label) -> Symbol:
        category = _SAME_AS.get(label.category, label.category.partition("|")[0])
        tags = {name for tag in label.tags for name in _TAGS.get(tag, ())}
        if category.startswith("WH"):
            tags = {"wh"}
        elif category == "VP":
            tags = (tags & {"TPC", "ADV"}) | (label.tags & {"UNF"})
        elif category == "SBAR" and "NOM" in tags:
            category = "FREE"
        elif category == "PP" and "EXT" in label.tags and self._mode == PARSED:  # "rose by 5%"
            tags = {"CLR"}
        elif category == "NP" and "BNF" in label.tags:  # "bake him a cake"
            tags.discard("ADV")
        return Symbol(category, tags)

    def refine(self, mother: Symbol, daughters: Sequence[Symbol]) -> Sequence[Symbol]:
        return context.refine(mother, daughters, self._mode)

    def features(self, tree: LocalTree) -> Iterable[str]:
        return features.features(tree)

    def tracked(self, category: str) -> Iterable[str]:
        return _TRACKED.get(category, "subj obj obl comp xcomp goal").split()

    def complete(self, analysis: Analysis) -> None:
        completion.complete(analysis)

    def clause_type(self, f: FStructure) -> str:
        if "vform" not in f and "coord" not in f:
            if "extraposed" not in f:
                return ""
            f = f["extraposed"][0]  # "it annoys me that …"
        first = f.conjuncts()[0]
        infinitive = "to_inf" in f or "to_inf" in first
        if "focus" in f:
            return "wh_to_inf" if infinitive else "wh"
        if "comp_form" in f:
            return f"{f['comp_form']}_to_inf" if infinitive else str(f["comp_form"])
        return "to_inf" if infinitive else str(first.get("vform", ""))

    def doubtful(self, f: FStructure) -> str:
        first = f.conjuncts()[0]
        if "vform" in first:
            asked = f.get("focus") or f.get("topicrel")
            word = asked.lemma.lower() if asked else str(f.get("comp_form", ""))
            return word if word in _DOUBTFUL_OPENERS and "to_inf" not in f else ""
        if "pform" in first or getattr(first.get("pred"), "category", "") != "n":
            return ""
        lemma = first.lemma.lower()
        if lemma in vocabulary.TIME_NOUNS:
            return "the+time"
        return "the+amount" if "quant" in first.get("spec", ()) or not lemma[:1].isalpha() else ""

    def marker(self, f: FStructure) -> str:
        """Two-word prepositions are joined: out_of, because_of."""
        word = f.lemma
        if "affix" in f:
            words = [*(affix.lemma for affix in f["affix"]), word]
            return "_".join(words) if words[-1] in _SECOND_WORDS and len(words) == 2 else words[0]
        if "obl" in f and "pform" in f and word not in ("from", "to", "until", "for"):
            return f"{word}_{f['obl'].lemma}" if f["obl"].lemma in _SECOND_WORDS else word
        return word
