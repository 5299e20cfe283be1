"""Everyday Chinese sentences, made of model-written words. Their trees are model-labelled."""

from __future__ import annotations

import random

from recipes.multilingual_model import chinese_phrases as lists
from recipes.multilingual_model import trees
from recipes.multilingual_model.phrases import hung
from recipes.multilingual_model.trees import Node, Tree


class Writer:
    """Each method gives words in order, of which just the head has no head yet."""

    def __init__(self, chance: random.Random) -> None:
        self._chance = chance

    def _one(self, forms: str, tag: str, relation: str = "") -> Node:
        form = self._chance.choice(forms.split())
        return Node(form, tag, form, relation=relation, space=False)

    def _maybe(self, share: float, forms: str, tag: str, relation: str) -> Tree:
        return [self._one(forms, tag, relation)] if self._chance.random() < share else []

    def _noun(self, kind: str, relation: str, definite: bool = False) -> Tree:
        draw = self._chance.random()
        if kind == "person" and draw < 0.7:
            is_name = draw < 0.12
            forms = lists.NAMES if is_name else lists.PRONOUNS
            return [self._one(forms, "PROPN" if is_name else "PRON", relation)]
        if kind == "place" and draw < 0.3:
            return [self._one(lists.CITIES, "PROPN", relation)]
        nouns, classifiers = self._chance.choice(lists.NOUNS[kind])
        noun, draw, before = self._one(nouns, "NOUN", relation), self._chance.random(), []
        if draw < 0.15:
            owner = self._noun("person", "nmod")
            before = hung([*owner, self._one("的", "PART", "case")], trees.root(owner))
        elif draw < 0.4 and classifiers:
            is_counted = draw < 0.3 and not definite
            words = (
                ("一 一 一 两 三 四 五 几 十", "NUM", "nummod")
                if is_counted
                else ("这 那", "DET", "det")
            )
            first = self._one(*words)
            before = hung([first, self._one(classifiers, "NOUN", "clf")], first)
        elif draw < 0.45 and not definite:
            before = [self._one("很多 一些 一点", "ADJ", "amod")]
        return hung([*before, noun], noun)

    def _marked(self, markers: str, kind: str, relation: str = "obl") -> Tree:
        noun = self._noun(kind, relation, definite=True)
        after = [self._one("上 里 上", "ADP", "case")] * (kind == "surface")
        return hung([self._one(markers, "ADP", "case"), *noun, *after], trees.root(noun))

    def _predicate(self, is_plain: bool) -> Tree:
        """A verb and its complements. If ``is_plain``, it has no mark of aspect."""
        frame, verbs = self._chance.choice(lists.FRAMES)
        shape, _, kind = frame.partition(":")
        verb = self._one(verbs, "VERB")
        has_aspect = not is_plain and shape in ("", "obj", "give", "result")
        aspect = self._maybe(
            0.5 * has_aspect, "了 了 了 过" if shape == "obj" else "了", "AUX", "aux"
        )
        before, after, draw = list[Node](), list[Node](), self._chance.random()
        if shape == "result" and draw < 0.6:
            before = self._marked("把 把 把 将", kind, "obl:patient")
            aspect = aspect or self._maybe(0.7, "了", "AUX", "aux")
        elif shape in ("obj", "state", "result"):
            after = self._noun(kind, "obj")
        elif shape == "give":
            after = self._noun("person", "iobj") + self._noun(kind, "obj")
        elif shape == "at":
            after = self._marked("在", kind)
        elif shape in ("put", "hand", "turn"):
            before = self._marked("把", kind, "obl:patient")
            if shape == "turn":
                aspect = [self._one("成", "VERB", "mark"), *self._maybe(0.6, "了", "AUX", "aux")]
                after = self._noun(kind, "obj")
            else:
                after = self._marked(*(("在", "surface") if shape == "put" else ("给", "person")))
        elif shape in ("want", "ask"):
            after = self._noun("person", "obj") if shape == "ask" else []
            after += self._under(self._predicate(True), "xcomp")
        elif shape == "say":
            after = self._under(self._clause(), "ccomp")
        if shape in ("", "obj") and draw > 0.8:
            before = self._marked(*self._chance.choice(lists.COVERBS))
        return hung([*before, verb, *aspect, *after], verb)

    @staticmethod
    def _under(words: Tree, relation: str) -> Tree:
        next(node for node in words if node.head is None).relation = relation
        return words

    def _clause(self) -> Tree:
        draw, subject = self._chance.random(), self._noun("person", "nsubj", True)
        adverb = self._maybe(0.3, "不 不 也 都 就 还", "ADV", "advmod")
        if draw < 0.09:
            kind = self._chance.choice(("role", "thing", "text"))
            subject = subject if kind == "role" else [self._one("这 那", "PRON", "nsubj")]
            noun = self._noun(kind, "")
            return hung([*subject, *adverb, self._one("是", "AUX", "cop"), *noun], trees.root(noun))
        if draw < 0.15:
            kind = self._chance.choice([*lists.QUALITIES])
            head = self._one(lists.QUALITIES[kind], "ADJ")
            degree = self._one("很 很 很 太 非常 真 不 有点 特别", "ADV", "advmod")
            return hung([*self._noun(kind, "nsubj", True), degree, head], head)
        if draw < 0.21:
            frame, verbs = self._chance.choice([f for f in lists.FRAMES if f[0][:6] == "result"])
            verb, topic = self._one(verbs, "VERB"), self._noun(frame[7:], "nsubj:pass", True)
            agent = self._marked("被", "person", "obl:agent")
            agent = agent if draw < 0.18 else [self._one("被", "AUX", "aux:pass")]
            return hung([*topic, *agent, verb, self._one("了", "AUX", "aux")], verb)
        if draw < 0.24:
            verb, place = (
                self._one("有 有 没有", "VERB"),
                self._marked("在", "surface", "nsubj")[1:],
            )
            return hung([*place, verb, *self._noun("thing", "obj")], verb)
        time = self._maybe(0.25, lists.TIMES, "NOUN", "nmod:tmod")
        if draw < 0.26:
            verb, modal = self._one(lists.WEATHER, "VERB"), self._maybe(0.5, "会 要", "AUX", "aux")
            return hung([*self._maybe(0.8, lists.TIMES, "NOUN", "nmod:tmod"), *modal, verb], verb)
        adverb = adverb or self._maybe(0.3, lists.ADVERBS, "ADV", "advmod")
        modal = self._maybe(0.2, "会 能 可以 要 应该 必须 得 愿意", "AUX", "aux")
        rest = self._predicate(bool(modal) or any(node.form in "不 没 正在" for node in adverb))
        opening = time + subject if self._chance.random() < 0.4 else subject + time
        return hung([*opening, *adverb, *modal, *rest], trees.root(rest))

    def sentence(self) -> Tree:
        draw, marks = self._chance.random(), "。"
        if draw < 0.12:
            words = self._predicate(True)
            head = trees.root(words)
            words = self._maybe(0.6, "别 不要 快 先", "ADV", "advmod") + words
            if self._chance.random() < 0.3:
                head.relation, head = "xcomp", self._one("请", "VERB")
                words = [
                    head,
                    *hung(words, next(n for n in words if n.relation == "xcomp" and not n.head)),
                ]
            words, marks = words + self._maybe(0.25, "吧", "PART", "discourse"), "。 ！"
        elif draw < 0.18:
            head, said = self._one(lists.QUOTING, "VERB"), self._under(self._clause(), "ccomp")
            quote = [self._one("“", "PUNCT"), *said, self._one("”", "PUNCT")]
            speaker = [*self._noun("person", "nsubj", True), head]
            joint = [self._one("，" if draw < 0.15 else "： ，", "PUNCT")]
            words = quote + joint + speaker if draw < 0.15 else speaker + joint + quote
        else:
            head = trees.root(words := self._clause())
            if draw < 0.36:
                words, marks = [*words, self._one("吗 吗 吗 吧", "PART", "discourse")], "？"
            elif draw < 0.44:
                joint = [
                    self._one("，", "PUNCT"),
                    self._one("但是 所以 可是 然后", "SCONJ", "mark"),
                ]
                second = self._under(self._clause(), "parataxis")
                words += joint[:1] + hung(joint[1:] + second, trees.root(second))
        head.relation = "root"
        return trees.punctuate(hung([*words, self._one(marks, "PUNCT")], head))
