"""``--spelling simplified``, by which the two scripts are counted together."""

import pytest

import lfgcore
from lfg_chinese_ctb.script import simplified

TREES = """
(IP (NP-SBJ (PN 我們)) (VP (VV 發現) (NP-OBJ (NN 問題))))
(IP (NP-SBJ (PN 他们)) (VP (VV 发现) (NP-OBJ (NN 问题))))
(IP (NP-SBJ (PN 她)) (VP (VV 畢業) (PP (P 於) (NP (NN 學校)))))
"""


@pytest.mark.parametrize(
    ("word", "wanted"), [("發現", "发现"), ("隨著", "随着"), ("著名", "著名"), ("什么", "什么")]
)
def test_a_word(word, wanted):
    assert simplified(word) == wanted


def test_lemmas_heads_and_uses_are_added_up(tmp_path):
    (tmp_path / "a.ctb").write_text(TREES, "utf-8")
    lexicon = lfgcore.extract(tmp_path / "a.ctb", "chinese", spelling="simplified", keep_uses=True)
    assert lexicon.lemmas("V") == {"发现": 2, "毕业": 1}
    assert [*map(str, lexicon.entries("毕业"))] == ["毕业([subj,obl:于])"]
    (head,) = lfgcore.sketch(lexicon, "發現")["functions"]["obj"]
    assert (head["head"], head["count"]) == ("问题", 2)
    assert len(lfgcore.uses(lexicon, "发现", collocate="obj=问题")) == 2
