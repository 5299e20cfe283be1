"""A lexicon as XLE entries, and the templates that they call, named as in the ParGram grammars."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import groupby
from typing import NamedTuple, TextIO

from lfgcore.fstructure.prolog import xle_name
from lfgcore.lexicon.entries import LexicalEntry
from lfgcore.lexicon.frames import OBLIQUES, QUOTE, Frame, Slot
from lfgcore.lexicon.passives import to_active
from lfgcore.lexicon.store import Lexicon

_PASSIVE_RULE = """{name}(FRAME) =
    {{ FRAME
      (^ PASSIVE) = -
    | FRAME
      (^ PASSIVE) =c +{promotion}
      {{ (^ SUBJ) --> (^ OBL-AG) | (^ SUBJ) --> NULL }} }}.
"""
_PROMOTED = {"PASS": "OBJ", "PASS-COMP": "COMP", "PASS-IMPERSONAL": ""}
"""The lexical rules, each with the function that it makes the subject."""
_FORMS = {"ing": "prog", "ger": "prog", "en": "part", "part": "part"}
_OF_A_FORM = {"prog": "TNS-ASP PROG) =c +", "part": "PASSIVE) =c +"}


class Raising(NamedTuple):
    """The verbs whose ``subject``, or whose ``object``, has its role only from their ``xcomp``."""

    subject: Collection[str] = ()
    object: Collection[str] = ()


def _escaped(word: str) -> str:
    return re.sub(r"[\W_]", r"`\g<0>", word)


def _clause(slot: Slot) -> tuple[str, list[str]]:
    """A clausal function's part of a template's name, and its constraints."""
    function, kind = xle_name(slot.function), slot.clause
    opener = _escaped(kind.removesuffix("inf").rstrip("_").rpartition("_")[2])
    path = f"(^ {function}"
    if kind in ("", "clause"):
        return ("XCOMPPRED" if function == "XCOMP" and slot.category and not kind else function), []
    if kind == QUOTE:
        return f"{function}quote", []
    if kind.startswith("wh") and kind[2:3] in ("", "_"):
        return f"{function}int", [f"{path} CLAUSE-TYPE) =c int"]
    if kind in _FORMS:
        return function + _FORMS[kind], [f"{path} {_OF_A_FORM[_FORMS[kind]]}"]
    if kind.endswith("inf"):
        name = function + ("inf" if opener else "bare")
        return name, [f"{path} CHECK _INF-TYPE) =c {'W' if opener else 'bare'}"]
    if kind == "fin":
        return f"{function}null", [f"{path} COMP-FORM) =c null"]
    return f"{function}fin", [f"{path} COMP-FORM) =c W"]


def _template(lemma: str, pos: str, frame: Frame, raising: Raising) -> tuple[str, str]:
    """For an active frame: its call, and its definition."""
    controller = next((slot.control for slot in frame if slot.control), "")
    functions = [slot.function for slot in frame]
    raises = {
        "subj": "obj" not in functions
        and (pos == "AUX" or (pos == "V" and lemma in raising.subject)),
        "obj": pos == "V" and lemma in raising.object,
    }
    raised = controller if raises.get(controller) else ""
    names, parameters, words, equations, governed = [pos], ["P"], ["%stem"], list[str](), ""
    for slot in frame:
        function = xle_name(slot.function)
        name, own, word = function.replace("-", ""), list[str](), slot.word
        if slot.function in ("comp", "xcomp"):
            name, own = _clause(slot)
            word = slot.clause.removesuffix("_inf").rpartition("_")[2] * any(
                "c W" in e for e in own
            )
            function = "XCOMP-PRED" if name == "XCOMPPRED" else function
        elif slot.function == "refl":
            own = ["(^ REFL)"]
        elif word:
            name = name if slot.function in OBLIQUES else "PRT"
            own = [
                f"(^ {function} PFORM) =c W" if slot.function in OBLIQUES else "(^ PRT-FORM) =c W"
            ]
        if word and own:
            parameters.append(f"W{len(parameters)}")
            words.append(_escaped(word))
        equations += [re.sub(" W$", f" {parameters[-1]}", equation) for equation in own]
        names.append(
            name
            + "expl" * (slot.function == raised)
            + "any" * (name.startswith("OBL") and not word)
        )
        governed += f"(^ {function})" * (slot.function not in ("part", "refl", raised))
        if slot.control:
            equations.append(f"(^ {function} SUBJ) = (^ {xle_name(slot.control)})")
    usual = "obj" if "obj" in functions else "subj"
    name = "-".join(names if frame else [*names, "ALONE"])
    name += f"_{controller or 'anaphoric'}" * ("xcomp" in functions and controller != usual)
    outside = f"(^ {xle_name(raised)})" * bool(raised)
    form = f"(^ PRED) = 'P<{governed}>{outside}'" if governed else "(^ PRED) = 'P'"
    body = "\n    ".join([form, *equations])
    return f"@({name} {' '.join(words)})", f"{name}({' '.join(parameters)}) =\n    {body}.\n"


def _undone(frame: Frame) -> tuple[str, Frame]:
    """The lexical rule that makes a passive frame, and the active one that it starts from."""
    active = to_active(frame)
    functions = [{slot.function for slot in own} for own in (frame, active)]
    if "obj" in functions[0] and "subj" in functions[0] and "obj2" not in functions[0]:
        moved = (
            slot._replace(function="obj2") if slot.function == "obj" else slot for slot in frame
        )
        return _undone(tuple(moved))
    (new,) = functions[1] - functions[0] - {"subj"} or {""}
    rule = next(name for name, promoted in _PROMOTED.items() if promoted == new.upper())
    kept = {"subj": new if new == "obj" else ""}
    return rule, tuple(s._replace(control=kept.get(s.control, s.control)) for s in active)


def write_xle(
    lexicon: Lexicon,
    entries: Iterable[LexicalEntry],
    out: TextIO,
    templates: TextIO | None = None,
    raising: Raising = Raising(),  # noqa: B008
) -> None:
    """Each frame's probability is in a comment. By default the templates follow the entries.

    A frame that was seen in the passive is listed once, as the active under a lexical rule.
    """
    grammar = f"LFGCORE {re.sub(r'[^A-Z]', '', lexicon.provenance.language.upper()) or 'GRAMMAR'}"
    definitions = set()
    out.write(f'" -*- Encoding: utf-8 -*- "\n{grammar} LEXICON (1.0)\n\n')
    for lemma, of_lemma in groupby(entries, key=lambda entry: entry.lemma):
        classes = []
        for pos, own in groupby(of_lemma, key=lambda entry: entry.pos):
            calls: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
            for entry in own:
                for frame, count in lexicon.variants(entry).items():
                    rule, active = _undone(frame) if entry.voice == "passive" else ("", frame)
                    call, definition = _template(lemma, pos, active, raising)
                    definitions.update([definition, _rule(rule)] if rule else [definition])
                    calls[call][rule] += entry.probability * (count / entry.count if count else 1)
            options = [
                option for call, shares in calls.items() for option in _options(call, shares)
            ]
            listed = "\n      | ".join(options)
            classes.append(
                f"{pos} XLE {{ {listed} }}" if len(options) > 1 else f"{pos} XLE {listed}"
            )
        out.write(f"{_escaped(lemma)} " + ";\n    ".join(classes) + ".\n")
    out.write("\n----\n")
    body = "\n".join(sorted(definitions))
    (templates or out).write(f"{grammar} TEMPLATES (1.0)\n\n{body}\n----\n")


def _rule(name: str) -> str:
    promotion = f"\n      (^ {_PROMOTED[name]}) --> (^ SUBJ)" * bool(_PROMOTED[name])
    return _PASSIVE_RULE.format(name=name, promotion=promotion)


def _options(call: str, shares: dict[str, float]) -> list[str]:
    """``shares`` has the probability of the active under "", and of each passive under its rule."""
    active = shares.pop("", 0.0)
    if not shares:
        return [f'{call} "{active:.4g}"']
    return [
        f'@({rule} {call}) "{active * (not at):.4g} active, {share:.4g} passive"'
        for at, (rule, share) in enumerate(shares.items())
    ]
