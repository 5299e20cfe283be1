"""How well association tells arguments from adjuncts.

The pairs of verb and preposition are judged on GUM's dependencies. Each PP of a verb in wsj and
masc whose pair GUM has is then a test case, and is an argument if its tree says so (-CLR, -DTV or
-PUT).
"""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Any

import lfgcore
from lfgcore.dependencies.reader import ConlluReader
from lfgcore.fstructure import walk
from lfgcore.universal.modes import ObliqueModes


def judged(corpora: Path) -> tuple[int, int, int]:
    """How many cases are right, how many are arguments, and all."""
    reader, modes = ConlluReader(), ObliqueModes()
    counts: Counter[Any] = Counter()
    for path in (corpora / "universal" / "en_gum").glob("*.conllu"):
        for record in reader.split(path.read_text(encoding="utf-8").split("\n")):
            counts.update(modes.gather(record.text, reader.parse))
    adjuncts = modes.conclude(counts)
    cases: Counter[tuple[bool, bool]] = Counter()
    english = corpora / "english"
    for tree in lfgcore.read(english / "wsj", english / "masc", language="english"):
        for f in walk([lfgcore.annotate(tree, "english", mode="clr").fstructure]):
            marked = [f[name] for name in ("obl", "obl2") if name in f]
            for phrase in (*marked, *f.get("adjunct", ())) if "vform" in f else ():
                pair = (f.lemma, phrase.get("pform"))
                if "obj" in phrase and pair in counts and f.lemma != "be":
                    cases[pair not in adjuncts, phrase in marked] += 1
    right, total = cases[True, True] + cases[False, False], cases.total()
    arguments = cases[True, True] + cases[False, True]
    return right, arguments, total
