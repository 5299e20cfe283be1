"""The lexicons that come with the plugins."""

import json
import re
import shutil
import sqlite3
import tomllib
from contextlib import closing
from pathlib import Path

import pytest

import lfgcore
from lfgcore.errors import LexiconError
from lfgcore.lexicon import View, genres
from lfgcore.registry import get_language
from recipes import reference_lexicons

VERBS = {"english": "give", "german": "geben", "spanish": "dar", "chinese": "发现"}
OBJECTS = {
    "english": ("take", "place"),
    "german": ("spielen", "Rolle"),
    "spanish": ("tomar", "decisión"),
    "chinese": ("解决", "问题"),
}


@pytest.fixture(scope="module", params=VERBS)
def language(request):
    return request.param


@pytest.fixture(scope="module")
def lexicon(language):
    with lfgcore.Lexicon.open(language) as opened:
        yield opened


def test_its_size(language, lexicon):
    assert sum(uses >= 5 for uses in lexicon.lemmas("V").values()) >= 2000
    path = get_language(language).call("lfg_reference_lexicon")
    assert path.stat().st_size < (25e6 if language == "english" else 15e6)
    assert lexicon.provenance.coverage["lemmas_left_out"] > 0


def test_its_page_names_every_genre(language, lexicon):
    path = get_language(language).call("lfg_reference_lexicon")
    named = re.findall(r"(?m)^\| `([\w-]+)` \|", path.with_name("README.md").read_text("utf-8"))
    assert sorted(named) == sorted(genres.names(lexicon._query))


@pytest.mark.parametrize(
    ("name", "entry"),
    [
        ("german", "helfen([subj,obj2])"),
        ("german", "warten([subj,obl:auf])"),
        ("german", "versuchen([subj,xcomp])"),
        ("spanish", "depender([subj,obl:de])"),
        ("spanish", "comprar([subj,obj])"),
        ("spanish", "creer([subj,comp])"),
        ("chinese", "认为([subj,comp])"),
        ("chinese", "解决([subj,obj])"),
    ],
)
def test_a_frame_is_among_the_two_commonest(name, entry):
    with lfgcore.Lexicon.open(name) as opened:
        assert entry in [*map(str, opened.entries(entry.partition("(")[0], pos="V"))][:2]


def test_genres_add_up_and_have_their_own_heads(language, lexicon):
    verb, noun = OBJECTS[language]

    def count(sketch):
        return sum(h["count"] for h in sketch["functions"].get("obj", ()) if h["head"] == noun)

    genre = genres.names(lexicon._query)[0]
    sides = (f"genre={genre}", f"genre!={genre}")
    parts = [lfgcore.sketch(language, verb, where=own, top=100) for own in sides]
    assert sum(part["uses"] for part in parts) == lexicon.lemmas("V")[verb]
    assert sum(map(count, parts)) == count(lfgcore.sketch(language, verb)) > 20


def test_balanced_shares_leave_the_counts(language, lexicon):
    plain, balanced = (
        {str(e): e for e in lexicon.entries(VERBS[language], pos="V", balanced=own)}
        for own in (False, True)
    )
    assert {k: e.count for k, e in plain.items()} == {k: e.count for k, e in balanced.items()}
    assert sum(e.probability for e in balanced.values()) == pytest.approx(1)
    assert any(abs(e.probability - plain[k].probability) > 0.005 for k, e in balanced.items())


@pytest.mark.parametrize("view", [View(), View(detail="categories", control=True)], ids=str)
def test_common_frames_have_examples(lexicon, view):
    entries = lexicon.entries(pos="V", view=view, threshold=0.01, min_count=5)
    shown = [bool(lexicon.examples(entry, 1)) for entry in entries]
    assert sum(shown) / len(shown) > 0.995  # the rest have only barred sentences


def test_no_example_has_an_offensive_word_beside_its_verb(language, lexicon):
    lists = Path(reference_lexicons.__file__).with_name("avoided.toml").read_text("utf-8")
    offends = re.compile("|".join(tomllib.loads(lists)[language]["offensive"].split())).fullmatch
    sql = "SELECT tokens, token FROM examples JOIN sentences ON id = sentence"
    words = {
        word
        for tokens, verb in lexicon._query(sql)
        for at, word in enumerate(tokens.lower().split("\t"), 1)
        if at != verb
    }
    assert len(words) > 5000
    assert not [*filter(offends, words)]


def test_every_command_takes_it(language, lexicon, lfg):
    verb, (one, other, *_) = VERBS[language], genres.names(lexicon._query)
    assert f"genre={other}" in lfg("show", language, verb, "--by", "genre").stdout
    assert verb in lfg("uses", f"{language}:{one}", verb, "--format", "tsv").stdout
    (norms,) = lfgcore.norms(language, [verb], where=f"genre={one}")
    assert 0 < norms["uses"] < lexicon.lemmas("V")[verb]
    assert lfg("verbs", language, "--slot", "comp", "--format", "tsv").stdout.count("\n") > 20
    compared = lfg("compare", f"{language}:{one}", f"{language}:{other}", "--json").stdout
    assert json.loads(compared)[0]["jensen_shannon"] > 0


def test_either_script_finds_a_chinese_verb(lfg):
    simplified, traditional = lfgcore.norms("chinese", ["发现", "發現"])
    assert simplified["uses"] == traditional["uses"] > 500
    assert lfg("show", "chinese", "發現").stdout == lfg("show", "chinese", "发现").stdout
    with lfgcore.Lexicon.open("chinese") as opened:
        assert "發現" not in opened.lemmas("V")


def test_a_form_does_not_list_every_verb_with_a_prefix(lfg):
    done = lfg("show", "german", "gibt")
    assert "is a form of geben" in done.stderr
    assert "aufgeben" not in done.stderr + done.stdout
    assert "aufgeben" not in lfg("show", "german", "geben").stderr
    assert "aufgeben([subj" in lfg("show", "german", "gibt auf").stdout


@pytest.mark.parametrize(
    ("name", "whole", "split"), [("german", "im", " in dem "), ("spanish", "del", " de el ")]
)
def test_examples_have_contractions_as_they_were_written(name, whole, split):
    with lfgcore.Lexicon.open(name) as opened:
        texts = [own.text for entry in opened.entries(pos="V") for own in opened.examples(entry)]
    assert sum(f" {whole} " in own for own in texts) > 5 * sum(split in own for own in texts)


def test_one_from_before_format_3_has_heads_only_for_its_whole_corpus(tmp_path):
    old = shutil.copy(get_language("spanish").call("lfg_reference_lexicon"), tmp_path)
    with closing(sqlite3.connect(old)) as db:
        db.execute("DROP TABLE genre_heads")
    with pytest.raises(LexiconError, match="only for its whole corpus"):
        lfgcore.sketch(old, "tomar", where="genre=fiction")
