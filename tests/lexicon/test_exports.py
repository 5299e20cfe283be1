"""Formats for other tools, and their round trips."""

import csv
import io
import json
import re
from pathlib import Path

import jsonschema
import pytest

import lfgcore
from lfgcore.lexicon.norms import CLASSES

ROOT = Path(__file__).parent.parent.parent


def test_json_follows_the_published_schema(lfg, lexicon_file):
    schema = json.loads((ROOT / "docs" / "lexicon.schema.json").read_text(encoding="utf-8"))
    exported = json.loads(lfg("export", lexicon_file, "--format", "json", "--smooth").stdout)
    jsonschema.validate(exported, schema)
    assert set(exported["entries"][0]) == set(schema["properties"]["entries"]["items"]["required"])


def test_comlex_round_trip(lfg, lexicon_file, tmp_path):
    done = lfg("export", lexicon_file, "--format", "comlex", "-o", tmp_path / "gold")
    assert "(NP-TO-INF-OC)" in (tmp_path / "gold").read_text()
    options = ("--gold", tmp_path / "gold", "--experiment", "3a", "--threshold", 0, "--json")
    found = json.loads(lfg("english", "evaluate", "lexicon", lexicon_file, *options).stdout)
    pooled = found["experiments"][0]["pooled"]
    assert pooled["right"] == pooled["ours"] == pooled["gold"] > 60
    assert not done.stderr


@pytest.mark.parametrize("language", ["english", "spanish", "german", "chinese"])
def test_prolog_round_trip(lfg, language, tmp_path):
    (sample,) = ROOT.glob(f"plugins/{language}_*/*/sample.*")
    text = lfg(language, "annotate", sample, "--format", "prolog").stdout
    (tmp_path / "gold.pl").write_text(text, encoding="utf-8")
    done = lfg(
        language, "evaluate", "fstructures", sample, "--gold", tmp_path / "gold.pl", "--json"
    )
    found = json.loads(done.stdout)
    assert (found["notation"], found["left_out"], found["all"]["f"]) == ("xle", 0, 1)


def test_xle_entries_call_templates_that_exist(lfg, lexicon_file, tmp_path):
    text = lfg("export", lexicon_file, "--format", "xle", "--templates", tmp_path / "t.lfg").stdout
    templates = (tmp_path / "t.lfg").read_text()
    calls = {(name, len(rest.split())) for name, rest in re.findall(r"@\((\S+) (%.*?)\)", text)}
    calls |= {(name, 1) for name in re.findall(r"@\((\S+) @", text)}
    defined = {
        (n, len(rest.split())) for n, rest in re.findall(r"(?m)^(\S+)\((.*)\) =$", templates)
    }
    assert calls == defined
    assert "@(V-SUBJ-OBL %stem on)" in text


def test_xle_follows_pargram(tmp_path, capsys):
    (tmp_path / "a.txt").write_text(
        "We expect him to win. We persuaded him to win. He was persuaded to win. "
        "We like to sing. We like singing. He seems to sleep."
    )
    lfgcore.write(lfgcore.extract(tmp_path, "english", text=True), format="xle", pos="V")
    text = " ".join(capsys.readouterr().out.split())
    assert "expect V XLE @(V-SUBJ-OBJexpl-XCOMPinf %stem to)" in text
    assert "V-SUBJ-OBJexpl-XCOMPinf(P W1) = (^ PRED) = 'P<(^ SUBJ)(^ XCOMP)>(^ OBJ)'" in text
    assert '@(PASS @(V-SUBJ-OBJ-XCOMPinf %stem to)) "0.5 active, 0.5 passive".' in text
    assert "V-SUBJ-OBJ-XCOMPinf(P W1) = (^ PRED) = 'P<(^ SUBJ)(^ OBJ)(^ XCOMP)>'" in text
    assert "(^ OBJ) --> (^ SUBJ)" in text
    assert "seem V XLE @(V-SUBJexpl-XCOMPinf %stem to)" in text
    assert re.search(
        r"like V XLE [^.]*XCOMPprog.*?XCOMPinf|like V XLE [^.]*XCOMPinf.*?XCOMPprog", text
    )


@pytest.mark.parametrize(
    "listed",
    ["give\nACCEPT\nzzz\n", "```\ngive\naccept\nzzz\n```",
     "My verbs for study 2\n\ngive\naccept\nzzz",
     'Study 2;\nitem;Verb\n1;give\n2;"accept"\n3;zzz\n', "give, accept, zzz"],
)  # fmt: skip
def test_norms_for_a_list(lfg, lexicon_file, tmp_path, listed):
    (tmp_path / "verbs.csv").write_text(listed, encoding="utf-16", newline="\r\n")
    done = lfg("norms", lexicon_file, "--verbs", tmp_path / "verbs.csv")
    give, accept, unseen = csv.DictReader(io.StringIO(done.stdout))
    counts = {name: int(value) for name, value in give.items() if name.endswith("_count")}
    assert (counts["double_object_count"], counts["prepositional_dative_count"]) == (1, 2)
    assert sum(counts[f"{name}_count"] for name in CLASSES) == int(give["uses"])
    assert (accept["transitive"], accept["sentential"]) == ("0.666667", "0.166667")
    assert (unseen["uses"], unseen["transitive"]) == ("0", "")
    assert "zzz" in done.stderr


def test_only_an_export_is_replaced_unasked(lfg, lexicon_file, tmp_path):
    for command in (("report",), ("norms",), ("export", "--format", "json"), ("export",)):
        lfg(*command, lexicon_file, "-o", tmp_path / "out")
    (tmp_path / "out").write_text("my thesis")
    assert "--force" in lfg("export", lexicon_file, "-o", tmp_path / "out", code=1).stderr
    assert (tmp_path / "out").read_text() == "my thesis"
