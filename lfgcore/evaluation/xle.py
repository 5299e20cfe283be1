"""F-structures in XLE's Prolog notation, as triples."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from lfgcore.annotation.triple_mapping import Triple
from lfgcore.evaluation.triples import GoldSentence, triple
from lfgcore.lexicon.gold import Malformed

_START = re.compile(r"(?m)^\s*fstructure\(")
_TOKEN = re.compile(r"""\s*(?:%.*|'((?:[^'\\]|\\.|'')*)'(\()?|([^\s()\[\],']+)(\()?|(\S))""")
_GOVERNED = ("subj", "obj")
"""An expletive has no pred, and yet is no mere bundle of features."""
_NAMES = {"obj_th": "obj_theta", "obl_ag": "oblag"}


def _term(text: str) -> list[Any]:
    """A compound term is a list that starts with its functor; a Prolog list starts with "[]"."""
    stack: list[list[Any]] = [[]]
    for token in _TOKEN.finditer(text):
        quoted, name, mark = token[1], token[3], token[5]
        atom = re.sub(r"\\(.)|'(')", r"\1\2", quoted) if quoted is not None else name
        if token[2] or token[4] or mark in ("[", "("):
            stack.append([atom or "[]"])
        elif atom is not None:
            stack[-1].append(atom)
        elif mark in (")", "]"):
            stack[-2].append(stack.pop())
            if len(stack) == 1:
                return list(stack[0][0])
    raise ValueError("its brackets do not close")


def _is(term: Any, functor: str) -> bool:
    return isinstance(term, list) and term[0] == functor


def _triples(constraints: list[Any]) -> list[Triple]:
    """Only what holds in every reading: the constraints in context 1."""
    facts = [fact[2] for fact in constraints[1:] if _is(fact, "cf") and fact[1] == "1"]
    same: dict[str, Any] = {}
    for fact in facts:
        if _is(fact, "eq") and _is(fact[1], "var"):
            same[fact[1][1]] = fact[2]

    def resolve(term: Any) -> Any:
        for _ in same:
            term = same.get(term[1], term) if _is(term, "var") else term
        return term

    members, values = defaultdict(list), []
    for fact in facts:
        if _is(fact, "in_set"):
            members[resolve(fact[2])[1]].append(resolve(fact[1]))
        elif _is(fact, "eq") and _is(fact[1], "attr"):
            values.append((resolve(fact[1][1])[1], str(fact[1][2]).lower(), resolve(fact[2])))
    preds = {owner: value[1] for owner, _, value in values if _is(value, "semform")}
    owners = {owner for owner, _, _ in values}

    def name(number: str) -> str:
        return f"{preds.get(number) or ('coord' if number in members else 'null')}~{number}"

    # A bundle such as TNS-ASP only groups features, so they count as its owner's.
    holders = {value[1]: owner for owner, _, value in values if _is(value, "var")}
    with_preds = {*preds, *members}
    for number in list(with_preds):
        while (number := holders.get(number, "")) and number not in with_preds:
            with_preds.add(number)
    bundles = {number: owner for number, owner in holders.items() if number not in with_preds}
    governed = {
        value[1] for _, attribute, value in values if attribute in _GOVERNED and _is(value, "var")
    }
    bundles = {number: owner for number, owner in bundles.items() if number not in governed}

    found = []
    for owner, attribute, value in values:
        attribute = _NAMES.get(attribute.replace("-", "_"), attribute)
        for _ in bundles:
            owner = bundles.get(owner, owner)
        if attribute.startswith("_") or (_is(value, "var") and value[1] in bundles):
            continue  # the first are the grammar's own checks
        if _is(value, "var"):  # a set with attributes of its own is a coordination
            plain_set = value[1] in members and value[1] not in owners
            for inner in members[value[1]] if plain_set else [value]:
                found.append(
                    triple(
                        attribute, name(owner), name(inner[1]) if _is(inner, "var") else str(inner)
                    )
                )
        elif isinstance(value, str) and attribute != "coord":
            found.append(triple(attribute, name(owner), value))
    for whole in sorted(owners & members.keys()):
        found += [triple("coord", name(whole), name(m[1])) for m in members[whole] if _is(m, "var")]
    return found


def read(text: str) -> Iterator[GoldSentence | Malformed]:
    """Each f-structure in a file of XLE's Prolog, as triples."""
    starts = [match.end() - len("fstructure(") for match in _START.finditer(text)]
    line, counted = 1, 0
    for start, end in zip(starts, [*starts[1:], len(text)], strict=True):
        line, counted = line + text.count("\n", counted, start), start
        try:
            _, sentence, _, _, _, constraints, _ = _term(text[start:end])
            yield GoldSentence("", str(sentence), _triples(constraints))
        except (ValueError, IndexError, TypeError) as error:
            cause = str(error) if "brackets" in str(error) else "it is not as XLE writes one"
            yield Malformed(line, f"bad fstructure term: {cause}")
            yield GoldSentence(items=[None])
