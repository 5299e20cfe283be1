"""What a corpus says of its documents and speakers, and questions by those fields."""

import csv
import io
import json
import logging

import pandas as pd
import pytest

import lfgcore
from lfgcore import evaluate
from lfgcore.errors import InputError, LexiconError, UsageError

TABLE = "file,year,Author\na.mrg,1985,Zoë\nnews/b,1999-05-01,Bo\n007,2010,\n"


@pytest.fixture(scope="module")
def corpus(tree, tmp_path_factory):
    folder = tmp_path_factory.mktemp("meta") / "corpus"
    files = {
        "letters/a.mrg": [tree("gave", "her", "a map"), tree("gave", "it", "to:Tom")],
        "news/b.mrg": [tree("gave", "a map", "to:the owl"), tree("slept")],
        "news/007.mrg": ["(S (NP-SBJ (NNS Owls)) (VP (VBP give) (NP (NNS hoots))))"],
    }
    for name, trees in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text("".join(trees))
    return folder


def extract(corpus, table, tmp_path, name="meta.csv", encoding="utf-8"):
    (tmp_path / name).write_bytes(table.encode(encoding))
    return lfgcore.extract(corpus, "english", mode="clr", meta=tmp_path / name)


@pytest.fixture(scope="module")
def joined(corpus, tmp_path_factory):
    folder = tmp_path_factory.mktemp("joined")
    extract(corpus, TABLE, folder).save(folder / "a.db")
    return folder / "a.db"


def labels(lexicon):
    return [(row["genre"], row["year"], row["Author"]) for row in lfgcore.uses(lexicon, "give")]


def test_a_table_is_joined_by_any_end_of_the_path(joined):
    assert labels(joined) == [
        *[("letters", "1985", "Zoë")] * 2, ("news", "2010", None), ("news", "1999-05-01", "Bo"),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("table", "encoding"),
    [
        (TABLE.replace(",", ";").replace("\n", "\r\n"), "cp1252"),
        (TABLE.replace(",", "\t").replace("file", "File"), "utf-16"),
        ("sep=,\nMy corpus,,\n\n" + TABLE.replace("007", "7") + ",,\n", "utf-8-sig"),
        (TABLE.replace("news/b", "C:\\Users\\bo\\corpus\\news\\b.mrg").replace(",", ", "), "utf-8"),
    ],
)
def test_a_table_is_read_however_it_was_saved(corpus, joined, tmp_path, table, encoding):
    assert labels(extract(corpus, table, tmp_path, encoding=encoding)) == labels(joined)


def test_a_workbook_serves_too(corpus, joined, tmp_path):
    pd.read_csv(io.StringIO(TABLE), dtype=str).to_excel(tmp_path / "m.xlsx", index=False)
    found = lfgcore.extract(corpus, "english", mode="clr", meta=tmp_path / "m.xlsx")
    assert labels(found) == labels(joined)


def test_what_does_not_match_is_reported(corpus, tmp_path, caplog):
    extract(corpus, "file,year\na,1\nletters/b,2\n", tmp_path)
    assert "rows with no file: letters/b (line 3)" in caplog.text
    assert all(name in caplog.text for name in ("files with no row", "b.mrg", "007.mrg"))


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("name,year\na,1\n", "meta.csv:1: it needs a column file; it has name, year"),
        ("file,year\nz,1\n", "meta.csv:2: no row names a file of the input"),
        ("file,year\na,1\na,2\n", "meta.csv:3: line 2 is for a too"),
        ("file,year\na,1,2\n", "meta.csv:2: it has more cells"),
    ],
)
def test_a_bad_table_is_refused(corpus, tmp_path, table, message):
    with pytest.raises(InputError, match=message):
        extract(corpus, table, tmp_path)


def test_a_column_of_ours_is_not_overwritten(corpus, tmp_path):
    row = lfgcore.uses(extract(corpus, "file,voice\na,alto\n", tmp_path), "give")[0]
    assert (row["voice"], row["meta_voice"]) == ("active", "alto")


@pytest.mark.parametrize(
    ("where", "uses"),
    [
        ("author=zoë", 2), ("Author!=Zoë", 2), ("Author=", 1), ("year<1999", 2), ("year>1999", 1),
        ("year>=1999", 2), ("year>1999-04", 2), ("folder=news", 2), ("genre=letters", 2),
        ("file=b.mrg", 1), ("tense=present", 1), (["genre=news", "tense=past"], 1),
        (["year=1985", "year=2010"], 3), ({"year": 1985}, 2),
    ],
)  # fmt: skip
def test_every_question_counts_the_same_uses(joined, where, uses):
    rows = lfgcore.export(joined, lemma="give", where=where)
    assert sum(row["count"] for row in rows) == uses
    assert sum(row["probability"] for row in rows) == pytest.approx(1)
    assert len(lfgcore.uses(joined, "give", where=where)) == uses
    assert lfgcore.norms(joined, ["give"], where=where)[0]["uses"] == uses
    assert lfgcore.merge([joined], where=where).lemmas("V")["give"] == uses
    assert lfgcore.compare(joined, joined, where=where)[0]["uses_first"] == uses


def test_a_part_is_the_lexicon_of_its_files(corpus, joined):
    alone = lfgcore.extract(corpus / "news", "english", mode="clr", keep_uses=True)
    part = lfgcore.merge([joined], where="genre=news")
    assert (
        lfgcore.export(part) == lfgcore.export(alone) == lfgcore.export(joined, where="genre=news")
    )
    assert part.heads(*part.entries("give")) == alone.heads(*alone.entries("give"))
    alone.save(gold := corpus.with_name("news.db"))
    scores = evaluate.lexicon(joined, gold, by="genre", experiment=["1"])["experiments"]
    assert [(own["genre"], own["f"] == 1) for own in scores] == [("letters", False), ("news", True)]


@pytest.mark.parametrize(
    ("where", "error", "message"),
    [
        ("age=3", UsageError, "no field 'age'; it has file, folder, genre, year, Author"),
        ("year", UsageError, "no condition"),
        ("genre=poems", LexiconError, "genre is one of letters, news"),
        ("tense=future", LexiconError, "no use of 'give' with tense=future"),
    ],
)
def test_a_condition_that_nothing_can_meet_is_an_error(joined, where, error, message):
    with pytest.raises(error, match=message):
        lfgcore.uses(joined, "give", where=where)


@pytest.mark.parametrize(
    "command",
    [
        ["export"], ["uses", "--format", "tsv"], ["norms", "--format", "tsv"],
        ["verbs", "--slot", "obj"], ["alternation", "dative"],
        ["alternation", "dative", "--summary"],
    ],
)  # fmt: skip
def test_by_adds_a_column(lfg, joined, command):
    done = lfg(command[0], joined, *command[1:], "--by", "year", "--where", "year<2000")
    rows = csv.DictReader(io.StringIO(done.stdout), delimiter="\t")
    assert {row["year"] for row in rows} == {"1985", "1999-05-01"}


def test_show_and_compare_by_a_field(lfg, joined):
    shown = lfg("show", joined, "give", "--by", "tense").stdout
    assert "give (verb), 3 uses, tense=past" in shown
    assert "give (verb), 1 use, tense=present" in shown
    words = json.loads(lfg("compare", joined, joined, "--by", "genre", "--json").stdout)
    assert {(w["lemma"], w["genre"]) for w in words} >= {("give", "letters"), ("give", "news")}


def test_the_reference_lexicon_has_genres():
    (whole,) = lfgcore.norms("english:fiction", ["give"])
    (part,) = lfgcore.norms("english", ["give"], where="genre=fiction")
    assert (part["uses"], part["documents"]) == (whole["uses"], whole["documents"])


def test_only_the_fields_that_were_asked_for_are_stored(tmp_path, caplog):
    (tmp_path / "a.csv").write_text(
        "user,email,text\nann,ann@x.org,Owls hunt.\nbo,b@x.org,Bats hunt.\n"
    )
    with caplog.at_level(logging.INFO, "lfgcore"):
        lexicon = lfgcore.extract(tmp_path / "a.csv", "english", text=True, meta_field="user")
    assert [row["user"] for row in lfgcore.uses(lexicon, "hunt")] == ["ann", "bo"]
    assert "--meta-field can keep: email" in caplog.text
    lexicon.save(tmp_path / "a.db")
    assert b"x.org" not in (tmp_path / "a.db").read_bytes()
    with pytest.raises(InputError, match="has the field 'usr'; it has user, email"):
        lfgcore.extract(tmp_path / "a.csv", "english", text=True, meta_field="usr")


def test_a_transcript_s_speakers_and_a_row_for_each(tmp_path):
    (tmp_path / "a.cha").write_text(
        "@Begin\n@Participants:\tCHI Target_Child, MOT Mother\n"
        "@ID:\teng|x|CHI|2;6.|female|||Target_Child|||\n"
        "*CHI:\tI want it .\n*MOT:\tyou want the ball .\n@End\n"
    )
    (tmp_path / "m.csv").write_text("file,speaker,name\na,CHI,Eve\na,MOT,Sue\n")
    fields = ["speaker", "role", "age"]
    lexicon = lfgcore.extract(
        tmp_path, "english", text=True, meta_field=fields, meta=tmp_path / "m.csv"
    )
    rows = [[row[name] for name in (*fields, "name")] for row in lfgcore.uses(lexicon, "want")]
    assert rows == [["CHI", "Target_Child", "2.50", "Eve"], ["MOT", "Mother", None, "Sue"]]
    assert len(lfgcore.uses(lexicon, "want", where="age<3")) == 1


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_document_s_comments_hold_until_the_next(conllu, tmp_path, jobs):
    words = conllu("Owls owl NOUN 2 nsubj; hunt hunt VERB 0 root")
    heads = [
        "# newdoc id = d1\n# meta::genre = news\n# sent_id = 1\n# speaker = A\n",
        "",
        "# newdoc id = d2\n",
    ]
    (tmp_path / "a.conllu").write_text("".join(f"{head}{words}\n" for head in heads))
    names = ["document", "genre", "speaker"]
    lexicon = lfgcore.extract(tmp_path, "universal", meta_field=names, jobs=jobs)
    assert [[row[name] for name in names] for row in lfgcore.uses(lexicon, "hunt")] == [
        ["d1", "news", "A"], ["d1", "news", None], ["d2", tmp_path.name, None],
    ]  # fmt: skip
