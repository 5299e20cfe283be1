"""A word sketch as tables for people."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from rich.table import Table
from rich.text import Text

from lfgcore.report.escaping import printable
from lfgcore.report.key import KEY, TERMS
from lfgcore.report.results import Data, table

_FRAMES, _HEADS_OF_A_FRAME = 8, 4
_RARE = 0.01
"""A function that a word has less often than this is left to ``--json`` and the table."""
_LONGEST_EXAMPLE = 110


def sketch_tables(found: Data, by: str | None) -> Iterator[Table | Text | str]:
    """With ``by``, one sketch for each value of that field."""
    for group in found["groups"] if by else [found]:
        words = [group, *filter(None, [group.get("against")])]
        kind = "verb" if group["pos"] == "V" else "as an argument"
        title = " against ".join(f"{w['lemma']} ({kind}, {w['uses']:,} uses)" for w in words)
        yield Text(printable(title + (f", {by}={group[by] or ''}" if by else "")), "bold")
        for made in _contrast(*words) if words[1:] else _alone(group):
            yield from [made] if isinstance(made, Table) and not made.title else ["", made]
    key = (
        "a | b: a head's counts with the two words"
        if "against" in found
        else f"logDice: {TERMS['logDice']}"
    )
    yield Text(f"\n{key}", "dim")


def _title(function: str, word: Data) -> str:
    name = function.partition(":")[0]
    what = KEY[name][0] if name in KEY and name != "obl" else ""
    total = word["totals"][function]
    apart = [f"{kind} {total[kind]:,}" for kind in ("pronouns", "names") if total.get(kind)]
    counts = ", ".join([f"{total['count']:,} in all", *apart])
    return f"{function} ({what}): {counts}" if what else f"{function}: {counts}"


def _common(word: Data) -> list[str]:
    return [f for f, own in word["totals"].items() if own["count"] >= _RARE * word["uses"]]


def _short(example: str | None) -> str:
    text = example or ""
    return text if len(text) <= _LONGEST_EXAMPLE else f"{text[: _LONGEST_EXAMPLE - 1]}…"


def _alone(word: Data) -> Iterator[Table | Text]:
    if frames := word["frames"][:_FRAMES]:
        rows = (
            [f["frame"], f["plain"], f["count"], f"{f['share']:.2f}", _heads(f)] for f in frames
        )
        yield table(["frame", "in plain words", ">count", ">P", "typical heads"], rows, "frames")
    if fixed := word["expressions"]:
        rows = ([own["expression"], own["count"], _short(own["example"])] for own in fixed)
        yield table(["expression", ">count", "example"], rows, "fixed expressions")
    for function in _common(word):
        cells = [
            [own["head"], own["count"], f"{own['log_dice']:.1f}", _short(own["example"])]
            for own in word["functions"][function]
        ]
        yield Text(printable(_title(function, word)), "bold")
        if cells:
            yield table(
                ["head" if word["pos"] == "V" else "verb", ">count", ">logDice", "example"], cells
            )
    if similar := word["similar"]:
        rows = ([own["lemma"], f"{own['score']:.2f}", _shared(own)] for own in similar)
        yield table(["verb", ">score", "what they share"], rows, "similar verbs")


def _heads(frame: Data) -> str:
    """Those of the frame's first function, which is its object if it has one."""
    return next(
        (
            f"{function}: {', '.join(own['head'] for own in heads[:_HEADS_OF_A_FRAME])}"
            for function, heads in sorted(frame["functions"].items(), key=lambda f: f[0] == "subj")
            if heads
        ),
        "",
    )


def _shared(similar: Data) -> str:
    heads = [f"{own['function']}={own['head']}" for own in similar["heads"]]
    return " ".join([*similar["frames"][:2], *heads])


def _contrast(first: Data, second: Data) -> Iterator[Table]:
    words = first, second
    shares = [{own["frame"]: own["share"] for own in word["frames"]} for word in words]
    frames = sorted({*shares[0], *shares[1]}, key=lambda f: (-max(s.get(f, 0) for s in shares), f))
    if rows := [[f, *(f"{s.get(f, 0):.2f}" for s in shares)] for f in frames[:_FRAMES]]:
        yield table(["frame", *(f">P with {word['lemma']}" for word in words)], rows, "frames")
    common = {*_common(first), *_common(second)}
    for function, heads in first["contrast"].items():
        if function in common and heads:
            names = [f"with {first['lemma']}", "with both", f"with {second['lemma']}"]
            lists = zip_longest(*_sides(heads), fillvalue="")
            yield table(names, lists, function)


def _sides(heads: Sequence[Data]) -> list[list[str]]:
    """A head goes with one word if its logDice is higher there by 2, or four times the Dice."""
    found: list[list[str]] = [[], [], []]
    for own in sorted(heads, key=lambda own: -max(score or 0 for score in own["log_dice"])):
        first, second = (score or 0 for score in own["log_dice"])
        side = 0 if first > second + 2 else 2 if second > first + 2 else 1
        found[side].append("{} {:,} | {:,}".format(own["head"], *own["counts"]))
    return found
