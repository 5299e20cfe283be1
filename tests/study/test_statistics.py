"""Association, and intervals and tests for uses that cluster."""

import csv
import lzma
import random
from statistics import fmean

import pytest
from scipy import stats

import lfgcore
from benchmarks import intervals
from lfgcore.study import resampling
from lfgcore.study.collostructions import measures


@pytest.fixture(scope="module")
def small(lexicon_of, tree):
    uses = [("sold", "it")] * 8 + [("sold",)] * 2 + [("ate", "it")] * 3 + [("ate",)] * 9
    uses += [("hid", "it"), ("slept",), ("slept",), ("ate", "at:it")]
    return lexicon_of({"a.mrg": [tree(*own) for own in uses]})


def test_the_measures_are_those_of_the_verb_s_table(small):
    sell, hide, eat = lfgcore.verbs(small, "[subj,obj]")
    table = [[8, 2], [4, 12]]
    ratio = stats.chi2_contingency(table, False, "log-likelihood")
    assert [sell[name] for name in ("lemma", "count", "uses", "share")] == ["sell", 8, 10, 0.8]
    assert (sell["log_likelihood"], sell["p"]) == pytest.approx((ratio.statistic, ratio.pvalue))
    assert sell["fisher_p"] == pytest.approx(stats.fisher_exact(table, "greater").pvalue)
    assert eat["fisher_p"] == pytest.approx(stats.fisher_exact([[3, 10], [9, 4]], "less").pvalue)
    assert (sell["delta_p_frame"], sell["delta_p_verb"]) == pytest.approx((0.55, 8 / 12 - 2 / 14))
    assert sell["log_odds"] == pytest.approx(2.2454, abs=1e-4)
    assert (hide["association"], eat["association"]) == ("attracted", "repelled")


@pytest.mark.parametrize(
    ("options", "wanted"),
    [
        ({"frame": "[subj,obj]", "order": "share"}, "hide sell eat"),
        ({"frame": "[subj,obj]", "order": "count", "min_uses": 2}, "sell eat"),
        ({"slots": ["obl:at"]}, "eat"),
        ({"frame": "[subj,obj]", "against": "[subj]"}, "sell hide sleep eat"),
        ({"frame": "[subj],p"}, ""),
    ],
)
def test_ranking(small, options, wanted):
    assert [row["lemma"] for row in lfgcore.verbs(small, **options)] == wanted.split()


def published(gold, name):
    path = gold / "lexicons" / "collostructions" / f"{name}-collexeme-analysis.tsv.xz"
    return list(csv.DictReader(lzma.open(path, "rt"), delimiter="\t"))


def test_against_collex(gold):
    simple, distinctive = published(gold, "simple"), published(gold, "distinctive")
    tables = [(int(row["OBS"]), int(row["CORP.FREQ"]), 4100, 10**8) for row in simple]
    tables += [
        (int(row["O.CXN1"]), int(row["O.CXN1"]) + int(row["O.CXN2"]), 4100, 4100 + 29_468)
        for row in distinctive
    ]
    for row, ours in list(zip(simple + distinctive, measures(tables), strict=True)):
        assert ours["log_likelihood"] == pytest.approx(float(row["COLL.STR.LOGL"]), abs=1e-3)
        if ours["log_likelihood"] > 1e-3:
            assert (ours["association"] == "attracted") == (row["ASSOC"] in ("attr", "Freq_mother"))


def test_the_small_formulas():
    ps = [0.01, 0.04, 0.03, 0.5]
    assert resampling.adjusted(ps) == pytest.approx(stats.false_discovery_control(ps))
    for freedom in (1, 2, 3, 5, 30):
        assert resampling._student(freedom) == pytest.approx(stats.t.ppf(0.975, freedom), rel=0.01)


def habits(tree, chance, share, files=30, verbs=("sold",)):
    """Each file has a habit of its own for each verb, and these have the mean ``share``."""
    found = {}
    for number in range(files):
        own = {verb: chance.betavariate(share, 1 - share) for verb in verbs}
        found[f"{number}.mrg"] = [
            tree(verb, *["it"] * (chance.random() < own[verb]))
            for verb in verbs
            for _ in range(chance.randint(1, 12))
        ]
    return found


VERBS = [f"{a}{b}rped" for a in "bcdfghjklm" for b in "aeiou"]


def test_compare_allows_for_habits_and_finds_a_planted_difference(lexicon_of, tree):
    chance = random.Random(0)
    files = habits(tree, chance, 0.5, 60, VERBS)
    whole = lexicon_of(files)
    assert fmean(own for seed in range(4) for own in intervals.rejected(whole, seed)) <= 0.07
    assert fmean(intervals.rejected(whole, 0, "use")) > 0.2
    sides = []
    for share, names in ((0.2, list(files)[::2]), (0.8, list(files)[1::2])):
        more = habits(tree, chance, share).values()
        own = {name: files[name] + trees for name, trees in zip(names, more, strict=True)}
        sides.append(lexicon_of(own | {"x.mrg": [tree("ate", *["it"] * (share > 0.5))]}))
    rows = lfgcore.compare(*sides)
    assert {row["lemma"] for row in rows if row["p_adjusted"] < 0.05} == {"sell"}
    assert (rows[0]["lemma"], rows[-1]["lemma"]) == ("sell", "eat")


def test_intervals_cover_the_share_of_the_population(lexicon_of, tree):
    lexicon = lexicon_of(habits(tree, random.Random(1), 0.3, 25, VERBS))

    def covered(**options):
        rows = lfgcore.norms(lexicon, **options)
        return fmean(row["transitive_low"] < 0.3 < row["transitive_high"] for row in rows)

    assert covered() >= 0.92
    assert covered(unit="use") < 0.8
    ranked = {row["lemma"]: row["low"] for row in lfgcore.verbs(lexicon, "[subj,obj]")}
    lows = {row["lemma"]: row["transitive_low"] for row in lfgcore.norms(lexicon)}
    assert ranked == pytest.approx(lows, abs=1e-6)


def test_speakers_are_resampled_if_there_are_enough(lexicon_of, tree, tmp_path):
    files = {f"{n}.mrg": [tree("sold", *["it"] * (n % 10 < 5))] for n in range(200)}
    (tmp_path / "m.csv").write_text(
        "file,speaker\n" + "".join(f"{n},s{n % 10}\n" for n in range(200))
    )
    lexicon = lexicon_of(files, meta=tmp_path / "m.csv")
    lows = [lfgcore.norms(lexicon, unit=unit)[0]["transitive_low"] for unit in (None, "file")]
    assert lows == pytest.approx([0.2366, 0.4314], abs=1e-4)  # Wilson's, for 10 and for 200
