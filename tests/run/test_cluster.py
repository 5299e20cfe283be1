"""``--scheduler``, with a real scheduler and workers on loopback."""

import gzip
import json
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import distributed.versions
import fsspec
import pytest
from distributed import Client

import lfgcore
from lfgcore import cli
from lfgcore.run.executors import cluster as clusters
from tests.conftest import ROOT
from tests.lexicon.test_merging import tables
from tests.parsing.test_text import STORY
from tests.run.test_faults import LFG, until

DASK = Path(sys.executable).with_name("dask")


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dask")
    file = folder / "scheduler.json"

    def start(*args):
        options = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        command = [DASK, *args, *options, "--scheduler-file", file]
        return subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL)

    def start_worker():
        name = f"w{len(processes)}"
        workers[name] = start("worker", "--nthreads", "1", "--no-nanny", "--name", name)
        processes.append(workers[name])

    processes, workers = [start("scheduler", "--port", "0")], {}
    try:
        until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        address = json.loads(file.read_text())["address"]
        start_worker()
        start_worker()
        with Client(address) as client:
            client.wait_for_workers(2, timeout=60)
            yield address, client, workers, start_worker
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


def same_as_one_job(lfg, address, folder, *command, **options):
    lfg(*command, "-o", folder / "one.db", "--jobs", 1, **options)
    said = lfg(*command, "-o", folder / "many.db", "--scheduler", address, **options).stderr
    assert tables(folder / "one.db") == tables(folder / "many.db")
    return said


def test_workers_read_the_files_and_the_client_does_not(cluster, sample, tmp_path, monkeypatch):
    """In ranges, with repeats and learned obliques. The paths are relative, and a URL."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("lfgcore.run.reading.events.TREE_RANGE", 20_000)
    monkeypatch.setattr("lfgcore.run.executors.workers.TREE_BATCH", 2000)
    Path("a.mrg").write_bytes(sample.read_bytes().replace(b"-CLR", b"") * 20)
    Path("b.gz").write_bytes(gzip.compress(sample.read_bytes()))
    command = ["english", "extract", "a.mrg", "b.gz", sample.as_uri(), "--spelling", "american"]

    def extract(*more):
        with suppress(SystemExit):
            cli.main([*command, *more])

    extract("-o", "one.db", "--jobs", "1")
    for name in ("run.reading.events.Scan.__init__", "lexicon.sorted_counts.CountAdder.add"):
        monkeypatch.setattr(f"lfgcore.{name}", None)
    extract("-o", "many.db", "--scheduler", cluster[0])
    assert tables("one.db") == tables("many.db")


def test_what_only_the_client_can_read_goes_through_it(lfg, cluster, sample, tmp_path):
    command = ("english", "extract", "-", sample, "--keep-uses", "--keep-duplicates")
    same_as_one_job(lfg, cluster[0], tmp_path, *command, stdin=sample.read_text(encoding="utf-8"))


def test_a_file_that_workers_do_not_see(cluster, sample, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("lfgcore.run.reading.events.TREE_RANGE", 5000)
    fsspec.filesystem("memory").pipe("/unseen.mrg", sample.read_bytes())
    for name, *more in (("one.db", "--jobs", "1"), ("many.db", "--scheduler", cluster[0])):
        with suppress(SystemExit):
            cli.main(
                ["english", "extract", "memory://unseen.mrg", "-o", f"{tmp_path / name}", *more]
            )
    assert tables(tmp_path / "one.db") == tables(tmp_path / "many.db")
    assert capsys.readouterr().err.count("a worker does not see memory://unseen.mrg") == 1


def test_a_mode_that_learns_from_the_whole_corpus(lfg, cluster, tmp_path):
    sample = ROOT / "lfgcore" / "extension" / "universal" / "sample.conllu"
    said = same_as_one_job(
        lfg, cluster[0], tmp_path, "universal", "extract", sample, "--mode", "unmarked"
    )
    assert "does not see" not in said


def test_a_model_reaches_workers_that_lack_it(lfg, cluster, sample, tmp_path, monkeypatch):
    model, parcel = tmp_path / "model", clusters.parcel
    lfg("english", "train", sample, "-o", model)
    (tmp_path / "a.txt").write_text(STORY, encoding="utf-8")
    command = [
        "english",
        "extract",
        "--text",
        f"{tmp_path}/a.txt",
        "--no-cache",
        "--model",
        f"{model}",
    ]
    lfg(*command, "-o", tmp_path / "one.db")

    def take_away(folders):
        """The client, which needs only the description from here on, is left just that."""
        found = parcel(folders)
        for path in model.glob("*.gz"):
            path.unlink()
        return found

    monkeypatch.setattr(clusters, "parcel", take_away)
    with suppress(SystemExit):
        cli.main([*command, "-o", f"{tmp_path}/many.db", "--scheduler", cluster[0]])
    assert not list(model.glob("*.gz"))
    assert tables(tmp_path / "one.db") == tables(tmp_path / "many.db")


@pytest.mark.parametrize("uses", [[], ["--keep-uses"]])
def test_a_worker_dies_and_nothing_is_lost(lfg, cluster, sample, tmp_path, uses):
    """It dies while it holds trees or counts that later work needs."""
    address, client, workers, start_worker = cluster
    (tmp_path / "a.mrg").write_bytes(sample.read_bytes() * 800)
    command = ("english", "extract", tmp_path / "a.mrg", *uses, "-o")
    lfg(*command, tmp_path / "one.db", "--jobs", 1)
    start_worker()
    client.wait_for_workers(3, timeout=60)

    def holders():
        held = client.has_what().items()
        return [name for name, keys in held if sum(key.startswith("run") for key in keys) > 1]

    until(lambda: not holders())
    with subprocess.Popen([*LFG, *command, tmp_path / "many.db", "--scheduler", address]) as run:
        doomed = until(holders)[0]
        workers.pop(client.scheduler_info()["workers"][doomed]["name"]).kill()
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


def run_one_task(address):
    with clusters.Cluster(address, 1, 1, {}) as pool:
        pool.submit(abs, 1)()


def test_no_workers_is_an_error_after_a_wait(idle, monkeypatch):
    monkeypatch.setattr(clusters, "WAIT_FOR_WORKERS", 1.0)
    with pytest.raises(lfgcore.LfgError, match="has had no workers for 1 seconds"):
        run_one_task(idle[1])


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
        run_one_task(idle[1])
    assert "other versions of dask" in caplog.text


@pytest.mark.parametrize("model", ["multilingual", "spacy:de_core_news_md"])
def test_a_dependency_parser_on_a_cluster(lfg, cluster, pipeline, tmp_path, model):
    if model.startswith("spacy:"):
        pipeline(model.removeprefix("spacy:"))
    command = ("german", "extract", "--text", "-", "--no-cache", "--scheduler", cluster[0])
    command += ("--model", model)
    text = "Die Köchin gibt dem Gast einen Teller. Sie holt das Brot."
    lfg(*command, "-o", tmp_path / "a.db", stdin=text)
    rows = lfgcore.export(tmp_path / "a.db", pos="V")
    assert [row["lemma"] + row["frame"] for row in rows] == [
        "geben[subj,obj,obj2]",
        "holen[subj,obj]",
    ]
