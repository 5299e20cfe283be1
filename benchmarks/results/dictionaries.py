"""English lexicons against OALD and VerbNet."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import lfgcore
from benchmarks.results.bench import Bench, p_value, percent, prf, table

_CHOICES = (
    "", "--test binomial", "--test llr", "--reverse-passives", "--smooth",
    "--smooth --reverse-passives",
)  # fmt: skip
_PUBLISHED = {("oald", "1"): "64.5, baseline 56.0", ("oald", "2"): "62.5", ("oald", "3"): "64.1"}


def _scores(bench: Bench, lexicon: Path, gold: str, options: str) -> list[Any]:
    path = bench.corpora / "lexicons" / gold
    found = bench.json("english", "evaluate", "lexicon", lexicon, "--gold", path, *options.split())
    return list(found["experiments"])


def _tuned(bench: Bench, lexicon: Path, gold: str, experiment: str) -> dict[str, float]:
    """Each choice at its best threshold, with its F on the first half of the verbs."""
    found = {}
    for choice in _CHOICES:
        options = f"--experiment {experiment} --half tune --sweep {choice}"
        best = max(_scores(bench, lexicon, gold, options)[0]["sweep"], key=lambda step: step["f"])
        found[f"{choice} --threshold {best['threshold']:g}".strip()] = best["f"]
    return found


def _row(found: Any) -> list[object]:
    return [found["verbs"], *prf(found), percent(found["baseline"]["f"])]


def dictionaries(bench: Bench) -> Iterator[str]:
    lexicon = bench.treebank_lexicon
    yield """The lexicon is from the four English treebanks together. The published one is from the
        whole Wall Street Journal and Brown parts of the Penn Treebank; over half of our words are
        biomedical, and four fifths are in trees with no -CLR. COMLEX, Korhonen's standard, DCU 105
        and PARC 700 are not at hand, and have not been measured."""
    tuned = _tuned(bench, lexicon, "oald", "1")
    yield """Settings are chosen with `evaluate lexicon --half tune --sweep`. These are the best
        thresholds in OALD's experiment 1:"""
    yield table("options | F", ([f"`{options}`", percent(f)] for options, f in tuned.items()))
    rows = []
    for gold, grid in (("oald", tuned), ("verbnet", _tuned(bench, lexicon, "verbnet", "2"))):
        for options in ("--threshold 0.01", max(grid, key=grid.__getitem__)):
            for e in _scores(bench, lexicon, gold, f"--half test --against baseline {options}"):
                published = _PUBLISHED.get((gold, e["name"]), "") * (options == "--threshold 0.01")
                name = f"{'OALD' if gold == 'oald' else 'VerbNet'} {e['name']}"
                rows.append([name, f"`{options}`", *_row(e), p_value(e["against"]), published])
    yield """On the other half, `--half test`, with the thesis's threshold and with the best options
        (for VerbNet, those of its experiment 2):"""
    yield table("gold | options | verbs | P | R | F | baseline F | against it | published F", rows)


def unseen_trees(bench: Bench) -> Iterator[str]:
    train, test = bench.wsj_split
    found = bench.json("english", "evaluate", "coverage", bench.lexicon("wsj", *train), *test)
    known = [percent(side["in_reference"] / side["total"]) for side in found.values()]
    yield f"""`evaluate coverage`: the lexicon of `wsj_0001` to `wsj_0139` has {known[0]}% of the
        verb entries of the other files, and {known[1]}% of their uses. The published 89.89% of
        entries is for a lexicon from thirteen times as many trees."""


def raw_text(bench: Bench) -> Iterator[str]:
    text, both = (
        bench.lexicon("text", "--text", bench.english / "text", "--spelling", "american"),
        bench.scratch / "both.db",
    )
    bench.lfg("merge", text, bench.treebank_lexicon, "-o", both, "--force")
    with lfgcore.Lexicon.open(text) as lexicon:
        counts = lexicon.provenance.coverage
    yield f"""`extract --text --spelling american` on `english/text` reads {counts["words"]:,}
        words in {counts["sentences"]:,} sentences. Of those, {counts["connected"]:,} are
        connected and {counts["error"]} too long. Some of its MASC text is in the model's training
        trees. Scores are for OALD's experiment 1 on the test half of each lexicon's verbs."""
    lexicons = {"text": text, "treebanks": bench.treebank_lexicon, "merged": both}
    rows = [
        [name, f"`{options}`", *_row(found)]
        for options in ("--threshold 0.01", "--smooth --reverse-passives --threshold 0.05")
        for name, path in lexicons.items()
        for found in _scores(bench, path, "oald", f"--experiment 1 --half test {options}")
    ]
    yield table("lexicon | options | verbs | P | R | F | baseline F", rows)
    trees = lfgcore.read(bench.english / "wsj", language="english")
    words = (" ".join(word for word, tag in tree.pos() if tag != "-NONE-") for tree in trees)
    (bench.scratch / "wsj.txt").write_text("\n".join(words), "utf-8")
    parsed = bench.lexicon("parsed", "--tokenized", bench.scratch / "wsj.txt")
    gold = bench.lexicon("gold", bench.english / "wsj")
    (ours,), (theirs,) = (
        _scores(bench, a, "oald", f"--experiment 1 --against {b}")
        for a, b in ((parsed, gold), (gold, parsed))
    )
    yield f"""On the sentences of `wsj`, which is not in the training trees, the treebank's
        lexicon has F {percent(theirs["f"])} and the parser's {percent(ours["f"])}. On the
        {ours["against"]["verbs"]:,} verbs of both, the parser's differs by
        {100 * ours["against"]["difference"]:+.1f} ({p_value(ours["against"])})."""
