import sqlite3
from contextlib import closing

import pytest

import lfgcore
from lfgcore.lexicon import sorted_counts
from lfgcore.registry import get_language
from lfgcore.run.executors import workers
from tests.lexicon.test_merging import tables as all_tables

CLR = "(S (NP-SBJ (PRP We)) (VP (VBP rely) (PP-CLR (IN on) (NP (PRP it)))))\n"
TAGGED = "(S (NP-SBJ (PRP We)) (VP (VBP dine) (PP (IN with) (NP (PRP them)))))\n"
BARE = "(S (NP (PRP We)) (VP (VBP sing)))\n"


def tables(path):
    with closing(sqlite3.connect(path)) as db:
        names = ("entries", "frames", "examples", "sentences")
        return [db.execute(f"SELECT * FROM {name}").fetchall() for name in names]


def test_any_number_of_jobs_gives_the_same_lexicon(sample, tmp_path, monkeypatch):
    monkeypatch.setattr(get_language("english").input_reader, "at_once", 7)
    monkeypatch.setattr(workers, "TREE_BATCH", 1)
    for jobs in (1, 3):
        with lfgcore.extract([sample, sample], "english", mode="clr", jobs=jobs) as lexicon:
            lexicon.save(tmp_path / f"{jobs}.db")
    assert tables(tmp_path / "1.db") == tables(tmp_path / "3.db")
    assert all(tables(tmp_path / "1.db"))


def test_the_order_of_inputs_does_not_matter(sample, tmp_path):
    other = tmp_path / "other.mrg"
    other.write_text("".join(reversed(sample.read_text().splitlines(keepends=True))))
    for name, inputs in (("a", [sample, other]), ("b", [other, sample])):
        with lfgcore.extract(inputs, "english", keep_duplicates=True) as lexicon:
            lexicon.save(tmp_path / name)
    assert tables(tmp_path / "a") == tables(tmp_path / "b")


def write(path, text):
    path.parent.mkdir(exist_ok=True)
    path.write_text(text)
    return path


def test_one_run_may_mix_modes_and_a_short_file_follows_its_folder(tmp_path):
    write(tmp_path / "penn" / "1.mrg", TAGGED)
    write(tmp_path / "penn" / "2.mrg", CLR)
    write(tmp_path / "penn" / "3.mrg", BARE)
    write(tmp_path / "other" / "1.mrg", TAGGED)
    lexicon = lfgcore.extract(
        [tmp_path / "penn", tmp_path / "other"], "english", keep_duplicates=True
    )
    assert list(lexicon.provenance.modes.values()) == [{"clr": 2, "bare": 1}, {"no-clr": 1}]
    assert {str(entry) for entry in lexicon.entries("dine")} == {
        "dine([subj])",
        "dine([subj,obl:with])",
    }


def test_a_stray_clr_does_not_switch_the_mode(tmp_path):
    lexicon = lfgcore.extract(write(tmp_path / "a.mrg", CLR + TAGGED * 510), "english")
    assert list(lexicon.provenance.modes.values()) == [{"no-clr": 511}]


def test_the_user_can_set_the_mode(tmp_path):
    lexicon = lfgcore.extract(write(tmp_path / "a.mrg", TAGGED), "english", mode="clr")
    assert [entry.frame for entry in lexicon.entries("dine")] == ["[subj]"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_counts_that_are_set_aside_give_the_same_lexicon(sample, tmp_path, monkeypatch, jobs):
    def extract(name):
        inputs, options = [sample] * 3, {"keep_duplicates": True, "keep_uses": True}
        with lfgcore.extract(inputs, "english", mode="clr", jobs=jobs, **options) as lexicon:
            lexicon.save(tmp_path / name)
        return all_tables(tmp_path / name)

    monkeypatch.setattr(get_language("english").input_reader, "at_once", 2)
    monkeypatch.setattr(workers, "TREE_BATCH", 1)
    whole, parts, add = extract("whole"), [], sorted_counts.CountAdder.add
    monkeypatch.setattr(sorted_counts, "MEMORY", 20_000)
    monkeypatch.setattr(sorted_counts, "_MOST_OPEN", 3)
    monkeypatch.setattr(sorted_counts.CountAdder, "add", lambda *a: parts.append(add(*a)))
    assert extract("parts") == whole
    assert len(parts) > 9
