"""Inputs at a URL."""

import gzip
import io
import zipfile

import fsspec
import pytest

import lfgcore
from lfgcore.files.sources import printable_name
from lfgcore.run.reading import events


@pytest.fixture
def remote():
    system = fsspec.filesystem("memory")
    yield system
    system.rm("/corpus", recursive=True)


def entries(source, **options):
    with lfgcore.extract(source, "english", keep_duplicates=True, **options) as lexicon:
        return [(str(entry), entry.count) for entry in lexicon.entries()]


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_folder_with_ranges_and_packed_files(remote, sample, monkeypatch, jobs):
    monkeypatch.setattr(events, "TREE_RANGE", 5000)
    remote.pipe("/corpus/a.mrg", sample.read_bytes())
    remote.pipe("/corpus/inner/b.mrg.gz", gzip.compress(sample.read_bytes()))
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.write(sample, "c.mrg")
    remote.pipe("/corpus/c.zip", packed.getvalue())
    remote.pipe("/corpus/README", b"Three copies.")
    assert entries("memory://corpus", jobs=jobs) == entries([sample] * 3)


@pytest.mark.parametrize(
    ("url", "cause"),
    [("memory://none/a.mrg", "no such file"), ("nonsense://a.mrg", "nonsense")],
)
def test_a_url_that_leads_nowhere(lfg, tmp_path, url, cause):
    (line,) = lfg("english", "extract", url, "-o", tmp_path / "a.db", code=1).stderr.splitlines()
    assert line.startswith(f"error: {url}: ")
    assert cause in line.partition(f"{url}: ")[2]


def test_a_password_is_not_shown_or_stored():
    assert printable_name("sftp://ida:secret@host/a.mrg") == "sftp://host/a.mrg"
