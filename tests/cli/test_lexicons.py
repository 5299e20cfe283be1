import csv
import io
import json
from collections import Counter

import pytest


def test_show(lfg, lexicon_file):
    out = lfg("show", lexicon_file, "Accept", "--heads").stdout
    rows = [line.split()[:4] for line in out.splitlines() if line.startswith("accept(")]
    assert rows[0] == ["accept([subj,obj])", "3", "0.500", "0.19–0.81"]
    assert rows[-1][0] == "accept([subj],p)"
    assert "cheque 1" in out


def test_show_suggests_near_lemmas(lfg, lexicon_file):
    assert "did you mean accept" in lfg("show", lexicon_file, "acept", code=1).stderr


def test_tsv_follows_the_contract(lfg, lexicon_file):
    header, *rows = [line.split("\t") for line in lfg("export", lexicon_file).stdout.splitlines()]
    assert header[:6] == ["lemma", "pos", "voice", "frame", "count", "probability"]
    totals = Counter()
    for lemma, pos, _, _, _, probability, *_ in rows:
        totals[lemma, pos] += float(probability)
    assert {pos for _, pos in totals} == {"V", "AUX", "N", "A", "ADV", "P"}
    assert list(totals.values()) == pytest.approx([1] * len(totals))


def test_formats_hold_the_same_filtered_entries(lfg, lexicon_file):
    def export(form):
        options = ("--threshold", 0.4, "--min-count", 3, "--pos", "V")
        return lfg("export", lexicon_file, "--format", form, *options).stdout

    tables = [
        csv.DictReader(io.StringIO(export("tsv")), delimiter="\t"),
        csv.DictReader(io.StringIO(export("csv"))),
        json.loads(export("json"))["entries"],
    ]
    for table in tables:
        assert [(row["lemma"], row["frame"]) for row in table] == [
            ("accept", "[subj,obj]"),
            ("be", "[subj,xcomp]"),
            ("order", "[subj,obj]"),
        ]


def test_corpus_text_stays_text(lfg, tmp_path):
    tree = "(S (NP-SBJ (NN =cmd) (NN [/bold]) (NN \x1b[31m) (NN café)) (VP (VBD ran)))"
    lexicon, table = tmp_path / "a.db", tmp_path / "a.csv"
    lfg("english", "extract", "-", "-o", lexicon, stdin=tree)
    assert "[/bold] \\x1b[31m" in lfg("show", lexicon, "run").stdout
    lfg("export", lexicon, "--format", "csv", "-o", table)
    text = table.read_text(encoding="utf-8")
    assert text.startswith("\ufefflemma,")
    assert "\n'=cmd,N" in text
    assert "\ncafé,N" in text


def test_bad_files_and_formats(lfg, sample, lexicon_file):
    assert "no such file" in lfg("show", "missing.db", "go", code=1).stderr
    assert "not a lexicon" in lfg("export", sample, code=1).stderr
    assert "tsv, csv, json" in lfg("export", lexicon_file, "--format", "x", code=2).stderr
    assert "one of the inputs" in lfg("export", lexicon_file, "-o", lexicon_file, code=1).stderr
