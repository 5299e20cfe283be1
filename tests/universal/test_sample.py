"""The constructions of the built-in sample: each verb's form, then its arguments' heads."""

import json
from importlib.resources import files

import pytest

import lfgcore

SAMPLE = files("lfgcore.extension.universal") / "sample.conllu"
EXPECTED = {
    "The plan": "be([subj,xcomp]) plan accepted; accept([subj],p) plan by",
    "Everyone": "accept([subj,comp]) Everyone rise; rise([subj]) prices",
    "Mira gave him": "give([subj,obj,obj2]) Mira compass him",
    "Mira gave the": "give([subj,obj,obl:to]) Mira keys to",
    "The climbers": "give([subj,part:up]) climbers up",
    "Each": "be([subj,xcomp]) child given; give([subj,obj2],p) child apple",
    "Smoke": "pour([subj,obl:out_of]) Smoke out",
    "We traveled": "travel([subj,obl:to]) We to; travel([subj,obl:from]) We from",
    "Ida": "be([subj,xcomp]) Ida nurse; work([subj]) Ida",
    "The cat": "be([subj,xcomp]) cat in",
    "The trouble": "be([subj,comp]) trouble came; come([subj]) nobody",
    "It rains": "rain([subj]) It",
    "It helps": "help([subj]) rest; rest([subj]) _",
    "There": "remain([subj]) doubt",
    "Omar": "try([subj,xcomp]) Omar open; open([subj,obj]) Omar gate",
    "They": "ask([subj,obj,xcomp]) They us leave; leave([subj]) us",
    "Ann promised": "promise([subj,obj,xcomp]) Ann us write; write([subj]) Ann",
    "The jury": "find([subj,obj,xcomp]) jury him guilty",
    "The woman": "bake([subj,obj]) who bread; sing([subj]) woman",
    "The map": "draw([subj,obj]) you map; have([subj,xcomp]) map faded; fade([subj]) map",
    "The man": "talk([subj,obl:to]) I to; leave([subj]) man",
    "Letters": "write([subj],p) Letters; offend([subj]) Letters",
    "She": "wash([subj,obj]) She plates; dry([subj,obj]) She plates",
    "Ann and": "sell([subj,obj]) Ann+Tom eggs; leave([subj]) Ann+Tom",
    "What": "do([subj,xcomp]) you find; find([subj,obj]) you What",
    "A storm": "come([subj]) storm; fell([subj,obj]) that trees",
}


@pytest.mark.parametrize(("start", "expected"), EXPECTED.items())
def test_verbs(readings, sample_tree, start, expected):
    tree = sample_tree("universal", start)
    assert "; ".join(readings(tree, "universal", mode="marked")) == expected
    assert lfgcore.annotate(tree, "universal").violations() == []


def clause(verb, marker, case="_"):
    rows = ["1\tx\tx\tPRON\t_\t_\t2\tnsubj\t_\t_", f"2\t{verb}\t{verb}\tVERB\t_\t_\t0\troot\t_\t_"]
    rows.append(f"3\ty\ty\tNOUN\t_\t{case}\t2\tobl\t_\t_")
    rows += [f"4\t{marker}\t{marker}\tADP\t_\t_\t3\tcase\t_\t_"] * bool(marker)
    return "\n".join(rows) + "\n\n"


@pytest.mark.parametrize("jobs", [1, 2])
def test_association_keeps_the_marker_that_a_verb_prefers(lfg, tmp_path, jobs):
    corpus = "".join(clause(f"v{n % 20}", "at") for n in range(200))
    corpus += clause("rely", "on") * 20 + clause("rely", "at") * 2 + clause("v1", "on")
    options = ("--jobs", jobs, "--mode", "association")
    lfg("universal", "extract", "-", "-o", tmp_path / "x.db", *options, stdin=corpus)
    with lfgcore.Lexicon.open(tmp_path / "x.db") as lexicon:
        counts = {entry.frame: entry.count for entry in lexicon.entries("rely")}
        assert counts == {"[subj,obl:on]": 20, "[subj]": 2}
        assert [entry.frame for entry in lexicon.entries("v1")] == ["[subj]"]


@pytest.mark.parametrize(
    ("text", "mode", "frame"),
    [
        (clause("v", "on"), "auto", "[subj,obl:on]"),
        (clause("v", "on"), "marked", "[subj]"),
        (clause("v", "", "Case=Ill"), "all", "[subj,obl:ill]"),
        (clause("v", ""), "all", "[subj]"),
        (clause("v", "", "Case=Dat").replace("obl", "obl:arg"), "marked", "[subj,obl:dat]"),
        (clause("v", "on").replace("\tobl", "\tnmod"), "all", "[subj,obl:on]"),
    ],
)
def test_modes_and_markers(text, mode, frame):
    assert lfgcore.annotate(text, "universal", mode=mode).predicates[0].frame == frame


def columns(text):
    return [line.split("\t") for line in text.splitlines() if line[:1].isdecimal()]


def test_dependencies_come_back_from_the_fstructure(lfg):
    ours = columns(lfg("universal", "annotate", SAMPLE, "--format", "conllu").stdout)
    given = columns(SAMPLE.read_text(encoding="utf-8"))
    assert [(row[1], row[6]) for row in ours] == [(row[1], row[6]) for row in given]


@pytest.mark.parametrize("language", ["english", "spanish", "german", "chinese"])
def test_every_language_writes_conllu_that_reads_again(lfg, sample, language):
    (path,) = sample.parents[2].glob(f"{language}_*/*/sample.*")
    text = lfg(language, "annotate", path, "--format", "conllu").stdout
    found = json.loads(lfg("universal", "coverage", "-", "--json", stdin=text).stdout)
    assert found["connected"] == text.count("# sent_id") >= 40
    assert found["unknown_labels"] == {}


def test_the_relations_of_a_passive(lfg):
    tree = """(S (NP-SBJ-1 (DT The) (NN ban)) (VP (VBD was) (VP (VBN imposed) (NP (-NONE- *-1))
        (PP-CLR (IN on) (NP (NNS imports))))) (. .))"""
    rows = columns(lfg("english", "annotate", "-", "--format", "conllu", stdin=tree).stdout)
    assert " ".join(f"{row[6]}:{row[7]}" for row in rows) == (
        "2:det 4:nsubj:pass 4:aux:pass 0:root 6:case 4:obl 4:punct"
    )


def test_nltk_trees_give_the_same_lexicon_as_their_file(tmp_path):
    corpus = "".join(clause(f"v{n % 9}", "at" if n % 5 else "in") for n in range(200))
    corpus += clause("rely", "on") * 9 + clause("aid", "", "Case=Dat") * 9
    (tmp_path / "a.conllu").write_text(corpus)
    trees = lfgcore.read(tmp_path, language="universal")
    with lfgcore.extract(tmp_path, "universal") as one, lfgcore.extract(trees, "universal") as two:
        assert list(one.entries()) == list(two.entries())
        assert {"aid([subj,obl:dat])", "v0([subj])"} <= set(map(str, one.entries()))
