"""Shares with the genres weighted equally."""

import io

import pandas as pd
import pytest

import lfgcore
from lfgcore.errors import UsageError

WITH_OBJECT = "(S (NP-SBJ (NN owl{})) (VP (VBD ate) (NP (NNS mice))))\n"
ALONE = "(S (NP-SBJ (NN owl{})) (VP (VBD ate)))\n"
PASSIVE = "(S (NP-SBJ-1 (NN owl{})) (VP (VBD was) (VP (VBN eaten) (NP (-NONE- *-1)))))\n"


def saved(folder, keep_uses=True, **genres):
    for name, trees in genres.items():
        (folder / "corpus" / name).mkdir(parents=True)
        text = "".join(tree.format(at) for at, tree in enumerate(trees))
        (folder / "corpus" / name / "a.mrg").write_text(text)
    with lfgcore.extract(folder / "corpus", "english", keep_uses=keep_uses) as lexicon:
        lexicon.save(folder / "a.db")
    return folder / "a.db"


@pytest.fixture
def skewed(tmp_path):
    return saved(tmp_path, news=[WITH_OBJECT] * 90, talk=[ALONE] * 8 + [PASSIVE] * 2)


def shares(path, **options):
    rows = lfgcore.export(path, lemma="eat", balanced=True, **options)
    return {
        (row["voice"][0], row["frame"]): (row["count"], round(row["probability"], 6))
        for row in rows
    }


def test_the_shares_are_the_mean_of_the_genres_and_the_counts_are_true(skewed):
    assert shares(skewed) == {
        ("a", "[subj,obj]"): (90, 0.5), ("a", "[subj]"): (8, 0.4), ("p", "[subj]"): (2, 0.1),
    }  # fmt: skip
    assert list(shares(skewed, threshold=0.3)) == [("a", "[subj,obj]"), ("a", "[subj]")]
    assert list(shares(skewed, min_count=9)) == [("a", "[subj,obj]")]
    assert shares(skewed, where="genre=talk")["a", "[subj]"] == (8, 0.8)


def test_the_interval_is_as_wide_as_for_fewer_uses(skewed):
    first = lfgcore.export(skewed, lemma="eat", balanced=True)[0]
    assert first["probability_given_voice"] == pytest.approx(5 / 9)
    assert (first["low"], first["high"]) == pytest.approx((0.3447, 0.6553), abs=1e-3)  # of 36 uses


def test_one_sentence_does_not_weigh_as_much_as_a_genre(tmp_path):
    path = saved(tmp_path, news=[WITH_OBJECT] * 90, talk=[ALONE])
    assert shares(path)["a", "[subj]"] == (1, round(1 / 6, 6))


def test_norms_and_verbs_agree_with_the_entries(skewed):
    (row,) = lfgcore.norms(skewed, ["eat"], balanced=True, unit="use")
    assert (row["transitive"], row["transitive_count"], row["passive"]) == (0.5, 90, 0.1)
    assert (row["transitivity"], row["uses"]) == (0.6, 100)
    assert row["transitive_low"] == pytest.approx(0.3447, abs=1e-3)
    (row,) = lfgcore.verbs(skewed, "[subj,obj]", balanced=True, unit="use")
    assert (row["count"], row["share"], row["low"]) == pytest.approx((90, 0.5, 0.3447), abs=1e-3)


def test_the_commands(lfg, skewed):
    shown = lfg("show", skewed, "eat", "--balanced").stdout
    assert "0.500" in shown
    assert "genres weighted equally" in shown
    for column, *command in (
        ("probability", "export", "--pos", "V", "--format", "csv"),
        ("transitive", "norms"),
        ("share", "verbs", "--slot", "obj", "--format", "csv"),
    ):
        table = pd.read_csv(io.StringIO(lfg(command[0], skewed, "--balanced", *command[1:]).stdout))
        assert table[column][0] == pytest.approx(0.5)


def test_an_evaluation_filters_by_the_balanced_shares(skewed):
    def recall(**options):
        found = lfgcore.evaluate.lexicon(skewed, skewed, threshold=0.2, **options)
        return found["experiments"][0]["pooled"]["recall"]

    assert (recall(), recall(balanced=True)) == (0.5, 1)


def test_a_lexicon_that_knows_no_genres_is_refused(tmp_path):
    path = saved(tmp_path, keep_uses=False, news=[ALONE], talk=[WITH_OBJECT])
    for ask in (lfgcore.export, lfgcore.norms):
        with pytest.raises(UsageError, match="--keep-uses"):
            ask(path, balanced=True)


def test_one_genre_is_a_warning(lfg, tmp_path):
    path = saved(tmp_path, news=[ALONE])
    assert "only one genre" in lfg("show", path, "eat", "--balanced").stderr
