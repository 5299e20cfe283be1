"""Whether intervals hold, and what a study of the dative alternation finds."""

from __future__ import annotations

from collections.abc import Iterator
from statistics import fmean

import lfgcore
from benchmarks import intervals as checks
from benchmarks.results.bench import Bench, percent, table

_HALVES = 5
_VERBS, _CHECKED, _DRAWS = 10, 50, 200


def intervals(bench: Bench) -> Iterator[str]:
    trees = [bench.english / "masc", bench.english / "wsj"]
    with lfgcore.extract(trees, "english", keep_uses=True) as lexicon:
        resampled, independent = (
            [own for seed in range(_HALVES) for own in checks.rejected(lexicon, seed, unit)]
            for unit in (None, "use")
        )
    yield f"""The files of `masc` and `wsj` were cut into random halves {_HALVES} times. Of
        {len(resampled)} tests of verbs with {checks.LEAST_USES} uses in each half, `compare` gives
        p < 0.05 for {percent(fmean(resampled))}%, and for {percent(fmean(independent))}% with
        `--unit use`."""
    pairs = list(checks.covered(trees[1:], bench.scratch, _VERBS, _CHECKED, _DRAWS))
    checked, plain = (percent(fmean(column)) for column in zip(*pairs, strict=True))
    yield f"""The words of `wsj` were parsed, and its trees stood in for a person who checks
        {_CHECKED} uses of one of the {_VERBS} commonest verbs. In {_DRAWS} draws, {checked}% of
        {len(pairs)} intervals from `norms --checked` hold the share that the trees give, and
        {plain}% without the check."""
    model = lfgcore.alternation(bench.text_lexicon, "dative", fit=True)
    yield f"""`alternation dative --fit` on the {model[0]["uses"]:,} datives of `english/text`. A
        positive estimate favours the double object."""
    rows = (
        [f"`{row['predictor']}`", f"{row['estimate']:.2f}", "{low:.2f} to {high:.2f}".format(**row)]
        for row in model
        if row["predictor"] != "intercept"
    )
    yield table("predictor | log odds | 95% interval", rows)
