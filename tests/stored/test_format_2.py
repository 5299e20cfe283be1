"""A lexicon written in format 2 from ``format_1/trees.mrg``. Never write it again."""

from pathlib import Path

import lfgcore

HERE = Path(__file__).parent
STORED = HERE / "format_2" / "lexicon.db"


def test_it_opens_with_its_classes_and_every_use():
    found = [(u["sentence_id"], u["pos"], u["entry"]) for u in lfgcore.uses(STORED)]
    assert len(found) == 9
    assert found[-2:] == [
        ("trees_4", "AUX", "do([subj,xcomp])"),
        ("trees_4", "V", "draw([subj,obj])"),
    ]
    (use,) = lfgcore.uses(STORED, "rely")
    assert (use["file"], use["obl_span"], use["subj_pronoun"]) == ("trees.mrg", "maps", True)


def test_a_merge_with_format_1_says_that_it_mixes_two_analyses(caplog):
    both = lfgcore.merge([HERE / "format_1" / "lexicon.db", STORED])
    assert "mixes two analyses" in caplog.text
    assert {entry.pos: entry.count for entry in both.entries("do")} == {"AUX": 1, "V": 1}
