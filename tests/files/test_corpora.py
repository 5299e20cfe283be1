"""The files that corpus linguists own. Their right values, in ``cases``, are model-labelled."""

import csv
import json
import re
from pathlib import Path

import pytest

import lfgcore
from lfgcore.errors import InputError, LexiconError

CASES = Path(__file__).parents[1] / "cases"
with (CASES / "corpora" / "cases.tsv").open(encoding="utf-8") as table:
    CORPORA = {row["file"]: row for row in csv.DictReader(table, delimiter="\t")}
OWN_TEXTS = {
    "teams.vtt": "We gave the keys to Tom. They sold the house.",
    "notes.epub": "We sold the house today.",
    "meta1251.html": "Książka leży na stole, a ona czyta gazetę.",
    "tracked.docx": "We sold the house. She gave the keys to Tom. They bought a boat. He read "
    "Chapter Two. He wrote a letter. I like cats dogs. She read it.",
}


def sentences(path, language="english", **options):
    return [row["sentence"] for row in lfgcore.sentences(path, language, **options)]


def letters(texts):
    return [re.sub(r"\W", "", text.lower()) for text in texts]


@pytest.fixture
def saved(tmp_path):
    def saved(text, name="input", encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding)
        return tmp_path / name

    return saved


@pytest.mark.parametrize("name", CORPORA)
def test_a_corpus_gives_the_entries_of_its_clean_twin(name):
    row, path = CORPORA[name], CASES / "corpora" / name
    (twin,) = (path.parent / "clean").glob(f"{path.stem}.*")
    ours, clean = (
        lfgcore.extract(own, row["language"], text=bool(row["flags"])) for own in (path, twin)
    )
    entries = [e.lemma + e.frame for e in ours.entries(pos="V")]
    assert set(row["must_have"].split()) <= set(entries)
    assert set((row["must_not_have"] or "").split()).isdisjoint(ours.lemmas())
    if name[:3] not in ("de_", "es_", "zh_"):  # their twins are other sentences
        assert entries == [e.lemma + e.frame for e in clean.entries(pos="V")]


@pytest.mark.parametrize("path", sorted((CASES / "documents").iterdir()), ids=lambda own: own.name)
def test_a_document_gives_its_sentences(path):
    if path.name in OWN_TEXTS:
        assert " ".join(sentences(path)) == OWN_TEXTS[path.name]
    elif path.name != "codes.cha":
        assert letters(sentences(path)) == letters(sentences(path.with_name("clean.txt")))


def test_the_codes_of_chat():
    said = "|".join(sentences(CASES / "documents" / "codes.cha"))
    assert said.replace(" .", "").split("|") == (
        "I need the ball|I need the cup|she took the hat|going to eat it|he said|give me the honey|"
        "I want go|I want it|I want it now|I bought a dog|I want a dog|I want the banana|"
        "I want that|give me the ball|I like it|I want it|I I need it|I want it|quiero la pelota|"
        "I want the pelota|I went home|give me the ball|I want it ?|I put it on|I have of it|"
        "I bought 007|he come here|I want cookies|give me it"
    ).split("|")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('<TEI><p><seg rend="decorInit">S</seg>he so<g ref="char:EOLhyphen"/>ld <choice><abbr>y'
         "</abbr><expan>the</expan></choice> boat.</p></TEI>", ["She sold the boat."]),
        ('<TEI><lg><l>She sold</l><l>the bo<pb break="no"/>\nat.</l></lg></TEI>',
         ["She sold the boat."]),
        ('<CHAT><u who="CHI"><g><w>she</w><k type="retracing"/></g><w type="filler">um</w><w>wanna'
         '<replacement><w>want</w><w>to</w></replacement></w><w>go<mor>v</mor></w><t type="q"/></u>'
         "</CHAT>", ["want to go ?"]),
        ('File type = "ooTextFile"\n"TextGrid"\n0 2 <exists> 2\n"IntervalTier" "words" 0 2 3\n'
         '0 0.5 "we" 0.5 1 "won" 1 2 "sil"\n"IntervalTier" "phones" 0 2 1\n0 2 "W IY"', ["we won"]),
        ("From: ann@example.org\nSubject: Sell it\nContent-Transfer-Encoding: quoted-printable\n\n"
         "She sold the caf=C3=A9 to=\n Tom.\n-- \nCall me\n", ["She sold the café to Tom."]),
        ("1 of 2 DOCUMENTS\n\nThe Post\n\nMayor sells boat\n\nLENGTH: 4 words\n\nShe sold it.\n\n"
         "LOAD-DATE: May 1\n\nCopyright 2004\n\n2 of 2 DOCUMENTS\n\nBYLINE: Ann\n\nWe won.\n",
         ["She sold it.", "We won."]),
        ("WEBVTT\n\n00:01.000 --> 00:02.000\n<v Ann>She sold\n\n00:02.000 --> 00:02.500\n<v Tom>Yes"
         ".\n\n00:02.500 --> 00:03.000\n<v Ann>the boat.\n", ["Yes.", "She sold the boat."]),
        ("1\n00:01,000 --> 00:02,000\nGo!\n\n2\n00:02,000 --> 00:03,000\nGo!\n", ["Go!", "Go!"]),
        ('{"text": {"0": "She sold the boat.", "1": "We won it."}, "n": {"0": 1, "1": 2}}',
         ["She sold the boat.", "We won it."]),
        ("End,Start,Speaker,Text\n2,0,Ann,She sold\n3,2,Ann,the boat.\n", ["She sold the boat."]),
        ("\x1b[32m@@4001 We won .\x1b[0m", ["We won ."]),
        ("00:01.000 --> 00:02.000\nANN\xa0LEE: We won.\n", ["We won."]),
        ("We read pre- and post-war books.", ["We read pre- and post-war books."]),
        ("« Il dort. » Elle lit. — Viens !", ["« Il dort. »", "Elle lit.", "— Viens !"]),
        ("»Er schläft.« Sie liest.", ["»Er schläft.«", "Sie liest."]),
    ],
)  # fmt: skip
def test_other_files_of_these_kinds(saved, text, expected):
    assert sentences(saved(text)) == expected


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Příliš žluťoučký kůň běžel přes řeku, protože chtěl vidět město.", "cp1250"),
        ("Příliš žluťoučký kůň běžel přes řeku, protože chtěl vidět město.", "iso8859_2"),
        ("Książka leży na stole, a ona właśnie czyta gazetę w świetle lampy.", "cp1250"),
        ("Książka leży na stole, a ona właśnie czyta gazetę w świetle lampy.", "iso8859_2"),
        ("Die Mädchen müssen größere Bücher lesen.", "mac_roman"),
        ("El niño comió más pan después de la reunión.", "mac_roman"),
        ("L'élève a déjà préféré le café à la crème.", "mac_roman"),
        ("L’élève a déjà préféré le café – à 5 € – et l’œuf.", "cp1252"),
        ("She didn’t say “naïve”—she said café.", "cp1252"),
    ],
)
def test_the_language_tells_the_code_page(saved, text, encoding):
    assert sentences(saved(text, encoding=encoding), "universal") == [text]


@pytest.mark.parametrize("name", ["elan.eaf", "praat.TextGrid", "talkbank.xml"])
def test_a_file_that_is_cut_off_is_refused(saved, name):
    text = (CASES / "corpora" / name).read_text("utf-8")
    with pytest.raises(InputError, match=r"input:\d+: (bad XML|not a sound TextGrid)"):
        sentences(saved(text[:-80]))


def test_readers_keep_who_spoke(saved):
    text = "@Begin\n@ID:\teng|x|CHI|2;06.|female|||Target_Child|||\n*CHI:\tI won .\n*MOT:\tyes .\n"
    child, mother = (row["fields"] for row in lfgcore.sentences(saved(text), "english"))
    assert (child["speaker"], child["age"], child["role"]) == ("CHI", "2.50", "Target_Child")
    assert mother == {"speaker": "MOT"}


def test_the_command_shows_sentences_and_formats(lfg):
    done = lfg("english", "text", path := CASES / "documents" / "condition.csv")
    assert done.stdout.splitlines()[0] == f"{path}:2\tMara gave the ladder to her uncle."
    assert "read as: CSV, field response (1 file)" in done.stderr
    first = lfg("english", "text", path, "--format", "jsonl").stdout.splitlines()[0]
    assert json.loads(first)["fields"] == {"subject": "0", "condition": "picture"}


def test_a_pattern_is_expanded_where_the_shell_has_not(saved):
    saved("We won.", "a.txt"), saved("We lost.", "b.txt")
    assert sentences(saved("No.", "c.md").with_name("*.txt")) == ["We won.", "We lost."]


def test_a_tab_may_be_a_token(conllu):
    rows = (
        conllu("We we PRON 2 nsubj; won win VERB 0 root") + "3\t\t\t\t\tSPACE\t_SP\t_\t2\tdep\t_\t_"
    )
    assert str(lfgcore.annotate(rows, "english").predicates[0]) == "win([subj])"


def test_ids_that_we_write_are_valid(tmp_path):
    for folder in "ab":
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "my file.mrg").write_text("(S (NP-SBJ (PRP We)) (VP (VBD won)))")
    text = "".join(lfgcore.render(tmp_path, "english", format="conllu"))
    assert re.findall("sent_id = (.*)", text) == ["my_file_1", "my_file_1-2"]


@pytest.mark.parametrize(
    ("verbs", "lemmas"),
    [
        ("handed fed saw wrote carried", "hand feed see write carry"),
        ("castigated trucked unsettled", "castigate truck unsettle"),
        ("saw give take", "saw give take"),
    ],
)
def test_a_list_of_verbs_may_be_inflected(verbs, lemmas):
    assert [row["lemma"] for row in lfgcore.norms("english", verbs.split())] == lemmas.split()


@pytest.mark.parametrize("other", ["english", "english:fiction"])
def test_a_reference_lexicon_is_not_merged_with_itself(other):
    with pytest.raises(LexiconError, match="counted twice"):
        lfgcore.merge(["english", other])


def test_a_table_of_the_users_own_is_kept(lfg, lexicon_file, saved):
    own = saved((CASES / "guard" / "my_ratings.csv").read_text(), "own.csv")
    assert "--force" in lfg("export", lexicon_file, "-o", own, code=1).stderr
    lfg("export", lexicon_file, "-o", own, "--force")
    rated = own.read_text("utf-8").replace("\n", ",rating\n")
    assert (
        "columns of your own"
        in lfg("export", lexicon_file, "-o", saved(rated, "own.csv"), code=1).stderr
    )
    assert own.read_text("utf-8") == rated


@pytest.mark.parametrize("blocks", [1, 30])
def test_a_full_disk_gives_no_traceback(shell, lexicon_file, tmp_path, blocks):
    script = f"trap '' XFSZ; ulimit -f {blocks}; lfg norms {lexicon_file} -o a.xlsx 2>&1 || true"
    (told,) = shell(script, tmp_path).splitlines()
    assert told.startswith("error: cannot write a.xlsx")
    assert not list(tmp_path.iterdir())


def test_a_data_frame_that_was_saved_again(saved):
    rows = "Token_ID , Token, Lemma, UPOS, Head_Token_ID , Dep_Rel\n1, Go, go, VERB, 0.0, root\n"
    assert [str(e) for e in lfgcore.extract(saved(rows), "english").entries()] == ["go([subj])"]


def test_a_title_above_a_header_with_no_usual_name(saved):
    table = saved("Results,\nitem,answer\n1,She sold the boat.\n", "a.csv")
    assert sentences(table) == ["She sold the boat."]


def test_a_word_document_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr("lfgcore.files.limits.DOCUMENT", 100)
    with pytest.raises(InputError, match=r"tracked\.docx.*which is the limit"):
        sentences(CASES / "documents" / "tracked.docx")
