import textwrap

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from nltk import Tree

from lfgcore.errors import TreeError
from lfgcore.trees import BracketReader, Label
from lfgcore.trees.formats.nltk_trees import to_brackets, to_nltk

READER = BracketReader(empty_tag="E")

labels = st.sampled_from(["A", "B-X", "C-X-1", "D=2"])
words = st.text("ab*é中-.", min_size=1, max_size=4)
leaves = st.builds(lambda label, word: Tree(label, [word]), labels, words)
subtrees = st.recursive(
    leaves, lambda below: st.builds(Tree, labels, st.lists(below, min_size=1, max_size=3))
)
clauses = st.builds(Tree, st.just("S"), st.lists(subtrees, min_size=1, max_size=3))


def one_line(tree):
    return tree.pformat(margin=10**6)


def indented(tree):
    return tree.pformat(margin=20)


def unindented(tree):
    return "\n".join(line.strip() for line in indented(tree).splitlines())


def wrapped(tree):
    return textwrap.fill(one_line(tree), 20, break_on_hyphens=False, break_long_words=False)


def read(text):
    """Each tree, or the line and cause of its error."""
    found = []
    for record in READER.split(text.split("\n")):
        try:
            found.append(to_nltk(READER.parse(record.text).nodes))
        except TreeError as error:
            found.append((record.line + error.offset, str(error)))
    return found


@given(
    st.lists(clauses, min_size=1, max_size=5),
    st.sampled_from([None, "", "ROOT", "TOP"]),
    st.sampled_from([one_line, indented, unindented, wrapped]),
    st.sampled_from(["\n", "\n\n", " "]),
)
def test_sound_trees_are_read_in_any_layout(trees, root, layout, between):
    if between == " " and layout is not one_line:
        between = "\n"
    trees = trees if root is None else [Tree(root, [tree]) for tree in trees]
    assert read(between.join(map(layout, trees))) == trees


@given(
    st.lists(clauses, min_size=3, max_size=6),
    st.sampled_from([None, "", "ROOT"]),
    st.sampled_from([one_line, indented]),
    st.data(),
)
def test_a_slip_costs_only_its_own_tree(trees, root, layout, data):
    trees = trees if root is None else [Tree(root, [tree]) for tree in trees]
    texts = [layout(tree) for tree in trees]
    broken = data.draw(st.sets(st.sampled_from(range(len(trees))), min_size=1, max_size=2))
    for number in broken:
        text = texts[number]
        at = data.draw(st.sampled_from([at for at, char in enumerate(text) if char == ")"]))
        texts[number] = text[:at] + data.draw(st.sampled_from(["", "))"])) + text[at + 1 :]
    found = read("\n".join(texts))
    assert [None if isinstance(item, tuple) else item for item in found] == [
        None if number in broken else tree for number, tree in enumerate(trees)
    ]


@given(st.text("()( )aE\n-1", max_size=40))
def test_any_text_gives_trees_or_clear_errors(text):
    for item in read(text):
        assert item.leaves() if isinstance(item, Tree) else item[0] <= text.count("\n") + 1


def test_errors_name_line_and_cause():
    text = "(S (A a))\n(S (A a)\n(S (A a)))\n(())\n(S\n  (A a)\n  (B b) c)\n(S (A) (B b))"
    assert read(text)[1:] == [
        (2, "unbalanced tree: 1 closing bracket too few"),
        (3, "unbalanced tree: 1 closing bracket too many"),
        (4, "empty parse"),
        (7, "the word 'c' has no tag of its own"),
        (8, "the brackets (A) hold no word"),
    ]


def test_headers_comments_and_sentence_numbers_are_passed_over():
    text = "*x* Copyright (C) (1995) *x*\nA title (draft)\n"
    text += "<S ID=1>\n(S (A a)) # ok\n</S>\n2\t(S (A b))"
    assert [tree.leaves() for tree in read(text)] == [["a"], ["b"]]


def test_empty_elements_are_not_tokens():
    assert READER.parse("(S (A a) (B (E *T*-1)) (A b))").tokens == ["a", "b"]


def test_deep_trees_need_no_recursion():
    text = "(S " * 20_000 + "(A a)" + ")" * 20_000
    (record,) = READER.split([text])
    assert to_brackets(to_nltk(READER.parse(record.text).nodes)).count("(") == 20_001


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("NP-SBJ-1=2", ("NP", {"SBJ"}, "1", "2")),
        ("PP=2-LOC-CLR", ("PP", {"LOC", "CLR"}, "", "2")),
        ("-NONE-", ("-NONE-", set(), "", "")),
        ("ADVP|PRT", ("ADVP|PRT", set(), "", "")),
    ],
)
def test_labels(text, parts):
    assert Label.parse(text)[1:] == parts


def cut_short(text, at):
    """As when a job dies, or a line is too long for an editor."""
    return text[: at + 1]


SLIPS = [
    cut_short,
    lambda text, at: text[:at] + text[at + 1 :],
    lambda text, at: text[:at] + "(" + text[at:],
    lambda text, at: text[:at] + ")" + text[at:],
    lambda text, at: "(A a",
]


@settings(max_examples=400)
@given(
    st.lists(clauses, min_size=2, max_size=5),
    st.sampled_from([None, "", "ROOT"]),
    st.sampled_from([one_line, indented, unindented]),
    st.sampled_from(["\n", "\n\n", "\n# 7 a\n", "\n\n#7 a\n"]),
    st.data(),
)
def test_no_damage_to_one_tree_costs_a_neighbour(trees, root, layout, between, data):
    assume(layout is not unindented or root is not None or "\n\n" in between)  # or nothing shows
    trees = trees if root is None else [Tree(root, [tree]) for tree in trees]
    texts = [layout(tree) for tree in trees]
    number = data.draw(st.sampled_from(range(len(trees))))
    at = data.draw(st.integers(1, len(texts[number]) - 1))
    texts[number] = data.draw(st.sampled_from(SLIPS))(texts[number], at)
    found = read(between.join(texts))
    before, after = trees[:number], trees[number + 1 :]
    assert found[: len(before)] == before
    assert found[len(found) - len(after) :] == after


def test_a_tree_that_was_cut_short_is_reported():
    fault, *sound = read("#1 a\n(A a\n\n#2 b\n(S (A b))\n\n#3 c\n(S (A c))")
    assert fault == (2, "unbalanced tree: 1 closing bracket too few")
    assert [tree.leaves() for tree in sound] == [["b"], ["c"]]


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("(S (@S (A a) (@S (B b) (C c))) (D d))", "(S (A a) (B b) (C c) (D d))"),
        ("(S (A a) (S|<B-C>^<S> (B b) (C c)))", "(S (A a) (B b) (C c))"),
        ("(S+B^ROOT (A^B a) (C c))", "(S (B (A a) (C c)))"),
        ("(S (A a) (,) (B b))", "(S (A a) (, ,) (B b))"),
        ("(S##x=1## (A-X##lem=b|case=c## a))", "(S (A-X a))"),
        ("(S (A 0=a) (B 1=b=c))", "(S (A a) (B b=c))"),
        ("(S (A 1=2) (B b))", "(S (A 1=2) (B b))"),
    ],
)
def test_what_tools_add_to_brackets(text, plain):
    assert read(text) == [Tree.fromstring(plain)]


def test_discbracket_may_cross_its_branches():
    assert READER.parse("(S (B (A 0=a) (C 2=c)) (B 1=b))").tokens == ["a", "b", "c"]
    assert read("(S (A 0=a) (B 0=b))") == [(1, "two words have the same place")]
