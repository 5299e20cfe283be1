"""English dependency trees give the entries of its treebank. The sentences are model-labelled."""

import pytest


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("We we PRON 2 nsubj; rely rely VERB 0 root; on on ADP 4 case; maps map NOUN 2 obl",
         "rely([subj,obl:on])"),
        ("We we PRON 2 nsubj; left leave VERB 0 root; on on ADP 4 case; Monday Monday PROPN 2 "
         "obl",
         "leave([subj])"),
        ("It it PRON 4 nsubj; has have AUX/VBZ 4 aux; been be AUX/VBN 4 aux:pass; sold sell "
         "VERB/VBN 0 root",
         "AUX:have([subj,xcomp]) AUX:be([subj,xcomp]) sell([subj],p)"),
        ("There there PRON 2 expl; is be VERB 0 root; tea tea NOUN 2 nsubj",
         "be([subj,xcomp])"),
        ("We we PRON 2 nsubj; insist insist VERB 0 root; on on SCONJ 4 mark; paying pay "
         "VERB/VBG 2 advcl",
         "insist([subj,obl:on]) pay([subj])"),
        ("Mira _ PROPN/NNP 2 nsubj; sold _ VERB/VBD 0 root; tea _ NOUN/NN 2 obj",
         "sell([subj,obj])"),
    ],
)  # fmt: skip
def test_universal_dependencies(verbs, words, expected):
    assert verbs(words, "english") == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Ida Ida PROPN 2 nsubj; handed hand VERB 0 ROOT; tea tea NOUN 2 dobj; to to ADP 2 "
         "dative; Tom Tom PROPN 4 pobj",
         "hand([subj,obj,obl:to])"),
        ("Ida Ida PROPN 2 nsubj; handed hand VERB 0 ROOT; Tom Tom PROPN 2 dative; tea tea NOUN "
         "2 dobj",
         "hand([subj,obj,obj2])"),
        ("We we PRON 2 nsubj; want want VERB/VBP 0 ROOT; him he PRON 5 nsubj; to to PART/TO 5 "
         "aux; go go VERB/VB 2 ccomp",
         "want([subj,obj,xcomp]) go([subj])"),
        ("It it PRON 2 nsubj; is be AUX 0 ROOT; in in ADP 2 prep; Rome Rome PROPN 3 pobj",
         "be([subj,xcomp])"),
        ("Tea tea NOUN 0 ROOT; sold sell VERB/VBN 1 acl; by by ADP 2 agent; Tom Tom PROPN 3 "
         "pobj",
         "sell([subj],p)"),
    ],
)  # fmt: skip
def test_clearnlp_labels(verbs, words, expected):
    assert verbs(words, "english") == expected
