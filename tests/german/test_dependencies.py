"""German dependency trees give the entries of its treebank. The sentences are model-labelled."""

import pytest

import lfgcore


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Jan Jan PROPN 2 nsubj; schlief schlafen VERB 0 root; in in ADP 5 case; der der DET 5 "
         "det; Nacht Nacht NOUN 2 obl; in in ADP 7 case; Bonn Bonn PROPN 2 obl",
         "schlafen([subj])"),
        ("Zäune Zaun NOUN 3 nsubj; sind sein AUX 3 aux; gestrichen streichen VERB 0 root "
         "VerbForm=Part",
         "AUX:sein([subj,xcomp]) streichen([subj],p)"),
        ("Er er PRON 3 nsubj; ist sein AUX 3 aux; gekommen kommen VERB 0 root VerbForm=Part",
         "AUX:sein([subj,xcomp]) kommen([subj])"),
        ("Er er PRON 2 nsubj; fängt fangen VERB 0 root; an an ADP 2 compound:prt",
         "anfangen([subj])"),
        ("Ihm er PRON 3 obl:arg Case=Dat; wird werden AUX 3 aux:pass VerbForm=Fin; geholfen "
         "helfen VERB 0 root VerbForm=Part",
         "AUX:werden([xcomp]) helfen([obj2],p)"),
        ("Wir wir PRON 2 nsubj; warten warten VERB 0 root; darauf darauf ADV 2 advmod; dass "
         "dass SCONJ 6 mark; es es PRON 6 nsubj; regnet regnen VERB 2 ccomp",
         "warten([subj,obl:auf]) regnen([subj])"),
        ("Sie _ PRON/PPER 2 nsubj; sang _ VERB/VVFIN 0 root",
         "singen([subj])"),
    ],
)  # fmt: skip
def test_universal_dependencies(verbs, words, expected):
    assert verbs(words, "german") == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Ute Ute PROPN/NE 2 sb; gibt geben VERB/VVFIN 0 ROOT; dem der DET/ART 4 nk; Gast Gast "
         "NOUN/NN 2 da; Tee Tee NOUN/NN 2 oa",
         "geben([subj,obj,obj2])"),
        ("Ute Ute PROPN/NE 2 sb; hat haben AUX/VAFIN 0 ROOT; ihm er PRON/PPER 4 da; geholfen "
         "helfen VERB/VVPP 2 oc",
         "AUX:haben([subj,xcomp]) helfen([subj,obj2])"),
        ("Es es PRON/PPER 2 sb; wird werden AUX/VAFIN 0 ROOT; von von ADP/APPR 5 sbp; Ute Ute "
         "PROPN/NE 3 nk; gebaut bauen VERB/VVPP 2 oc",
         "AUX:werden([subj,xcomp]) bauen([subj],p)"),
        ("Ute Ute PROPN/NE 2 sb; denkt denken VERB/VVFIN 0 ROOT; ans an ADP/APPRART 2 op; Meer "
         "Meer NOUN/NN 3 nk; und und CCONJ/KON 2 cd; ruft ruft VERB/VVFIN 5 cj; an an "
         "ADP/PTKVZ 6 svp",
         "denken([subj,obl:an]) anrufen([subj])"),
        ("Hilfe Hilfe NOUN/NN 2 sb; fanden finden VERB/VVFIN 0 ROOT; wir wir PRON/PPER 2 sb",
         "finden([subj,obj])"),
        ("Das der PRON/PDS 2 sb; lässt lassen VERB/VVFIN 0 ROOT; sich sich PRON/PRF 4 oa; "
         "prüfen prüfen VERB/VVINF 2 oc",
         "lassen([subj,xcomp,refl]) prüfen([subj],p)"),
    ],
)  # fmt: skip
def test_tiger_labels(verbs, words, expected):
    assert verbs(words, "german") == expected


def test_the_classifier_finds_a_goal_in_a_tree_on_request():
    tree = (
        "( (S (NE-SB Ute) (VVFIN-HD wickelt) (NP-OA (ART-NK das) (NN-NK Kind))"
        " (PP-MO (APPR-AC in) (ART-NK eine) (NN-NK Decke))))"
    )
    found = [lfgcore.annotate(tree, "german", obliques=way) for way in (None, "learned")]
    assert [str(own.predicates[0]) for own in found] == [
        "wickeln([subj,obj])",
        "wickeln([subj,obj,obl:in])",
    ]


def test_a_regular_participle_has_its_infinitive(readings):
    tree = "( (S (NN-SB Nasen) (VAFIN-HD wurden) (VVPP-OC gepudert)))"
    assert readings(tree, "german")[1] == "pudern([subj],p) Nasen"


def test_an_auxiliary_is_active_though_the_treebank_marks_its_voice(verbs):
    words = "Es es PRON 3 nsubj:pass; wird werden AUX/VAFIN 3 aux:pass Voice=Pass; "
    words += "renoviert renoviert VERB/VVPP 0 root"
    assert verbs(words, "german") == "AUX:werden([subj,xcomp]) renovieren([subj],p)"


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Ich ich PRON 2 nsubj; ärgere ärgern VERB 0 root; mich ich PRON 2 obj",
         "ärgern([subj,refl])"),
        ("Er er PRON 2 nsubj; freut freuen VERB 0 root; mich ich PRON 2 obj", "freuen([subj,obj])"),
        ("Sie sie PRON 2 nsubj; dankt danken VERB 0 root; Ute Ute PROPN 2 obj",
         "danken([subj,obj2])"),
        ("Es es PRON 2 nsubj; gibt geben VERB 0 root; Tee Tee NOUN 2 obj", "geben([obj])"),
        ("Sie sie PRON 2 nsubj; fährt fahren VERB 0 root; ans an ADP 4 case; Meer Meer NOUN 2 obl",
         "fahren([subj,obl:an])"),
        ("Sie sie PRON 2 nsubj; läuft laufen VERB 0 root; im in ADP 4 case; Park Park NOUN 2 obl",
         "laufen([subj])"),
        ("Sie sie PRON 2 nsubj; ruft rufen VERB 0 root; in in ADP 5 case; den der DET 5 det "
         "Case=Acc; Wald Wald NOUN 2 obl", "rufen([subj,obl:in])"),
        ("Er er PRON 2 nsubj; hinausschaut hinausschauen VERB 0 root; über über ADP 4 case; Berge "
         "Berg NOUN 2 obl", "hinausschauen([subj,obl:über])"),
        ("Nach nach ADP 3 case; dem der DET 3 det; Essen Essen NOUN 4 obl; geht gehen VERB 0 root; "
         "er er PRON 4 nsubj; in in ADP 7 case; Bett Bett NOUN 4 obl Case=Acc",
         "gehen([subj,obl:in])"),
        ("Hast Hast VERB/VAFIN 0 ROOT; du du PRON/PPER 1 sb; Zeit Zeit NOUN/NN 1 oa",
         "haben([subj,obj])"),
        ("Wir wir PRON/PPER 2 sb; danken danken VERB/VVFIN 0 ROOT; dir du PRON/PPER 2 svp",
         "danken([subj,obj2])"),
    ],
)  # fmt: skip
def test_shared_revisions(verbs, words, expected):
    assert verbs(words, "german") == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Es es PRON 2 nsubj; geht gehen VERB/VVFIN 0 root; weiter weiter ADV 2 advmod",
         "weitergehen([subj])"),
        ("Er er PRON 5 nsubj; ist sein AUX/VAFIN 5 cop; weiter weiter ADV 5 mark; zu zu PART 5 "
         "mark; empfehlen empfehlen VERB/VVINF 0 root",
         "AUX:sein([subj,xcomp]) weiterempfehlen([subj],p)"),
        ("Er er PRON 4 nsubj; will wollen AUX/VMFIN 4 aux; es es PRON 4 obj; bauen bauen "
         "VERB/VVINF 0 root; lassen lassen VERB/VVINF 4 xcomp",
         "AUX:wollen([subj,xcomp]) bauen([subj,obj]) lassen([subj,xcomp])"),
        ("Er er PRON 2 nsubj; rief rufen VERB 0 root; so so ADV 6 advmod; dass dass SCONJ 6 mark; "
         "sie sie PRON 6 nsubj; kam kommen VERB 2 ccomp", "rufen([subj]) kommen([subj])"),
        ("Er er PRON 2 nsubj; hasst hassen VERB 0 root; es es PRON 2 obj; dass dass SCONJ 6 mark; "
         "sie sie PRON 6 nsubj; raucht rauchen VERB 2 ccomp", "hassen([subj,obj]) rauchen([subj])"),
    ],
)  # fmt: skip
def test_what_treebanks_mislabel(verbs, words, expected):
    assert verbs(words, "german") == expected
