"""On real treebanks."""

import json
from pathlib import Path


def analyses(lfg, *inputs, stdin=""):
    done = lfg("german", "annotate", *inputs, "--format", "jsonl", stdin=stdin)
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_coverage(lfg, corpora):
    found = json.loads(lfg("german", "coverage", corpora / "german", "--json").stdout)
    assert found["error"] == 0
    assert found["connected_without_catch_all"] >= 0.98 * found["sentences"]


def test_frames_that_were_read_against_their_sentences(lfg, corpora):
    ours = {
        f"{s['id']}\t{p['token']}\t{p['lemma']}({p['frame']}{',p' * (p['voice'] != 'active')})"
        for s in analyses(lfg, corpora / "german" / "pcc")
        for p in s["predicates"]
    }
    lines = (
        (Path(__file__).parents[2] / "benchmarks/results/read/pcc.tsv")
        .read_text("utf-8")
        .splitlines()
    )
    labelled = [line for line in lines if not line.startswith("#")]
    assert len(labelled) == 100
    assert len(ours.intersection(labelled)) >= 95


def test_trees_with_traces_give_the_same_predicates(lfg, corpora):
    trees = lfg("german", "trees", corpora / "german").stdout
    graphs, traced = analyses(lfg, corpora / "german"), analyses(lfg, "-", stdin=trees)
    assert [s["predicates"] for s in graphs] == [s["predicates"] for s in traced]
