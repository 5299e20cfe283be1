"""Each `console` block of the manual is run, and must print what it shows. … is any lines."""

import re
from pathlib import Path

import pytest

from lfgcore import hookspecs
from recipes import api_reference

ROOT = Path(__file__).parent.parent
BLOCKS = [
    pytest.param(block, id=f"{page.stem}-{number}")
    for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))
    for number, block in enumerate(re.findall(r"(?s)```console\n(.*?)```", page.read_text("utf-8")))
]


@pytest.mark.parametrize("block", BLOCKS)
def test_an_example_prints_what_it_shows(block, shell, tmp_path):
    (tmp_path / "plugins").symlink_to(ROOT / "plugins")
    lines = block.splitlines()
    script = "\n".join(line[2:] for line in lines if line.startswith(("$ ", "> ")))
    shown = [line.split() for line in lines if not line.startswith(("$ ", "> "))]
    output = re.sub("─+\n", "", shell(script, tmp_path))  # the manual omits the rules of tables
    printed = "".join(" ".join(line.split()) + "\n" for line in output.splitlines())
    wanted = (r"(?:.*\n)*" if w == ["…"] else re.escape(" ".join(w) + "\n") for w in shown)
    assert re.fullmatch("".join(wanted), printed.rstrip("\n") + "\n"), printed


def test_the_api_reference_is_up_to_date():
    is_current = api_reference.PAGE.read_text(encoding="utf-8") == api_reference.page()
    assert is_current, "run: python -m recipes.api_reference"


def test_the_architecture_names_files_that_exist():
    names = re.findall(r"`([\w/]+\.py)`", (ROOT / "docs" / "architecture.md").read_text("utf-8"))
    assert len(names) > 20
    assert [n for n in names if not any((ROOT / top / n).exists() for top in ("lfgcore", ""))] == []


def test_the_guide_to_plugins_has_every_hook():
    named = re.findall(r"\| `(lfg_\w+)\(", (ROOT / "docs" / "plugins.md").read_text("utf-8"))
    assert set(named) == {name for name in vars(hookspecs) if name.startswith("lfg_")}
