"""How the readers of documents, containers and archives grow. They only read, and do not parse."""

from __future__ import annotations

import io
import json
import random
import tarfile
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.measuring import Figure, python

_SENTENCES = 4000
_READ = """
import sys
from lfgcore.run.read import Corpus
from lfgcore.registry import get_language
english = get_language("english")
reader = english.input_reader if sys.argv[2] == "trees" else english.text_reader(False, False)
print(sum(len(section.records) for section in Corpus([sys.argv[1]], reader, once=True)))
"""
_TREE = "(ROOT (S (NP (NNP {0})) (VP (VBD sold) (NP (NN tea)))))"
_WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
_BOOK = {
    "META-INF/container.xml": '<container><rootfile full-path="b.opf"/></container>',
    "b.opf": '<package><item id="a" href="a.html"/><itemref idref="a"/></package>',
}

# By the name of a file: its start, the text for each name that is filled in, and its end.
_TEXTS = {
    "a.jsonl": ("", '{{"text": "{0} sold tea."}}\n', ""),
    "a.csv": ("id,text\n", "1,{0} sold tea.\n", ""),
    "a.html": ("<html>", "<p>{0} <b>sold</b> tea.</p>\n", "</html>"),
    "a.md": ("", "{0} **sold** tea.\n\n", ""),
    "a.srt": ("", "1\n00:00:01,000 --> 00:00:02,000\n{0} sold tea.\n\n", ""),
    "a.cha": ("@Begin\n", "*CHI:\t{0} [/] {0} sold tea .\n", "@End\n"),
    "tagged": ("", "{0}/NNP sold/VBD tea/NN ./.\n", ""),
    "vertical": ("", "<s>\n{0}\tNNP\nsold\tVBD\n.\tSENT\n</s>\n", ""),
    "one line": ("", "{0} sold tea. ", ""),
    "a.docx": (
        f"<w:document {_WORD}><w:body>",
        "<w:p><w:r><w:t>{0} sold tea.</w:t></w:r></w:p>",
        "</w:body></w:document>",
    ),
    "a.epub": ("<html>", "<p>{0} sold tea.</p>\n", "</html>"),
}
_TREES = {
    "CoNLL-2012": ("", "a 0 0 {0} NNP (TOP(S(NP*) -\na 0 1 sold VBD (VP*))) -\n\n", ""),
    "CoNLL-2009": ("", "1\t{0}\t_\t_\tVB\t_\t_\t_\t0\t_\tROOT\t_\t_\t_\n\n", ""),
    "CoreNLP XML": ("<root><document>\n", f"<parse>{_TREE}</parse>\n", "</document></root>"),
    "CoreNLP JSON": (
        '{"sentences": [',
        '{{"index": 0, "parse": ' + json.dumps(_TREE) + "}},\n",
        "0]}",
    ),
    "a.tar.xz": ("", f"{_TREE}\n", ""),
}


def _zipped(members: dict[str, str]) -> bytes:
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return packed.getvalue()


def _tarred(text: str) -> bytes:
    with tarfile.open(fileobj=(packed := io.BytesIO()), mode="w:xz") as archive:
        member = tarfile.TarInfo("a")
        member.size = len(text)
        archive.addfile(member, io.BytesIO(text.encode()))
    return packed.getvalue()


_PACKED: dict[str, Callable[[str], bytes]] = {
    "a.docx": lambda text: _zipped({"word/document.xml": text}),
    "a.epub": lambda text: _zipped(_BOOK | {"a.html": text}),
    "a.tar.xz": _tarred,
}
_HELD_WHOLE = ("a.md", "a.srt", "a.docx")
"""Their libraries take a whole file, so their memory may grow as it does."""


def other_formats(corpora: Path, folder: Path) -> Iterator[Figure]:
    chance = random.Random(0)
    names = ["".join(chance.choices("abcdefgh", k=8)).title() for _ in range(10 * _SENTENCES)]
    for name, (start, each, end) in (_TEXTS | _TREES).items():
        runs = []
        for count in (_SENTENCES, len(names)):
            text = start + "".join(map(each.format, names[:count])) + end
            (folder / name).write_bytes(_PACKED.get(name, str.encode)(text))
            runs.append(python("-c", _READ, folder / name, "trees" if name in _TREES else "text"))
            assert int(runs[-1].printed) == count, name
        most = 11 if name in _HELD_WHOLE else 1.5
        yield Figure(f"{name}: time", runs[1].seconds / runs[0].seconds, most=11)
        yield Figure(f"{name}: memory", runs[1].megabytes / runs[0].megabytes, most=most)
