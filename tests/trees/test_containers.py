"""Trees and dependencies inside other tools' formats."""

import json

import pytest

import lfgcore
from lfgcore.errors import InputError

TREE = "(ROOT\n  (S (NP (NNP Mira))\n    (VP (VBD sold) (NP (NN tea)))))"
WORDS = [("Mira", "Mira", "NNP", 2, "nsubj"), ("sold", "sell", "VBD", 0, "ROOT")]
WORDS += [("tea", "tea", "NN", 2, "obj")]
DEPENDENCIES = {
    "index": 0,
    "basicDependencies": [
        {"dependent": n, "governor": w[3], "dep": w[4]} for n, w in enumerate(WORDS, 1)
    ],
    "tokens": [
        {"index": n, "word": w[0], "lemma": w[1], "pos": w[2]} for n, w in enumerate(WORDS, 1)
    ],
}


def conll_2009(words):
    rows = (word.split() for word in words.split(";"))
    return "".join(
        f"{n}\t{form}\t{lemma}\t_\t_\t{tag}\t_\t_\t{head}\t_\t{relation}\t_\t_\t_\n"
        for n, (form, lemma, tag, head, relation) in enumerate(rows, 1)
    )


FORMATS = {
    "CoreNLP's JSON": json.dumps({"sentences": [{"index": 0, "parse": TREE}]}, indent=2),
    "its dependencies": json.dumps({"docId": "a", "sentences": [DEPENDENCIES]}),
    "its XML": f"<root>\n<document><sentence><parse>{TREE}</parse></sentence></document></root>",
    "its columns": "".join(
        f"{n}\t{w[0]}\t{w[1]}\t{w[2]}\tO\t{w[3]}\t{w[4]}\n" for n, w in enumerate(WORDS, 1)
    ),
    "CoNLL-2009": conll_2009("Mira mira NNP 2 SBJ; sold sell VBD 0 ROOT; tea tea NN 2 OBJ"),
    "CoNLL-2012": "#begin document (a); part 000\na 0 0 Mira NNP (TOP(S(NP*) - (ARG0*)\n"
    "a 0 1 sold VBD (VP* sell (V*)\na 0 2 tea NN (NP*)))) - (ARG1*)\n\n#end document\n",
}


@pytest.fixture
def forms(tmp_path):
    def forms(text, language="english"):
        (tmp_path / "a").write_text(text, encoding="utf-8")
        lexicon = lfgcore.extract(tmp_path, language, strict=True)
        return " ".join(map(str, lexicon.entries(pos="V")))

    return forms


@pytest.mark.parametrize("name", FORMATS)
def test_each_gives_the_frame(forms, name):
    assert forms(FORMATS[name]) == "sell([subj,obj])"


def test_entities_in_xml_are_decoded(forms):
    tree = "(S (NP (PRP She)) (VP (VBZ &apos;s) (ADJP (JJ tall))))"
    assert forms(f"<root><document><parse>{tree}</parse></document></root>") == "be([subj,xcomp])"


def test_a_broken_sentence_is_reported_at_its_line(forms):
    with pytest.raises(InputError, match="a:8: unbalanced"):
        forms(FORMATS["CoNLL-2012"] + "#begin document\na 0 0 Mira NNP (TOP(S(NP*) - *\n")


@pytest.mark.parametrize(
    ("language", "words", "expected"),
    [
        ("english", "It it PRP 2 SBJ; was be VBD 0 ROOT; sold sell VBN 2 VC; by by IN 3 LGS; "
         "Tom tom NNP 4 PMOD", "sell([subj],p)"),
        ("english", "We we PRP 2 SBJ; gave give VBD 0 ROOT; Tom tom NNP 2 OBJ; tea tea NN 2 OBJ; "
         "and and CC 2 COORD; left leave VBD 5 CONJ", "give([subj,obj,obj2]) leave([subj])"),
        ("english", "We we PRP 2 SBJ; asked ask VBD 0 ROOT; him he PRP 2 OBJ; to to TO 2 OPRD; "
         "rely rely VB 4 IM; on on IN 5 ADV; us we PRP 6 PMOD",
         "ask([subj,obj,xcomp]) rely([subj,obl:on])"),
        ("english", "We we PRP 2 SBJ; say say VBP 0 ROOT; that that IN 2 OBJ; it it PRP 5 SBJ; "
         "is be VBZ 3 SUB; odd odd JJ 5 PRD", "be([subj,xcomp]) say([subj,comp])"),
        ("german", "Ute Ute NE 2 SB; hat haben VAFIN 0 --; Kai Kai NE 5 DA; Tee Tee NN 5 OA; "
         "gegeben geben VVPP 2 OC", "geben([subj,obj,obj2])"),
    ],
)  # fmt: skip
def test_the_relations_of_conll_2009(forms, language, words, expected):
    assert forms(conll_2009(words), language) == expected


def test_spmrl_gives_its_lemmas(forms):
    tree = "( (S (NE-SB##lem=Ida## Ida) (VVFIN-HD##lem=fällen## fällt) (NN-OA##lem=Baum## Bäume)))"
    assert forms(tree, "german") == "fällen([subj,obj])"
