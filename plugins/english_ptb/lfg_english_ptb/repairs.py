"""Phrases that a parser tends to leave out, and that the annotation rules need.

A repair is a regular expression over the letters of ``parse_trees.py``. What its group matches is
put under new nodes.
"""

from __future__ import annotations

import re
from collections import defaultdict

from lfg_english_ptb.parse_trees import CLAUSES, REPORT, Tree, leaf, phrase, spelled
from lfg_english_ptb.relabelling import relabelled
from lfgcore.trees import Label, Sentence

_WIDEST = 200
_S = " ".join(CLAUSES)
_OBJECTS = "[NJSBP]"

# mothers, daughters, the new nodes from the top down
REPAIRS = [
    # "the species [used as food]"
    ("NP", rf"[Nn][,x]?(r?g(?:r*{_OBJECTS})+)", "VP"),
    # "you [might call it luck]", "a strike that [lasts a week]"
    ("S SBAR FRAG", r"^[^VGRvgat]*[^VGRvgat,](?<![pc])([vga][^.VGR]*?[VG]?)[.q]*$", "VP"),
    ("S", r"^r?([vgat][^.J]*?)[.q]*$", "VP"),
    ("SBAR", r"^[^S]*?[xp]r*(J?r*[VGR])$", "S"),
    # "Prices rose, she said."
    (_S, rf"^[cq]*([^cq].*V|[^cq]*S.*S)q?,q?{REPORT}[.q]*$", "S"),
    # "Prices, she said, rose."
    (_S, rf",q?({REPORT}),.*[VS]", "PRN S"),
    ("VP", rf"[VGvga].*,q?({REPORT})", "PRN S"),
    (f"{_S} VP", r"[VGSvga].*,q?(A)(?![^,.q])", "PRN"),
    # "followed [by one day]"
    ("VP", r"[vga].*?([pt]N)", "PP"),
    # "pay [cash and one share]"
    ("VP", r"^r?[vga]+[rx]?(N(?:,N)*,?cN)", "NP"),
    # "will [take some time]"
    ("VP", rf"^r?[at][rq]*([vg][rx]*{_OBJECTS}[^VGc]*)$", "VP"),
    # "[use it well], save water and go home"
    ("VP", rf"^(r?[vg][rx]*{_OBJECTS}[^VGcvg]*?)(?:,[VG])*,?cr?[VG]", "VP"),
    # "collect data and [report deaths]"
    ("VP", rf"^r?[VG].*c(r?[vg][rx]*{_OBJECTS}[^VGc]*)$", "VP"),
    # "covers disputes [concerning pay]", "will help [decide it]"
    ("VP", r"^r?[vga][^vgaVGc]*N,?(gN)[^VGc]*$", "S-ADV VP"),
    ("VP SBAR", r"a?r?v(v[NBS])$", "S VP"),
    # "urged [them to extend it]"
    ("VP", r"[vga][^J]*(J[VG])", "S"),
    # "rose sharply, [helped by exports]"
    ("VP", r"^r?[vga][^VGc]*[NSBPrx],(G)(?!,?c)", "S-ADV"),
    (f"{_S} VP PP ADJP ADVP SBAR FRAG UCP", "(I)", "S-ADV"),
]
_BY_MOTHER: dict[str, list[tuple[re.Pattern[str], list[Label]]]] = defaultdict(list)
for _mothers, _pattern, _labels in REPAIRS:
    for _mother in _mothers.split():
        _BY_MOTHER[_mother].append((re.compile(_pattern), [*map(Label.parse, _labels.split())]))


def repaired(sentence: Sentence) -> Sentence:
    stack: list[Tree] = []
    for node in sentence.nodes:
        if node.arity:
            stack[-node.arity :] = [_mended(node.label, stack[-node.arity :])]
        else:
            stack.append(leaf(node))
    return Sentence(stack[0].nodes(), sentence.id, sentence.positions)


def _mended(label: Label, daughters: list[Tree]) -> Tree:
    letters = spelled(daughters)
    for pattern, labels in _BY_MOTHER.get(label.category, ()) if 1 < len(letters) < _WIDEST else ():
        found = pattern.search(letters)
        if found and (label.category != labels[0].category or found[1] != letters):
            part = daughters[slice(*found.span(1))]
            if labels[0].category == "PP" and part[0].daughters:  # it was taken for a particle
                part[:1] = part[0].daughters
            for new in reversed(labels):
                part = [_mended(new, part) if new.category == "VP" else phrase(new, part)]
            daughters[slice(*found.span(1))] = part
            letters = spelled(daughters)
    return relabelled(phrase(label, daughters))
