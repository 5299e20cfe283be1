"""A word has the same function whether its sentence comes as phrases or as dependencies."""

import logging
from importlib.resources import files

import pytest

import lfgcore
from benchmarks import route_agreement


@pytest.fixture(autouse=True)
def usual_logging():
    yield
    logging.getLogger("lfgcore").setLevel(logging.NOTSET)  # the benchmark quietens it


def test_the_recipient_is_the_first_object(conllu):
    brackets = "(S (VP (VB Give) (NP (PRP her)) (NP (NN tea))))"
    rows = conllu("Give give VERB 0 root; her she PRON 1 iobj; tea tea NOUN 1 obj")
    for tree in (brackets, rows):
        verb = lfgcore.annotate(tree, "english").predicates[0]
        assert [(a.function, *a.tokens) for a in verb.args[1:]] == [("obj", 2), ("obj2", 3)]


@pytest.mark.parametrize(
    ("language", "name"), [("german", "sample.export"), ("chinese", "sample.fid")]
)
def test_samples_through_conllu(language, name, tmp_path):
    package = {"german": "lfg_german_tiger", "chinese": "lfg_chinese_ctb"}[language]
    found = route_agreement.through_conllu(str(files(package) / name), language, tmp_path)
    count, same = route_agreement.share(found)
    assert (count > 100, same >= 0.98) == (True, True), (count, same)


@pytest.mark.parametrize(
    ("language", "trees", "dependencies"),
    [
        ("english", "english/ewt/dev.mrg", "universal/en_ewt-ud-dev.conllu"),
        ("spanish", "spanish/cess", "universal/es_ancora-ud-dev.conllu"),
    ],
)
def test_treebanks_in_both_forms(gold, language, trees, dependencies):
    found = route_agreement.arguments(gold / trees, gold / dependencies, language)
    count, same = route_agreement.share(found)
    assert (count > 500, same >= 0.98) == (True, True), (count, same)
