"""The tense, mood and clause type of a use, and what its arguments are like."""

import pytest

import lfgcore
from lfgcore.lexicon.uses import FEATURES


def use(content, language, lemma, tmp_path, **options):
    (tmp_path / "input").write_text(content, "utf-8")
    lexicon = lfgcore.extract(
        tmp_path / "input", language, keep_uses=True, unchecked=True, **options
    )
    return lfgcore.uses(lexicon, lemma, pos="V")[0]


def written(row):
    return " ".join(row[name] or "-" for name in FEATURES)


@pytest.mark.parametrize(
    ("sentence", "wanted"),
    [
        ("She has not been selling maps.",
         "present perfect_progressive indicative 3 negative declarative"),
        ("Did you sell a hat?", "past simple indicative 2 affirmative interrogative"),
        ("Sell it to Tom!", "- simple imperative 2 affirmative imperative"),
        ("We will never sell it.", "future simple indicative 1 negative declarative"),
        ("He said that they would sell it.", "- simple conditional 3 affirmative complement"),
        ("I like the map that was sold.", "past simple indicative 3 affirmative relative"),
        ("I want to sell it.", "- simple - 1 affirmative open_complement"),
        ("She cried because he sold it.", "past simple indicative 3 affirmative adverbial"),
    ],
)  # fmt: skip
def test_english(sentence, wanted, tmp_path):
    assert written(use(sentence, "english", "sell", tmp_path, text=True)) == wanted


@pytest.mark.parametrize(
    ("words", "wanted"),
    [
        ("the maps", ("plural", True, False)), ("a map", ("singular", False, False)),
        ("his map", ("singular", True, False)), ("Tom", ("singular", True, True)),
        ("them", ("plural", True, False)), ("a map and a hat", ("plural", False, False)),
    ],
)  # fmt: skip
def test_an_argument(words, wanted, tmp_path):
    row = use(f"We saw {words}.", "english", "see", tmp_path, text=True)
    assert (row["obj_number"], row["obj_definite"], row["obj_name"]) == wanted


@pytest.mark.parametrize(
    ("language", "lemma", "words", "wanted"),
    [
        ("german", "kaufen",
         "Wir wir PRON 4 nsubj; haben haben AUX 4 aux Mood=Ind|Person=1|Tense=Pres|VerbForm=Fin;"
         "nicht nicht PART 4 advmod; gekauft kaufen VERB 0 root VerbForm=Part",
         "present perfect indicative 1 negative declarative"),
        ("spanish", "comprar",
         "Compraría comprar VERB 0 root Mood=Cnd|Person=3|VerbForm=Fin; pan pan NOUN 1 obj",
         "- simple conditional 3 affirmative declarative"),
        ("chinese", "买",
         "我 我 PRON 2 nsubj; 买 买 VERB 0 root; 了 了 AUX 2 aux; 书 书 NOUN 2 obj",
         "- perfective - 1 affirmative declarative"),
        ("universal", "comprare",
         "Non non ADV 2 advmod Polarity=Neg; "
         "compro comprare VERB 0 root Mood=Ind|Person=1|Tense=Pres",
         "present simple indicative 1 negative declarative"),
    ],
)  # fmt: skip
def test_other_languages(conllu, language, lemma, words, wanted, tmp_path):
    assert written(use(conllu(words), language, lemma, tmp_path)) == wanted
