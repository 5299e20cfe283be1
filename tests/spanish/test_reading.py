import json

import pytest

import lfgcore
from lfg_spanish_cast3lb import morphology
from lfg_spanish_cast3lb.reading import parse_label

BRACKETS = """(
  (S
    (sn.e-SUJ *0*)
    (grup.verb
      (vmis3s0 Saludó saludar))
    (sp-CD (prep (spcms al al)) (sn (grup.nom.ms (ncms000 niño niño))))
(Fp . .)))
"""
XML = """<?xml version="1.0" encoding="UTF-8"?>
<article lng="es">
  <sentence>
    <sn elliptic="yes" func="suj"/>
    <grup.verb><v lem="saludar" pos="vmis3s0" wd="Saludó"/></grup.verb>
    <sp func="cd"><prep><s lem="al" pos="spcms" wd="al"/></prep>
      <sn><grup.nom><n lem="niño" pos="ncms000" wd="niño"/></grup.nom></sn></sp>
    <f lem="." pos="fp" wd="."/>
  </sentence>
</article>
"""
WITHOUT_POS = (
    XML.replace(' pos="spcms"', ' postype="preposition"')
    .replace(' pos="ncms000"', ' postype="common" gen="m" num="s"')
    .replace(' pos="vmis3s0"', ' postype="main" mood="indicative" tense="past" person="3" num="s"')
    .replace(' pos="fp"', "")
)


def analyses(lfg, path):
    done = lfg("spanish", "annotate", path, "--format", "jsonl")
    assert [line.partition(":")[0] for line in done.stderr.splitlines()] == ["read as"]
    return [json.loads(line) for line in done.stdout.splitlines()]


@pytest.mark.parametrize(
    ("text", "codec"),
    [(BRACKETS, "latin-1"), (XML, "utf-8"), (XML, "latin-1"), (WITHOUT_POS, "utf-16")],
)
def test_every_form_gives_the_same_analysis(lfg, tmp_path, text, codec):
    (tmp_path / "a.tbf").write_text(BRACKETS, encoding="utf-8")
    (tmp_path / "a.other").write_text(text, encoding=codec)
    (clean,) = analyses(lfg, tmp_path / "a.tbf")
    assert clean["tokens"] == ["Saludó", "al", "niño", "."]
    assert analyses(lfg, tmp_path / "a.other") == [clean]


@pytest.mark.parametrize(
    ("text", "category", "tags"),
    [
        ("sn.co-CD.Q", "sn", "co CD Q"),
        ("s.a.ms", "s.a", "ms"),
        ("sa-CPRED.SUJ", "sa", "CPRED ofSUJ"),
        ("S.F.AComp*.j", "S.F.AComp", "verbless j"),
        ("sp-CI.r", "sp", "CI r"),
    ],
)
def test_labels(text, category, tags):
    assert parse_label(text)[1:3] == (category, set(tags.split()))


def test_trees_without_lemmas_or_functions(readings):
    tree = """(ROOT (sentence (sn (spec (da0000 El)) (grup.nom (nc0s000 niño)))
        (grup.verb (vmis000 rompió)) (sn (spec (di0000 un)) (grup.nom (nc0s000 vaso)))))"""
    assert readings(tree, "spanish") == ["romper([subj,obj]) niño vaso"]


@pytest.mark.parametrize(
    ("word", "lemma", "mood", "clitics"),
    [
        ("dárselo", "dar", "n", "se lo"),
        ("oírla", "oír", "n", "la"),
        ("perderse", "perder", "n", "se"),
        ("diciéndonos", "decir", "g", "nos"),
        ("darse_cuenta", "dar_cuenta", "n", "se"),
        ("cómpramelos", "comprar", "m", "me los"),
        ("hazlo", "hacer", "m", "lo"),
        ("compromete", "comprometer", "m", ""),
        ("vamos", "ir", "m", ""),
        ("sale", "salir", "i", ""),
    ],
)
def test_enclitics(word, lemma, mood, clitics):
    assert morphology.enclitics(word, lemma, mood) == clitics.split()


@pytest.mark.parametrize(
    "pair",
    "amado:amar temido:temer partido:partir descrito:describir devuelto:devolver leído:leer "
    "oído:oír construido:construir conocido:conocer convertido:convertir sometido:someter".split(),
)
def test_the_verb_of_a_participle(pair):
    participle, verb = pair.split(":")
    assert morphology.verb_of(participle) == verb


def test_an_nltk_tree_keeps_its_lemmas(sample_tree):
    tree = sample_tree("spanish", "Vino")
    assert tree.leaves()[0] == "Vino"
    assert lfgcore.annotate(tree, "spanish").predicates[0].lemma == "venir"
