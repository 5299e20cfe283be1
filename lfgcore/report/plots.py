"""The results of evaluations as figures."""

from __future__ import annotations

import io
import logging
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager

from lfgcore.report.escaping import printable

Data = Mapping[str, Any]

_FONTS = ("DejaVu Sans", "Noto Sans CJK SC", "PingFang SC", "Microsoft YaHei", "WenQuanYi Zen Hei")
_MEASURES = {"precision": ("precision", "^:"), "recall": ("recall", "v--"), "f": ("F", "o-")}
_MOST_WORDS = 30


def save(path: Path, draw: Callable[[Figure, Any], None], data: Any) -> list[str]:
    """It gives warnings, such as for characters that no font has."""
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
    installed = {font.name for font in fontManager.ttflist}
    style: Any = {
        "font.family": [name for name in _FONTS if name in installed],
        "text.parse_math": False,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "legend.frameon": False,
        "svg.fonttype": "none",
        "pdf.fonttype": 42,
    }
    form, out = path.suffix[1:].lower(), io.BytesIO()
    with matplotlib.rc_context(style), warnings.catch_warnings(record=True) as caught:
        draw(figure := Figure((6.4, 4), layout="constrained"), data)
        figure.savefig(out, format=form, dpi=200)
    path.write_bytes(out.getvalue())
    lacking = form != "svg" and any("Glyph" in str(warning.message) for warning in caught)
    return [f"{path}: no installed font has some of its characters; try .svg"] * lacking


def accession(figure: Figure, points: Sequence[Data]) -> None:
    """Draw how the numbers of types grow with the corpus."""
    figure.set_size_inches(8.5, 4)
    panels = (("forms", "verb_forms", "lemmas", "rules"), ("frames", "frames_without_words"))
    for axes, kinds in zip(figure.subplots(1, 2), panels, strict=True):
        for kind, style in zip(kinds, ("-", "--", "-.", ":"), strict=False):
            xs, ys = ([0, *(point[name] for point in points)] for name in ("words", kind))
            axes.plot(xs, ys, style, label=kind.replace("_", " "))
        axes.set(xlabel="words read", ylabel="types", xlim=0, ylim=0)
        axes.locator_params("x", nbins=4)
        axes.xaxis.set_major_formatter("{x:,.0f}")
        axes.legend()


def _scores(axes: Any, xs: Sequence[Any], rows: Sequence[Data], baselines: Sequence[Data]) -> None:
    for name, (label, style) in _MEASURES.items():
        axes.plot(xs, [100 * row[name] for row in rows], style, label=label)
    axes.plot(xs, [100 * row["f"] for row in baselines], color="grey", label="baseline F")
    axes.set_ylabel("%")


def sweep(figure: Figure, data: Data) -> None:
    """Draw each experiment's scores against the threshold."""
    experiments = data["experiments"]
    figure.set_size_inches(1.5 + 3.2 * len(experiments), 3.6)
    panels = figure.subplots(1, len(experiments), sharey=True, squeeze=False)[0]
    for axes, found in zip(panels, experiments, strict=True):
        steps = found["sweep"]
        _scores(
            axes,
            [f"{100 * s['threshold']:g}" for s in steps],
            steps,
            [found["baseline"]] * len(steps),
        )
        axes.set(xlabel="threshold, %", title=f"experiment {found['name']}")
        axes.label_outer()
    panels[-1].legend(loc="center left", bbox_to_anchor=(1, 0.5))


def length(figure: Figure, ranges: Sequence[Data]) -> None:
    """Draw the scores against the longest sentence that was allowed."""
    axes = figure.subplots()
    _scores(axes, [r["longest"] for r in ranges], ranges, [r["baseline"] for r in ranges])
    axes.set_xlabel("longest sentence, in words")
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))


def differences(figure: Figure, data: tuple[Sequence[str], Sequence[Data]]) -> None:
    """For each word, the frame that changes most."""
    names, words = data
    rows = [(word["lemma"], *next(iter(word["frames"].items()))) for word in words[:_MOST_WORDS]]
    figure.set_size_inches(6.4, 1.2 + 0.27 * len(rows))
    axes, ys = figure.subplots(), range(len(rows))
    sides = [[shares[side] for _, _, shares in rows] for side in (0, 1)]
    axes.hlines(ys, sides[0], sides[1], color="lightgrey", zorder=1)
    marks = [
        axes.scatter(side, ys, marker=marker) for side, marker in zip(sides, "oD", strict=True)
    ]
    axes.set_yticks(ys, [printable(f"{lemma}({frame})") for lemma, frame, _ in rows])
    axes.set(xlabel="P(frame | lemma)", xlim=(-0.03, 1.03), ylim=(max(len(rows), 1) - 0.4, -0.6))
    figure.legend(marks, [printable(name) for name in names], loc="outside upper center", ncols=2)


def _intervals(figure: Figure, labels: Sequence[str], rows: Sequence[Data], middle: str) -> Any:
    """A point for each row, on the line of its interval."""
    figure.set_size_inches(6.4, 1.2 + 0.27 * len(rows))
    axes, ys = figure.subplots(), range(len(rows))
    axes.hlines(ys, [row["low"] for row in rows], [row["high"] for row in rows], color="grey")
    axes.scatter([row[middle] for row in rows], ys, zorder=3)
    axes.set_yticks(ys, [printable(label) for label in labels])
    axes.set_ylim(max(len(rows), 1) - 0.4, -0.6)
    return axes


def coefficients(figure: Figure, data: Data) -> None:
    """The effect of each predictor of an alternation."""
    rows, (first, second) = data["rows"][1:], map(printable, data["variants"])
    axes = _intervals(figure, [row["predictor"] for row in rows], rows, "estimate")
    axes.axvline(0, color="lightgrey", zorder=0)
    axes.set_xlabel(f"← {second}      log odds, with 95% intervals      {first} →")


def variants(figure: Figure, data: Data) -> None:
    """The share of an alternation's first variant, for the commonest verbs."""
    rows = sorted((row for row in data["rows"] if row["uses"]), key=lambda row: -row["uses"])
    rows, by = sorted(rows[:_MOST_WORDS], key=lambda row: -row["share"]), data["by"]
    labels = [f"{row['lemma']}{f', {row[by]}' if by else ''} ({row['uses']:,})" for row in rows]
    axes = _intervals(figure, labels, rows, "share")
    name = printable(data["variants"][0])
    axes.set(xlabel=f"share of {name}, with 95% intervals", xlim=(-0.03, 1.03))
