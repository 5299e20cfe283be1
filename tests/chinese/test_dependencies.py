"""Chinese dependency trees give the entries of its treebank. The sentences are model-labelled."""

import pytest


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("她 _ PRON 2 nsubj; 来 _ VERB 0 root; 自 _ ADP 2 mark; 云南 _ PROPN 2 obj",
         "来自([subj,obj])"),
        ("她 _ PRON 2 nsubj; 住 _ VERB 0 root; 在 _ VERB 2 mark; 云南 _ PROPN 2 obj",
         "住([subj,obl:在])"),
        ("我们 _ PRON 2 nsubj; 睡觉 _ VERB 4 acl:relcl; 的 _ SCONJ 2 mark:rel; 房间 _ NOUN 0 root",
         "睡觉([subj])"),
        ("在 _ VERB 3 advcl; 家 _ NOUN 1 obj; 工作 _ VERB 0 root",
         "工作([subj])"),
        ("把 _ ADP 2 case; 门 _ NOUN 3 obl:patient; 关 _ VERB 0 root",
         "关([subj,obj])"),
        ("路 _ NOUN 2 nsubj; 长 _ ADJ 0 root",
         "长([subj])"),
    ],
)  # fmt: skip
def test_universal_dependencies(verbs, words, expected):
    assert verbs(words, "chinese") == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("他 _ PRON/PN 4 nsubj; 把 _ X/BA 4 aux:ba; 门 _ NOUN/NN 4 dep; 关 _ VERB/VV 0 ROOT",
         "关([subj,obj])"),
        ("手 _ NOUN/NN 4 nsubjpass; 被 _ X/LB 4 auxpass; 狗 _ NOUN/NN 4 nsubj; 咬 _ VERB/VV 0 ROOT",
         "咬([subj],p)"),
        ("他 _ PRON/PN 2 nsubj; 写 _ VERB/VV 4 acl; 的 _ PART/DEC 2 mark; 信 _ NOUN/NN 0 ROOT",
         "写([subj,obj])"),
        ("他 _ PRON/PN 3 nsubj; 会 _ VERB/VV 3 aux:modal; 唱 _ VERB/VV 0 ROOT",
         "AUX:会([subj,xcomp]) 唱([subj])"),
        ("我 _ PRON/PN 2 nsubj; 劝 _ VERB/VV 0 ROOT; 他 _ PRON/PN 2 dobj; 走 _ VERB/VV 2 ccomp",
         "劝([subj,obj,xcomp]) 走([subj])"),
        ("打 _ VERB/VV 0 ROOT; 碎 _ VERB/VV 1 advmod:rcomp; 杯子 _ NOUN/NN 1 dobj",
         "打碎([subj,obj])"),
        ("开发 _ VERB/VV 2 compound:vc; 利用 _ VERB/VV 0 ROOT; 风能 _ NOUN/NN 2 dobj",
         "开发([subj,obj]) 利用([subj,obj])"),
        ("没有 _ VERB/VE 0 ROOT; 办法 _ NOUN/NN 1 dobj",
         "没有([obj])"),
    ],
)  # fmt: skip
def test_ontonotes_labels(verbs, words, expected):
    assert verbs(words, "chinese") == expected


def test_a_word_is_its_own_lemma(verbs):
    words = "他 他 PRON 2 nsubj; 认为 为 VERB 0 root; 你 你 PRON 4 nsubj; 赢 赢 VERB 2 ccomp"
    assert verbs(words, "chinese") == "认为([subj,comp]) 赢([subj])"


def test_a_causative_controls_whether_it_is_listed_or_not(verbs):
    words = (
        "他 他 PRON 2 nsubj; 骗 骗 VERB 0 root Voice=Cau; 我 我 PRON 4 nsubj; 走 走 VERB 2 ccomp"
    )
    assert verbs(words, "chinese") == "骗([subj,obj,xcomp]) 走([subj])"
