"""Spanish dependency trees give the entries of its treebank. The sentences are model-labelled."""

import pytest

import lfgcore


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Marta Marta PROPN 2 nsubj; depende depender VERB 0 root; de de ADP 4 case; ella él "
         "PRON 2 obj",
         "depender([subj,obl:de])"),
        ("Vio ver VERB 0 root; a a ADP 3 case; Luisa Luisa PROPN 1 obj",
         "ver([subj,obj])"),
        ("Dio dar VERB 0 root; pan pan NOUN 1 obj; al al ADP 4 case; niño niño NOUN 1 obj",
         "dar([subj,obj,obj_theta])"),
        ("Asistió asistir VERB 0 root; a a ADP 3 case; clase clase NOUN 1 obj",
         "asistir([subj,obl:a])"),
        ("A a ADP 2 case; Lola Lola PROPN 4 obj; le él PRON 4 iobj; gusta gustar VERB 0 root",
         "gustar([subj,obj_theta])"),
        ("Insistió insistir VERB 0 root; en en ADP 3 mark; pagar pagar VERB 1 xcomp "
         "VerbForm=Inf",
         "insistir([subj,obl:en]) pagar([subj])"),
        ("Empezó empezar VERB 0 root; a a ADP 3 mark; pagar pagar VERB 1 xcomp VerbForm=Inf",
         "empezar([subj,xcomp]) pagar([subj])"),
        ("Dijo decir VERB 0 root; algo algo PRON 1 obj; que que PRON 4 nsubj; dolía doler VERB 1 "
         "ccomp VerbForm=Fin",
         "decir([subj,obj]) doler([subj])"),
        ("Quiere querer VERB 0 root; dárselo dar VERB 1 xcomp VerbForm=Inf",
         "querer([subj,xcomp]) dar([subj,obj,obj_theta])"),
    ],
)  # fmt: skip
def test_complements(verbs, words, expected):
    assert verbs(words, "spanish") == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Hay haber VERB 0 root; nieve nieve NOUN 1 obj",
         "haber([obj])"),
        ("Fue ser AUX 2 aux; pintado pintar VERB 0 root VerbForm=Part; por por ADP 4 case; "
         "Luisa Luisa PROPN 2 obj",
         "AUX:ser([subj,xcomp]) pintar([subj],p)"),
        ("Ha haber AUX 2 aux; pintado pintar VERB 0 root VerbForm=Part; esto este PRON 2 obj",
         "AUX:haber([subj,xcomp]) pintar([subj,obj])"),
        ("Se él PRON 2 expl:pass; venden vender VERB 0 root; casas casa NOUN 2 obj",
         "vender([subj],p)"),
        ("Cartas carta NOUN 0 root; escritas escrito ADJ 1 amod VerbForm=Part; por por ADP 4 "
         "case; Julia Julia PROPN 2 obj",
         "escribir([subj],p)"),
    ],
)  # fmt: skip
def test_voice_and_subjects(verbs, words, expected):
    assert verbs(words, "spanish") == expected


def test_the_classifier_finds_a_source_in_a_tree_on_request():
    tree = (
        "( (S (sn-SUJ (grup.nom (ncms000 queso queso))) (grup.verb (vmip3s0 proviene provenir))"
        " (sp-CC (prep (sps00 de de)) (sn (grup.nom (ncfs000 leche leche))))))"
    )
    found = [lfgcore.annotate(tree, "spanish", obliques=way) for way in (None, "learned")]
    assert [str(own.predicates[1]) for own in found] == [
        "provenir([subj])",
        "provenir([subj,obl:de])",
    ]


def test_an_attached_le_can_be_a_direct_object(readings):
    tree = "( (S.NF.C (infinitiu (vmn0000 abrazarle abrazar))))"
    assert readings(tree, "spanish") == ["abrazar([subj,obj]) _ abrazarle"]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Nos yo PRON 2 obj; peinamos peinar VERB 0 root Number=Plur|Person=1|VerbForm=Fin",
         "peinar([subj,refl])"),
        ("Nos yo PRON 2 obj; peina peinar VERB 0 root Number=Sing|Person=3|VerbForm=Fin",
         "peinar([subj,obj])"),
        ("Le él PRON 2 iobj; presté prestar VERB 0 root; sal sal NOUN 2 obj; a a ADP 5 case; Eva "
         "Eva PROPN 2 obl", "prestar([subj,obj,obj_theta])"),
        ("Vamos ir VERB 0 root; a a ADP 3 case; Lima Lima PROPN 1 obl", "ir([subj,obl:a])"),
        ("Se él PRON 2 compound:prt PronType=Prs; ríe reír VERB 0 root", "reír([subj,refl])"),
        ("Sienta sentar VERB 0 root Mood=Ind|Person=3|Tense=Pres|VerbForm=Fin; te tú PRON 1 obj",
         "sentar([subj,refl])"),
        ("Veo ver VERB 0 root; lo él DET 4 det; que que PRON 4 obj PronType=Rel;"
         "haces hacer VERB 1 ccomp VerbForm=Fin", "ver([subj,obj]) hacer([subj,obj])"),
        ("Eva Eva PROPN 2 nsubj; sale salar VERB/VERB 0 root", "salir([subj])"),
    ],
)  # fmt: skip
def test_shared_revisions(verbs, words, expected):
    assert verbs(words, "spanish") == expected


@pytest.mark.parametrize(("number", "frame"), [("Plur", "subj,obj"), ("Sing", "subj")])
def test_a_relative_clause_with_a_dropped_subject(verbs, number, frame):
    words = f"panes pan NOUN 0 root Number={number}; que que SCONJ 3 mark; compró comprar VERB 1 "
    assert verbs(f"{words}acl:relcl Number=Sing|VerbForm=Fin", "spanish") == f"comprar([{frame}])"
