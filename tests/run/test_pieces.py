"""A large file is read in ranges, and must give what it gives when it is read in one go."""

import json
import logging
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lfgcore
from lfgcore.registry import get_language
from lfgcore.run.executors import workers
from lfgcore.run.read import Corpus
from lfgcore.run.reading import events, pieces, spreading
from tests.conftest import ROOT
from tests.lexicon.test_merging import tables

SENTENCE = "The keeper of lock {} opened the gate. Nobody saw it, or\nwanted to say so in public."


def tree(number, indented=True):
    text = f"( (S\n  (NP-SBJ (NNP Ship{number}))\n  (VP (VBD left)\n    (NP (NN port{number})))))"
    return text if indented else " ".join(text.split())


def sample_of(language):
    (path,) = [
        *ROOT.glob(f"plugins/{language}_*/*/sample.*"),
        *ROOT.glob(f"lfgcore/extension/{language}/sample.*"),
    ]
    return path.read_text(encoding="utf-8")


def read(path, reader, size, **options):
    """All that reading gives, and whether every range fitted its neighbour."""
    wholes, whole = [], spreading.Spreading._whole
    with pytest.MonkeyPatch.context() as patch:
        for name in ("TREE_RANGE", "TEXT_RANGE"):
            patch.setattr(events, name, size)
        patch.setattr(pieces, "HEAD", 1500)
        patch.setattr(pieces, "LEAD", 1500)
        patch.setattr(spreading.Spreading, "_whole", lambda *a: wholes.append(1) or whole(*a))
        said = []
        patch.setattr(logging.getLogger("lfgcore"), "warning", lambda m, *a: said.append(m % a))
        corpus = Corpus([str(path)], reader, **options)
        found = [(n, *r) for s in corpus for n, r in enumerate(s.records, s.first)]
    return (found, said, corpus.not_prose), not wholes


def check(tmp_path, data, language="english", name="a", fits=True, size=5000, **options):
    (path := tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    plugin = get_language(language)
    reader = plugin.text_reader(False) if options.pop("text", False) else plugin.input_reader
    expected, _ = read(path, reader, 10**9, **options)
    found, fitted = read(path, reader, size, **options)
    assert found == expected
    assert fits in (fitted, None)
    return found


@pytest.mark.parametrize("language", ["english", "spanish", "german", "chinese", "universal"])
def test_each_treebank_format(tmp_path, language):
    records, _, _ = check(tmp_path, sample_of(language) * 6, language)
    assert len(records) > 30


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.rstrip().encode(),
        lambda text: re.sub(r"\n +", "\n", text).encode(),
    ],
)
def test_however_trees_were_saved(tmp_path, saved):
    records, _, _ = check(tmp_path, saved("\n".join(map(tree, range(600))) + "\n"))
    assert len(records) == 600


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("Ship400", "Bâteau").encode("cp1252"),
        lambda text: text.replace("(NNP Ship400))\n", "(NNP Ship))\r").encode(),
    ],
)
def test_what_cannot_be_cut_is_read_in_one_go(tmp_path, saved):
    records, _, _ = check(tmp_path, saved("\n".join(map(tree, range(600)))), fits=False)
    assert len(records) == 600


def test_an_older_encoding_is_cut_if_it_is_named(tmp_path):
    text = "\n".join(map(tree, range(600))).replace("Ship", "Bâteau")
    assert "Bâteau" in check(tmp_path, text.encode("cp1252"), encoding="cp1252")[0][-1][1]


def test_wrapped_text_and_its_lines_of_numbers(tmp_path):
    text = "\n\n".join(f"{SENTENCE.format(n)}\n\n{n} 17 4.5" for n in range(400))
    records, _, not_prose = check(tmp_path, text, text=True)
    assert (len(records), not_prose) == (800, 400)


def test_json_lines_and_the_lines_of_broken_ones(tmp_path):
    lines = [json.dumps({"id": n, "text": SENTENCE.format(n)}) for n in range(400)]
    lines[250] = lines[250][:-9]
    _, said, _ = check(tmp_path, "\n".join(lines), name="a.jsonl", text=True)
    assert [message.split(":")[1] for message in said] == ["251"]


def test_a_range_does_not_know_that_the_book_has_ended(tmp_path):
    story = "\n\n".join(map(SENTENCE.format, range(200)))
    marks = [f"*** {word} OF THE PROJECT GUTENBERG EBOOK LOCKS ***" for word in ("START", "END")]
    book = "\n\n".join([marks[0], story, marks[1], story.replace("gate", "licence")])
    records, _, _ = check(tmp_path, book, text=True, fits=False)
    assert len(records) == 400


@settings(max_examples=40)
@given(st.booleans(), st.integers(300, 6000), st.sets(st.integers(0, 199), max_size=8))
def test_any_size_of_range_with_broken_trees(tmp_path_factory, indented, size, broken):
    trees = [tree(n, indented)[: -2 if n in broken else None] for n in range(200)]
    check(tmp_path_factory.mktemp("cut"), "\n".join(trees), size=size, fits=None)


@pytest.mark.parametrize("language", ["english", "universal"])
def test_workers_that_read_give_the_same_lexicon(tmp_path, monkeypatch, caplog, language):
    """With repeats, a second pass for ``universal``, and a broken tree for ``english``."""
    monkeypatch.setattr(events, "TREE_RANGE", 5000)
    monkeypatch.setattr(workers, "TREE_BATCH", 3000)
    (corpus := tmp_path / "corpus").mkdir()
    text = sample_of(language).replace("obl:arg", "obl")
    more = "\n".join([*map(tree, range(300)), "(S (NP (NN cut"]) * (language == "english")
    for name, own in (("b", text * 3), ("b.bak", text * 3 + more)):
        (corpus / name).write_text(own, encoding="utf-8")
    found = []
    for jobs in (1, 3):
        caplog.clear()
        with lfgcore.extract(corpus, language, jobs=jobs, keep_uses=True) as lexicon:
            lexicon.save(tmp_path / "a.db")
            found.append(
                (tables(tmp_path / "a.db"), sorted(caplog.messages), lexicon.provenance.modes)
            )
    assert found[0] == found[1]
    assert "b.bak repeats" in caplog.text
