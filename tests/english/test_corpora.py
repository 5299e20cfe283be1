"""On real treebanks."""

import json

import pytest


@pytest.mark.parametrize(
    ("name", "mode", "least"),
    [
        ("wsj", "clr", 0.998),
        ("masc", "clr", 0.99),
        ("craft", "no-clr", 0.99),
        ("gum", "no-clr", 0.98),
    ],
)
def test_coverage_without_the_catch_all(lfg, corpora, name, mode, least):
    found = json.loads(lfg("english", "coverage", corpora / "english" / name, "--json").stdout)
    assert found["error"] == 0
    assert list(found["modes"].values()) == [{mode: found["sentences"]}]
    assert found["connected_with_a_row_for_all"] >= least * found["sentences"]
    assert found["connected_without_catch_all"] >= (least - 0.02) * found["sentences"]


def test_arguments_agree_with_propbank(lfg, corpora):
    trees, gold = (corpora / "english" / name for name in ("masc", "masc-propbank"))
    found = json.loads(
        lfg("english", "evaluate", "propbank", trees, "--gold", gold, "--json").stdout
    )
    assert min(found["arguments"], found["roles"]) > 5000
    assert found["precision"] >= 0.96
    assert found["recall"] >= 0.92
