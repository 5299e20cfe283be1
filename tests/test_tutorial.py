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
    return folder


def test_the_norms(folder):
    accept, believe, give = table(folder / "norms.csv")
    assert (accept["uses"], accept["passive"], accept["documents"]) == ("4", "0.25", "2")
    assert (believe["transitive_count"], believe["sentential_count"]) == ("2", "1")
    assert (give["double_object_count"], give["prepositional_dative_count"]) == ("4", "3")


def test_the_figures(folder):
    assert (folder / "genres.pdf").read_bytes().startswith(b"%PDF")
    assert "believe⟨SUBJ,OBJ⟩" in (folder / "example.svg").read_text(encoding="utf-8")


def test_the_pandas_recipe(folder):
    subprocess.run([sys.executable, "-c", code("python")], cwd=folder, check=True)
    rows = [
        (row["double_object"], float(row["recipient_length"]), float(row["theme_length"]))
        for row in table(folder / "datives.csv")
    ]
    assert rows[:4] == [("True", 1, 2), ("True", 1, 5), ("False", 2, 1), ("True", 3, 2)]
    assert len(rows) == 7


def test_the_r_recipe(folder):
    if not shutil.which("Rscript") and not os.environ.get("CI"):
        pytest.skip("R is not on the PATH")
    (folder / "model.R").write_text(code("r"))
    done = subprocess.run(["Rscript", "model.R"], cwd=folder, capture_output=True, check=True)
    assert b"on 6  degrees of freedom" in done.stdout
