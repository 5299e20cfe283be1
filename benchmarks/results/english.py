"""The English parsers against the linguists' frames, and the confidence of all our parsers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from statistics import fmean

import lfgcore
from benchmarks import confidence as scores
from benchmarks import invented
from benchmarks.results.bench import Bench, percent, table
from recipes import calibration
from recipes.english_model import held_out
from recipes.multilingual_model import held_out as other_languages

MODELS = ("default", "fast")
_THRESHOLDS = (0.5, 0.8)
_RARE = 0.01


def english_text(bench: Bench) -> Iterator[str]:
    rows = []
    for model in (*MODELS, "spacy:en_core_web_md"):
        found = [
            bench.json("english", "evaluate", "frames", bench.frames(domain), "--model", model)
            for domain in ("env", "lab")
        ]
        names = ("accuracy", "accuracy_without_obliques")
        rows.append([f"`{model}`", *(percent(own[name]) for name in names for own in found)])
    sizes = " and ".join(f"{own['words']:,}" for own in found)
    yield f"""The share of verbs whose frame is the one that linguists chose, by
        [`evaluate frames`](evaluation.md#labelled-samples), for {sizes} verbs. Rules were developed
        on every fourth sentence, and the figures are for the rest. No model was trained on any."""
    yield table(
        "`--model` | environment | labour law | without obliques: environment | labour law", rows
    )
    trees = list(lfgcore.read(bench.english / "wsj", language="english"))[::4]
    rows = []
    for model, invents in ((model, own) for model in MODELS for own in (False, True)):
        n = invented.counts(trees, model, invents)
        cells = (
            " / ".join(percent(n[name, "right"] / n[name, side]) for side in ("ours", "gold"))
            for name in invented.FUNCTIONS
        )
        rows.append([f"`{model}`", "invented" if invents else "real", *cells])
    yield """In every fourth sentence of `wsj`, each main verb but *be* was replaced by an invented
        one in the same inflection, such as *blicked*. These are the precision and recall of its
        functions, against those of the gold tree."""
    yield table(
        f"`--model` | verbs | {' | '.join(f'`{name}`' for name in invented.FUNCTIONS)}", rows
    )


def _calibration(
    name: str, golds: list[calibration.Gold], language: str, model: str
) -> list[object]:
    verbs = [case for case in calibration.cases(golds, language, model) if case.pos == "V"]
    error = scores.calibration_error((case.confidence, case.is_right) for case in verbs)
    means = (fmean(case.confidence for case in verbs), fmean(case.is_right for case in verbs))
    return [f"`{model}`", name, len(verbs), *map(percent, means), f"{error:.3f}"]


def confidence(bench: Bench) -> Iterator[str]:
    english = {
        "`ewt/dev`": held_out.web(bench.english, bench.scratch)[::2],
        "`wsj`": held_out.of_trees(bench.english / "wsj")[::4],
    }
    rows = [_calibration(name, own, "english", m) for m in MODELS for name, own in english.items()]
    for language, name in other_languages.TREEBANKS:
        golds = other_languages.sentences(bench.corpora, language, name)
        title = f"`{name.rpartition('/')[2].replace('-ud', '')}`"
        rows.append(
            _calibration(title, golds[other_languages.FOR_REPORTING], language, "multilingual")
        )
    yield """For the words that we take for main verbs, the mean
        [confidence](parsing.md#confidence), the share whose entry is that of the gold tree, and the
        expected calibration error over ten bins. The confidence was fitted on every second sentence
        of these treebanks, and the figures are for others. None was fitted on `wsj`, whose -CLR is
        narrower than our obliques."""
    yield table("`--model` | gold | verbs | confidence | right | error", rows)
    rated = {
        model: [own for d in ("env", "lab") for own in scores.on_frames(bench.frames(d), model)]
        for model in MODELS
    }
    halves = [percent(scores.surer_half(rated[model])) for model in MODELS]
    yield f"""Of the linguists' verbs, the more confident half is right {halves[0]}% of the time,
        and {halves[1]}% with `--model fast`. This is what `--min-confidence` keeps of them, by
        their true frames. A rare frame is one that under 1% of them have."""
    yield table(
        "at least | kept | of those, right | kept, of frames with only a subject | "
        "with 1 more function | with 2 or more | of rare frames",
        (_kept(rated["default"], least) for least in _THRESHOLDS),
    )


def _kept(rated: list[scores.Rated], least: float) -> list[object]:
    frames = Counter(own.gold for own in rated)
    sizes = {frame: min(frame.count(",") + (frame != "[]"), 2) for frame in frames}
    groups = [[own for own in rated if sizes[own.gold] == size] for size in range(3)]
    groups.append([own for own in rated if frames[own.gold] < _RARE * len(rated)])
    kept, *shares = (fmean(own.confidence >= least for own in some) for some in (rated, *groups))
    right = fmean(own.is_right for own in rated if own.confidence >= least)
    return [least, *map(percent, (kept, right, *shares))]
