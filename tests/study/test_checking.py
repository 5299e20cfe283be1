"""From a sample of uses, by way of a spreadsheet, to a score and to corrected norms."""

import random
from statistics import fmean

import pandas as pd
import pytest

import lfgcore
from lfgcore import evaluate
from lfgcore.errors import InputError


@pytest.fixture(scope="module")
def path(lexicon_of, tree, tmp_path_factory):
    """Half the uses have an object. It is really an adverbial where the subject starts with x."""
    chance, trees = random.Random(0), []
    for number in range(1000):
        mark = "x" if number % 2 and chance.random() < 0.3 else "y"
        trees.append(tree("sold", *["it"] * (number % 2), subject=f"{mark}{number}"))
    lexicon_of({"a.mrg": trees}).save(path := tmp_path_factory.mktemp("checked") / "a.db")
    return path


def checked(path, size, seed=0):
    table = pd.DataFrame(lfgcore.uses(path, "sell", sample=size, seed=seed))
    return table.assign(corrected=["[subj]" * text.startswith("x") for text in table.sentence])


@pytest.mark.parametrize("ending", ["csv", "tsv", "xlsx"])
def test_an_unchanged_sample_is_all_right(lfg, lexicon_file, sample, tmp_path, ending):
    lexicon = lfgcore.extract(sample, "english", keep_uses=True, output=tmp_path / "a.db")
    lfg(
        "uses",
        tmp_path / "a.db",
        "--pos",
        "V",
        "--sample",
        40,
        "-o",
        sheet := tmp_path / f"s.{ending}",
    )
    found = evaluate.frames(sheet, "english")
    assert (found["words"], found["accuracy"]) == (40, 1)
    assert 0.8 < evaluate.frames(sheet, "english", model="default")["accuracy"] < 1
    shares = [
        [r["transitive"] for r in lfgcore.norms(lexicon, checked=own)] for own in (sheet, None)
    ]
    assert shares[0] == shares[1]


@pytest.mark.parametrize(
    "save",
    [
        lambda table, path: table.to_csv(path, sep=";", encoding="cp1252", lineterminator="\r\n"),
        lambda table, path: table.to_csv(path, sep="\t", encoding="utf-16", index=False),
        lambda table, path: table[::-1].drop(columns=["tokens", "entry"]).to_csv(path),
    ],
)
def test_a_sheet_is_read_as_a_spreadsheet_saves_it(path, tmp_path, save):
    save(table := checked(path, 50), tmp_path / "s.csv")
    wrong = sum(table.corrected != "")
    assert evaluate.frames(tmp_path / "s.csv", "english")["right"] == 50 - wrong < 50
    (row,) = lfgcore.norms(path, ["sell"], checked=tmp_path / "s.csv")
    share = 0.5 * (1 - wrong / sum(table.frame == "[subj,obj]"))
    assert (row["transitive"], row["checked"]) == (pytest.approx(share, abs=1e-6), 50)


@pytest.mark.parametrize(
    ("corrected", "gold"),
    [
        ("subj,obl:to", "sell([subj,obl:to])"), ("[subj],p", "sell([subj],p)"),
        ("none", "no entry"),
        ("passive", "sell([subj,obj],p)"), ("sail([subj])", "sail([subj])"),
    ],
)  # fmt: skip
def test_the_ways_to_write_a_correction(path, tmp_path, corrected, gold):
    table = checked(path, 50).query("frame == '[subj,obj]'")[:1].assign(corrected=corrected)
    table.to_csv(tmp_path / "s.csv")
    assert evaluate.frames(tmp_path / "s.csv", "english")["errors"][0]["gold"] == gold


@pytest.mark.parametrize(
    ("change", "message"),
    [({"corrected": "wrong"}, "s.csv:2: .* is not a frame"), ({"position": 1}, "another lexicon")],
)
def test_a_sheet_that_cannot_be_right_is_refused(path, tmp_path, change, message):
    checked(path, 5).assign(**change).to_csv(tmp_path / "s.csv")
    with pytest.raises(InputError, match=message):
        lfgcore.norms(path, ["sell"], checked=tmp_path / "s.csv")


def test_corrections_are_not_written_over(lfg, path, tmp_path):
    checked(path, 50).to_csv(tmp_path / "s.csv", index=False)
    done = lfg("uses", path, "sell", "--sample", 50, "-o", tmp_path / "s.csv", code=1)
    assert "has your corrections" in done.stderr


def test_corrected_intervals_cover_the_true_share(path, tmp_path):
    everything = checked(path, 1000)
    truth = 0.5 - fmean(everything.corrected != "")
    (plain,) = lfgcore.norms(path, ["sell"])
    covered = []
    for seed in range(50):
        everything.sample(60, random_state=seed).to_csv(tmp_path / "s.csv")
        (row,) = lfgcore.norms(path, ["sell"], checked=tmp_path / "s.csv")
        covered.append(row["transitive_low"] < truth < row["transitive_high"])
        assert 0.065 < row["transitive_high"] - row["transitive_low"] < 0.25
    assert plain["transitive_low"] > truth
    assert fmean(covered) >= 0.92
