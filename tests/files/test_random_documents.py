"""Any sentences, written in any format, are read again; and any damage gives at most an error."""

import json
from contextlib import suppress
from xml.sax.saxutils import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lfgcore.dependencies import DependencyRules
from lfgcore.dependencies.reader import ConlluReader
from lfgcore.errors import InputError, TreeError
from lfgcore.files.documents import Document
from lfgcore.trees import Prose
from lfgcore.trees.text.readers import TextReader

WORDS = st.lists(st.sampled_from("owls hunt the café we're 12 naïve mice".split()), max_size=8)
SENTENCES = st.lists(
    WORDS.map(lambda words: " ".join(["They", "saw", *words, "it"])), min_size=2, max_size=6
)


def each(template):
    return lambda texts: "".join(
        template.format(escape(text), n=n, m=n + 1) for n, text in enumerate(texts)
    )


def around(opening, inner, closing=""):
    return lambda texts: opening.replace("COUNT", str(len(texts))) + inner(texts) + closing


def by_word(opening, template, closing):
    return lambda texts: "".join(
        opening + "".join(map(template.format, text.split())) + closing for text in texts
    )


FORMATS = {
    "chat": around("@Begin\n", each("*CHI:\t<they <saw> [>]> [/] {} .\n%mor:\tv|x .\n")),
    "coca": around("@@4001 ", each("{} . We @ @ @ @ @ @ @ @ @ @ left . <p> ")),
    "coca rows": around("1\t@@4001\t\tfo\n", by_word("", "2\t{0}\t{0}\tnn1\n", "3\t.\t.\ty\n")),
    "elan": around(
        '<ANNOTATION_DOCUMENT><TIER TIER_ID="A">\n',
        each("<ANNOTATION><ALIGNABLE_ANNOTATION><ANNOTATION_VALUE>{}.</ANNOTATION_VALUE>"
             "</ALIGNABLE_ANNOTATION></ANNOTATION>\n"),
        "</TIER></ANNOTATION_DOCUMENT>",
    ),
    "html": each("<p>{}<sup>1</sup>.</p>\n"),
    "mail": around("From: a@example.org\nSubject: Owls\n\n", each("> {}.\n>\n")),
    "nexis": each("{m} of 9 DOCUMENTS\n\nLENGTH: 9 words\n\n{}.\n\nLOAD-DATE: May 1\n\n"),
    "praat": around(
        'File type = "ooTextFile"\n"TextGrid"\n0 9 <exists> 1\n"IntervalTier" "A" 0 9 COUNT\n',
        each('{n} {m} "{}"\n'),
    ),
    "santa barbara": each("{n}.00 {m}.00\tANN:\t... (H) {} @@.\n"),
    "subrip": each("{m}\n00:00:0{n},000 --> 00:00:0{m},000\n{}.\n\n"),
    "talkbank": around("<CHAT>\n", by_word("<u>", "<w>{}</w>", '<t type="p"/></u>\n'), "</CHAT>"),
    "tcf": around("<D-Spin><text>", each("{}. "), "</text><tag>NN</tag></D-Spin>"),
    "tei": around("<TEI>\n", by_word("<s>", "<w>{}</w>", "<note>No.</note><pc>.</pc></s>\n")),
    "tweets": each('{{"text": "RT @a: {} https://t.co/x"}}\n'),
    "unpunctuated": lambda texts: "\n".join(texts).lower(),
    "webvtt": around("WEBVTT\n\n", each("NOTE a\n\ni{n}\n00:0{n}.0 --> 00:0{m}.0\n<v A>{}.\n\n")),
    "whisper": each("[00:0{n}.000 --> 00:0{m}.000] {}.\n"),
    "wikipedia": each('<doc id="{n}" url="u" title="Owl">\nOwl\n\n{}.[1]\n</doc>\n'),
}  # fmt: skip


def read(text):
    records = TextReader(Prose(), False).split_document(text.split("\n"), Document())
    return [record.text.lower().rstrip(". ") for record in records]


@pytest.mark.parametrize("name", FORMATS)
@settings(max_examples=15)
@given(SENTENCES)
def test_what_is_written_is_read(name, texts):
    assert read(FORMATS[name](texts)) == [text.lower() for text in texts]


@pytest.mark.parametrize("name", FORMATS)
@settings(max_examples=25)
@given(st.integers(0, 250), st.integers(0, 30), st.text('<>[]"&@:\t\n 1.-/', max_size=4))
def test_damage_gives_at_most_an_error(name, at, size, junk):
    text = FORMATS[name](["They saw it", "We hunt mice"])
    with suppress(InputError):
        assert all(read(text[:at] + junk + text[at + size :]))


@pytest.mark.parametrize("kind", ["stanza", "udpipe"])
@settings(max_examples=15)
@given(SENTENCES, st.integers(0, 400))
def test_a_parsers_rows(kind, texts, cut):
    rows = [[(n, word, int(n > 1)) for n, word in enumerate(text.split(), 1)] for text in texts]
    if kind == "stanza":
        words = [
            [{"id": n, "text": w, "head": h, "deprel": "dep"} for n, w, h in own] for own in rows
        ]
        text = json.dumps(words, indent=1)
    else:
        lines = (f'{n},"{word}",NA,{head},dep\n' for own in rows for n, word, head in own)
        text = "token_id,token,lemma,head_token_id,dep_rel\n" + "".join(lines)
    reader = ConlluReader(DependencyRules())
    trees = [reader.parse(record.text) for record in reader.split(text.split("\n"))]
    assert [" ".join(tree.tokens) for tree in trees] == texts
    with suppress(TreeError):
        assert all(reader.parse(own.text).tokens for own in reader.split(text[:cut].split("\n")))
