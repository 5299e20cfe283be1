"""Other schemes and rarer relations, with no knowledge of the language. All is model-labelled."""

import pytest

import lfgcore


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Mira Mira PROPN 2 subj; gave give VERB 0 root; tea tea NOUN 2 comp:obj; to to ADP 2 "
         "comp:obl; Tom Tom PROPN 4 comp:obj",
         "give([subj,obj,obl:to])"),
        ("It it PRON 2 subj@pass; was be AUX 0 root; sold sell VERB 2 comp:aux@pass; in in ADP "
         "3 mod; May May PROPN 4 comp:obj",
         "AUX:be([subj,xcomp]) sell([subj],p)"),
        ("We we PRON 2 subj; say say VERB 0 root; that that SCONJ 2 comp:obj; it it PRON 5 "
         "subj; is be AUX 3 comp:obj; odd odd ADJ 5 comp:pred",
         "say([subj,comp]) be([subj,xcomp])"),
        ("Ida Ida PROPN 2 nsubj; handed hand VERB 0 ROOT; tea tea NOUN 2 dobj; to to ADP 2 "
         "dative; Tom Tom PROPN 4 pobj",
         "hand([subj,obj,obl:to])"),
        ("Ute Ute PROPN/NE 2 sb; gibt geben VERB/VVFIN 0 ROOT; Kai Kai PROPN/NE 2 da; Tee Tee "
         "NOUN/NN 2 oa",
         "geben([subj,obj,obj2])"),
    ],
)  # fmt: skip
def test_other_schemes(verbs, words, expected):
    assert verbs(words, "universal") == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Talo talo NOUN 2 obj; rakennettiin rakentaa VERB 0 root VerbForm=Fin|Voice=Pass",
         "rakentaa([obj],p)"),
        ("Hier hier ADV 3 advmod; wurde werden AUX 3 aux:pass VerbForm=Fin; getanzt tanzen "
         "VERB 0 root VerbForm=Part",
         "AUX:werden([xcomp]) tanzen([],p)"),
        ("Fu essere AUX 2 aux:pass VerbForm=Fin; vista vedere VERB 0 root "
         "Gender=Fem|VerbForm=Part",
         "AUX:essere([subj,xcomp]) vedere([subj],p)"),
        ("Il il PRON 3 nsubj:caus; fait faire AUX 3 aux:caus; laver laver VERB 0 root; ça ça "
         "PRON 3 obj; par par ADP 6 case; Paul Paul PROPN 3 obl:agent",
         "AUX:faire([subj,xcomp]) laver([subj,obj])"),
        ("ali ali PROPN 3 nsubj; kār kār NOUN 3 compound:lvc; kard kardan VERB 0 root",
         "kardan([subj,part:kār])"),
        ("Kim Kim PROPN 2 nsubj; got get VERB 0 root; out out ADP 5 case; of of ADP 5 case; "
         "bed bed NOUN 2 obl:arg",
         "get([subj,obl:out_of])"),
    ],
)  # fmt: skip
def test_rarer_relations(verbs, words, expected):
    assert verbs(words, "universal") == expected


def test_the_inner_of_two_subjects_is_the_subject(conllu):
    text = conllu("象 象 NOUN 3 nsubj:outer; 鼻 鼻 NOUN 3 nsubj; 伸びる 伸びる VERB 0 root")
    assert lfgcore.annotate(text, "universal").predicates[-1].args == (("subj", (2,)),)


def test_an_infinitive_under_an_adjective_is_controlled(conllu):
    text = conllu("I I PRON 3 nsubj; am be AUX 3 cop; keen keen ADJ 0 root; go go VERB 3 xcomp")
    assert lfgcore.annotate(text, "universal").predicates[-1].args == (("subj", (1,)),)


@pytest.mark.parametrize("language", ["universal", "english"])
def test_a_treebanks_own_tags_stand_in_for_universal_ones(conllu, language):
    text = conllu(
        "Ida Ida _/NNP 3 nsubj; soon soon _/RB 3 advmod; sold sell _/VBD 0 root;"
        "green green _/JJ 5 amod; tea tea _/NN 3 obj"
    )
    found = {p.lemma: p.pos for p in lfgcore.annotate(text, language).predicates}
    assert found == {"soon": "ADV", "sell": "V", "green": "A", "tea": "N"}


def test_conllu_plus_has_its_columns_in_any_order():
    text = (
        "# global.columns = ID HEAD DEPREL FORM UPOS LEMMA MY:MWE\n"
        "1\t2\tnsubj\tWe\tPRON\twe\t*\n2\t0\troot\tgave\tVERB\tgive\t1\n"
        "3\t2\tcompound:prt\tup\tADP\tup\t1\n"
    )
    for language in ("universal", "english"):
        assert str(lfgcore.annotate(text, language).predicates[0]) == "give([subj,part:up])"


@pytest.mark.parametrize("space", ["\n", "\n\n", " \n "])
def test_spacys_token_for_a_line_break_loses_no_sentence(conllu, space):
    text = conllu("We we PRON 2 nsubj; sold sell VERB 0 ROOT; ~ ~ SPACE 2 dep; it it PRON 2 dobj")
    text = f"# sent_id = 1\n# text = We sold~it\n{text}".replace("~", space)
    assert str(lfgcore.annotate(text, "universal").predicates[0]) == "sell([subj,obj])"


def test_it_warns_of_missing_lemmas_and_points_to_a_languages_own_command(lfg, conllu):
    words = "der die und das ist nicht mit den von".split()
    text = "\n".join(conllu(f"{word} _ PRON 2 nsubj; kam _ VERB 0 root") for word in words * 4)
    told = lfg("universal", "coverage", "-", stdin=text).stderr
    assert "lfg german reads it better" in told
    assert "has no lemmas" in told
    assert "warning" not in lfg("german", "coverage", "-", stdin=text).stderr
