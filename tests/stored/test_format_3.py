"""A lexicon written in format 3 from ``format_1/trees.mrg``. Never write it again."""

from pathlib import Path

import lfgcore

HERE = Path(__file__).parent
STORED = HERE / "format_3" / "lexicon.db"


def test_it_opens_with_its_fields_and_features():
    assert len(lfgcore.uses(STORED, where="register=sample")) == 9
    (use,) = lfgcore.uses(STORED, "rely")
    assert (use["polarity"], use["obl_number"], use["obl_span"]) == (
        "affirmative",
        "plural",
        "maps",
    )


def test_its_heads_have_examples():
    found = lfgcore.sketch(STORED, "rely")
    (head,) = found["functions"]["obl:on"]
    assert (head["head"], found["totals"]["subj"]["pronouns"]) == ("map", 1)
    assert "on maps" in head["example"]


def test_it_merges_with_format_2():
    both = lfgcore.merge([HERE / "format_2" / "lexicon.db", STORED])
    assert [row["register"] for row in lfgcore.uses(both, "rely")] == [None, "sample"]
