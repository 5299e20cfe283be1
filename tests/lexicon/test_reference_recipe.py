"""The recipe of the reference lexicons, on a few sentences."""

import contextlib
import lzma

import lfgcore
from recipes.reference_lexicons import __main__ as recipe
from recipes.reference_lexicons.second_reading import SecondReading


def reading(folder, conllu, first, second):
    folder.mkdir()
    (folder / "a.conllu").write_text(f"{conllu(first)}\n{conllu(second)}\n", "utf-8")
    with contextlib.chdir(folder):
        return lfgcore.extract("a.conllu", "german", keep_uses=True)


def test_a_second_reading_confirms_a_use_however_it_cuts_the_words(tmp_path, conllu):
    sleeps = "Kinder Kind NOUN 2 nsubj; schlafen schlafen VERB 0 root; "
    reads = "Anna Anna PROPN 2 nsubj; liest lesen VERB 0 root; Romane Roman NOUN 2 "
    split = "in in ADP 5 case; dem der DET 5 det; Zelt Zelt NOUN 2 obl:mod"
    whole = "im in ADP 4 case; Zelt Zelt NOUN 2 obl:mod"
    with reading(tmp_path / "second", conllu, sleeps + whole, reads + "vocative") as lexicon:
        second = SecondReading(lexicon, str)
    with reading(tmp_path / "first", conllu, sleeps + split, reads + "obj") as lexicon:
        rows = {seen.row: seen for seen in lexicon._observations("V")}
        found = {
            rows[u.entry].lemma: second.confirms(u, rows[u.entry]) for u in lexicon._uses(rows)
        }
    assert found == {"schlafen": True, "lesen": False}


def test_a_lexicon_is_built_from_both_readings(tmp_path, pipeline):
    pipeline("de_core_news_md")
    (folder := tmp_path / "text" / "de" / "news").mkdir(parents=True)
    things = ("einen Roman", "eine Zeitung", "ein Gedicht", "den Brief", "das Buch")
    text = "\n".join(f"Die alte Frau liest heute {thing}." for thing in things)
    (folder / "a.txt.xz").write_bytes(lzma.compress(text.encode()))
    recipe.build("german", tmp_path, tmp_path / "a.db", ["--no-cache"])
    with lfgcore.Lexicon.open(tmp_path / "a.db") as lexicon:
        (entry,) = lexicon.entries(pos="V")
        assert (str(entry), entry.count) == ("lesen([subj,obj])", 5)
        assert lexicon.examples(entry)[0].tokens[3] == "liest"
