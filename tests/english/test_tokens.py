"""English words are cut as in the Penn Treebank."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lfg_english_ptb.tokens import tokens


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('"I can\'t," she said.', "`` I ca n't , '' she said ."),
        ('He said "Dr. No won."', "He said `` Dr. No won . ''"),
        ("It's $1,000.50 (5%), isn't it?!", "It 's $ 1,000.50 ( 5 % ) , is n't it ? !"),
        ("The girls' well-worn '80s records...", "The girls ' well-worn '80s records ..."),
        ("I cannot, but we're gonna--at 9:30.", "I can not , but we 're gon na -- at 9:30 ."),
        ("'Tis said they shouldn't've", "'T is said they should n't 've"),
    ],
)
def test_tokens(text, expected):
    assert tokens(text) == expected.split()


@given(st.text("abnt'.,:;?()-$ 15"))
def test_no_character_is_lost(text):
    assert "".join(tokens(text)) == text.replace(" ", "")
