"""Every name, argument, hook and flag of a release is still there, and explains itself."""

import doctest
import inspect
import runpy
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
SURFACE = runpy.run_path(str(HERE / "surface.py"))
NAMES = dict(SURFACE["public_names"]())


@pytest.mark.parametrize("release", sorted(HERE.glob("*.txt")), ids=lambda path: path.stem)
def test_nothing_released_is_lost(release):
    recorded = set(release.read_text(encoding="utf-8").splitlines())
    assert len(recorded) > 1000
    assert SURFACE["breaks"](recorded, set(SURFACE["facts"]())) == []


@pytest.mark.parametrize(
    ("function", "broken"),
    [
        (lambda tree, mode="", more=1: None, []),
        (lambda tree, mode="", *, more: None, ["f needs more"]),
        (lambda tree, mode: None, ["f can do without mode"]),
        (lambda trees, mode="": None, ["f needs trees", "f takes tree in place 0"]),
    ],
)
def test_a_new_required_argument_is_a_break(function, broken):
    released = {"f", "f takes tree in place 0", "f takes mode in place 1", "f can do without mode"}
    assert SURFACE["breaks"](released, {"f", *SURFACE["parameters"]("f", function)}) == broken


def test_every_public_class_and_function_has_a_docstring():
    assert list(SURFACE["undocumented"]()) == []


EXAMPLES = {
    path: value
    for path, value in NAMES.items()
    if (inspect.isclass(value) or inspect.isroutine(value)) and ">>>" in (value.__doc__ or "")
}


def test_the_central_classes_have_examples():
    central = "Grammar Matrix Macro Entry Coordination Control HeadRules Pattern Lexicon FStructure"
    assert set(central.split()) <= {path.rpartition(".")[2] for path in EXAMPLES}


@pytest.mark.parametrize("path", EXAMPLES)
def test_the_example_in_a_docstring(path):
    value = EXAMPLES[path]
    names = dict(vars(sys.modules[value.__module__]))
    example = doctest.DocTestParser().get_doctest(value.__doc__, names, path, None, 0)
    assert doctest.DocTestRunner().run(example).failed == 0
