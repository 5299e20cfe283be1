"""MASC's -CLR, -DTV and -PUT, brought into line with the PropBank roles of the same trees."""

from __future__ import annotations

import re
from collections import defaultdict
from itertools import count
from pathlib import Path
from typing import Any

from recipes.english_model.function_tags import governors, local_trees, phrase_of

_NUMBERED_ROLE = re.compile(r"([\d:*,;]+)-ARG\d")
_OBLIQUE_TAGS = re.compile(r"-(?:CLR|DTV|PUT|DIR|LOC|BNF|MNR|TMP|PRP|EXT)\b")


def retag(trees: list[Any], propositions: Path) -> None:
    """In place: the PP after a verb that has roles is -CLR if and only if it holds one of them."""
    pointers: dict[int, dict[int, list[str]]] = defaultdict(dict)
    for line in propositions.read_text(encoding="utf-8").splitlines():
        _, tree, verb, *fields = line.split()
        roles = filter(None, map(_NUMBERED_ROLE.match, fields))
        pointers[int(tree)][int(verb)] = [p for role in roles for p in re.split("[*,;]", role[1])]
    for number, tree in enumerate(trees):
        leaves = tree.treepositions("leaves")
        for mother, phrase in local_trees(phrase_of(tree, count())):
            label = phrase.tree.label()
            if (mother.category, phrase.category) != ("VP", "PP") or "-PRD" in label:
                continue
            verbs = [at for at in governors(mother, phrase) if at in pointers[number]]
            if not verbs or any("-LGS" in part.label() for part in (phrase.tree, *phrase.tree)):
                continue
            places = [map(int, p.split(":")) for verb in verbs for p in pointers[number][verb]]
            nodes = [tree[leaves[at][: -1 - height]] for at, height in places if at < len(leaves)]
            if any(node is own for node in nodes for own in (phrase.tree, *phrase.tree)):
                phrase.tree.set_label("PP-CLR" + _OBLIQUE_TAGS.sub("", label)[2:])
            else:
                phrase.tree.set_label(re.sub(r"-(?:CLR|DTV|PUT)\b", "", label))
