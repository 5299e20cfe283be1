"""Every use of a lexicon: how it is stored, chosen and written."""

import csv
import io
import json
import re
import threading
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import lfgcore

DOUBLE = """(S (NP-SBJ (PRP I)) (VP (MD ca) (RB n't) (VP (VB give) (NP (PRP her))
  (NP (DT the) (`` ``) (JJ old) ('' '') (NN map)))) (. .))"""
TO = """(S (NP-SBJ (NNP Ann)) (VP (VBD gave) (NP (NNS books))
  (PP-DTV (TO to) (NP (DT a) (NN friend)))) (. .))"""
PASSIVE = "(S (NP-SBJ-1 (NNS Books)) (VP (VBD were) (VP (VBN given) (NP (-NONE- *-1)))))"
UP = "(S (NP-SBJ (PRP We)) (VP (VBD gave) (PRT (RP up))))"


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    folder = tmp_path_factory.mktemp("corpus")
    for name, trees in {"letters/a": [DOUBLE, TO], "news/b": [TO, PASSIVE], "news/c": [UP]}.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / f"{name}.mrg").write_text("\n".join(trees))
    return folder


@pytest.fixture(scope="module")
def kept(lfg, corpus, tmp_path_factory):
    path = tmp_path_factory.mktemp("kept") / "kept.db"
    lfg("english", "extract", corpus, "--mode", "clr", "--keep-uses", "-o", path)
    return path


def ids(*args, **options):
    return [row["sentence_id"] for row in lfgcore.uses(*args, **options)]


def test_a_row_describes_each_argument(kept):
    double, to, *_ = lfgcore.uses(kept, "give")
    assert double["sentence"] == "I can't give her the “old” map."
    assert (double["position"], double["entry"]) == (4, "give([subj,obj,obj2])")
    assert [double[f"obj2_{name}"] for name in ("head", "start", "end", "length", "pronoun")] == [
        "map", 6, 10, 3, False
    ]  # fmt: skip
    assert (double["obj_pronoun"], double["obl_head"]) == (True, None)
    assert (to["obl_marker"], to["obl_span"], to["obj_lemma"]) == ("to", "a friend", "book")
    assert (Path(to["folder"]).name, Path(to["file"]).name) == ("letters", "a.mrg")


@pytest.mark.parametrize(
    ("options", "wanted"),
    [
        ({}, "a_1 a_2 b_1 b_2 c_1"),
        ({"frame": "[subj,obj,obl:to]"}, "a_2 b_1"),
        ({"frame": "[subj,obj]"}, ""),
        ({"slots": ["obj"]}, "a_1 a_2 b_1"),
        ({"slots": ["obl:on"]}, ""),
        ({"voice": "passive"}, "b_2"),
        ({"head": "book"}, "a_2 b_1 b_2"),
        ({"head": "subj=book"}, "b_2"),
        ({"source": "news"}, "b_1 b_2 c_1"),
        ({"source": "*/c.mrg"}, "c_1"),
        ({"order": "long"}, "a_1 a_2 b_1 c_1 b_2"),
        ({"order": "rare"}, "a_1 c_1 b_2 a_2 b_1"),
    ],
)
def test_choosing(kept, options, wanted):
    assert ids(kept, "give", **options) == wanted.split()


def test_a_seed_fixes_the_sample(kept):
    drawn = [tuple(ids(kept, "give", sample=2, seed=seed)) for seed in (1, 1, 2, 3, 4, 5)]
    assert drawn[0] == drawn[1]
    assert {len(sample) for sample in drawn} == {2}
    assert len(set(drawn)) > 2


def test_one_job_many_and_a_merge_give_the_same_order(lfg, sample, tmp_path):
    parts = [tmp_path / f"{n}.mrg" for n in range(3)]
    for n, part in enumerate(parts):
        part.write_text(sample.read_text() * 15 + UP * n)
        lfg("english", "extract", part, "--keep-uses", "-o", part.with_suffix(".db"))
    lfg("merge", *(part.with_suffix(".db") for part in parts), "-o", tmp_path / "merged.db")
    for jobs in "12":
        lfg(
            "english",
            "extract",
            *parts,
            "--keep-uses",
            "--keep-duplicates",
            "--jobs",
            jobs,
            "-o",
            tmp_path / jobs,
        )
    one = lfgcore.uses(tmp_path / "1")
    assert len(one) == sum(row["count"] for row in lfgcore.export(tmp_path / "1"))
    assert lfgcore.uses(tmp_path / "2") == one == lfgcore.uses(tmp_path / "merged.db")


def test_the_concordance_aligns_its_words(lfg, kept):
    _, *lines = lfg("uses", kept, "gave").stdout.splitlines()
    assert len(lines) == 5
    assert len({re.search("g[ia]ve", line).start() for line in lines}) == 1


def test_each_format_holds_the_same_table(lfg, kept, tmp_path):
    rows = lfgcore.uses(kept, "give")
    lines = lfg("uses", kept, "give", "--format", "jsonl").stdout.splitlines()
    assert list(map(json.loads, lines)) == rows
    for ending, read in {"csv": pd.read_csv, "tsv": pd.read_table, "xlsx": pd.read_excel}.items():
        lfg("uses", kept, "give", "-o", tmp_path / f"uses.{ending}")
        table = read(tmp_path / f"uses.{ending}")
        assert list(table.columns) == list(rows[0])
        assert list(table.sentence) == [row["sentence"] for row in rows]


def test_a_formula_stays_text_in_a_workbook(lfg, tmp_path):
    tree = "(S (NP-SBJ (NN =1+1)) (VP (VBD sang)))"
    lfg("english", "extract", "-", "--keep-uses", "-o", tmp_path / "x.db", stdin=tree)
    lfg("uses", tmp_path / "x.db", "sing", "-o", tmp_path / "x.xlsx")
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "x.xlsx").active for cell in row]
    assert {cell.data_type for cell in cells if str(cell.value).startswith("=1+1")} == {"s"}


def test_without_the_uses_it_says_how_many_it_lacks(lfg, tmp_path):
    trees = "".join(f"(S (NP-SBJ (CD {n})) (VP (VBD sang)))" for n in range(10))
    lfg("english", "extract", "-", "-o", tmp_path / "few.db", stdin=trees)
    lfg("english", "extract", "-", "--keep-uses", "-o", tmp_path / "all.db", stdin=trees)
    for command in (["uses"], ["show", "--examples", "50"]):
        few, all_ = (lfg(*command, tmp_path / name, "sing") for name in ("few.db", "all.db"))
        assert re.search(r"7 of these 10 uses.*--keep-uses", few.stderr)
        assert (few.stdout.count("sang"), all_.stdout.count("sang"), all_.stderr) == (3, 10, "")


def test_norms_by_folder_and_for_phrasal_verbs(kept):
    rows = lfgcore.norms(kept, ["to give", "give up"], by="folder")
    assert [(r["lemma"], Path(r["folder"]).name, r["uses"], r["documents"]) for r in rows] == [
        ("give", "letters", 2, 1),
        ("give", "news", 3, 2),
        ("give up", "letters", 0, 0),
        ("give up", "news", 1, 1),
    ]


def test_ratios_and_intervals(kept):
    (row,) = lfgcore.norms(kept, ["gave"], min_uses=5, unit="use")
    name = "double_object_against_prepositional"
    assert [row[name], row[f"{name}_low"], row[f"{name}_high"]] == pytest.approx(
        [1 / 3, 0.0615, 0.7923], abs=1e-4
    )
    assert (row["transitivity"], row["too_few"], row["listed_as"]) == (0.8, False, "gave")


def test_norms_as_a_workbook_from_a_workbook(lfg, kept, tmp_path):
    pd.DataFrame({"item": [1, 2], "Verb": ["give", "giev"]}).to_excel(tmp_path / "verbs.xlsx")
    done = lfg("norms", kept, "--verbs", tmp_path / "verbs.xlsx", "-o", tmp_path / "n.xlsx")
    assert "giev (did you mean give?)" in done.stderr
    assert list(pd.read_excel(tmp_path / "n.xlsx").uses) == [5, 0]


def test_export_to_a_csv_name_is_tsv_with_a_warning(lfg, kept, tmp_path):
    assert "--format csv" in lfg("export", kept, "-o", tmp_path / "e.csv").stderr
    header = next(csv.reader(io.StringIO((tmp_path / "e.csv").read_text()), delimiter="\t"))
    assert header[:2] == ["lemma", "pos"]


def test_merge_and_compare_in_python(corpus):
    letters, news = (
        lfgcore.extract(corpus / name, "english", mode="clr") for name in ("letters", "news")
    )
    assert lfgcore.merge([letters, news]).lemmas("V") == {"give": 5}
    table = pd.DataFrame(lfgcore.compare(letters, news)).set_index("frame")
    assert list(table.loc["[subj,obj,obj2]", ["probability_first", "probability_second"]]) == [
        0.5,
        0,
    ]


def test_a_lexicon_works_from_any_thread(kept):
    found = []
    with lfgcore.Lexicon.open(kept) as lexicon:
        threads = [
            threading.Thread(
                target=lambda: found.extend(len(ids(lexicon, "give")) for _ in range(20))
            )
            for _ in range(4)
        ]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
    assert found == [5] * 80


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda lexicon: list(lexicon.entries(["give"])), "lemma must be"),
        (lambda lexicon: lfgcore.uses(lexicon, voice="middle"), "unknown voice"),
        (lambda lexicon: lfgcore.uses(lexicon, sample=0), "sample must be"),
        (lambda lexicon: lfgcore.uses(lexicon, "giev"), "did you mean give"),
        (lambda lexicon: lfgcore.norms(lexicon, "give"), "verbs must be a list"),
        (lfgcore.merge, "lexicons must be a list"),
    ],
)
def test_a_wrong_argument_is_named(kept, call, message):
    with lfgcore.Lexicon.open(kept) as lexicon, pytest.raises(lfgcore.LfgError, match=message):
        call(lexicon)
