"""Interruptions, full disks and closed pipes."""

import filecmp
import os
import resource
import shutil
import signal
import subprocess
import sys
import time
from functools import partial

import psutil
import pytest

LFG = [sys.executable, "-m", "lfgcore"]


@pytest.fixture
def old(lexicon_file, tmp_path):
    """An earlier lexicon, which must be whole afterwards and alone in its folder."""
    yield shutil.copy(lexicon_file, tmp_path / "a.db")
    assert [filecmp.cmp(path, lexicon_file, shallow=False) for path in tmp_path.iterdir()] == [True]


def until(condition):
    deadline = time.monotonic() + 30
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("how", ["Ctrl-C", "terminate", "kill", "kill a worker"])
def test_no_worker_is_left_behind(old, sample, how):
    command = [*LFG, "english", "extract", "-", "-o", old, "--jobs", "2"]
    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
    # A shell's background job ignores Ctrl-C, and its children would inherit that.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, **pipes, start_new_session=True, preexec_fn=heed) as process:
        process.stdin.write(sample.read_bytes() * 200)
        process.stdin.flush()
        workers = until(psutil.Process(process.pid).children)
        time.sleep(0.3)
        if how == "Ctrl-C":
            os.killpg(process.pid, signal.SIGINT)
        elif how == "kill a worker":
            workers[-1].kill()
        else:
            getattr(process, how)()
        try:
            errors = process.communicate(sample.read_bytes() * 200, timeout=30)[1].decode()
        finally:
            process.kill()
    assert process.returncode
    assert "Traceback" not in errors
    assert ("a worker process died" in errors) == (how == "kill a worker")
    until(lambda: all(map(is_gone, workers)))


def test_a_full_disk(old, sample):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (8000, 8000))

    for args in (["english", "extract", sample], ["report", old]):
        output = old if args[0] == "english" else old.with_suffix(".html")
        done = subprocess.run(
            [*LFG, *args, "-o", output],
            preexec_fn=limit,
            capture_output=True,
            text=True,
            check=False,
        )
        assert (done.returncode, done.stderr.startswith("error: cannot write")) == (1, True)


def test_a_closed_pipe(sample):
    command = [*LFG, "english", "annotate", *[sample] * 300, "--jobs", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        workers = psutil.Process(process.pid).children()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert workers
    until(lambda: all(map(is_gone, workers)))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces this limit")
def test_too_little_memory_for_the_parser(tmp_path):
    script = (
        "import resource, onnxruntime, py3langid, lfgcore.cli as cli, lfgcore.cli.corpora\n"
        "pages = int(open('/proc/self/statm').read().split()[0])\n"
        "resource.setrlimit(resource.RLIMIT_AS, (pages * 4096 + 50_000_000,) * 2)\n"
        "cli.main(['english', 'annotate', '--text', '-', '--no-cache'])"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], input="She sold it.", capture_output=True, text=True
    )
    assert (done.returncode, len(done.stderr.splitlines())) == (1, 1), done.stderr
    assert "out of memory" in done.stderr
