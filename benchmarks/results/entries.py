"""Whole entries in each language and by each route, and obliques."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from importlib.resources import files
from pathlib import Path
from statistics import fmean

from benchmarks import entries, route_agreement, text_entries
from benchmarks import obliques as by_dependencies
from benchmarks.results.bench import Bench, percent, prf, table


def _against_trees(paths: Sequence[Path], language: str) -> list[object]:
    same = [pair.gold == pair.ours for pair in entries.pairs(paths, language)]
    return [len(same), percent(sum(same) / len(same))]


def _as_read(bench: Bench, language: str, corpus: str, labels: str) -> list[object]:
    right = entries.as_read(bench.corpora / corpus, language, labels)
    return [len(right), percent(fmean(right))]


def whole_entries(bench: Bench) -> Iterator[str]:
    def odd(folder: str, pattern: str) -> list[Path]:
        return sorted((bench.corpora / folder).glob(pattern))[1::2]

    gsd = [bench.corpora / "universal" / "zh_gsdsimp-ud-dev.conllu"]
    sample = [Path(str(files("lfg_chinese_ctb") / "sample.fid"))]
    rows = [
        ["German", "trees", "`pcc`, read", *_as_read(bench, "german", "german/pcc", "pcc")],
    ]
    for title, (language, name) in entries.READ_TREEBANKS.items():
        right = entries.treebank_as_read(bench.corpora, language, name)
        route = "dependencies" + ", under `universal`" * (language == "universal")
        gold = f"`{Path(name).name.partition('-')[0]}`, read"
        rows.append([title, route, gold, len(right), percent(fmean(right))])
    for language, gold, paths in (
        ("german", "the trees of `pcc`", odd("german/pcc", "*.xml")),
        ("spanish", "the trees of `cess`", odd("spanish/cess", "*.tbf")),
        ("chinese", "the trees of the model-labelled sample", sample),
        ("chinese", "the dependencies of `zh_gsdsimp`", gsd),
    ):
        rows.append([language.title(), "words, by spaCy", gold, *_against_trees(paths, language)])
    yield """The share of main verbs whose lemma, voice and frame are all right. Where trees are
        the gold, the right entry is the one that we get from them. Verbs marked *read* were drawn
        at random, and are model-labelled in `benchmarks/results/read`."""
    yield table(
        "language | from | against | verbs | right", sorted(rows, key=lambda row: str(row[0]))
    )
    yield """Rules were developed on every second
        file of `pcc` and `cess`; the figures are for the rest. The Chinese rules were developed on
        both of their sets. spaCy's German and Spanish pipelines were trained on treebanks in the
        same schemes, and the Spanish one on some of the same sentences. `zh_gsdsimp` cuts and tags
        words otherwise than the Chinese pipeline does. Earlier draws from the files that were read
        were used to mend the rules, and a few verbs came up again. An error of the tree counts as
        ours."""


def text(bench: Bench) -> Iterator[str]:
    yield """From raw text, the share of the gold's main verbs whose lemma, voice and frame are all
        right. For a treebank that is the entry that we get from its tree, in every second
        sentence; the others served to choose settings. The multilingual parser saw none of them."""
    yield table("gold | verbs | multilingual | spaCy", text_entries.rows(bench.corpora))
    yield """spaCy's pipelines were trained on other parts of AnCora, and on TIGER, whose scheme
        `pcc` has. Where a treebank marks no obliques, the gold has those of our classifier. GerEO
        (Poppek, Masloch and Kiss) gives only a verb's pattern, without obliques. The everyday
        sentences are the model-labelled ones of `tests/cases/languages`, and are right if all their
        verbs are. Their kinds guided the training data and some rules, so expect less of others."""


def routes(bench: Bench) -> Iterator[str]:
    pairs = {
        "English": ("english/ewt/dev.mrg", "universal/en_ewt-ud-dev.conllu"),
        "Spanish": ("spanish/cess", "universal/es_ancora-ud-dev.conllu"),
    }
    found = {
        name: route_agreement.arguments(bench.corpora / one, bench.corpora / other, name.lower())
        for name, (one, other) in pairs.items()
    }
    samples = {
        "German": bench.corpora / "german" / "pcc",
        "Chinese": Path(str(files("lfg_chinese_ctb") / "sample.fid")),
    }
    for name, trees in samples.items():
        found[name] = route_agreement.through_conllu(trees, name.lower(), bench.scratch)
    yield """Of the arguments that both phrase structure and dependencies find, the share that get
        the same function. English is EWT and Spanish is AnCora, which exist in both forms. For
        `pcc` and the model-labelled Chinese sample, the dependencies are those that `annotate`
        writes, which is an easier test."""
    shares = {name: route_agreement.share(own) for name, own in found.items()}
    rows = ([name, count, percent(same)] for name, (count, same) in shares.items())
    yield table("language | arguments | same function", rows)


def obliques(bench: Bench) -> Iterator[str]:
    gold = bench.english / "ewt-propbank" / "dev.conllu"
    routes = {
        "words": (),
        "words, with `--model fast`": ("--model", "fast"),
        "trees without function tags": ("--trees", bench.english / "ewt" / "dev.mrg"),
        "dependencies": ("--trees", gold),
    }
    scores = {
        name: bench.json("english", "evaluate", "obliques", gold, *routes[name]) for name in routes
    }
    yield f"""[`evaluate obliques`](evaluation.md#labelled-samples) on the
        {scores["words"]["obliques"]} obliques of `ewt-propbank/dev`. No model was trained on it,
        but errors were read there."""
    yield table("English from | P | R | F", ([name, *prf(own)] for name, own in scores.items()))
    yield """F for `universal` on gold dependencies, with `obl:arg` hidden. French has a training
        part; the others are cross-validated. The neutral classifier has not seen the language: for
        Czech, it is trained again without Czech. Its settings were chosen with all three in
        view."""
    found = {name: own for name, *own in by_dependencies.scores(bench.corpora, bench.scratch)}
    found["mean"] = [fmean(column) for column in zip(*found.values(), strict=True)]
    rows = ([name, *(f"{f:.1f}" for f in own)] for name, own in found.items())
    yield table("language | trained on it | neutral | `association`", rows)
