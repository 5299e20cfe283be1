"""Scores on a labelled sample, as tables."""

from __future__ import annotations

from collections.abc import Iterator

from rich.table import Table

from lfgcore.report.evaluations import Data, percentages, table

_PREPOSITIONS = 12
"""So many of the commonest get a row of their own."""


def frames_tables(data: Data) -> Iterator[Table | str]:
    yield (
        f"whole frame right: {data['accuracy']:.1%} of {data['words']:,} words "
        f"(95% interval {data['low']:.1%} to {data['high']:.1%})"
    )
    yield f"with obliques ignored: {data['accuracy_without_obliques']:.1%}"
    if rows := [[row["gold"], row["ours"], row["count"]] for row in data["confusions"]]:
        yield from ("", table(["gold", "ours", ">words"], rows, "confusions"))
    yield from _errors(data)


def obliques_tables(data: Data) -> Iterator[Table | str]:
    scores = [("all", data), *list(data["prepositions"].items())[:_PREPOSITIONS]]
    rows = ([name, own["obliques"], *percentages(own)] for name, own in scores)
    yield table(["preposition", ">obliques", ">P", ">R", ">F"], rows)
    yield from _errors(data)


def _errors(data: Data) -> Iterator[Table | str]:
    columns = ["where", "gold", "ours", "sentence"]
    if rows := [[error[name] for name in columns] for error in data["errors"]]:
        yield from ("", table(columns, rows, "some errors"))
