"""The lexicon that comes with the plugin."""

import json
import shutil

import pandas as pd
import pytest

import lfgcore
from lfgcore.errors import LexiconError
from lfgcore.lexicon import genres


@pytest.fixture(scope="module")
def english():
    with lfgcore.Lexicon.open("english") as lexicon:
        yield lexicon


def test_its_size(english):
    assert len(english.lemmas("V")) >= 5000


@pytest.mark.parametrize(
    "entry",
    ["give([subj,obj,obj2])", "rely([subj,obl:on])", "want([subj,xcomp])", "say([subj,comp])"],
)
def test_the_commonest_frame(english, entry):
    assert str(next(english.entries(entry.partition("(")[0], pos="V"))) == entry


def test_the_genres_add_up_to_the_whole(english):
    names, uses = genres.names(english._query), 0
    assert {"fiction", "government", "spoken"} <= set(names)
    for name in names:
        with lfgcore.Lexicon.open(f"english:{name}") as genre:
            entry = next(genre.entries("give", pos="V"))
            uses += entry.uses
            assert all(example.id.startswith(f"{name}/") for example in genre.examples(entry))
    assert uses == english.lemmas("V")["give"]
    with pytest.raises(LexiconError, match="no genre 'verse'; it has conversation, fiction"):
        lfgcore.Lexicon.open("english:verse")


def test_show_gives_the_spread_and_finds_british_forms(lfg):
    shown = lfg("show", "english", "analyse").stdout
    for part in ("analyze([subj,obj])", "in the largest", "government"):
        assert part in shown


def test_norms(lfg, tmp_path):
    pd.DataFrame({"verb": ["give", "recognise"]}).to_excel(tmp_path / "verbs.xlsx")
    lfg("norms", "english", "--verbs", tmp_path / "verbs.xlsx", "-o", tmp_path / "norms.xlsx")
    table = pd.read_excel(tmp_path / "norms.xlsx")
    assert list(table.lemma) == ["give", "recognize"]
    assert (table.documents > 100).all()
    assert table.largest_document.between(1 / table.documents, table.largest_folder).all()
    by_genre = pd.DataFrame(lfgcore.norms("english", ["give"], by="folder"))
    assert (by_genre.uses.sum(), by_genre.documents.sum()) == (table.uses[0], table.documents[0])


def test_compare_and_report(lfg, lexicon_file, tmp_path):
    for pair in (["english:fiction", "english:government"], ["english", lexicon_file]):
        assert json.loads(lfg("compare", *pair, "--json").stdout)[0]["jensen_shannon"] > 0
    lfg("report", "english", "--where", "genre=news", "--no-examples", "-o", tmp_path / "a.html")
    assert '"part":"genre=news"' in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_a_file_of_that_name_wins_but_no_folder(lexicon_file, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "english").mkdir()
    assert lfgcore.norms("english", ["give"])[0]["uses"] > 1000
    (tmp_path / "english").rmdir()
    shutil.copy(lexicon_file, "english")
    assert lfgcore.norms("english", ["give"])[0]["uses"] < 20
    with pytest.raises(LexiconError, match="comes with no lexicon"):
        lfgcore.Lexicon.open("french")


def test_a_rare_verb_backs_off_to_it(lfg, english, tmp_path):
    tree = "(S (NP-SBJ (PRP We)) (VP (VBP rely)))"
    lfg("english", "extract", "-", "-o", tmp_path / "a.db", stdin=tree)
    for options in (["--prior", "english"], ["--smooth", "--prior", "english:government"]):
        first = lfg("export", tmp_path / "a.db", *options).stdout.splitlines()[1].split("\t")
        assert first[3:5] == ["[subj,obl:on]", "0"]
    with lfgcore.Lexicon.open(tmp_path / "a.db") as small:
        assert next(small.entries("rely", smooth=True, prior=english)).frame == "[subj,obl:on]"
