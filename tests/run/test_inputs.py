import gzip
import unicodedata
import zipfile

import pytest

import lfgcore
from lfgcore.errors import InputError, UsageError

TEXT = "( (S (NP-SBJ (NNP Zoë))\n     (VP (VBD left) (NP (DT the) (NN café)))) )\n" * 2
WORDS = [["Zoë", "left", "the", "café"]] * 2


def words(*inputs, **options):
    return [tree.leaves() for tree in lfgcore.read(*inputs, language="english", **options)]


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(codec) for codec in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace(" ", "\xa0").encode(),
        unicodedata.normalize("NFD", TEXT).encode(),
        f"My treebank (part 1)\n\n{TEXT}".rstrip().encode(),
        gzip.compress(TEXT.encode("utf-16")),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, data):
    path = tmp_path / "ä b.MRG"
    path.write_bytes(data)
    assert words(path) == WORDS


def test_a_legacy_encoding_is_announced_and_can_be_set(tmp_path, caplog):
    path = tmp_path / "a.mrg"
    path.write_bytes(TEXT.encode("mac-roman"))
    assert words(path) == WORDS
    assert "a.mrg:1: not UTF-8, so read as mac_roman" in caplog.text
    assert words(path, encoding="mac-roman") == WORDS
    with pytest.raises(InputError, match=r"a\.mrg:1: not valid utf-8"):
        words(path, encoding="utf-8")
    with pytest.raises(UsageError, match="unknown encoding"):
        words(path, encoding="klingon")


def test_a_stray_byte_leaves_the_rest_of_its_line_as_it_is(tmp_path):
    (tmp_path / "a.mrg").write_bytes("(NP (NNP Zoë) (POS ?s))".encode().replace(b"?", b"\x92"))
    assert words(tmp_path / "a.mrg") == [["Zoë", "’s"]]


def test_a_legacy_line_that_passes_for_utf_8_goes_with_its_neighbours(tmp_path):
    text = "(NP (FW „Spaß“) (FW „viel)\n (FW Spaß“))"
    (tmp_path / "a.mrg").write_bytes(text.encode("cp1252"))
    assert words(tmp_path / "a.mrg") == [["„Spaß“", "„viel", "Spaß“"]]


def test_folders_and_archives_pass_over_documentation(tmp_path, caplog):
    (tmp_path / "sub").mkdir()
    (tmp_path / "README.md").write_text("For example:\n(S (NN wrong))")
    (tmp_path / ".hidden").write_text("(S (NN wrong))")
    (tmp_path / "notes.txt").write_text("Some notes.")
    (tmp_path / "sub" / "a.mrg").write_text(TEXT, encoding="utf-8")
    with zipfile.ZipFile(tmp_path / "b.zip", "w") as archive:
        archive.writestr("x/b.mrg.gz", gzip.compress(TEXT.encode()))
        archive.writestr("x/LICENSE", "(S (NN wrong))")
        archive.writestr("__MACOSX/x/._b.mrg", "(S (NN wrong))")
    assert words(tmp_path) == WORDS * 2
    assert [record.getMessage().split("/")[-1] for record in caplog.records] == [
        "notes.txt: no bracketed trees; it looks like raw text "
        "(extract and annotate read that with --text), and was passed over"
    ]


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (b"", "an empty file"),
        (b"It rained.\n(It often does.)\n", "raw text"),
        (b"<?xml version='1.0'?><corpus><s/></corpus>", "TIGER-XML"),
        (b"\x89PNG\0\0\0\r(((", "binary data"),
        (b"The/DT dog/NN barked/VBD loudly/RB ./.", "tagged text"),
    ],
)
def test_input_with_no_trees_says_what_it_looks_like(tmp_path, data, kind):
    (tmp_path / "x").write_bytes(data)
    with pytest.raises(InputError, match=f"no bracketed trees; it looks like {kind}"):
        words(tmp_path / "x")


def test_a_cut_off_archive_is_named(tmp_path):
    (tmp_path / "a.gz").write_bytes(gzip.compress(TEXT.encode())[:-12])
    with pytest.raises(InputError, match=r"a\.gz: damaged or cut off"):
        words(tmp_path / "a.gz")


@pytest.mark.parametrize(
    ("language", "word", "codec", "warned"),
    [
        ("spanish", "niñería", "latin-1", False),
        ("spanish", "llovía", "gbk", True),
        ("german", "Schlüssel", "mac-roman", True),
        ("chinese", "我们一起", "gb18030", False),
        ("chinese", "大人不小心", "big5", True),
    ],
)
def test_only_the_usual_encoding_goes_unremarked(tmp_path, caplog, language, word, codec, warned):
    (tmp_path / "a").write_bytes(f"(S (NN {word}))".encode(codec))
    (tree,) = lfgcore.read(tmp_path, language=language)
    assert ("set --encoding" in caplog.text) == warned
    assert (tree.leaves() == [word]) == (not warned or codec == "mac-roman")
