import doctest
import subprocess
import sys
from pathlib import Path

import pytest
from nltk import Tree

import lfgcore

TREE = Tree.fromstring("(S (NP-SBJ (PRP We)) (VP (VBD won)))")


def test_nltk_trees_in_and_out():
    annotated = lfgcore.annotate(TREE, "english")
    assert annotated.tree(equations=False) == TREE
    assert [daughter.label() for daughter in annotated.tree()] == ["NP-SBJ[↑subj=↓]", "VP[↑=↓]"]
    assert Tree.fromstring(str(annotated.tree())) == annotated.tree()


def test_a_bracket_may_be_a_word_of_an_nltk_tree():
    tree = Tree("NP", [Tree("-LRB-", ["("]), Tree("NN", ["sic"]), Tree("-RRB-", [")"])])
    assert lfgcore.annotate(tree, "english").tokens == ["-LRB-", "sic", "-RRB-"]


def test_trees_and_their_file_give_the_same_entries(sample):
    from_trees = lfgcore.extract(lfgcore.read(sample, language="english"), "english")
    assert list(from_trees.entries()) == list(lfgcore.extract(sample, "english").entries())


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: lfgcore.annotate("(S (NN a)", "english"), "1 closing bracket too few"),
        (lambda: lfgcore.annotate("no tree", "english"), "expected one tree"),
        (lambda: lfgcore.annotate(7, "english"), "not int"),
        (lambda: lfgcore.annotate(TREE, "elvish"), "pip install"),
        (lambda: lfgcore.annotate(TREE, "english", mode="x"), "unknown mode"),
        (lambda: lfgcore.extract([], "english"), "no trees"),
        (lambda: lfgcore.extract("missing.mrg", "english"), "no such file"),
    ],
)
def test_mistakes_raise_one_family_of_errors(call, message):
    with pytest.raises(lfgcore.LfgError, match=message):
        call()


def test_the_manual_s_examples_run(tmp_path, monkeypatch):
    page = Path(__file__).parent.parent / "docs" / "python.md"
    monkeypatch.chdir(tmp_path)
    text = page.read_text(encoding="utf-8").replace("```", "")
    runner = doctest.DocTestRunner()
    failed, tried = runner.run(doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0))
    assert (failed, tried > 5) == (0, True)


def test_a_script_without_a_main_guard_is_told_what_to_add(sample, tmp_path):
    (tmp_path / "script.py").write_text(
        "import multiprocessing, lfgcore\n"
        "multiprocessing.set_start_method('spawn', force=True)\n"
        f"lfgcore.extract({str(sample)!r}, 'english', jobs=2)\n"
    )
    done = subprocess.run([sys.executable, tmp_path / "script.py"], capture_output=True, text=True)
    assert 'if __name__ == "__main__":' in done.stderr.splitlines()[-1]
