"""What a run assumes of its system and libraries, each tried with a stand-in."""

import sys

import pytest

import lfgcore
from lfgcore.errors import InputError, ModelError
from lfgcore.parsing import compiling
from lfgcore.run import parse, parsers
from lfgcore.run.executors import processes, workers


def test_numba_compiles_where_it_cannot_cache(monkeypatch):
    def njit(cache=False):
        if cache:
            raise RuntimeError("cannot cache function: no locator available")
        return lambda function: function

    monkeypatch.setattr(compiling, "njit", njit)
    assert compiling.compiled()(abs)(-2) == 2


@pytest.mark.parametrize(("system", "expected"), [("win32", 61), ("linux", 96)])
def test_windows_has_at_most_61_workers(monkeypatch, system, expected):
    monkeypatch.setattr(processes, "Processes", lambda jobs, batch: jobs)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", system)
        jobs = workers.open_pool(96, 1)
    assert jobs == expected


def test_a_worker_with_another_model_is_refused(monkeypatch, tmp_path):
    keys = iter([b"the client's"])
    monkeypatch.setattr(parsers.Parser, "key", property(lambda _: next(keys, b"the worker's")))
    (tmp_path / "a.txt").write_text("We won.")
    with pytest.raises(ModelError, match="a worker has another"):
        lfgcore.extract(tmp_path, "english", text=True, cache=False)


def test_the_length_of_a_sentence_without_spaces():
    assert parse._too_long(["我们喝茶" * 10], 19)
    assert not parse._too_long(["我们喝茶" * 10], 20)


def test_english_in_an_unknown_notation_is_not_sent_to_another_language(tmp_path):
    tree = "(S (NP (ART the) (NN owl)) (VP (VV is) (PP (APPR in) (NP (ART the) (NN barn)))))\n"
    (tmp_path / "a.mrg").write_text(tree * 5)
    with pytest.raises(InputError) as refusal:
        lfgcore.extract(tmp_path, "english")
    assert "lfg german" not in str(refusal.value)
