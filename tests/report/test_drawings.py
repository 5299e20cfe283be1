"""Drawings and plots."""

import os
import shutil
import subprocess
from xml.etree.ElementTree import fromstring

import pytest
from rich.cells import cell_len

import lfgcore

CONTROL = """(S (NP-SBJ-1 (PRP We))
  (VP (VBD tried) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB win))))) (ADVP (RB too)))"""
WORDS = r"\input{x} $5 a_b&c #1 50% ^~ <b> ] [.x α é 买 ?` *".split()
AWKWARD = f"(NP {' '.join(f'(NN {word})' for word in WORDS)})"
DEEP = "(S (NP-SBJ (PRP I)) (VP (VBP think) " * 25 + "(NP (NN so))" + "))" * 25


def drawn(lfg, form, trees, language="english"):
    return lfg(language, "annotate", "-", "--format", form, stdin=trees).stdout


def texts(svg):
    return [node.text for node in fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def test_in_a_terminal(lfg):
    text = drawn(lfg, "drawing", CONTROL)
    for part in (
        "├ NP-SBJ-1  ↑subj=↓",
        "‘try⟨SUBJ,XCOMP⟩’",
        "#1⎡",
        "SUBJ   #1 ",
        "{ [ PRED ‘too’ ] }",
    ):
        assert part in text


def test_wide_characters_line_up(lfg):
    text = drawn(
        lfg, "drawing", "(IP (NP-SBJ (PN 我们)) (VP (VV 喜欢) (NP-OBJ (NN 猫))))", "chinese"
    )
    assert len({cell_len(line) for line in text.splitlines() if line.endswith(tuple("⎤⎥⎦"))}) == 1


def test_svg_is_one_document_and_words_stay_text(lfg):
    found = texts(drawn(lfg, "svg", f"{CONTROL}\n{AWKWARD}\n(S (NN broken)\n{DEEP}"))
    assert {"↑subj=↓", "‘try⟨SUBJ,XCOMP⟩’", *WORDS} <= set(found)
    assert found.count("‘think⟨SUBJ,COMP⟩’") == 24


def test_inline_in_jupyter():
    assert texts(lfgcore.annotate(CONTROL, "english")._repr_svg_()).count("1") == 2


def test_latex_compiles(lfg, sample, tmp_path):
    if not shutil.which("pdflatex") and not os.environ.get("CI"):
        pytest.skip("pdflatex is not on the PATH")
    trees = "\n".join([AWKWARD, DEEP, sample.read_text(encoding="utf-8")])
    (tmp_path / "a.tex").write_text(drawn(lfg, "latex", trees), encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", "a.tex"]
    subprocess.run(command, cwd=tmp_path, check=False)
    log = (tmp_path / "a.log").read_text(errors="replace")
    assert "(68 pages" in log, log[-1500:]


def test_plots(lfg, sample, lexicon_file, tmp_path):
    gold = ("--gold", lexicon_file)
    for name, start, command in (
        ("a.png", b"\x89PNG", ("english", "evaluate", "accession", sample)),
        ("b.pdf", b"%PDF", ("english", "evaluate", "lexicon", lexicon_file, *gold)),
        ("c.SVG", b"<?xml", ("english", "evaluate", "length", sample, *gold)),
        ("d.svg", b"<?xml", ("compare", lexicon_file, lexicon_file)),
    ):
        lfg(*command, "--plot", tmp_path / name)
        assert (tmp_path / name).read_bytes().startswith(start)
    assert "P(frame | lemma)" in texts((tmp_path / "d.svg").read_bytes())
    assert ".svg, .png or .pdf" in lfg(*command, "--plot", "x.gif", code=2).stderr


@pytest.mark.parametrize("form", ["drawing", "svg", "latex"])
def test_only_the_tree_or_only_the_matrix(lfg, form):
    command = ("english", "annotate", "-", "--format", form, "--only")
    tree, matrix = (lfg(*command, part, stdin=CONTROL).stdout for part in ("tree", "matrix"))
    assert ("VBD" in tree, "PRED" in tree.upper().replace("↑PRED", "")) == (True, False)
    assert ("VBD" in matrix, "PRED" in matrix.upper()) == (False, True)
