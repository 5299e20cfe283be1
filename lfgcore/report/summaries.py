"""What a run found: coverage, modes and rule types."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from lfgcore.analysing.coverage import STATUSES, Coverage
from lfgcore.registry import Language
from lfgcore.tasks.diagnosis import Diagnosis
from lfgcore.tasks.rule_census import RuleCensus

_MOST_NAMES = 3


def mode_lines(coverage: Coverage, language: Language, chosen: str) -> Iterator[str]:
    """Which mode applied to what."""
    inputs: dict[str, dict[str, int]] = defaultdict(dict)
    for (given, mode), trees in coverage.modes.items():
        inputs[mode]["<stdin>" if given == "-" else given] = trees
    for mode, trees_of in inputs.items():
        if mode:
            names = [f"{name} ({trees:,})" for name, trees in trees_of.items()]
            if len(names) > _MOST_NAMES:
                names[_MOST_NAMES:] = [f"and {len(names) - _MOST_NAMES} more"]
            known = language.mode_descriptions(dependencies=False)
            known = known if mode in known else language.mode_descriptions()
            how = "detected; --mode overrides" if chosen == "auto" else "as set"
            yield f"mode {mode} for {', '.join(names)}: {known[mode]} ({how})"


def status_line(coverage: Coverage) -> str:
    counts = coverage.counts
    parts = [f"{counts['connected']:,} connected ({_share(counts['connected'], counts)})"]
    parts += [
        f"{counts[status]:,} {_PROBLEMS[status]}" for status in STATUSES[1:] if counts[status]
    ]
    size = f"{counted(counts['sentences'], 'tree')}, {counted(counts['words'], 'word')}"
    share = counts["verbs_with_an_overt_argument"] * 100 // max(counts["verbs"], 1)
    verbs = f"{share}% of verbs with an overt argument" if counts["verbs"] else "no verbs"
    return f"{size}: {', '.join(parts)}; {verbs}"


def skipped_line(skipped: Mapping[str, Sequence[str]]) -> str:
    """From the names of the files that were passed over, by the reason."""
    parts = []
    for why, names in skipped.items():
        shown = [*names[:_MOST_NAMES], *["…"] * (len(names) > _MOST_NAMES)]
        parts.append(f"{len(names):,} {why} ({', '.join(shown)})")
    return f"{counted(sum(map(len, skipped.values())), 'file')} skipped: {'; '.join(parts)}"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


_PROBLEMS = {"fragments": "in fragments", "clash": "with a clash", "error": "broken and skipped"}


def _share(count: int, counts: dict[str, int]) -> str:
    """Rounded down, so that 100% means all."""
    return f"{count * 10_000 // max(counts['sentences'], 1) / 10_000:.2%}"


def coverage_json(coverage: Coverage, diagnosis: Diagnosis) -> dict[str, Any]:
    return {
        **coverage.counts,
        **diagnosis.ill_formed,
        "connected_with_a_row_for_all": coverage.counts["connected"] - diagnosis.without_a_row,
        "catch_all_by_category": dict(sorted(diagnosis.uncovered.items(), key=_most_first)),
        "added_after_solving": dict(sorted(coverage.notes.items(), key=_most_first)),
        "unknown_labels": dict(sorted(coverage.unknown.items(), key=_most_first)),
        "modes": coverage.modes_by_input(),
        "failures": diagnosis.failures,
    }


def _most_first(item: tuple[Any, int]) -> tuple[int, Any]:
    return -item[1], item[0]


def coverage_rows(coverage: Coverage, diagnosis: Diagnosis) -> Iterator[tuple[str, str, str]]:
    counts = coverage.counts
    rows = {
        "sentences": counts["sentences"],
        "connected": counts["connected"],
        "  without the catch-all rule": counts["connected_without_catch_all"],
        "  with no word that contributes": counts["wordless"],
        **{status: counts[status] for status in STATUSES[1:]},
        **diagnosis.ill_formed,
    }
    for name, count in rows.items():
        yield name, f"{count:,}", _share(count, counts)
    filled = counts["verbs_with_an_overt_argument"]
    yield "verbs with an overt argument", f"{filled:,}", f"{filled / max(counts['verbs'], 1):.2%}"
    yield "times the catch-all rule fired", f"{counts['catch_all']:,}", ""
    if coverage.unknown:
        yield "unknown labels", f"{coverage.unknown.total():,}", ""
    for name, count in sorted(coverage.notes.items(), key=_most_first):
        yield f"added after solving: {name}", f"{count:,}", ""


class RuleType(NamedTuple):
    mother: str
    daughters: tuple[str, ...]
    equations: tuple[str, ...]
    """The most frequent annotation of each daughter."""
    tokens: int
    cumulative: float
    """The share of the mother's tokens that this rule and the more frequent ones cover."""


def frequent_rules(census: RuleCensus, share: float) -> Iterator[RuleType]:
    """For each category, the fewest rule types that cover ``share`` of its tokens."""
    types: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    usual: dict[tuple[str, tuple[str, ...]], tuple[str, ...]] = {}
    for (mother, daughters, equations), count in sorted(census.counts.items(), key=_most_first):
        types[mother][daughters] += count
        usual.setdefault((mother, daughters), equations)
    for mother, counts in sorted(types.items(), key=lambda item: (-item[1].total(), item[0])):
        covered, total = 0, counts.total()
        for daughters, count in sorted(counts.items(), key=_most_first):
            covered += count
            yield RuleType(mother, daughters, usual[mother, daughters], count, covered / total)
            if covered / total >= share:
                break
