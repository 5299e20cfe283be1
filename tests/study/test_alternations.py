"""Alternations: which variant a use is, and who takes part in it."""

import random

import pytest

import lfgcore
from lfgcore.errors import UsageError

UP = "(PRT (RP up))"
CLAUSE = "(S (NP-SBJ (PRP it)) (VP (VBD sank)))"


@pytest.fixture(scope="module")
def lexicon(lexicon_of, tree):
    trees = [
        tree("gave", "her", "a big map"), tree("gave", "the map", "to:Tom"),
        tree("took", "it", "to:town"),
        tree("baked", "Tom", "a cake"), tree("baked", "a cake", "(PP-BNF (IN for) (NP (PRP her)))"),
        tree("gave", "a map", "(PP (IN for) (NP (NN charity)))"), tree("gave", "it", "to:her"),
        tree("picked", UP, "a big map"), tree("picked", "it", UP),
        tree("said", f"(SBAR (IN that) {CLAUSE})"), tree("said", f"(SBAR (-NONE- 0) {CLAUSE})"),
        tree("loaded", "hay", "on:it"), tree("loaded", "it", "with:hay"),
        "(S (NP-SBJ-1 (NN Hay)) (VP (VBD was) (VP (VBN loaded) (NP (-NONE- *-1))"
        " (PP (IN by) (NP-LGS (NNP Tom))))))",
    ]  # fmt: skip
    return lexicon_of({"a.mrg": trees})


def cells(rows, *names):
    return [tuple(row[name] for name in ("lemma", "variant", *names)) for row in rows]


def test_a_role_has_its_columns_whichever_function_it_has(lexicon):
    rows = lfgcore.alternation(lexicon, "dative")
    names = "recipient_head recipient_pronoun theme_length theme_definite".split()
    assert cells(rows, *names) == [
        ("give", "double_object", "her", True, 3, False),
        ("give", "prepositional", "Tom", False, 2, True),
        ("give", "prepositional", "her", True, 1, True),
    ]


def test_a_verb_with_one_variant_counts_only_if_it_is_listed(lexicon):
    assert cells(lfgcore.alternation(lexicon, "dative", ["took"])) == [("take", "prepositional")]


@pytest.mark.parametrize(
    ("name", "role", "wanted"),
    [
        ("benefactive", "beneficiary", "bake double_object Tom, bake prepositional her"),
        ("particle", "object", "pick before map, pick after it"),
        ("that", "clause", "say said sank, say omitted sank"),
        ("passive", "agent", "load active we, load active we, load passive Tom"),
        ("[subj,obj,obl:on] [subj,obj,obl:with]", "obl",
         "load [subj,obj,obl:on] it, load [subj,obj,obl:with] hay"),
    ],
)  # fmt: skip
def test_the_other_english_ones(lexicon, name, role, wanted):
    rows = cells(lfgcore.alternation(lexicon, name), f"{role}_head")
    assert ", ".join(map(" ".join, rows)) == wanted


@pytest.mark.parametrize(
    ("language", "name", "role", "sentences", "wanted"),
    [
        ("german", "order", "dative",
         ["Er er PRON 2 nsubj; gibt geben VERB 0 root; ihr ihr PRON 2 iobj Case=Dat; "
          "Brot Brot NOUN 2 obj",
          "Er er PRON 2 nsubj; gibt geben VERB 0 root; es es PRON 2 obj; "
          "Ute Ute PROPN 2 iobj Case=Dat"],
         [("dative_first", "ihr"), ("accusative_first", "Ute")]),
        ("spanish", "doubling", "recipient",
         ["Le él PRON 2 obl:arg Case=Dat; dio dar VERB 0 root; pan pan NOUN 2 obj; a a ADP 5 case;"
          "Ana Ana PROPN 2 obl:arg",
          "Dio dar VERB 0 root; pan pan NOUN 1 obj; a a ADP 4 case; Luis Luis PROPN 1 obl:arg",
          "Le él PRON 2 obl:arg Case=Dat; dio dar VERB 0 root; pan pan NOUN 2 obj"],
         [("doubled", "Ana"), ("plain", "Luis")]),
        ("chinese", "ba", "object",
         ["我 我 PRON 4 nsubj; 把 把 ADP 3 case; 书 书 NOUN 4 obl:patient; 卖 卖 VERB 0 root",
          "我 我 PRON 2 nsubj; 卖 卖 VERB 0 root; 茶 茶 NOUN 2 obj"],
         [("ba", "书"), ("postverbal", "茶")]),
    ],
)  # fmt: skip
def test_other_languages(conllu, tmp_path, language, name, role, sentences, wanted):
    (tmp_path / "a.conllu").write_text("\n".join(map(conllu, sentences)), "utf-8")
    rows = lfgcore.alternation(lfgcore.extract(tmp_path, language, keep_uses=True), name)
    assert [(row["variant"], row[f"{role}_span"]) for row in rows] == wanted


def test_a_summary_needs_no_kept_uses(lexicon):
    (give,) = lfgcore.alternation(lexicon, "dative", summary=True)
    assert (give["double_object"], give["prepositional"], give["share"]) == (1, 2, 0.333333)
    verbs = {row["lemma"] for row in lfgcore.alternation("english", "dative", summary=True)}
    assert {"give", "send", "tell", "sell"} <= verbs
    assert not {"take", "put", "add"} & verbs
    with pytest.raises(UsageError, match="extract with --keep-uses, or ask for --summary"):
        lfgcore.alternation("english", "dative")


def test_an_unknown_name_lists_the_known(lexicon):
    with pytest.raises(UsageError, match="benefactive, dative, particle, passive, that"):
        lfgcore.alternation(lexicon, "locative")


def test_the_model_finds_a_planted_effect_and_no_other(lexicon_of, tree):
    """The odds of a double object are 4 with a pronoun, and 1/4 without: 2.77 in log odds."""
    chance, files = random.Random(0), {}
    for number in range(40):
        trees = files[f"{number}.mrg"] = []
        for _ in range(30):
            verb, theme = chance.choice(["gave", "sent"]), chance.choice(["a map", "the map"])
            recipient, share = chance.choice([("her", 0.8), ("Tom", 0.2)])
            order = (recipient, theme) if chance.random() < share else (theme, f"to:{recipient}")
            trees.append(tree(verb, *order))
    rows = {r["predictor"]: r for r in lfgcore.alternation(lexicon_of(files), "dative", fit=True)}
    assert list(rows) == ["intercept", "recipient_pronoun", "theme_definite"]
    assert 2.3 < rows["recipient_pronoun"]["low"] < 2.77 < rows["recipient_pronoun"]["high"] < 3.3
    assert rows["theme_definite"]["low"] < 0 < rows["theme_definite"]["high"]
