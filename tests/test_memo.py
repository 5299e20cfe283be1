"""The memo is written twice, in Python and for the compiled core. Both must act as a dictionary."""

import copy
import runpy
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lfgcore import memo

PLAIN = runpy.run_path(str(Path(memo.__file__).with_name("memo.py")))["Memo"]
both = pytest.mark.parametrize("kind", [PLAIN, memo.Memo], ids=["plain", "installed"])
atoms = st.text("abé𝔞", max_size=2) | st.integers(-3, 300) | st.none()


@both
@given(st.lists(atoms | st.lists(atoms, max_size=3).map(tuple)), st.integers(1, 40))
def test_each_key_gets_its_own_value_within_the_limit(kind, keys, limit):
    values = kind(repr, limit)
    assert [values[key] for key in keys * 2] == [repr(key) for key in keys * 2]
    assert len(values) <= limit


@both
@given(st.lists(st.text("((ab é水𝔞")))
def test_pieces_are_found_in_texts_of_any_script(kind, texts):
    values = kind(str.upper, 30)
    for text in texts * 2:
        assert values.after_each("(", text) == text.upper().split("(")[1:]


@both
def test_an_equal_key_is_not_computed_again(kind):
    asked = []
    values = kind(asked.append)
    for _ in range(3):
        for number in range(1000):
            assert values[f"word{number}", number] is None
    assert len(asked) == 1000


@both
def test_a_failure_is_not_remembered(kind):
    values = kind(int)
    for _ in range(2):
        with pytest.raises(ValueError, match="owl"):
            values.after_each("(", "(1(owl")
    assert values == {"1": 1}


few = st.sampled_from(["a", "b", "", 1, 1.0, ("a", 1), ("a", 1.0), None])
pairs = st.dictionaries(few, st.integers(), max_size=3)
calls = st.one_of(
    st.tuples(st.sampled_from(["__getitem__", "__delitem__", "get", "pop"]), few),
    st.tuples(st.sampled_from(["__setitem__", "setdefault", "pop"]), few, st.integers()),
    st.tuples(st.sampled_from(["update", "__ior__"]), pairs),
    st.tuples(st.sampled_from(["clear", "popitem"])),
)


def result(mapping, name, *arguments):
    try:
        return getattr(mapping, name)(*arguments)
    except KeyError:
        return KeyError


@both
@given(st.lists(st.tuples(calls, few)))
def test_any_change_is_seen_as_in_a_dictionary(kind, steps):
    values, model = kind(lambda key: "computed"), {}
    for call, key in steps:
        if call[0] == "__getitem__":
            model.setdefault(call[1], "computed")
        assert result(values, *call) == result(model, *call)
        assert values[key] == model.setdefault(key, "computed")
        assert values.after_each("(", "(a") == [model.setdefault("a", "computed")]
        assert list(values.items()) == list(model.items())


@both
@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_a_copy_goes_its_own_way(kind, duplicate):
    values = kind(str.upper, 7)
    values["a"] = "set"
    other = duplicate(values)
    assert (other["a"], other["b"], other.limit, "b" in values) == ("set", "B", 7, False)
