"""Gold standards as they are published. The entries here are invented."""

import json

import pytest

import lfgcore
from lfgcore.evaluation.gold_files import Gold
from lfgcore.evaluation.gold_sentences import read_bank
from lfgcore.lexicon import read_frame
from lfgcore.registry import gold_formats

VERBFRAMES = """[
{"vfin":"blicken","optional":["NN","AN","DN/an+A"],"synsetIds":[1]},
{"vfin":"blicken","AN":"Gebrauch","optional":["NN"],"synsetIds":[2]},
{"vfin":"wugen","optional":["NN"],"mandatory":["AR","auf+A"],"synsetIds":[3]}
]"""
ZHONG = """买_v_1 := v_np_le &\n  [ STEM < "买" > ].\n
劝_v_1 := v_np-vp_oequi_le &\n  [ STEM < "劝" > ].\n"""
PARC = r"""sentence(
  id(x_1.1, parc_1.1)
  validators(A. Model)
sentence_form(``Owls ate 3% of $2 million\,'' said Mr. Bell.)
structure(  adjunct(eat~0, say~1)
  comp(say~1, eat~0)
  subj(say~1, Mr. Bell~2)
  proper(Mr. Bell~2, name)
  obj(eat~0, percent~3)
  adjunct(percent~3, of~4)
  number($~5, million~6)
  adjunct(million~6, 2~7))
rasp(
(ncsubj ate Owls _)
))
"""


def frames(path):
    found = Gold([path], gold_formats(), strict=True).frames("V", "active")
    return {verb: sorted(map(lfgcore.View().write, own)) for verb, own in found.items()}


def test_sensem(tmp_path):
    for name in ("SubjNPPobjPP-de-PV", "SubjNPDobjINFIobjPP", "SubjNPPobjPPPobjPP-de-a"):
        (tmp_path / f"{name}.dat").write_text("<CLASS>\nblicar\n</CLASS>\n")
    assert frames(tmp_path) == {
        "blicar": ["[subj,obj_theta,xcomp]", "[subj,obl:de,obl2:a]", "[subj,obl:de,refl]"]
    }


def test_verbframes(tmp_path):
    (tmp_path / "a.json").write_text(VERBFRAMES)
    assert frames(tmp_path) == {
        "blicken": ["[subj,obj,obj2]", "[subj,obj,obl:an]", "[subj,obj]"],
        "wugen": ["[subj,obl:auf,refl]"],
    }


def test_zhong(tmp_path):
    (tmp_path / "a.tdl").write_text(ZHONG, encoding="utf-8")
    assert frames(tmp_path) == {"买": ["[subj,obj]"], "劝": ["[subj,obj,xcomp]"]}


def test_korhonen_by_the_definitions_of_the_classes(tmp_path):
    (tmp_path / "a").write_text("blick\n\n038 0.5\n053 0.3\n104 0.2\n")
    gold = Gold([tmp_path], gold_formats())
    write = gold.experiments()["3"].write
    assert set(map(write, gold.frames("V", "active")["blick"])) == {
        "[subj,obj,xcomp]",
        "[subj,comp]",
    }
    assert gold.experiments()["1"].write(read_frame("subj,xcomp(to_inf),part")) == "139"


def test_parc_from_its_own_sentences(lfg, tmp_path):
    (tmp_path / "a").write_text(PARC)
    done = lfg("english", "evaluate", "fstructures", "--gold", tmp_path / "a", "--json")
    found = json.loads(done.stdout)["all"]
    assert (found["right"], found["gold"], done.stderr) == (8, 8, "")


def test_a_numbered_sentence_without_arguments_keeps_its_place(tmp_path):
    (tmp_path / "a").write_text("1\n(ncsubj go we _)\n\n2\n\n3\n(ncmod _ a b)\n\n4\n(dobj a b _)\n")
    _, bank = read_bank(str(tmp_path), None, True)
    assert [(s.id, len(s.items)) for s in bank] == [("1", 1), ("2", 0), ("3", 0), ("4", 1)]


@pytest.mark.parametrize("name", ["korhonen", "sensem", "verbframes-de", "zhong", "verbnet"])
def test_the_real_files_have_no_malformed_entry(corpora, name):
    (source,) = Gold([corpora / "lexicons" / name], gold_formats()).sources
    assert (source["malformed"], source["lemmas"] > 30) == ([], True)


def test_the_real_parc_from_text(lfg, corpora):
    gold = corpora / "english" / "parc" / "gold140.rasp"
    done = lfg("english", "evaluate", "fstructures", "--gold", gold, "--json")
    assert done.stderr == ""
    assert json.loads(done.stdout)["all"]["f"] >= 0.81


def test_a_raised_subject_is_not_thematic_and_a_passive_may_have_its_agent(lfg, tmp_path):
    tree = """(S (NP-SBJ-1 (PRP It)) (VP (VBZ seems) (S (NP-SBJ-2 (-NONE- *-1))
        (VP (TO to) (VP (VB be) (VP (VBN sold) (NP (-NONE- *-2))))))))"""
    prolog = lfg("english", "annotate", "-", "--format", "prolog", stdin=tree).stdout
    assert "semform('seem',1,[var(1)],[var(2)])" in prolog
    assert "eq(attr(var(0),'SUBJ'),var(2))" in prolog
    lfg("english", "extract", "-", "-o", tmp_path / "a.db", stdin=tree)
    templates = lfg("export", tmp_path / "a.db", "--format", "xle").stdout
    assert templates.count("'P<(^ XCOMP)>(^ SUBJ)'") == 2
    assert "(^ SUBJ) --> (^ OBL-AG)" in templates
