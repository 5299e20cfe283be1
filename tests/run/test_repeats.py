"""Folders: what counts once, and what is passed over."""

import gzip

import pytest

import lfgcore


def trees(numbers):
    return "".join(f"(S (NP-SBJ (NN owl{n})) (VP (VBD sang)))\n" for n in numbers)


def uses(source, **options):
    return lfgcore.extract(source, "english", **options).lemmas("V")["sing"]


@pytest.mark.parametrize(
    ("name", "data", "total"),
    [
        ("a.mrg~", trees(range(30)).encode(), 30),
        ("a.mrg.gz", gzip.compress(trees(range(30)).encode()), 30),
        ("laid-out.mrg", trees(range(30)).replace(" (VP", "\n  (VP").encode(), 30),
        ("part.mrg", trees([7]).encode(), 30),
        ("edited.mrg", trees([*range(29), 99]).encode(), 31),
        ("new-and-old.mrg", trees([*range(100, 150), *range(30)]).encode(), 80),
        ("chance.mrg", trees([7, 100, 101]).encode(), 33),
    ],
)
def test_what_a_second_file_repeats_counts_once(tmp_path, caplog, name, data, total):
    (tmp_path / "a.mrg").write_text(trees(range(30)))
    (tmp_path / name).write_bytes(data)
    assert uses(tmp_path) == total
    assert ("--keep-duplicates" in caplog.text) == (name != "chance.mrg")
    assert uses(tmp_path, keep_duplicates=True) >= 31


def test_a_file_that_is_reached_twice(tmp_path):
    (tmp_path / "a.mrg").write_text(trees([1, 1, 1]))
    (tmp_path / "link.mrg").symlink_to("a.mrg")
    assert uses([tmp_path, tmp_path / "a.mrg"]) == 3


def test_the_same_sentences_as_dependencies(tmp_path, conllu):
    (tmp_path / "a.conllu").write_text(conllu("owl1 owl NOUN 2 nsubj; sang sing VERB 0 root"))
    (tmp_path / "a.mrg").write_text(trees([1]))
    assert uses(tmp_path) == 1


def test_the_rest_of_a_file_keeps_its_numbers(tmp_path):
    (tmp_path / "a.mrg").write_text(trees(range(9)))
    (tmp_path / "b.mrg").write_text(trees([*range(9), 99]))
    lexicon = lfgcore.extract(tmp_path, "english", keep_uses=True)
    assert lfgcore.uses(lexicon, "sing")[-1]["sentence_id"] == "b_10"


def test_only_real_documentation_is_passed_over_and_it_is_counted(lfg, tmp_path):
    texts = "readme_novel.txt license_to_kill.txt LICENSE_TO_KILL.txt citation-study.txt".split()
    others = "README.md 00README LICENSE-MIT license.txt README_tagset.txt .hidden".split()
    (folder := tmp_path / "corpus").mkdir()
    for number, name in enumerate(texts + others):
        (folder / name).write_text(trees([number]))
    (folder / "z.bak").write_text(trees([0]))
    told = lfg("english", "extract", folder, "-o", tmp_path / "a.db").stderr
    assert "4 trees" in told
    for part in ("7 files skipped", "5 documentation", "1 hidden", "1 repeated"):
        assert part in told
