"""A lexicon as XLE entries, and the templates that they call."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import groupby
from typing import TextIO

from lfgcore.fstructure.prolog import xle_name
from lfgcore.lexicon.entries import LexicalEntry
from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.store import Lexicon


def _escaped(word: str) -> str:
    return re.sub(r"[\W_]", r"`\g<0>", word)


def _template(entry: LexicalEntry, frame: Frame, raising: Collection[str]) -> tuple[str, str]:
    """Its call, and its definition."""
    passive = entry.voice == "passive"
    names, parameters, words, equations = [entry.pos], ["P"], ["%stem"], []
    governed: list[str] = []
    for slot in frame:
        function = xle_name(slot.function)
        names.append(function + "-FORM" * bool(slot.word))
        governed += [f"(^ {function})"] * (slot.function not in ("part", "refl"))
        if slot.word:
            parameters.append(f"W{len(parameters)}")
            words.append(_escaped(slot.word))
            path = "PRT-FORM" if slot.function == "part" else f"{function} PFORM"
            equations.append(f"(^ {path}) =c {parameters[-1]}")
        if slot.function == "refl":
            equations.append("(^ REFL)")
        if slot.control:
            names.append(f"BY-{xle_name(slot.control)}")
            equations.append(f"(^ {function} SUBJ) = (^ {xle_name(slot.control)})")
    if passive:
        names.append("PASSIVE")
        equations.append("(^ PASSIVE) =c +")
    raised = ""
    raises = entry.pos == "AUX" or (entry.pos == "V" and entry.lemma in raising)
    if (
        raises
        and governed[:1] == ["(^ SUBJ)"]
        and "(^ XCOMP)" in governed
        and not passive
        and "(^ OBJ)" not in governed
    ):
        names.append("RAISING")
        raised = governed.pop(0)
    name = "-".join(names if frame else [*names, "ALONE"])
    forms = [
        f"(^ PRED) = 'P<{agent}{''.join(governed)}>{raised}'"
        if agent or governed
        else "(^ PRED) = 'P'"
        for agent in (("(^ OBL-AG)", "NULL ") if passive else ("",))
    ]
    body = "\n    ".join([f"{{ {' | '.join(forms)} }}" if passive else forms[0], *equations])
    return f"@({name} {' '.join(words)})", f"{name}({' '.join(parameters)}) =\n    {body}.\n"


def write_xle(
    lexicon: Lexicon,
    entries: Iterable[LexicalEntry],
    out: TextIO,
    templates: TextIO | None = None,
    raising: Collection[str] = (),
) -> None:
    """Each frame's probability is in a comment. By default the templates follow the entries.

    The subject of an auxiliary, or of a ``raising`` verb with an ``xcomp``, is not thematic.
    """
    grammar = f"LFGCORE {re.sub(r'[^A-Z]', '', lexicon.provenance.language.upper()) or 'GRAMMAR'}"
    definitions = set()
    out.write(f'" -*- Encoding: utf-8 -*- "\n{grammar} LEXICON (1.0)\n\n')
    for lemma, of_lemma in groupby(entries, key=lambda entry: entry.lemma):
        classes = []
        for pos, own in groupby(of_lemma, key=lambda entry: entry.pos):
            calls: dict[str, float] = defaultdict(float)
            for entry in own:
                variants = lexicon.variants(entry)
                for frame, count in variants.items():
                    call, definition = _template(entry, frame, raising)
                    definitions.add(definition)
                    calls[call] += entry.probability * (count / entry.count if count else 1)
            options = "\n      | ".join(f'{call} "{share:.4g}"' for call, share in calls.items())
            classes.append(
                f"{pos} XLE {{ {options} }}" if len(calls) > 1 else f"{pos} XLE {options}"
            )
        out.write(f"{_escaped(lemma)} " + ";\n    ".join(classes) + ".\n")
    out.write("\n----\n")
    body = "\n".join(sorted(definitions))
    (templates or out).write(f"{grammar} TEMPLATES (1.0)\n\n{body}\n----\n")
