"""Quasi-logical forms, after van Genabith and Crouch (1996). docs/formats.md has the notation."""

from __future__ import annotations

import re

from lfgcore.errors import TreeError
from lfgcore.fstructure.values import GOVERNABLE, FStructure, governed, structures_in, walk

_DISCOURSE = {"focus": "whq", "topic": "topic", "topicrel": "topic"}
_FEATURES = ("num", "pers", "gend", "pron_form")
_PLAIN_MODIFIERS = ("adjunct", "mod", "relmod", "clause")
_NOT_MODIFIERS = frozenset((*GOVERNABLE, *_DISCOURSE, "antecedent", "coord", "spec"))
_DEEPEST = 120


def to_qlf(root: FStructure) -> str:
    """Raises ``TreeError`` with the reason, if there is none."""
    structures = list(walk([root]))
    if not any("pred" in f for f in structures):
        raise TreeError("no word has a pred")
    for f in structures:
        if "pred" not in f and "coord" not in f:
            functions = governed(f)
            if functions:
                raise TreeError(f"no pred governs a {functions[0]}")
    translation = _Translation()
    text = translation.of(root)
    for f in structures:  # such as what only a silent pronoun points to
        if "pred" in f and f not in translation.indices:
            text = f"and({text},{translation.of(f)})"
    return text


def _atom(value: object) -> str:
    text = str(value)
    if re.fullmatch(r"[^\W_][\w.-]*", text):
        return text
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"


def _is_nominal(f: FStructure) -> bool:
    first = f.conjuncts()[0]
    return getattr(first.get("pred"), "category", "") == "n" or first.get("pred") == "pro"


def _is_word(f: FStructure) -> bool:
    """It has a pred, and holds no other f-structure."""
    return "pred" in f and all(isinstance(value, str) for value in f.values())


class _Translation:
    """Each f-structure is spelled out where it is first met. Later it is named by its index."""

    def __init__(self) -> None:
        self.indices: dict[FStructure, str] = {}
        self._depth = 0

    def of(self, f: FStructure, modified: str = "") -> str:
        """A preposition or adjective takes what it modifies as its first argument."""
        if f in self.indices:
            return self.indices[f]
        if not any("pred" in g for g in walk([f])):
            return "_"
        if (depth := self._depth) > _DEEPEST:
            raise TreeError(f"it is nested more than {_DEEPEST} deep")
        number, self._depth = len(self.indices) + 1, depth + 1
        self.indices[f] = f"+{'x' if _is_nominal(f) else 's'}{number}"
        if _is_nominal(f) and "subj" not in f:
            text = self._term(f, number)
        elif _is_nominal(f):  # a noun as a predicate
            text = f"?S{number}:eq({self.of(f['subj'])},{self._term(f, number)})"
        else:
            text = self._formula(f, number, modified)
        self._depth = depth
        return text

    def _term(self, f: FStructure, number: int) -> str:
        index = self.indices[f]
        features = [f"{n}={_atom(f[n])}" for n in _FEATURES if isinstance(f.get(n), str)]
        for spec in structures_in(f.get("spec")):
            for g in (g for value in spec.values() for g in structures_in(value)):
                features.append(f"spec={self._word(g) or self.of(g)}")
        features += [f"ref={self.of(g)}" for g in structures_in(f.get("antecedent"))]
        if "coord" in f:
            parts = [self._coordination(f, "")]
        else:
            arguments = self._arguments(f, skip="subj")
            parts = [_atom(f["pred"]) + (f"({','.join([index, *arguments])})" * bool(arguments))]
        for name, g in self._modifiers(f):
            if name not in _PLAIN_MODIFIERS or (_is_nominal(g) and g not in self.indices):
                relation = "eq" if name == "app" else name
                parts.append(f"{relation}({index},{self._word(g) or self.of(g)})")
            else:
                parts.append(self._word(g) or self.of(g, index))
            for pronoun in structures_in(g.get("topicrel")):
                if pronoun in self.indices and "antecedent" not in pronoun:
                    parts += [f"eq({index},{self.indices[pronoun]})"] * (_is_word(pronoun))
        restriction = parts[0] if len(parts) == 1 else f"and({','.join(parts)})"
        return f"term({index},<{','.join(features)}>,{restriction},?Q{number},?R{number})"

    def _word(self, f: FStructure) -> str:
        """A lone word as an atom; "" for anything else."""
        if f in self.indices or not _is_word(f) or f["pred"] == "pro":
            return ""
        self.indices[f] = _atom(f["pred"])
        return self.indices[f]

    def _formula(self, f: FStructure, number: int, modified: str) -> str:
        if "coord" in f:
            text = self._coordination(f, modified)
        else:
            arguments = [modified] * bool(modified and "subj" not in f and "vform" not in f)
            arguments += self._arguments(f)
            text = _atom(f["pred"]) if "pred" in f else "_"
            text += f"({','.join(arguments)})" * bool(arguments)
        for name, g in self._modifiers(f):
            operator = getattr(g.conjuncts()[0].get("pred"), "pos", "") in ("P", "ADV", "A")
            if name in _PLAIN_MODIFIERS and (word := operator and self._word(g)):
                text = f"{word}({text})"
            elif name in _PLAIN_MODIFIERS and operator and "subj" not in g:
                text = f"and({text},{self.of(g, self.indices[f])})"
            else:
                text = f"{name}({text},{self.of(g)})"
        for name, operator_name in _DISCOURSE.items():
            for g in structures_in(f.get(name)):
                if name == "focus" or g not in self.indices:
                    text = f"{operator_name}({self.of(g)},{text})"
        return f"?S{number}:{text}"

    def _coordination(self, f: FStructure, modified: str) -> str:
        members = [self.of(g, modified) for g in structures_in(f["coord"])]
        return f"{_atom(f.get('coord_form', 'and'))}({','.join(members)})"

    def _arguments(self, f: FStructure, skip: str = "") -> list[str]:
        """The agent of a passive comes first, as in the active."""
        found = []
        if "passive" in f and "subj" in f:
            found.append(self.of(f["oblag"]) if "oblag" in f else "_")
            skip = skip or "oblag"
        for name in GOVERNABLE:
            for g in structures_in(f.get(name)) if name != skip else ():
                found.append((name == "part" and self._word(g)) or self.of(g))
        return found

    def _modifiers(self, f: FStructure) -> list[tuple[str, FStructure]]:
        names = sorted(f.keys() - _NOT_MODIFIERS)
        return [(name, g) for name in names for g in structures_in(f[name])]
