"""What a command gives as JSON, as tables for people. Scores are shown as percentages."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from rich.table import Table
from rich.text import Text

from lfgcore.report.escaping import printable
from lfgcore.report.lemmas import new_table

Data = Mapping[str, Any]
_PREPOSITIONS = 12
"""So many of the commonest get a row of their own."""
_SCORES = (">P", ">R", ">F")
_BY_FREQUENCY = ("ranking_accuracy", "token_recall", "spearman", "jensen_shannon", "shared_mass")


def table(columns: Sequence[str], rows: Iterable[Sequence[object]], title: str = "") -> Table:
    """One whose cells are plain text. Whole numbers get commas."""
    made = new_table(*columns, title=title)
    for row in rows:
        cells = (f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in row)
        made.add_row(*(Text(printable(cell)) for cell in cells))
    return made


def percentages(found: Data) -> list[str]:
    """The cells for precision, recall and F."""
    return [f"{100 * found[name]:.1f}" for name in ("precision", "recall", "f")]


def _significance(name: str, found: Data) -> str:
    return (
        f"{name}: F differs by {100 * found['difference']:+.1f}; "
        f"p = {found['randomization_p']:.4f} by approximate randomization, "
        f"{found['t_test_p']:.4f} by the paired t-test"
    )


def lexicon_tables(data: Data) -> Iterator[Table | str]:
    """For ``evaluate lexicon``."""
    for gold in data["gold"]:
        yield printable(f"{gold['path']}: {gold['format']}, {gold['lemmas']:,} lemmas")
    found = data["experiments"]
    if by := data.get("by"):
        found = [own | {"name": f"{own['name']}, {by}={own[by] or ''}"} for own in found]
    columns = ["experiment", ">verbs", *_SCORES, ">baseline P", ">R", ">F", ""]
    for pooled, title in ((False, "averaged over verbs"), (True, "pooled")):
        rows = []
        for e in found:
            sides = [side["pooled"] if pooled else side for side in (e, e["baseline"])]
            about = "" if pooled else e["description"]
            rows.append(
                [e["name"], e["verbs"], *percentages(sides[0]), *percentages(sides[1]), about]
            )
        yield from ("", table(columns, rows, title))
    if _BY_FREQUENCY[0] in found[0]:
        columns = ["experiment", *(f">{name.replace('_', ' ')}" for name in _BY_FREQUENCY)]
        rows = [
            [e["name"], *("" if e[name] is None else f"{e[name]:.3f}" for name in _BY_FREQUENCY)]
            for e in found
        ]
        yield from ("", table(columns, rows))
    for e in found:
        name = f"experiment {e['name']}"
        if "sweep" in e:
            rows = [[step["threshold"], *percentages(step)] for step in e["sweep"]]
            yield from ("", table([">threshold", *_SCORES], rows, name))
        if "against" in e:
            yield _significance(name, e["against"])
            yield _significance(f"{name}, pooled", e["against"]["pooled"])
        for kind in ("false_positives", "false_negatives") if "false_positives" in e else ():
            rows = [
                [f"{x['lemma']}({x['frame']})", f"{x['count']}/{x['uses']}", *x["sentences"][:1]]
                for x in e[kind]
            ]
            yield from ("", table([kind.replace("_", " "), ">seen", "sentence"], rows, name))


def triples_tables(data: Data) -> Iterator[Table | str]:
    """For ``evaluate fstructures``."""
    yield f"{data['sentences']:,} sentences in {data['notation']} notation"
    wholes = {name.replace("_", " "): data[name] for name in ("all", "preds_only") if name in data}
    for scored in (wholes, data["features"]):
        rows = [
            [name, *percentages(s), s["right"], s["ours"], s["gold"]] for name, s in scored.items()
        ]
        yield from ("", table(["", *_SCORES, ">right", ">ours", ">gold"], rows))
    if "against" in data:
        yield _significance("preds only" if "preds_only" in data else "all", data["against"])


def unseen_table(data: Data) -> Table:
    """For ``evaluate coverage``."""

    def cells(name: str, counts: Data) -> list[object]:
        return [counts[name], f"{counts[name] / max(counts['total'], 1):.2%}"]

    rows = [
        [name.replace("_", " "), *cells(name, data["entries"]), *cells(name, data["uses"])]
        for name in data["entries"]
    ]
    rows += [
        [f"in {data['by']}={value}", *(c for s in own.values() for c in cells("in_reference", s))]
        for value, own in data.get("groups", {}).items()
    ]
    return table(["", ">entries", ">share", ">uses", ">share"], rows)


def curve_table(points: Sequence[Data]) -> Table:
    """For ``evaluate accession``."""
    columns = [f">{name.replace('_', ' ')}" for name in points[0]]
    return table(columns, (list(point.values()) for point in points))


def length_table(ranges: Sequence[Data]) -> Table:
    """For ``evaluate length``."""
    rows = [
        [
            f"{r['shortest']}–{r['longest']}",
            r["words"],
            r["lemmas"],
            r["verbs"],
            *percentages(r),
            percentages(r["baseline"])[2],
        ]
        for r in ranges
    ]
    return table(["length", ">words", ">lemmas", ">verbs", *_SCORES, ">baseline F"], rows)


def differences_table(words: Sequence[Data]) -> Table:
    """For ``compare``."""
    usual = ("lemma", "uses", "jensen_shannon", "p", "p_adjusted", "frames")
    rows, by = [], [name for word in words[:1] for name in word if name not in usual]
    for word in words:
        shifts = [f"{frame} {a:.2f} → {b:.2f}" for frame, (a, b) in word["frames"].items()]
        figures = f"{word['jensen_shannon']:.3f}", f"{word['p']:.1g}", f"{word['p_adjusted']:.1g}"
        group = [word[name] or "" for name in by]
        rows.append([word["lemma"], *group, *word["uses"], *figures, ", ".join(shifts[:2])])
    columns = [">first", ">second", ">divergence", ">p", ">adjusted", "largest changes"]
    return table(["lemma", *by, *columns], rows)


def _picked(data: Data, formats: Mapping[str, str]) -> Table:
    """Some columns of the ``rows``, after the first and the field ``by``."""
    first, *rest = formats
    texts = [first, *[data["by"]] * (data["by"] in data["rows"][0])]
    rows = (
        [
            *(row[name] or "" for name in texts),
            *("" if row[name] is None else format(row[name], formats[name]) for name in rest),
        ]
        for row in data["rows"]
    )
    return table([*texts, *(f">{name}" for name in rest)], rows)


def verbs_table(data: Data) -> Table:
    """For ``verbs``."""
    formats = {"lemma": "", "count": ",", "uses": ",", "share": ".3f", "low": ".2f", "high": ".2f"}
    more = {"log_likelihood": ",.1f", "association": "", "p_adjusted": ".1g"}
    return _picked(data, formats | more)


def variants_table(data: Data) -> Table:
    """For ``alternation --summary``."""
    counts = dict.fromkeys(["lemma", "uses", *data["variants"]], ",")
    return _picked(data, counts | {"share": ".3f", "low": ".2f", "high": ".2f"})


def model_table(data: Data) -> Iterator[Table | str]:
    """For ``alternation --fit``."""
    yield f"log odds of {data['variants'][0]}, in {data['rows'][0]['uses']:,} uses"
    formats = dict.fromkeys(["predictor", "estimate", "low", "high"], "+.2f")
    yield _picked(data, formats | {"p": ".1g", "favours": ""})


def brackets_table(data: Data) -> Table:
    """For ``evaluate brackets``."""

    def cell(name: str, value: Any) -> object:
        if isinstance(value, int):
            return value
        return f"{value if name == 'average_crossing' else 100 * value:.2f}"

    rows = [
        [name.replace("_", " "), cell(name, data[name]), cell(name, short)]
        for name, short in data["short"].items()
    ]
    if "errors" in data:
        rows.append(["left out as errors", data["errors"], ""])
    return table(["brackets", ">all", ">up to 40 words"], rows)


def parser_tables(data: Data) -> Iterator[Table | str]:
    """For ``evaluate parser``."""
    yield "{sentences:,} sentences: {too_long:,} too long, {fallback:,} with no parse".format_map(
        data
    )
    yield from ("", brackets_table(data["brackets"]), "")
    stages = {
        "unresolved": "parsed",
        "resolved": "and resolved",
        "reranked": "and reranked",
        "gold_trees": "gold trees, stripped and resolved",
    }
    rows = [
        [title, name.replace("_", " "), *percentages(found), *_change(found)]
        for stage, title in stages.items()
        for name, found in data.get(stage, {}).items()
    ]
    yield table(["", "", *_SCORES, ">change", ">p"], rows)


def _change(found: Data) -> list[str]:
    if "difference" not in found:
        return []
    return [f"{100 * found['difference']:+.1f}", f"{found['randomization_p']:.4f}"]


def frames_tables(data: Data) -> Iterator[Table | str]:
    """For ``evaluate frames``."""
    yield (
        f"whole frame right: {data['accuracy']:.1%} of {data['words']:,} words "
        f"(95% interval {data['low']:.1%} to {data['high']:.1%})"
    )
    yield f"with obliques ignored: {data['accuracy_without_obliques']:.1%}"
    if rows := [[row["gold"], row["ours"], row["count"]] for row in data["confusions"]]:
        yield from ("", table(["gold", "ours", ">words"], rows, "confusions"))
    yield from _errors(data)


def obliques_tables(data: Data) -> Iterator[Table | str]:
    """For ``evaluate obliques``."""
    scores = [("all", data), *list(data["prepositions"].items())[:_PREPOSITIONS]]
    rows = ([name, own["obliques"], *percentages(own)] for name, own in scores)
    yield table(["preposition", ">obliques", ">P", ">R", ">F"], rows)
    yield from _errors(data)


def _errors(data: Data) -> Iterator[Table | str]:
    columns = ["where", "gold", "ours", "sentence"]
    if rows := [[error[name] for name in columns] for error in data["errors"]]:
        yield from ("", table(columns, rows, "some errors"))


def coverage_table(data: Data) -> Table:
    """For ``coverage``."""
    from lfgcore.run.summary import share

    names = {
        **{name: name for name in ("sentences", "connected")},
        "connected_without_catch_all": "  without the catch-all rule",
        "wordless": "  with no word that contributes",
        **{name: name for name in ("fragments", "clash", "error", "incomplete", "incoherent")},
    }
    rows = [[name, data[key], share(data[key], data)] for key, name in names.items()]
    filled = data["verbs_with_an_overt_argument"]
    rows += [["verbs with an overt argument", filled, f"{filled / max(data['verbs'], 1):.2%}"]]
    rows += [["times the catch-all rule fired", data["catch_all"]]]
    rows += [["unknown labels", sum(data["unknown_labels"].values())]] * bool(
        data["unknown_labels"]
    )
    rows += [[f"added after solving: {name}", n] for name, n in data["added_after_solving"].items()]
    return table(["", ">count", ">share"], rows)


def rules_table(rules: Sequence[Data]) -> Table:
    """For ``rules``."""
    rows = []
    for rule in rules:
        pairs = zip(rule["daughters"], rule["equations"], strict=True)
        equations = "  ".join(f"{name} [{text}]" for name, text in pairs if text)
        sides = f"{rule['mother']} → {' '.join(rule['daughters'])}"
        rows.append([sides, rule["tokens"], f"{rule['cumulative']:.1%}", equations])
    return table(["rule", ">tokens", ">cumulative", "usual equations"], rows)
