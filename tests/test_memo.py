"""The memo is written twice, in Python and for the compiled core. Both must act as a dictionary."""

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
