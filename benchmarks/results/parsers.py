"""The parsers, from words alone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from benchmarks.results.bench import Bench, p_value, percent, prf, table


def _tenths(bench: Bench, language: str, corpus: Path) -> tuple[list[Path], list[Path]]:
    trees = bench.lfg(language, "trees", corpus).splitlines()
    cut = len(trees) * 9 // 10
    paths = [bench.scratch / f"{language}.{name}" for name in ("train", "test")]
    for path, own in zip(paths, (trees[:cut], trees[cut:]), strict=True):
        path.write_text("\n".join(own), "utf-8")
    return paths[:1], paths[1:]


def _pcfg(bench: Bench, language: str, split: Sequence[list[Path]], options: str) -> Any:
    model = bench.scratch / "model"
    bench.lfg(language, "train", *split[0], "-o", model, *options.split())
    rerank = ["--rerank", 1] * bool(options)
    return bench.json(language, "evaluate", "parser", *split[1], "--model", model, *rerank)


def _row(found: Any) -> list[object]:
    before, after = (found[stage]["preds_only"] for stage in ("unresolved", "resolved"))
    return [
        found["sentences"], *prf(found["brackets"]), percent(found["brackets"]["tagging"]),
        percent(before["f"]), f"{percent(after['f'])} ({p_value(after)})",
        *(percent(found[stage]["reentrancies"]["f"]) for stage in ("resolved", "gold_trees")),
    ]  # fmt: skip


_COLUMNS = (
    "sentences | P | R | F | tags | preds only, unresolved | resolved | reentrancies | "
    "on gold trees"
)


def treebank_grammars(bench: Bench) -> Iterator[str]:
    spanish = _tenths(bench, "spanish", bench.corpora / "spanish" / "cess")
    german = _tenths(bench, "german", bench.corpora / "german" / "pcc")
    runs = [
        ("wsj", "english", bench.wsj_split, ("", "--architecture integrated")),
        ("cess", "spanish", spanish, ("", "--no-mask")),
        ("pcc", "german", german, ("",)),
    ]
    found = {
        f"`{f'{name} {options}'.strip()}`": _pcfg(bench, language, split, options)
        for name, language, split, choices in runs
        for options in choices
    }
    yield """`train --parser pcfg`, then [`evaluate parser`](evaluation.md#parsers). `wsj` is split
        after `wsj_0139`, and the others after 90% of their trees.
        Published, on the whole Penn Treebank with a PCFG: reentrancy F 60.78,
        and preds only from 70.00 to 73.78 by resolution. Here the rules find reduced relatives and
        control into an `xcomp`, so the unresolved column has those already."""
    yield table(f"treebank | {_COLUMNS}", ([name, *_row(own)] for name, own in found.items()))
    rows = []
    for name, own in ((name, own) for name, own in found.items() if "reranked" in own):
        cells = [name]
        for measure in ("brackets", "preds_only", "relations"):
            before, after = own["resolved"][measure], own["reranked"][measure]
            cells.append(f"{percent(before['f'])} → {percent(after['f'])} ({p_value(after)})")
        rows.append(cells)
    yield """Reranking the 20 best parses changes F as follows. Carroll, Minnen and Briscoe (1998)
        report relations going from 79.2 to 88.2 in precision, and from 88.6 to 88.1 in recall."""
    yield table("treebank | brackets | preds only | relations", rows)


def english_model(bench: Bench) -> Iterator[str]:
    held_out = bench.scratch / "held-out"
    held_out.mkdir()
    for path in sorted((bench.english / "masc").glob("*.mrg"))[2::5]:
        (held_out / path.name).write_bytes(path.read_bytes())
    tests = {"MASC, held out": held_out, "`wsj`": bench.english / "wsj"}
    rows = [
        [name, *_row(bench.json("english", "evaluate", "parser", p))] for name, p in tests.items()
    ]
    yield """`evaluate parser` with the model that comes with the plugin. It was not trained on
        `wsj`, whose older guidelines differ from those that it learned. The rules of the mode
        `parsed`, and two constants of decoding and resolution, were chosen with both in view."""
    yield table(f"trees | {_COLUMNS}", rows)
    roles = bench.english / "masc-propbank"
    found = bench.json(
        "english", "evaluate", "propbank", held_out, "--gold", roles, "--model", "default"
    )
    yield f"""On the held-out files, `evaluate propbank --model default` gives a precision of
        {percent(found["precision"])} for {found["arguments"]} arguments and a recall of
        {percent(found["recall"])} for {found["roles"]} roles."""
