"""Lexicons against dictionaries."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from benchmarks.results.bench import Bench, p_value, percent, prf, table

_BEST = "--smooth --reverse-passives --threshold 0.02"
_PUBLISHED = {"1": "64.5, baseline 56.0", "2": "62.5", "3": "64.1"}
_COLUMNS = "verbs | P | R | F | baseline F | against it"
_OTHERS = (
    ("spanish", "SenSem", "sensem", ("spanish/cess",)),
    ("german", "VerbframesDE", "verbframes-de", ("german", "universal/de_gsd-ud-dev.conllu")),
    ("chinese", "Zhong", "zhong", ("universal/zh_gsdsimp-ud-dev.conllu",)),
)


def _scores(bench: Bench, lexicon: Path | str, gold: str, options: str = "") -> list[Any]:
    options += f" --against baseline --gold {bench.corpora / 'lexicons' / gold}"
    return list(
        bench.json("english", "evaluate", "lexicon", lexicon, *options.split())["experiments"]
    )


def _row(found: Any) -> list[object]:
    baseline, tested = found["baseline"]["pooled"]["f"], found["against"]["pooled"]
    return [found["verbs"], *prf(found["pooled"]), percent(baseline), p_value(tested)]


def dictionaries(bench: Bench) -> Iterator[str]:
    yield f"""[`evaluate lexicon`](evaluation.md#lexicons) at the 1% threshold, with counts pooled
        over verbs, as the published scores are. The baseline gives each verb `[subj]` and
        `[subj,obj]`. *Treebanks* are the four English ones together; the published lexicon is from
        the whole Penn Treebank. *Smoothed* is `{_BEST}`, which was chosen on half of OALD's verbs,
        so those rows are for the other half. *Reference* is `english`, which leaves out complex
        frames that were seen once, by a rule chosen on the same half. COMLEX is not at hand."""
    lexicons: dict[str, Path | str] = {"reference": "english", "treebanks": bench.treebank_lexicon}
    rows = []
    for name, lexicon in lexicons.items():
        for e in _scores(bench, lexicon, "oald"):
            averaged = f"{percent(e['f'])}, baseline {percent(e['baseline']['f'])}"
            rows.append([name, f"OALD {e['name']}", *_row(e), _PUBLISHED[e["name"]], averaged])
        (e,) = _scores(bench, lexicon, "oald", f"--experiment 1 --half test {_BEST}")
        rows.append([f"{name}, smoothed", "OALD 1", *_row(e), "", ""])
        (e,) = _scores(bench, lexicon, "verbnet", "--experiment 2")
        rows.append([name, "VerbNet 2", *_row(e), "", ""])
    yield table(f"lexicon | gold | {_COLUMNS} | published F | F averaged over verbs", rows)
    found = _scores(bench, "english", "korhonen", "--reverse-passives")
    yield f"""Korhonen's counts for {found[0]["verbs"]} verbs are from texts on labour law and the
        environment, so no general lexicon matches them wholly. This is the reference lexicon with
        `--reverse-passives`:"""
    rows = [[e["name"], *_row(e), percent(e["shared_mass"])] for e in found]
    yield table(f"experiment | {_COLUMNS} | shared probability", rows)
    rows = []
    for language, title, gold, corpora in _OTHERS:
        path = bench.scratch / f"{language}.db"
        bench.lfg(language, "extract", *(bench.corpora / name for name in corpora), "-o", path)
        source = ", ".join(f"`{Path(name).name.partition('-')[0]}`" for name in corpora)
        rows += [[source, f"{title} {e['name']}", *_row(e)] for e in _scores(bench, path, gold)]
    yield """The other languages have small treebanks, in which most verbs are seen once or twice.
        So recall is low, and the baseline is hard to beat where obliques do not count."""
    yield table(f"lexicon from | gold | {_COLUMNS}", rows)
    train, test = bench.wsj_split
    seen = bench.json("english", "evaluate", "coverage", bench.lexicon("wsj", *train), *test)
    known = [percent(side["in_reference"] / side["total"]) for side in seen.values()]
    yield f"""`evaluate coverage`: the lexicon of `wsj_0001` to `wsj_0139` has {known[0]}% of the
        verb entries of the other files, and {known[1]}% of their uses. The published 89.89% of
        entries is for a lexicon from thirteen times as many trees."""
