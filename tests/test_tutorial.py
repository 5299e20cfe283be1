import csv
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

PAGE = (Path(__file__).parent.parent / "docs" / "tutorial.md").read_text(encoding="utf-8")


def code(language):
    return "".join(re.findall(rf"(?s)```{language}\n(.*?)```", PAGE))


def table(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def folder(shell, tmp_path_factory):
    folder = tmp_path_factory.mktemp("tutorial")
    shell(code("sh"), folder)
    subprocess.run([sys.executable, "-c", code("python")], cwd=folder, check=True)
    return folder


def test_it_takes_six_commands():
    assert len(re.findall("(?m)^lfg ", code("sh"))) == 6


def test_the_verbs(folder):
    rows = {row["lemma"]: (row["count"], row["uses"]) for row in table(folder / "verbs.csv")}
    assert rows == {"give": ("4", "7"), "send": ("2", "4")}


def test_the_model_has_the_known_directions(folder):
    rows = {row["predictor"]: row for row in table(folder / "model.csv")}
    assert rows["recipient_pronoun"]["favours"] == "double_object"
    assert rows["log(recipient_length)"]["favours"] == "prepositional"
    assert any(name.startswith("register=") for name in rows)
    assert (folder / "model.pdf").read_bytes().startswith(b"%PDF")


def test_the_norms(folder):
    believe, give, _ = table(folder / "norms.csv")
    assert (believe["transitive_count"], believe["sentential_count"]) == ("2", "1")
    assert (give["double_object_count"], give["prepositional_dative_count"]) == ("4", "3")
    assert [row["corrected"] for row in table(folder / "sheet.csv")] == [""] * 3


def test_the_pandas_recipe(folder):
    rows = [
        (row["register"], row["variant"], row["recipient_length"], row["theme_length"])
        for row in table(folder / "datives.csv")
    ]
    assert rows[:3] == [
        ("letter", "double_object", "1", "2"),
        ("letter", "double_object", "1", "5"),
        ("letter", "prepositional", "2", "1"),
    ]
    assert len(rows) == 11


def test_the_r_recipe(folder):
    if not shutil.which("Rscript") and not os.environ.get("CI"):
        pytest.skip("R is not on the PATH")
    (folder / "model.R").write_text(code("r"))
    done = subprocess.run(["Rscript", "model.R"], cwd=folder, capture_output=True, check=True)
    assert b"on 10  degrees of freedom" in done.stdout
