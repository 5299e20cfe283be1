"""The constructions of the built-in sample: each verb's form, then its arguments' heads."""

import pytest

import lfgcore

EXPECTED = {
    "El farero": "ver([subj,obj]) farero ballena",
    "Inés": "ver([subj,comp]) Inés llovía; llover([])",
    "Vimos": "ver([subj,obj]) _ alcalde",
    "Se ven": "ver([subj],p) estrellas",
    "La vieron": "ver([subj,obj,xcomp]) _ La salir; salir([subj]) La",
    "La sopa": "estar([subj,xcomp]) sopa fría",
    "Hay dos": "haber([obj]) puentes",
    "Puede haber": "poder([xcomp]) haber; haber([obj]) tormentas",
    "Hay que": "haber([xcomp]) regar; regar([subj,obj]) _ tomates",
    "Marta": "pintar([subj,obj]) Marta valla",
    "La valla": "ser([subj,xcomp]) valla pintada; pintar([subj],p) valla por",
    "Los pastores": "tener([subj,xcomp]) pastores vender; vender([subj,obj]) pastores lana",
    "El río": "poder([subj,xcomp]) río seguir; seguir([subj,xcomp]) río creciendo; "
    "crecer([subj]) río",
    "Hugo": "ir([subj,xcomp]) Hugo hablar; hablar([subj,obl:de]) Hugo del",
    "La maestra": "dar([subj,obj,obj_theta]) maestra lápiz niño",
    "A Lola": "gustar([subj,obj_theta]) higos Lola",
    "Quiero": "querer([subj,xcomp]) _ dárselo; dar([subj,obj,obj_theta]) _ dárselo dárselo",
    "Debemos": "deber([subj,xcomp]) _ darle; dar([subj,obj,obj_theta]) _ llaves Pablo",
    "Dime": "decir([subj,obj,obj_theta]) _ verdad Dime",
    "Los vecinos": "quejar([subj,obl:de,refl]) vecinos del se",
    "Aquí": "dormir([])",
    "Debe construirse": "deber([subj,xcomp]) dique construirse; construir([subj],p) dique",
    "El gato": "dormir([subj]) que; tener([subj,obj]) gato hambre",
    "Perdí": "perder([subj,obj]) _ libro; querer([subj,xcomp]) _ leer; leer([subj,obj]) _ que",
    "Llegó": "llegar([subj,obl:a]) _ a; hablar([subj,obl:de]) _ de",
    "La carta": "escribir([subj],p) carta por; llegar([subj]) carta",
    "Ana y": "cultivar([subj,obj]) Ana+Luis trigo+avena+lino",
    "Prometió": "prometer([subj,xcomp]) _ lavar+secar; lavar([subj,obj]) _ platos; "
    "secar([subj,obj]) _ platos",
    "Eva": "poder([subj,xcomp]) Eva cantar; cantar([subj]) Eva; bailar([subj]) Eva",
    "Raúl": "pedir([subj,obj]) Raúl café",
    "El guarda": "permitir([subj,obj_theta,xcomp]) guarda nos pasar; pasar([subj]) nos",
    "La nieve": "obligar([subj,obj,obl:a]) nieve viajeros a; volver([subj]) viajeros",
    "El payaso": "hacer([subj,obj,xcomp]) payaso público reír; reír([subj]) público",
    "El jurado": "considerar([subj,obj,xcomp]) jurado multa justa",
    "Los remeros": "acabar([subj,xcomp]) remeros agotados",
    "Teo": "salir([subj]) Teo; silbar([subj,obj]) Teo copla",
    "Si nieva": "nevar([]); salir([subj]) _",
    "El pozo": "decir([subj,comp]) Irene _; tener([subj,obj]) pozo agua",
    "La ermita": "formar_parte([subj,obl:de]) ermita del",
    "Ignoro": "ignorar([subj,comp]) _ tomó; tomar([subj,obj]) Clara tren",
    "Entiendo": "entender([subj,obj]) _ que; decir([subj,obj]) _ que",
}


@pytest.mark.parametrize(("start", "expected"), EXPECTED.items())
def test_verbs(readings, sample_tree, start, expected):
    assert "; ".join(readings(sample_tree("spanish", start), "spanish")) == expected


@pytest.mark.parametrize(
    ("start", "expected"),
    [
        ("Olga", "orgulloso([subj,obl:de]) Olga de"),
        ("El jurado", "justo([subj]) multa"),
        ("La carta", "pasado([])"),
    ],
)
def test_adjectives(readings, sample_tree, start, expected):
    assert readings(sample_tree("spanish", start), "spanish", "A") == [expected]


def test_every_tree_is_complete_and_coherent(sample_tree):
    assert len(sample_tree("spanish")) >= 40
    for tree in sample_tree("spanish"):
        annotated = lfgcore.annotate(tree, "spanish")
        assert (annotated.status, annotated.violations()) == ("connected", [])


def fstructure(sample_tree, start):
    return lfgcore.annotate(sample_tree("spanish", start), "spanish").fstructure


def test_features_come_from_the_tags(sample_tree):
    f = fstructure(sample_tree, "Los pastores")
    assert [f[name] for name in ("perf", "tense", "mood", "num")] == ["+", "pres", "ind", "pl"]
    assert (f["subj"]["gend"], f["subj"]["spec"]["det"]["det_type"]) == ("masc", "def")
    assert f["subj"] is f["xcomp"]["subj"]


def test_an_elided_subject_is_a_pronoun_that_agrees(sample_tree):
    subject = fstructure(sample_tree, "Vimos")["subj"]
    assert [subject[name] for name in ("pred", "pers", "num")] == ["pro", "1", "pl"]


def test_a_relative_pronoun_is_topic_and_argument(sample_tree):
    (clause,) = fstructure(sample_tree, "Perdí")["obj"]["relmod"]
    assert clause["topicrel"] is clause["xcomp"]["obj"]


def test_an_extraposed_relative_goes_back_to_its_noun(sample_tree):
    assert fstructure(sample_tree, "Vino")["subj"]["relmod"][0]["pred"] == "vender"


def test_a_verbless_conjunct_keeps_its_functions(sample_tree):
    gapped = fstructure(sample_tree, "Raúl")["coord"][1]
    assert [gapped["pred"], gapped["subj"]["pred"], gapped["obj"]["pred"]] == ["pro", "Sara", "té"]


def test_the_control_view_names_an_indirect_object(tmp_path):
    tree = """( (S (sn-CI (grup.nom (pp3csd00 Le él))) (grup.verb (vmis1s0 permití permitir))
        (S.NF.C-CD (infinitiu (vmn0000 salir salir)))))"""
    (tmp_path / "a.tbf").write_text(tree, encoding="utf-8")
    lexicon = lfgcore.extract(tmp_path, "spanish")
    (entry,) = lexicon.entries("permitir", view=lfgcore.View(control=True))
    assert entry.frame == "[subj,obj_theta,xcomp=obj_theta]"


def test_show_finds_a_verb_by_its_form_with_se(lfg, tmp_path):
    lfg("spanish", "demo", "-o", tmp_path / "a.db")
    assert "quejar([subj,obl:de,refl])" in lfg("show", tmp_path / "a.db", "quejarse").stdout
