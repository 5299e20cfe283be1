"""Tarballs and compressed files."""

import bz2
import gzip
import io
import lzma
import tarfile

import pytest

import lfgcore
from lfgcore.errors import InputError
from lfgcore.files.archives import zstd

TREE = b"(S (NP-SBJ (NNS Owls)) (VP (VBP hunt)))\n"
PACKERS = [gzip.compress, bz2.compress, lzma.compress, zstd.compress]


def tarred(members):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        for name, data in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return packed.getvalue()


@pytest.fixture
def words(tmp_path):
    def words(data):
        (tmp_path / "a").write_bytes(data)
        return [tree.leaves()[0] for tree in lfgcore.read(tmp_path / "a", language="english")]

    return words


@pytest.mark.parametrize("pack", [bytes, *PACKERS])
def test_alone_and_around_a_tarball(words, pack):
    members = {
        "./x/a.mrg": TREE,
        "./x/README": TREE.replace(b"Owls", b"Wrong"),
        "./x/._a.mrg": TREE.replace(b"Owls", b"Wrong"),
        "./x/b.mrg.gz": gzip.compress(TREE.replace(b"Owls", b"Cats")),
    }
    assert words(pack(TREE)) == ["Owls"]
    assert words(pack(tarred(members))) == ["Owls", "Cats"]


@pytest.mark.parametrize("pack", PACKERS)
def test_one_that_was_cut_off_is_named(words, pack):
    with pytest.raises(InputError, match="damaged or cut off"):
        words(pack(tarred({"a": TREE}))[:-6])


@pytest.mark.parametrize("size", [530, 1024, 1100])
def test_so_is_a_plain_tarball(words, size):
    with pytest.raises(InputError, match="damaged or cut off"):
        words(tarred({"a": TREE, "b": TREE})[:size])


@pytest.mark.parametrize("pack", PACKERS)
def test_the_limit_on_expansion_holds_for_all_members_together(words, pack):
    blank = gzip.compress(b" " * 9_000_000)
    with pytest.raises(InputError, match="over 250 times its size"):
        words(pack(tarred({"a": blank, "b": blank})))


def test_the_limit_on_layers(words):
    data = TREE
    for _ in range(5):
        data = gzip.compress(data)
    assert words(data) == ["Owls"]
    with pytest.raises(InputError, match="packed over 5 times"):
        words(gzip.compress(data))


def test_another_script_s_old_encoding_is_recognised(tmp_path, caplog, conllu):
    words = "Мальчик купил вчера большую красивую книгу для своей младшей сестры".split()
    rows = "; ".join(f"{word} {word} NOUN {int(at > 0)} nmod" for at, word in enumerate(words))
    (tmp_path / "a").write_bytes(
        (f"# text = {' '.join(words)}\n{conllu(rows)}\n" * 5).encode("cp1251")
    )
    assert next(lfgcore.read(tmp_path, language="universal")).leaves() == words
    assert "read as cp1251" in caplog.text
