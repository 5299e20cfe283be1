"""The lexicons that come with the plugins."""

from __future__ import annotations

import csv
import random
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import lfgcore
from benchmarks import judgements
from benchmarks.results.bench import Bench, percent, prf, table
from lfgcore.lexicon import Example, LexicalEntry

GOLDS = {
    "english": ("OALD", "oald"),
    "german": ("VerbframesDE", "verbframes-de"),
    "spanish": ("SenSem", "sensem"),
    "chinese": ("Zhong", "zhong"),
}
_SWITCHES = ("reverse_passives", "balanced")
_MIN_COUNTS = (1, 2)
_BESIDE_THE_SWEEP = (0.03, 0.04, 0.3, 0.4)
"""More thresholds. The high ones are for a gold that gives most verbs one frame."""
_SAMPLE = 100


def _scores(language: str, gold: Path, half: str, **options: Any) -> Any:
    found = lfgcore.evaluate.lexicon(language, gold, experiment=["1"], half=half, **options)
    return found["experiments"][0]


def best_filter(language: str, gold: Path) -> dict[str, Any]:
    """That with the highest pooled F on the half of the verbs that is for tuning."""
    tried = []
    for least, *switches in product(_MIN_COUNTS, *[(False, True)] * len(_SWITCHES)):
        options = dict(zip(_SWITCHES, switches, strict=True)) | {"min_count": least}
        for own in _scores(language, gold, "tune", sweep=True, **options)["sweep"]:
            tried.append((own["pooled"]["f"], {"threshold": own["threshold"]} | options))
        for strict in ({"threshold": own} | options for own in _BESIDE_THE_SWEEP):
            tried.append((_scores(language, gold, "tune", **strict)["pooled"]["f"], strict))
    return max(tried, key=lambda pair: pair[0])[1]


def _flags(options: dict[str, Any]) -> str:
    named = ((f"--{name.replace('_', '-')}", value) for name, value in options.items())
    given = (
        flag if value is True else f"{flag} {value}"
        for flag, value in named
        if value is not False and (flag, value) != ("--min-count", 1)
    )
    return f"`{' '.join(given)}`"


def drawn_examples(language: str, seed: int = 0) -> list[tuple[LexicalEntry, Example]]:
    """At random, from all those of its verbs."""
    with lfgcore.Lexicon.open(language) as lexicon:
        found = [(e, own) for e in lexicon.entries(pos="V") for own in lexicon.examples(e, 100)]
    return random.Random(seed).sample(found, _SAMPLE)


def _right_examples(language: str) -> int:
    """One that has not been read counts as wrong."""
    path = Path(__file__).with_name("read") / f"examples_{language}.tsv"
    lines = (line for line in path.read_text("utf-8").splitlines() if not line.startswith("#"))
    right = {tuple(row[:2]) for row in csv.reader(lines, delimiter="\t") if row[2] == "right"}
    return sum((example.id, str(entry)) in right for entry, example in drawn_examples(language))


def reference_lexicons(bench: Bench) -> Iterator[str]:
    rows = []
    for language, (title, name) in GOLDS.items():
        options = best_filter(language, gold := bench.corpora / "lexicons" / name)
        found = _scores(language, gold, "test", **options)
        scores = [*prf(found["pooled"]), percent(found["baseline"]["pooled"]["f"])]
        rows.append([f"`{language}`", title, _flags(options), found["verbs"], *scores])
    yield """[`evaluate lexicon`](evaluation.md#lexicons) in experiment 1, with counts pooled over
        verbs. The filter was chosen on half of the verbs, and the figures are for the other."""
    yield table("lexicon | gold | filter | verbs | P | R | F | baseline F", rows)
    right = ", ".join(f"{_right_examples(own)} in `{own}`" for own in GOLDS)
    yield f"""Of {_SAMPLE} examples drawn at random, so many show their lemma, voice and frame
        rightly: {right}. They are model-labelled in `benchmarks/results/read`."""
    (verbs, plain), (_, balanced) = (
        judgements.datives("english", bench.corpora / "lexicons" / "dais", own)
        for own in (False, True)
    )
    yield f"""{verbs} verbs of DAIS (Hawkins et al.) have {judgements.FEWEST_DATIVES} datives or
        more in `english`. Their share of double objects correlates with people's mean preference
        for one at Pearson's r = {plain:.2f}, and at {balanced:.2f} with `--balanced`."""
    verbs, found = judgements.clauses("english", bench.corpora / "lexicons" / "megaacceptability")
    yield f"""{verbs} verbs of MegaAcceptability (White and Rawlins) have 50 uses or more. This is
        how their norms agree with the acceptability of a frame. Many frames that people accept are
        too rare to be seen."""
    rows = [[frame, f"`{judgements.CLAUSES[frame]}`", f"{rho:.2f}"] for frame, rho in found.items()]
    yield table("frame | column | Spearman's rho", rows)
