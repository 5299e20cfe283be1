"""Folders: what counts once, and what is passed over."""

import gzip
from pathlib import Path

import pytest

import lfgcore

CASES = Path(__file__).parents[1] / "cases" / "repeats"


def trees(numbers):
    return "".join(f"(S (NP-SBJ (NN owl{n})) (VP (VBD sang)))\n" for n in numbers)


def uses(source, **options):
    return lfgcore.extract(source, "english", **options).lemmas("V")["sing"]


@pytest.mark.parametrize(
    ("name", "data", "total"),
    [
        ("a.mrg~", trees(range(30)).encode(), 30),
        ("a.mrg.gz", gzip.compress(trees(range(30)).encode()), 30),
        ("a (1).mrg", trees(range(30)).replace(" (VP", "\n  (VP").encode(), 30),
        ("a.mrg.bak", trees([*range(29), 99]).encode(), 31),
    ],
)
def test_a_copy_with_the_same_name_counts_once(tmp_path, caplog, name, data, total):
    (tmp_path / "a.mrg").write_text(trees(range(30)))
    (tmp_path / name).write_bytes(data)
    assert uses(tmp_path) == total
    assert "--keep-duplicates" in caplog.text
    assert uses(tmp_path, keep_duplicates=True) == 60


def test_other_repeats_are_data_and_get_a_warning(tmp_path, caplog):
    for name in "ab":
        (tmp_path / name).write_text(trees([*range(30), 1]))
    assert uses(tmp_path) == 62
    assert "--drop-repeats" in caplog.text
    assert uses(tmp_path, drop_repeats=True) == uses(tmp_path / "a", drop_repeats=True) == 30


@pytest.mark.parametrize("names", ["ab", "ba"])
@pytest.mark.parametrize(("shared", "total"), [(499, 1598), (500, 1100), (900, 1500)])
def test_a_thousand_words_in_a_row_are_no_chance(tmp_path, names, shared, total):
    (tmp_path / names[0]).write_text(trees(range(shared)))
    around = [*range(2000, 2300), *range(shared), *range(3000, 3300)]
    (tmp_path / names[1]).write_text(trees(around))
    assert uses(tmp_path) == total


def test_a_long_copy_may_repeat_itself(tmp_path):
    for name in "ab":
        (tmp_path / name).write_text(trees(n * (n % 7 > 1) for n in range(1, 1203)))
    assert uses(tmp_path) == 1202


@pytest.mark.parametrize(("name", "total"), [("news-7", 1), ("7", 2), ("s7", 2)])
def test_a_telling_id_shows_a_copy(tmp_path, conllu, name, total):
    rows = conllu("Owls owl NOUN 2 nsubj; sang sing VERB 0 root")
    for file in "ab":
        (tmp_path / file).write_text(f"# sent_id = {name}\n{rows}")
    assert uses(tmp_path) == total


@pytest.mark.parametrize(("folder", "verb", "count"), [("caps", "sue", 2), ("run", "see", None)])
def test_cases_in_either_order(folder, verb, count):
    paths = sorted((CASES / folder).iterdir())
    count = count or sum(path.read_text().count("\n") for path in paths)
    for order in (paths, paths[::-1]):
        assert lfgcore.extract(order, "english").lemmas("V") == {verb: count}


@pytest.mark.parametrize(("folder", "count"), [("exp", 50), ("ord", 6)])
def test_participants_may_say_the_same(folder, count):
    assert len(list(lfgcore.sentences(CASES / folder, "english"))) == count


def test_mixed_modes_give_one_lexicon_compressed_or_not(tmp_path, monkeypatch):
    monkeypatch.setattr("lfgcore.run.reading.events.TREE_RANGE", 70_000)
    tree = "(S (NP-SBJ-1 (PRP We)) (VP (VBD {}) (PP{} (IN on) (NP (-NONE- *T*-1)))))\n"
    text = tree.format("relied", "-CLR") * 1400 + tree.format("depended", "") * 1300
    (tmp_path / "a").write_text(text)
    (tmp_path / "b").write_bytes(gzip.compress(text.encode()))
    plain, packed = (lfgcore.extract(tmp_path / name, "english") for name in "ab")
    assert lfgcore.export(plain) == lfgcore.export(packed)
    assert [*plain.provenance.modes.values()] == [*packed.provenance.modes.values()]


def test_a_file_that_is_reached_twice(tmp_path):
    (tmp_path / "a.mrg").write_text(trees([1, 1, 1]))
    (tmp_path / "link.mrg").symlink_to("a.mrg")
    assert uses([tmp_path, tmp_path / "a.mrg"]) == 3


def test_the_same_sentences_as_dependencies(tmp_path, conllu):
    (tmp_path / "a.conllu").write_text(conllu("owl1 owl NOUN 2 nsubj; sang sing VERB 0 root"))
    (tmp_path / "a.mrg").write_text(trees([1]))
    assert uses(tmp_path) == 1


def test_the_rest_of_a_file_keeps_its_numbers(tmp_path):
    (tmp_path / "b.mrg").write_text(trees(range(29)))
    (tmp_path / "b.mrg~").write_text(trees([*range(29), 99]))
    lexicon = lfgcore.extract(tmp_path, "english", keep_uses=True)
    assert lfgcore.uses(lexicon, "sing")[-1]["sentence_id"] == "b_30"


def test_only_real_documentation_is_passed_over_and_it_is_counted(lfg, tmp_path):
    texts = "readme_novel.txt license_to_kill.txt LICENSE_TO_KILL.txt citation-study.txt".split()
    others = "README.md 00README LICENSE-MIT license.txt README_tagset.txt .hidden".split()
    (folder := tmp_path / "corpus").mkdir()
    for number, name in enumerate(texts + others):
        (folder / name).write_text(trees([number]))
    (folder / "readme_novel.txt.bak").write_text(trees([0]))
    told = lfg("english", "extract", folder, "-o", tmp_path / "a.db").stderr
    assert "4 trees" in told
    for part in ("7 files skipped", "5 documentation", "1 hidden", "1 repeated"):
        assert part in told
