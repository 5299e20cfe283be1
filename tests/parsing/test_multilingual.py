"""The parser that the languages share. The right values in ``cases`` are model-labelled."""

import functools

import pytest

import lfgcore
from benchmarks import text_entries
from lfgcore.errors import UsageError
from lfgcore.registry import named_model

with text_entries.EVERYDAY.open(encoding="utf-8") as table:
    EVERYDAY = [tuple(line.split("\t")[:2]) for line in table][1:]
with text_entries.EVERYDAY.with_name("constructions.tsv").open(encoding="utf-8") as table:
    CONSTRUCTIONS = [tuple(line.split("\t")[:3]) for line in table][1:]
MISPARSED = (
    "Mir ist kalt.",
    "Ich lernte sie in Graz kennen.",
    "Die Frage kommt mir seltsam vor.",
    "“明天会下雨”，他说道。",
)
XFAIL = pytest.mark.xfail(strict=True, raises=AssertionError, reason="the parser gets it wrong")


@functools.cache
def everyday(language):
    return {pair.text: pair for pair in text_entries.on_everyday(language, None)}


@functools.cache
def constructions(language):
    rows = [row for row in CONSTRUCTIONS if row[0] == language]
    parsed = text_entries.from_text([row[1] for row in rows], language, None)
    found = (" ".join(verb.entry for verb in own.verbs) for own in parsed)
    return dict(zip((row[1] for row in rows), found, strict=True))


def entries(folder, language, text, **options):
    (folder / "a.txt").write_text(text, "utf-8")
    with lfgcore.extract(folder / "a.txt", language, text=True, **options) as lexicon:
        return " ".join(map(str, lexicon.entries(pos="V")))


@pytest.mark.parametrize(
    ("language", "text"),
    [pytest.param(*row, marks=[XFAIL] * (row[1] in MISPARSED)) for row in EVERYDAY],
)
def test_an_everyday_sentence(language, text):
    assert everyday(language)[text].ours == everyday(language)[text].gold


@pytest.mark.parametrize(
    ("language", "text", "wanted"),
    [pytest.param(*row, marks=[XFAIL] * (row[1] in MISPARSED)) for row in CONSTRUCTIONS],
)
def test_a_construction_that_needs_the_rules_of_its_language(language, text, wanted):
    assert constructions(language)[text] == wanted


@pytest.mark.parametrize("language", text_entries.SPACY)
def test_four_in_five_everyday_sentences_are_right(language):
    assert text_entries.accuracy(list(everyday(language).values())) >= 0.8


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("La nonna legge il giornale in cucina.", "leggere([subj,obj])"),
        ("A avó comprou uma casa muito bonita.", "comprar([subj,obj])"),
        ("De buren wachten op de laatste trein.", "wachten([subj,obl:op])"),
    ],
)
def test_other_languages_under_universal(tmp_path, text, wanted):
    assert entries(tmp_path, "universal", text, model="multilingual") == wanted


def test_a_verb_keeps_its_script(tmp_path):
    assert entries(tmp_path, "chinese", "我买了书。我買了書。") == "买([subj,obj]) 買([subj,obj])"


def test_a_language_that_it_lacks_is_refused(tmp_path):
    with pytest.raises(UsageError, match="and not en"):
        entries(tmp_path, "english", "Owls hunt.", model="multilingual")


def test_a_folder_of_its_name_does_not_hide_it(tmp_path, monkeypatch):
    (tmp_path / "multilingual").mkdir()
    monkeypatch.chdir(tmp_path)
    assert entries(tmp_path / "multilingual", "french", "Ferme la porte !") == "fermer([subj,obj])"


def test_its_files_are_small_enough():
    assert sum(path.stat().st_size for path in named_model("multilingual").iterdir()) < 60e6
