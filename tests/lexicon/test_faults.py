"""Damaged lexicons, protected outputs, and words that other programs could take amiss."""

import io
import shutil
import sqlite3
from contextlib import closing
from pathlib import PureWindowsPath

import pandas as pd
import pytest

import lfgcore
from lfgcore.errors import LexiconError
from lfgcore.lexicon.store import read_only_address


@pytest.mark.parametrize(
    "damage",
    [
        "UPDATE frames SET slots = '[[\"subj\"'",
        "UPDATE frames SET slots = '[1]'",
        "UPDATE entries SET count = 'many' WHERE lemma = 'accept'",
        "UPDATE entries SET count = -1 WHERE lemma = 'accept'",
        "UPDATE entries SET frame = 9999 WHERE lemma = 'accept'",
        "UPDATE entries SET heads = '[' WHERE lemma = 'accept'",
        "UPDATE examples SET args = '{'",
    ],
)
def test_a_damaged_row_gives_one_line(lfg, lexicon_file, tmp_path, damage):
    path = shutil.copy(lexicon_file, tmp_path)
    with closing(sqlite3.connect(path)) as db, db:
        db.execute(damage)
    for command in (["show", path, "accept", "--heads"], ["report", path, "-o", tmp_path / "a"]):
        (line,) = lfg(*command, code=1).stderr.splitlines()
        assert "is damaged" in line
    with pytest.raises(LexiconError, match="is damaged"):
        lfgcore.merge([path])


def test_a_read_only_output_needs_force(lfg, sample, lexicon_file, tmp_path):
    for command in (["english", "extract", sample], ["export", lexicon_file]):
        output = tmp_path / command[0]
        lfg(*command, "-o", output)
        output.chmod(0o444)
        assert "read-only; use --force" in lfg(*command, "-o", output, code=1).stderr
        lfg(*command, "-o", output, "--force")


@pytest.fixture
def odd(lfg, conllu, tmp_path):
    words = 'a "so VERB 0 root; b \x1b[2Jx\x9b VERB 1 conj; c say" VERB 1 conj'
    (tmp_path / "a").write_text(conllu(words), encoding="utf-8")
    lfg("universal", "extract", tmp_path / "a", "-o", tmp_path / "a.db")
    return tmp_path / "a.db"


def test_control_characters_never_reach_a_terminal(lfg, odd):
    for command in (["export", odd], ["export", odd, "--format", "json"], ["norms", odd]):
        assert "\\u001b[2Jx\\u009b" in lfg(*command).stdout
    assert "\\x1b" in lfg("english", "trees", "-", stdin="(S (NN \x1bc))").stdout


def test_tsv_survives_a_quotation_mark(lfg, odd):
    lemmas = list(pd.read_table(io.StringIO(lfg("export", odd).stdout)).lemma)
    assert lemmas[1:] == ['"so', 'say"']


def test_the_address_of_a_windows_share_names_no_host():
    address = read_only_address(PureWindowsPath(r"\\server\share\a b.db"))
    assert address == "file:////server/share/a%20b.db?mode=ro"
    assert read_only_address(PureWindowsPath(r"C:\a.db")) == "file:///C:/a.db?mode=ro"
