"""Scoring entries against a labelled sample."""

import json

import pytest

TREES = """
(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NN rice))) (. .))
(S (NP-SBJ (NNS Cats)) (VP (VBP rely) (PP-CLR (IN on) (NP (NN luck)))) (. .))
(S (NP-SBJ-1 (NN Tea)) (VP (VBD was) (VP (VBN poured) (NP (-NONE- *-1)))) (. .))
"""
TABLE = """sentence,frame,voice
We *ate* rice.,"[subj,obj]",
Cats *rely* on luck.,[subj],
Tea was *poured*.,[subj],passive
"""


@pytest.fixture
def score(lfg, tmp_path):
    (tmp_path / "trees.mrg").write_text(TREES)

    def score(what, gold, code=0, trees=("--trees", tmp_path / "trees.mrg")):
        (tmp_path / "gold").write_text(gold)
        done = lfg("english", "evaluate", what, tmp_path / "gold", *trees, "--json", code=code)
        return done.stderr if code else json.loads(done.stdout)

    return score


def test_a_users_table_with_starred_words(score):
    found = score("frames", TABLE)
    assert (found["words"], found["right"], found["accuracy_without_obliques"]) == (3, 2, 1)
    assert found["confusions"] == [{"gold": "[subj]", "ours": "[subj,obl]", "count": 1}]
    assert found["errors"][0]["sentence"] == "Cats *rely* on luck ."


def test_without_trees_the_sentences_are_parsed(score):
    assert score("frames", TABLE, trees=())["right"] == 2


def test_the_cambridge_frames_have_no_subject_and_no_passive(score):
    rows = [
        ("We ate rice .", 2, "dobj_N:advmod"),
        ("Cats rely on luck .", 2, "prep=>pobj_N"),
        ("Tea was poured .", 3, "dobj_N"),
    ]
    lines = [json.dumps({"tokens": s.split(), "token": at, "frame": f}) for s, at, f in rows]
    assert score("frames", "\n".join(lines))["accuracy"] == 1


def test_an_oblique_is_a_pp_with_a_numbered_role(score, conllu):
    sentences = [
        "We we PRON 2 nsubj; ate eat VERB 0 root; rice rice NOUN 2 obj; . . PUNCT 2 punct",
        "Cats cat NOUN 2 nsubj; rely rely VERB 0 root; on on ADP 4 case; luck luck NOUN 2 obl;"
        ". . PUNCT 2 punct",
        "Tea tea NOUN 3 nsubj; was be AUX 3 aux; poured pour VERB 0 root; . . PUNCT 3 punct",
    ]
    text = "\n".join(map(conllu, sentences))
    gold = text.replace("root\t_\t_", "root\t_\tPBRoleset=x.01|PBArgs=ARG1:3-4")
    assert score("obliques", gold)["f"] == 1
    assert "no labelled word has an oblique" in score(
        "obliques", gold.replace("ARG1", "ARGM-LOC"), 1
    )


def test_trees_of_other_sentences_are_refused(score):
    assert "must be in the order" in score("frames", TABLE.replace("rice", "the rice"), code=1)


def test_a_file_without_labels_is_refused(score):
    assert "no labelled words" in score("frames", "We ate rice.", code=1)
