"""Text as people keep it."""

import json

import pytest

import lfgcore
from lfgcore.errors import InputError
from lfgcore.registry import get_language
from lfgcore.run.read import Corpus
from tests.files.documents import FILES, ONE, PLAIN, TEXTS, TWO, zipped


@pytest.fixture
def read(tmp_path):
    def read(name, data, **options):
        (tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
        reader = get_language("english").text_reader(False)
        sections = Corpus([str(tmp_path / name)], reader, **options)
        return [record.text for section in sections for record in section.records]

    return read


@pytest.mark.parametrize("name", FILES)
def test_a_document_gives_its_plain_text(read, name):
    assert read(name, FILES[name]) == PLAIN


@pytest.mark.parametrize(
    ("line", "sentence"),
    [
        ("{}/NNP sold/VBD tea/NN ./.", "{} sold tea ."),
        ("{} sold tea .", "{} sold tea ."),
        ("{} , I won .", "{} , I won ."),
    ],
)
def test_sentences_of_one_length_are_not_taken_for_columns(read, line, sentence):
    names = ("Ann", "Tom", "Ida", "Max")
    found = read("a", "".join(line.format(name) + "\n" for name in names))
    assert found == [sentence.format(name) for name in names]


@pytest.mark.parametrize("name", TEXTS)
def test_however_it_was_saved(read, name):
    assert read(name, TEXTS[name].replace("\n", "\r\n").encode("utf-16")) == PLAIN


@pytest.mark.parametrize("name", ["a.jsonl", "a.csv", "a.html", "a.md", "a.srt", "a.docx"])
def test_the_contents_tell_the_format(read, name):
    assert read("input", FILES[name]) == PLAIN


@pytest.mark.parametrize(
    "text",
    [
        "Well, text, they said\nand/or left.",
        "See <b> and 3 < 4 in the notes.",
        "Police arrest man\nPrices rise again\nMayor sells boat\n",
        "He said (and she agreed (I think)) that it rained.",
    ],
)
def test_plain_text_is_not_taken_for_a_format(read, text):
    assert " ".join(read("a.txt", text)).split()[0] == text.split()[0].rstrip(",")


def test_a_field_is_asked_for_when_two_could_be_the_text(read):
    table = f"question,answer\n{ONE},{TWO}\n"
    with pytest.raises(InputError, match="--field; it has: question, answer"):
        read("a.csv", table)
    assert read("a.csv", table, field="answer") == read("a.csv", table, field="2") == PLAIN[1:]
    with pytest.raises(InputError, match="no field 'body'"):
        read("a.jsonl", json.dumps({"text": ONE}), field="body")


def test_a_broken_record_costs_only_itself(read, caplog):
    lines = [json.dumps({"text": ONE}), '{"text": "It was cut', json.dumps({"text": TWO})]
    assert read("a.jsonl", "\n".join(lines)) == PLAIN
    assert "a.jsonl:2: not valid JSON" in caplog.text
    with pytest.raises(InputError, match=r"a\.jsonl:2: not valid JSON"):
        read("a.jsonl", "\n".join(lines), strict=True)


def test_a_quotation_mark_in_tsv_opens_no_cell(read):
    assert len(read("a.tsv", f'id\ttext\n1\t"{ONE}\n2\t{TWO}\n')) == 2


def test_json_of_any_size_is_read(read):
    records = [{"text": f"{ONE} " * 50_000}] + [{"text": TWO, "more": "x" * 300}] * 1000
    assert len(read("a.json", json.dumps(records))) == 51_000


@pytest.mark.parametrize(
    ("data", "advice"),
    [
        (b"%PDF-1.4\n1 0 obj\n", "pdftotext"),
        (rb"{\rtf1\ansi She sold the boat.}", "pandoc"),
        (b"\xd0\xcf\x11\xe0\0\0", r"\.docx"),
        (zipped({"xl/workbook.xml": "<a/>"}), "save it as CSV"),
    ],
)
def test_what_is_not_read_is_refused_with_a_way_out(read, data, advice):
    with pytest.raises(InputError, match=advice):
        read("a", data)


@pytest.mark.parametrize("name", ["a.jsonl", "a.html", "a.docx", "tagged.txt", "a.csv"])
def test_a_document_given_as_trees_names_the_option(tmp_path, name):
    (tmp_path / name).write_bytes(FILES[name])
    with pytest.raises(InputError, match="with --text"):
        lfgcore.extract(tmp_path, "english")


def test_a_line_of_30_megabytes_loses_no_sentence(tmp_path):
    sentence = "The old harbour master of the northern town sold Ann the boat. "
    (tmp_path / "a").write_text(sentence * (count := 30_000_000 // len(sentence)))
    sections = Corpus([str(tmp_path)], get_language("english").text_reader(False, False))
    found = [record.text for section in sections for record in section.records]
    assert (len(found), set(found)) == (count, {sentence.strip()})


@pytest.mark.parametrize(
    "text",
    [
        "The prices of the boats rose in each of the years\n1990, 1991, 1992, 1993, 1994, 1995, "
        "1996, 1997\nand then fell.",
        "In 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997\nthe prices of the boats rose.",
    ],
)
def test_a_wrapped_line_of_numbers_stays_in_its_sentence(read, text):
    (sentence,) = read("a.txt", text)
    assert "1995" in sentence
