"""F-structures in XLE's Prolog notation."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from lfgcore.fstructure.values import FStructure, governed, walk

XLE_NAMES = {"obj_theta": "OBJ-TH", "oblag": "OBL-AG"}


def xle_name(attribute: str) -> str:
    """An attribute as XLE's grammars spell it."""
    return XLE_NAMES.get(attribute) or attribute.upper().replace("_", "-")


def _quoted(text: str) -> str:
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"


def to_prolog(
    roots: Sequence[FStructure],
    sentence: str,
    name: str,
    raising: Collection[str] = (),
    to_object: Collection[str] = (),
) -> str:
    """As in XLE, a coordinate structure is a set with attributes of its own.

    The subject that an auxiliary or a ``raising`` verb shares with its ``xcomp`` is not thematic,
    nor is the object that one of ``to_object`` shares.
    """
    numbers = {f: number for number, f in enumerate(walk(roots))}
    spare = len(numbers)
    facts = []

    def term(value: str | FStructure) -> str:
        return _quoted(value) if isinstance(value, str) else f"var({numbers[value]})"

    for f, number in numbers.items():
        for attribute, value in f.items():
            members, whole = (value, f"var({spare})") if isinstance(value, list) else ([], "")
            if attribute == "pred":
                functions = governed(f)
                raises = "auxiliary_verb" in f or f.lemma in raising
                shared = f.get("xcomp", {}).get("subj")
                raised = ""
                for function, may in (("subj", raises), ("obj", f.lemma in to_object)):
                    if may and function in functions and f[function] is shared and not raised:
                        raised = term(f[functions.pop(functions.index(function))])
                arguments = ",".join(term(f[function]) for function in functions)
                written = f"semform({_quoted(value)},{number + 1},[{arguments}],[{raised}])"
            elif attribute == "coord":
                written, whole = "'+'", term(f)
            else:
                written, spare = whole or term(value), spare + bool(whole)
            facts.append(f"eq(attr({term(f)},{_quoted(xle_name(attribute))}),{written})")
            facts += [f"in_set({term(member)},{whole})" for member in members]
    constraints = ",\n".join(f"\tcf(1,{fact})" for fact in facts)
    properties = f"[sentence_id({_quoted(name)})]"
    return f"fstructure({_quoted(sentence)},\n\t{properties},[],[],[\n{constraints}\n\t],[]).\n"
