"""The English gold formats, on invented entries."""

import re

import pytest

from lfg_english_ptb.gold.comlex import Comlex
from lfg_english_ptb.gold.comlex_classes import CLASSES, DIRECTIONAL
from lfg_english_ptb.gold.korhonen import Korhonen
from lfg_english_ptb.gold.oald import PATTERNS, Oald
from lfg_english_ptb.gold.verbnet import VerbNet
from lfgcore.evaluation import Malformed
from lfgcore.evaluation.gold_files import Gold
from lfgcore.lexicon import read_frame
from lfgcore.registry import gold_formats

COMLEX = """; a comment (with a bracket
(NOUN :ORTH "blick" :FEATURES ((NUNIT)))
(VERB :ORTH "blick" :PAST *NONE* :SUBC
 ((NP-PP :PVAL ("for" "out
   of")) (PART-NP :ADVAL ("up")) (to-inf-sc) (NP-TO-NP))
 :TAGS ((TAG :BYTE-NUMBER 12 :LABEL (WH-S))))
"""
FIXED = f"{'blick':23}{'blIk':23}{'J0%,K6%':23}12A,13A\n{'blicks':23}{'blIks':23}{'Ja%':23}19\n"
PROLOG = "verb( 'blick', 'blicks', 'blicking', 'blicked', 'blicked', _, ['2A','13A']).\n"
VERBNET = """<?xml version="1.0"?>
<VNCLASS ID="x-1"><MEMBERS><MEMBER name="blick"/></MEMBERS>
<FRAMES><FRAME><SYNTAX><NP/><VERB/><NP/><PREP value="to"/><NP/></SYNTAX></FRAME></FRAMES>
<SUBCLASSES><VNSUBCLASS><MEMBERS><MEMBER name="frob"/></MEMBERS><FRAMES><FRAME><SYNTAX><NP/><VERB/>
<NP><SYNRESTRS><SYNRESTR Value="+" type="that_comp"/></SYNRESTRS></NP></SYNTAX></FRAME></FRAMES>
</VNSUBCLASS></SUBCLASSES></VNCLASS>"""


def written(form, text, experiment, mapping="", lemma="blick"):
    write = form.experiments(mapping)[experiment].write
    return {write(f) for entry in form.read(text) if entry.lemma == lemma for f in entry.frames}


@pytest.mark.parametrize(
    ("mapping", "experiment", "frames"),
    [
        ("II", "1", "obj obj,part xcomp obj,obj2"),
        ("II", "2", "obj,obl obj,part xcomp obj,obj2"),
        ("II", "2a", "obj,obl obj,part:up xcomp obj,obj2"),
        ("II", "3", "obj,obl:for obj,obl:out_of obj,obl:to obj,part xcomp obj,obj2"),
        ("II", "3a", "obj,obl:for obj,obl:out_of obj,obl:to obj,part:up xcomp obj,obj2"),
        ("I", "2", "obj,obj2 obj,part comp"),
    ],
)
def test_comlex_experiments(mapping, experiment, frames):
    expected = {f"[subj,{frame}]" for frame in frames.split()}
    assert written(Comlex(), COMLEX, experiment, mapping) == expected


def test_one_directional_preposition_stands_for_all():
    gold = written(Comlex(), '(verb :orth "blick" :subc ((pp :pval ("p-dir"))))', "3")
    assert len(gold) == len(DIRECTIONAL) == 31
    assert Comlex().experiments("")["3-dir"].after_filtering({"[subj,obl:into]"}, gold) == gold


def test_every_comlex_class_has_a_frame(corpora):
    formats = corpora.parent / "FORMATS.md"
    if not formats.exists():
        pytest.skip("there is no list of classes beside the corpora")
    names = re.search(r"(?s)\nnp np-pp .*?\n\n", formats.read_text(encoding="utf-8"))[0].split()
    assert set(names) <= CLASSES.keys()


def test_a_broken_comlex_entry_costs_only_itself():
    fault, *rest = Comlex().read('\n(VERB :ORTH "frob" :SUBC ((NP)\n' + COMLEX)
    assert fault == Malformed(2, "bad COMLEX entry: its brackets do not close")
    assert len(rest) == 4


@pytest.mark.parametrize("text", [FIXED, PROLOG])
def test_both_forms_of_oald(text):
    assert written(Oald(), text, "1") == {"[subj]", "[subj,obj,obl:pval]"}
    assert written(Oald(), text, "2") == {"[subj]", "[subj,obj,obl:to]"}


def test_oald_patterns_and_the_dative_rule():
    assert len(PATTERNS) == 51
    rule = Oald().experiments("")["3"].before_filtering
    assert rule({"[subj,obj,obl:to]": 5}) == {"[subj,obj,obl:pval]": 5}
    alternating = {"[subj,obj,obl:to]": 5, "[subj,obj,obj2]": 1}
    assert rule(alternating) == alternating


def test_verbnet_subclasses_inherit():
    assert written(VerbNet(), VERBNET, "2") == {"[subj,obj,obl]"}
    assert written(VerbNet(), VERBNET, "2", lemma="frob") == {"[subj,obj,obl]", "[subj,comp]"}


def test_korhonen_classes():
    assert written(Korhonen(), "blick\n24 0.7\n160 0.2\n9 0.1\n", "1") == {"24", "3", "9"}
    write = Korhonen().experiments("")["1"].write
    ours = ["[subj,obj,obl:to]", "[subj,obj,obl:on]", "[subj,comp(fin)]", "[subj,obj,obj2,part]"]
    assert [write(read_frame(frame)) for frame in ours] == ["56", "49", "109", None]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "latin-1"])
@pytest.mark.parametrize(
    ("name", "text"),
    [("COMLEX", COMLEX), ("OALD", FIXED), ("OALD", PROLOG), ("VerbNet", VERBNET),
     ("Korhonen", "blick 24 0.7\nblick 22 0.3\n")],
)  # fmt: skip
def test_formats_are_detected_however_saved(tmp_path, name, text, encoding):
    (tmp_path / "clean").write_text(text)
    (tmp_path / "saved").write_text(text, encoding=encoding, newline="\r\n")
    clean, saved = (Gold([tmp_path / file], gold_formats()) for file in ("clean", "saved"))
    assert saved.sources[0]["format"] == name
    assert saved.frames("V", "active") == clean.frames("V", "active")


def test_an_unknown_class_is_counted(tmp_path, caplog):
    (tmp_path / "gold").write_text(COMLEX.replace("to-inf-sc", "NP-ZZZ"))
    assert Gold([tmp_path / "gold"], gold_formats()).sources[0]["unknown_classes"] == {"np-zzz": 1}
    assert "np-zzz (1)" in caplog.text
