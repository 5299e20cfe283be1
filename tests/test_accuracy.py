"""A fixed sample of each language's gold, by each route, against a floor just under its figure.

When a figure rises, raise its floor.
"""

import json
from importlib.resources import files
from statistics import fmean

import pytest

import lfgcore
from benchmarks import entries, fallback, text_entries, ud_agreement
from lfgcore import evaluate

PIPELINES = {"german": "de_core_news_md", "spanish": "es_core_news_md", "chinese": "zh_core_web_md"}


def test_english_from_trees(gold, lfg):
    masc, roles = gold / "english" / "masc", gold / "english" / "masc-propbank"
    found = json.loads(
        lfg("english", "evaluate", "propbank", masc, "--gold", roles, "--json").stdout
    )
    assert found["precision"] > 0.965
    assert found["recall"] > 0.945


def test_english_from_dependencies(gold):
    sample = gold / "english" / "ewt-propbank" / "dev.conllu"
    assert evaluate.obliques(sample, "english", trees=sample)["f"] > 0.85


def test_english_from_words(gold, tmp_path):
    lines = (gold / "english" / "frames" / "env.jsonl").read_text("utf-8").splitlines()
    (tmp_path / "sample.jsonl").write_text("\n".join(lines[1::8]), "utf-8")
    assert evaluate.frames(tmp_path / "sample.jsonl", "english")["accuracy"] > 0.825


def test_spanish_from_trees(gold):
    assert fmean(agrees for _, agrees, _ in ud_agreement.comparisons(gold)) > 0.97


def test_chinese_from_trees():
    """No treebank is at hand, so this is the model-labelled sample without tags and traces."""
    trees = lfgcore.read(str(files("lfg_chinese_ctb") / "sample.fid"), language="chinese")
    kept, total = fallback.unchanged(trees, "chinese", "auto", "auto", *fallback.ALL)
    assert kept / total > 0.99


@pytest.mark.parametrize(
    ("language", "corpus", "labels", "floor"),
    [
        ("german", "german/pcc", "pcc", 0.94),
        ("german", "universal/de_gsd-ud-dev.conllu", "de_gsd", 0.84),
        ("spanish", "universal/es_ancora-ud-dev.conllu", "es_ancora", 0.90),
        ("chinese", "universal/zh_gsdsimp-ud-dev.conllu", "zh_gsdsimp", 0.86),
    ],
)
def test_verbs_that_were_read(gold, language, corpus, labels, floor):
    assert fmean(entries.as_read(gold / corpus, language, labels)) >= floor


@pytest.mark.parametrize(
    ("name", "floor"),
    [
        ("German", 0.87), ("Spanish", 0.87), ("Chinese", 0.86), ("French", 0.93),
        ("Italian", 0.83), ("Portuguese", 0.91), ("Dutch", 0.90), ("Russian", 0.87),
    ],
)  # fmt: skip
def test_verbs_of_other_treebanks_that_were_read(gold, name, floor):
    assert fmean(entries.treebank_as_read(gold, *entries.READ_TREEBANKS[name])) >= floor


@pytest.mark.parametrize(
    ("language", "pattern", "floor"),
    [
        ("german", "german/pcc/*.xml", 0.755),
        ("spanish", "spanish/cess/*.tbf", 0.76),
        ("chinese", "universal/zh_gsdsimp-ud-dev.conllu", 0.645),
    ],
)
def test_other_languages_by_spacy(gold, pipeline, language, pattern, floor):
    pipeline(PIPELINES[language])
    paths = sorted(gold.glob(pattern))
    pairs = entries.pairs(paths[1::2] or paths, language, most=400)
    assert fmean(pair.gold == pair.ours for pair in pairs) > floor


@pytest.mark.parametrize(
    ("at", "floor"), [(0, 0.76), (2, 0.78), (3, 0.73), (4, 0.76)], ids=["de", "es", "zh", "fr"]
)
def test_other_languages_from_text(gold, at, floor):
    language, name = text_entries.HELD_OUT[at]
    pairs = text_entries.on_treebank(gold, name, language, None, slice(0, 240, 2))
    assert text_entries.accuracy(pairs) > floor
