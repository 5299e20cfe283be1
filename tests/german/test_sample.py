"""The constructions of the built-in sample: each verb's form, then its arguments' heads."""

import pytest

import lfgcore

EXPECTED = {
    "Den Schlüssel": "suchen([subj,obj]) Wirt Schlüssel",
    "Ida": "schenken([subj,obj,obj2]) Ida Drachen Kind",
    "Wir helfen": "helfen([subj,obj2]) Wir Nachbarn",
    "Das Dorf": "gedenken([subj,obj_theta]) Dorf Opfer",
    "Sie lehrt": "lehren([subj,obj,obj2]) Sie ihn Segeln",
    "Der Regen": "aufhören([subj]) Regen",
    "Paul": "aufhören([subj,xcomp]) Paul rauchen; rauchen([subj]) Paul",
    "Lena": "versprechen([subj,obj2,xcomp]) Lena ihm aufzuhören; aufhören([subj,obl:mit]) Lena mit",
    "Der Sturm": "haben([subj,xcomp]) Sturm aufgehört; aufhören([subj]) Sturm",
    "Das Buch": "haben([subj,xcomp]) Anna gelesen; lesen([subj,obj]) Anna Buch",
    "Die Brücke": "werden([subj,xcomp]) Brücke gebaut; bauen([subj],p) Brücke von",
    "Die Stadt": "werden([subj,xcomp]) Stadt bauen; bauen([subj,obj]) Stadt Schule",
    "Der Turm": "sein([subj,xcomp]) Turm worden; bauen([subj],p) Turm; "
    "werden([subj,xcomp]) Turm gebaut",
    "Die Gäste": "sein([subj,xcomp]) Gäste gekommen; kommen([subj]) Gäste",
    "Der Laden": "sein([subj,xcomp]) Laden geschlossen; schließen([subj],p) Laden",
    "Die Rechnung": "sein([subj,xcomp]) Rechnung prüfen; prüfen([subj],p) Rechnung",
    "Ihm": "werden([xcomp]) geholfen; helfen([obj2],p) Ihm",
    "Das Dach": "müssen([subj,xcomp]) Dach werden; reparieren([subj],p) Dach; "
    "werden([subj,xcomp]) Dach repariert",
    "Max": "haben([subj,xcomp]) Max wollen; verkaufen([subj,obj]) Max Boot; "
    "wollen([subj,xcomp]) Max verkaufen",
    "Die Suppe": "werden([subj,xcomp]) Suppe kalt",
    "Die Katze": "sein([subj,xcomp]) Katze im",
    "Der Weg": "gelten([subj,obl:als]) Weg sicher",
    "Das Problem": "bestehen([subj,obl:in]) Problem im",
    "Salz": "gehören([subj,obl:zu]) Salz zum",
    "Darüber": "sprechen([subj,obl:über]) niemand Darüber",
    "Jonas": "warten([subj,obl:auf]) Jonas darauf; schneien([subj]) es",
    "Es freut": "freuen([subj,obj]) Es mich; kommen([subj]) du",
    "Hier": "geben([obj]) Pilze",
    "Es tanzen": "tanzen([subj]) Paare",
    "Oma": "erinnern([subj,obl:an,refl]) Oma an sich",
    "Ich weiß": "wissen([subj,comp]) Ich fährt; fahren([subj]) Zug",
    "Er fragt": "fragen([subj,comp]) Er liebt; lieben([subj,obj]) sie wen",
    "Die Ärztin": "bitten([subj,obj,xcomp]) Ärztin ihn warten; warten([subj]) ihn",
    "Der Förster": "erlauben([subj,obj2,xcomp]) Förster uns sammeln; sammeln([subj,obj]) uns Holz",
    "Eva": "sparen([subj]) Eva; kaufen([subj,obj]) Eva Klavier",
    "Ein Mann": "kommen([subj]) Mann; verkaufen([subj,obj]) der Honig",
    "Tom": "waschen([subj,obj]) Tom Teller; trocknen([subj,obj]) Tom Teller",
    "Da kam": "kommen([subj]) Nina; lachen([subj]) Nina",
    "Ute": "trinken([subj,obj]) Ute Tee; trinken([subj,obj]) Kai Saft",
    "Bauern": "wollen([subj,xcomp]) Bauern+Winzer säen+ernten; säen([subj]) Bauern+Winzer; "
    "ernten([subj]) Bauern+Winzer",
    "Der Verein": "stellen([subj,obj,obl:zu]) Verein Räume zur",
    "Mach": "zumachen([subj,obj]) _ Tür",
    "Der Brunnen": "sagen([subj,comp]) Irene _; führen([subj,obj]) Brunnen Wasser",
}


@pytest.mark.parametrize(("start", "expected"), EXPECTED.items())
def test_verbs(readings, sample_tree, start, expected):
    assert "; ".join(readings(sample_tree("german", start), "german")) == expected


@pytest.mark.parametrize(
    ("start", "pos", "expected"),
    [
        ("Olga", "A", ["stolz([subj,obl:auf]) Olga auf"]),
        ("Die Angst", "N", ["Angst([obl:vor]) vor", "Hund([])", "Müller([])"]),
        ("Die Angst", "P", ["vor([obj]) Hund"]),
        ("Jonas", "P", ["auf([obj]) schneit"]),
    ],
)
def test_other_classes(readings, sample_tree, start, pos, expected):
    assert readings(sample_tree("german", start), "german", pos) == expected


def test_every_tree_is_complete_and_coherent(sample_tree):
    assert len(sample_tree("german")) >= 40
    for tree in sample_tree("german"):
        annotated = lfgcore.annotate(tree, "german")
        assert (annotated.status, annotated.violations()) == ("connected", [])


@pytest.mark.parametrize(
    ("start", "frame"),
    [
        ("Oma", "[subj(n),obl:an,refl]"),
        ("Es freut", "[subj(dass),obj(n)]"),
        ("Paul", "[subj(n),xcomp(zu_inf)]"),
        ("Er fragt", "[subj(n),comp(wh)]"),
    ],
)
def test_detail(sample_tree, start, frame):
    predicates = lfgcore.annotate(sample_tree("german", start), "german").predicates
    verb = next(predicate for predicate in predicates if predicate.pos == "V")
    assert lfgcore.View(detail="mixed").write(verb.slots) == frame


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (
            "(S (PDS-SB Das) (VVFIN-HD lässt) (VP-OC (PRF-OA sich) (VVINF-HD prüfen)))",
            "lassen([subj,xcomp,refl]) Das prüfen sich; prüfen([subj],p) Das",
        ),
        (
            "(S (VVFIN-HD zeigte) (PRF-OA sich) (S-OC (KOUS-CP dass) (PPER-SB er) (VVFIN-HD log)))",
            "zeigen([subj,refl]) log sich; lügen([subj]) er",
        ),
        (
            "(S (PPER-SB Er) (VAFIN-HD ist) (VVPP-OC gefüllt))",
            "sein([subj,xcomp]) Er gefüllt; füllen([subj],p) Er",
        ),
        (
            "(S (PPER-SB Es) (VAFIN-HD hat) (VP-OC (PPER-DA ihr) (VVPP-HD gehört)))",
            "haben([subj,xcomp]) Es gehört; gehören([subj,obj2]) Es ihr",
        ),
    ],
)
def test_corrections(readings, tree, expected):
    assert "; ".join(readings(tree, "german")) == expected


@pytest.mark.parametrize(
    ("verb", "phrase", "with_op", "without_op"),
    [
        ("sorgt", "(APPR-AC für) (NN-NK Ruhe)", "[subj,obl:für]", "[subj,obl:für]"),
        ("wartet", "(APPR-AC auf) (NN-NK Post)", "[subj]", "[subj,obl:auf]"),
        ("wartet", "(APPR-AC auf) (NN-NK Deck Deck Dat.Sg)", "[subj]", "[subj]"),
        ("singt", "(APPR-AC für) (NN-NK Geld)", "[subj]", "[subj]"),
    ],
)
def test_a_modifier_that_the_verb_selects(verb, phrase, with_op, without_op):
    tree = f"(S (PPER-SB Er) (VVFIN-HD {verb}) (PP-MO {phrase}))"
    found = [lfgcore.annotate(tree, "german", mode=mode) for mode in ("op", "no-op")]
    assert [annotated.predicates[0].frame for annotated in found] == [with_op, without_op]


def test_a_corpus_without_op_is_told_from_a_short_file(lfg):
    tree = "(S (PPER-SB Er) (VVFIN-HD singt singen) (ADV-MO oft))\n"
    assert "mode op " in lfg("german", "coverage", "-", stdin=tree).stderr
    assert "mode no-op " in lfg("german", "coverage", "-", stdin=tree * 400).stderr


def test_show_finds_a_verb_with_sich(lfg, tmp_path):
    lfg("german", "demo", "-o", tmp_path / "a.db")
    assert "[subj,obl:an,refl]" in lfg("show", tmp_path / "a.db", "sich erinnern").stdout
