"""``--scheduler``, with a real scheduler and workers on loopback."""

import json
import subprocess
import sys
from pathlib import Path

import distributed.versions
import pytest
from distributed import Client

import lfgcore
from lfgcore.pipeline import cluster as clusters
from tests.lexicon.test_merging import tables
from tests.parsing.test_text import STORY
from tests.pipeline.test_faults import LFG, until

DASK = Path(sys.executable).with_name("dask")


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dask")
    file = folder / "scheduler.json"

    def start(*args):
        options = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        command = [DASK, *args, *options, "--scheduler-file", file]
        return subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL)

    processes = [start("scheduler", "--port", "0")]
    try:
        until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        address = json.loads(file.read_text())["address"]
        processes += [start("worker", "--nthreads", "1", "--no-nanny", "--name", n) for n in "ab"]
        with Client(address) as client:
            client.wait_for_workers(2, timeout=60)
            yield address, client, dict(zip("ab", processes[1:], strict=True))
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_text_on_a_cluster(lfg, cluster, tmp_path):
    (tmp_path / "a.txt").write_text(STORY, encoding="utf-8")
    command = ("english", "extract", "--text", tmp_path / "a.txt", "--no-cache", "-o")
    lfg(*command, tmp_path / "one.db")
    lfg(*command, tmp_path / "many.db", "--scheduler", cluster[0])
    assert tables(tmp_path / "one.db") == tables(tmp_path / "many.db")


def test_a_worker_dies_and_nothing_is_lost(lfg, cluster, sample, tmp_path):
    address, client, workers = cluster
    (tmp_path / "a.mrg").write_bytes(sample.read_bytes() * 500)
    command = ("english", "extract", tmp_path / "a.mrg", "--keep-uses", "-o")
    lfg(*command, tmp_path / "one.db", "--jobs", 1)
    with subprocess.Popen([*LFG, *command, tmp_path / "many.db", "--scheduler", address]) as run:
        busy = until(lambda: [worker for worker, tasks in client.processing().items() if tasks])
        workers[client.scheduler_info()["workers"][busy[0]]["name"]].kill()
        assert run.poll() is None
        assert run.wait(120) == 0
    assert tables(tmp_path / "one.db") == tables(tmp_path / "many.db")


def test_a_wrong_address_is_named(lfg, sample, tmp_path):
    command = ("english", "extract", sample, "-o", tmp_path / "a.db", "--scheduler", "nonsense://")
    assert "cannot reach a Dask scheduler at nonsense://" in lfg(*command, code=1).stderr


@pytest.fixture
def idle(tmp_path):
    """A scheduler with no workers, and its address."""
    file = tmp_path / "scheduler.json"
    options = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    command = [DASK, "scheduler", "--port", "0", *options, "--scheduler-file", file]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL) as scheduler:
        try:
            until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
            yield scheduler, json.loads(file.read_text())["address"]
        finally:
            scheduler.kill()


def test_no_workers_is_an_error_after_a_wait(idle, monkeypatch):
    monkeypatch.setattr(clusters, "WAIT_FOR_WORKERS", 1.0)
    with pytest.raises(lfgcore.LfgError, match="has had no workers for 1 seconds"):
        list(clusters.on_cluster(abs, [1], idle[1], None))


def test_a_scheduler_that_dies_gives_one_line(idle, sample, tmp_path):
    scheduler, address = idle
    command = [*LFG, "english", "extract", sample, "-o", tmp_path / "a.db", "--scheduler", address]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as run:
        assert "no workers" in run.stderr.readline()
        scheduler.kill()
        (line,) = run.communicate(timeout=100)[1].splitlines()
    assert (run.returncode, "its scheduler has gone" in line) == (1, True)


def test_other_versions_are_named_in_one_line(idle, monkeypatch, caplog):
    real = distributed.versions.get_package_info
    monkeypatch.setattr(distributed.versions, "get_package_info", lambda p: real(p) | {"dask": "1"})
    monkeypatch.setattr(clusters, "WAIT_FOR_WORKERS", 1.0)
    with pytest.raises(lfgcore.LfgError):
        list(clusters.on_cluster(abs, [1], idle[1], None))
    assert "other versions of dask" in caplog.text


def test_a_spacy_pipeline_on_a_cluster(lfg, cluster, pipeline, tmp_path):
    pipeline("de_core_news_md")
    command = ("german", "extract", "--text", "-", "--no-cache", "--scheduler", cluster[0])
    lfg(*command, "-o", tmp_path / "a.db", stdin="Die Köchin gibt dem Gast einen Teller.")
    assert "[subj,obj,obj2]" in lfg("export", tmp_path / "a.db").stdout
