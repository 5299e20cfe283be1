"""Each relation, subtype and voice of UD has a meaning. The right values are model-labelled."""

import json
import logging
import lzma
from pathlib import Path

import pytest

import lfgcore
from lfgcore.dependencies import subtypes

CASES = Path(__file__).parents[1] / "cases"
RIGHT = {
    "ro_pmod": "baza[subj,obl:pe,refl]", "ro_poss": "rupe[subj,obj]",
    "fr_objagent": "sauter[subj,obj]", "tl_objagent": "bili[subj]p",
    "hu_preverb": "jön[subj,part:el]", "hi_agent_active": "पढ़ना[subj,obj]",
    "pl_advarg": "czuć[subj,obl,refl]", "hi_conjunct_verb": "करना[subj,obj,part:शुरू]",
    "tr_lvc": "et[subj,obj,part:tercih]", "tr_lvc_headfirst": "et[subj,obj,part:tercih]",
    "tr_caupass": "yap[subj]p", "fi_pass": "myydä[obj]p", "sv_spass": "dansa[subj]p",
    "la_dep": "hortor[subj,obj]", "el_dep": "δέχομαι[subj,obj]", "ru_mid": "строить[subj]p",
    "en_iobj_ccomp": "tell[subj,obj,comp] win[subj]", "en_outer": "be[subj,comp] leave[subj]",
    "en_extrap": "seem[subj] leave[subj]", "ja_obl": "あげる[subj,obj,obl:に]",
    "fi_hash": "allekirjoittaa[subj,obj]", "nl_underscore": "opbellen[subj,obj]",
    "zh_ba": "卖[subj,obj]", "ga_prep": "inis[subj,obl:do]", "fr_explcomp": "souvenir[subj,refl]",
    "cs_explpass": "říci[subj]p", "fa_lvc": "کرد[subj,part:کار]", "de_part": "tanzen[subj]p",
    "en_cleft_relcl": "buy[subj,obj]", "ko_lemma": "읽[subj,obj]",
}  # fmt: skip
PHRASE = "Ann Ann PROPN 2 nsubj; acts act VERB 0 root; on on ADP 4 case; it it PRON 2 {}"
BARE = "Ann Ann PROPN 2 nsubj; acts act VERB 0 root; tea tea NOUN 2 {}"


@pytest.fixture(scope="module")
def sentences():
    lines = lfgcore.render(CASES / "languages" / "subtypes.conllu", "universal", format="jsonl")
    return {sentence["id"]: sentence for sentence in map(json.loads, lines)}


def entries(sentence):
    verbs = [p for p in sentence["predicates"] if p["pos"] == "V"]
    return " ".join(p["lemma"] + p["frame"] + "p" * (p["voice"] == "passive") for p in verbs)


@pytest.mark.parametrize("name", RIGHT)
def test_cases(sentences, name):
    assert entries(sentences[name]) == RIGHT[name]


def test_an_agent_is_no_object(sentences):
    (verb,) = [p for p in sentences["tl_objagent"]["predicates"] if p["pos"] == "V"]
    assert [argument["function"] for argument in verb["args"]] == ["subj", "oblag"]


@pytest.mark.parametrize(
    ("relation", "frame"),
    [
        ("obj", "subj,obj"), ("iobj", "subj,obj"), ("xcomp", "subj,xcomp"), ("ccomp", "subj,comp"),
        ("obl:patient", "subj,obj"), ("obj:periph", "subj,obj"), ("obl:iobj", "subj,obj"),
        ("parataxis:obj", "subj,comp"), ("parataxis:rep", "subj,comp"),
        ("compound:prt", "subj,part:tea"), ("compound:preverb", "subj,part:tea"),
        ("compound:lvc", "subj,part:tea"), ("obj:lvc", "subj,obj"),
        *((relation, "subj") for relation in (
            "advcl advmod appos dep discourse dislocated list nummod orphan parataxis reparandum "
            "vocative compound flat goeswith clf obl"
        ).split()),
    ],
)  # fmt: skip
def test_a_bare_noun(verbs, relation, frame):
    assert verbs(BARE.format(relation), "universal", mode="marked") == f"act([{frame}])"


@pytest.mark.parametrize("subtype", ["arg", "pmod", "obj", "lvc"])
def test_selected_obliques(verbs, subtype):
    words = PHRASE.format(f"obl:{subtype}")
    assert verbs(words, "universal", mode="marked") == "act([subj,obl:on])"


@pytest.mark.parametrize("subtype", sorted(subtypes.ADJUNCT_OBLIQUES))
def test_obliques_that_are_never_arguments(verbs, subtype):
    assert verbs(PHRASE.format(f"obl:{subtype}"), "universal", mode="all") == "act([subj])"


def test_other_subtypes_behave_as_their_main_type(verbs):
    for bases, names in subtypes._AS_MAIN.items():
        for base in bases.split():
            plain = verbs(BARE.format(base), "universal", mode="marked")
            for name in names.split():
                assert verbs(BARE.format(f"{base}:{name}"), "universal", mode="marked") == plain


@pytest.mark.parametrize("voice", "Act Antip Bfoc Cau Dir Inv Lfoc Mid Rcp Pass CauPass".split())
def test_voices(verbs, voice):
    words = f"Ann Ann PROPN 2 nsubj; acts act VERB 0 root Voice={voice}"
    assert verbs(words, "universal") == f"act([subj]{',p' * ('Pass' in voice)})"


def test_an_unknown_subtype_is_its_main_type_and_is_counted(lfg, conllu, tmp_path):
    done = lfg(
        "universal", "extract", "-", "-o", tmp_path / "x.db", stdin=conllu(BARE.format("obj:zz"))
    )
    assert "obj:zz" in done.stderr
    assert "act([subj,obj])" in lfg("show", tmp_path / "x.db", "act").stdout


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("je je PRON 3 nsubj; lui lui PRON 3 iobj; parle parler VERB 0 root",
         "parler([subj,obj2])"),
        ("Anna Anna PROPN 3 nsubj; si si PRON 3 expl Clitic=Yes|Person=3; lava lavare VERB 0 root",
         "lavare([subj,refl])"),
        ('" " PUNCT 2 punct; Run run VERB 0 root; " " PUNCT 2 punct; Ann Ann PROPN 5 nsubj; said '
         "say VERB 2 parataxis", "run([subj]) say([subj,comp])"),
        ("Onlar o PRON 3 nsubj; yardım yardım NOUN 0 root; etti et VERB 2 compound",
         "et([subj,part:yardım])"),
    ],
)  # fmt: skip
def test_what_treebanks_do_besides(verbs, words, expected):
    assert verbs(words, "universal") == expected


def test_a_lemma_loses_its_attached_pronoun():
    annotated = lfgcore.annotate("1\tdale\tdar él\tVERB\t_\t_\t0\troot\t_\t_\n", "universal")
    assert annotated.predicates[0].lemma == "dar"


def test_it_says_what_it_cannot_know(caplog):
    with caplog.at_level(logging.WARNING, "lfgcore"):
        lfgcore.extract(CASES / "languages" / "subtypes.conllu", "universal")
    assert "strings of morphemes" in caplog.text
    assert "れる" in caplog.text


def test_a_chain_of_conjuncts_is_one_coordination():
    (line,) = lfgcore.render(CASES / "guard" / "conj_chain.conllu", "universal", format="jsonl")
    sentence = json.loads(line)
    assert (sentence["status"], line.count('"coord"')) == ("connected", 1)


@pytest.mark.parametrize(
    ("name", "mark", "least"),
    [
        ("it/parlamint/it_parlamint-ud-train", '"refl"', 60),
        ("it/markit/it_markit-ud-dev", '"oblag"', 15),
    ],
)
def test_italian_has_reflexives_and_agents(gold, tmp_path, name, mark, least):
    packed = (gold / "treebanks" / f"{name}.conllu.xz").read_bytes()
    (tmp_path / "it.conllu").write_bytes(lzma.decompress(packed))
    lines = lfgcore.render(tmp_path / "it.conllu", "universal", format="jsonl")
    assert sum(line.count(f'"function": {mark}') for line in lines) >= least


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("гость гость NOUN 0 root; уехавший уехать VERB 1 acl Tense=Past|VerbForm=Part|Voice=Act",
         "уехать([subj])"),
        ("тот тот DET 0 root; , , PUNCT 4 punct; кто кто PRON 4 nsubj Case=Nom; читает читать VERB "
         "1 acl:relcl VerbForm=Fin", "читать([subj])"),
        ("het het DET 2 det; meten meten VERB 0 root VerbForm=Inf", ""),
        ("het het DET 2 det; meten meten VERB 0 root VerbForm=Inf; van van ADP 4 case; druk druk "
         "NOUN 2 nmod", ""),
        ("Sono essere AUX 3 aux VerbForm=Fin; stati essere AUX 3 aux VerbForm=Part; presi prendere "
         "VERB 0 root VerbForm=Part", "AUX:essere([subj,xcomp]) AUX:essere([subj,xcomp]) "
         "prendere([subj],p)"),
        ("Dat dat PRON 2 nsubj; heeft hebben VERB 0 root; te te ADP 4 mark; maken maken VERB 2 "
         "compound:prt VerbForm=Inf", "hebben([subj,part:maken])"),
        ("het het DET 3 compound:prt; nakijken nakijken VERB 1 fixed; geeft geven VERB 0 root",
         "geven([subj,part:het_nakijken])"),
        ("Dado dar VERB 3 mark; que que SCONJ 1 fixed; vino venir VERB 0 root", "venir([subj])"),
        ("Laat laat ADJ 0 root; , , PUNCT 3 punct; zegt zeggen VERB 1 parataxis; ze ze PRON 3 "
         "nsubj", "zeggen([subj,comp])"),
    ],
)  # fmt: skip
def test_participles_relatives_and_asides(verbs, words, expected):
    assert verbs(words, "universal") == expected
