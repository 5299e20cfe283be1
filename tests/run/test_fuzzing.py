"""Mutated files give results or clear errors, in every reader."""

import logging
import re
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lfgcore
from lfgcore.errors import InputError
from lfgcore.evaluation.gold_files import Gold
from lfgcore.evaluation.gold_sentences import read_bank
from lfgcore.registry import get_language, gold_formats
from lfgcore.run.read import Corpus
from tests.english.test_gold import COMLEX, FIXED, PROLOG, VERBNET
from tests.evaluation.test_commands import BANKS, GOLD
from tests.evaluation.test_gold_formats import PARC, VERBFRAMES, ZHONG
from tests.files.documents import FILES, TEXTS
from tests.files.test_archives import PACKERS, TREE, tarred
from tests.parsing.test_text import STORY
from tests.run.test_limits import SAMPLES
from tests.trees.test_containers import FORMATS
from tests.trees.test_graphs import XML

ANCORA = """<article><sentence><sn func="suj"><grup.nom><n wd="Ana" lem="ana" pos="np00000"/>
</grup.nom></sn><grup.verb><v wd="canta" lem="cantar" pos="vmip3s0"/></grup.verb>
</sentence></article>"""
JUNK = st.sampled_from([*"()<>\"'&#-=_0\t\n\0[],;~\\", "99", "-1", "\xff", "#500", ""])
EDITS = st.lists(st.tuples(st.integers(0, 999), st.integers(0, 2), JUNK), min_size=1, max_size=5)


def mutated(text, edits):
    pieces = re.findall(r"\w+|\W", text[:2500])
    for place, removed, junk in edits:
        at = place * len(pieces) // 1000
        pieces[at : at + removed] = [junk or pieces[place % len(pieces)]]
    return "".join(pieces).encode().replace("\xff".encode(), b"\xff")


class NoInternalErrors(logging.Handler):
    def emit(self, record):
        assert "internal error" not in record.getMessage()


def trees(language):
    return lambda path: lfgcore.extract(path, language)


def prose(path):
    return list(Corpus([str(path)], get_language("english").text_reader(False)))


CASES = [(Path(path).read_text("utf-8"), trees(language)) for language, path in SAMPLES.items()]
CASES += [(XML, trees("german")), (ANCORA, trees("spanish")), (STORY, prose)]
CASES += [(f"<bncDoc><s n='1'><w>{STORY}</w></s></bncDoc>", prose)]
CASES += [(text, prose) for text in TEXTS.values()]
CASES += [(text, trees("english")) for text in FORMATS.values()]
CASES += [
    (text, lambda path: read_bank(str(path), None, False)) for text in (*BANKS.values(), PARC)
]
CASES += [
    (text, lambda path: Gold([path], gold_formats()))
    for text in (COMLEX, FIXED, PROLOG, VERBNET, GOLD, VERBFRAMES, ZHONG, "blick\n24 0.7\n22 0.3\n")
]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    logging.getLogger("lfgcore").addHandler(handler := NoInternalErrors())
    yield tmp_path_factory.mktemp("fuzz") / "input"
    logging.getLogger("lfgcore").removeHandler(handler)


@pytest.mark.parametrize("case", range(len(CASES)))
@settings(max_examples=60)
@given(edits=EDITS)
def test_only_clear_errors(path, case, edits):
    text, read = CASES[case]
    path.write_bytes(mutated(text, edits))
    with suppress(InputError):
        read(path)


PACKED = [pack(tarred({"a": TREE})) for pack in (bytes, *PACKERS)]
PACKED += [FILES[name] for name in ("a.docx", "a.epub", "both.zip")]


@pytest.mark.parametrize("case", range(len(PACKED)))
@settings(max_examples=60)
@given(edits=st.lists(st.tuples(st.integers(0, 1100), st.integers(0, 255)), min_size=1, max_size=3))
def test_damaged_archives_give_only_clear_errors(path, case, edits):
    data = bytearray(PACKED[case])
    for place, byte in edits:
        data[place % len(data)] = byte
    path.write_bytes(data)
    with suppress(InputError):
        prose(path)
