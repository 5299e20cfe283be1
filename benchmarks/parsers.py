"""The chart parser against NLTK's, and raw text through the neural parser."""

from __future__ import annotations

import time
from collections.abc import Iterator
from math import isclose, log
from pathlib import Path

import nltk
import numpy as np

import lfgcore
from benchmarks.measuring import Figure, extract, lfg, python
from lfgcore.parsing.pcfg.chart import Chart, Rule, Tables
from lfgcore.parsing.stripping import masked, stripped
from lfgcore.registry import get_language
from lfgcore.run.read import Corpus, sentences
from lfgcore.trees.formats.nltk_trees import to_nltk

_WORDS, _SENTENCES = 15, 4
_BNC = 90e6

_TIMED = """
import atexit, sys, time, onnxruntime
from lfgcore.cli import main
run, inside = onnxruntime.InferenceSession.run, []
def timed(*args):
    start = time.perf_counter()
    found = run(*args)
    inside.append(time.perf_counter() - start)
    return found
onnxruntime.InferenceSession.run = timed
atexit.register(lambda: print(sum(inside), flush=True))
main(sys.argv[1:])
"""


def chart(corpora: Path, folder: Path) -> Iterator[Figure]:
    """Both get the unsmoothed grammar of ``wsj``, and must find the same best probability."""
    wsj, reader = corpora / "english" / "wsj", get_language("english").own.reader
    read = sentences(Corpus([str(wsj)], reader), reader, False)
    trees = [to_nltk(masked(stripped(sentence.nodes), None, False)) for sentence in read]
    chosen = [tree.leaves() for tree in trees if len(tree.leaves()) == _WORDS][:_SENTENCES]
    vocabulary = {word for words in chosen for word in words}
    root = nltk.Nonterminal("ROOT")
    grammar = nltk.induce_pcfg(root, [rule for tree in trees for rule in tree.productions()])
    rules = [r for r in grammar.productions() if r.is_nonlexical()]
    lexical = [r for r in grammar.productions() if r.is_lexical() and r.rhs()[0] in vocabulary]
    tables = Tables([Rule(r.lhs(), r.rhs(), log(r.prob())) for r in rules], [], {})
    # NLTK tries every rule on every span, so the other words' rules would only slow it down.
    peer = nltk.ViterbiParser(nltk.CFG(root, rules + lexical))
    if hasattr(peer, "_max_time"):
        peer._max_time = None

    def ours(words: list[str]) -> float:
        scores = np.full((len(words), tables.whole), -np.inf, np.float32)
        for rule in lexical:
            for at in (at for at, word in enumerate(words) if word == rule.rhs()[0]):
                scores[at, tables.numbers[rule.lhs()]] = log(rule.prob())
        return next(Chart(tables, scores).best(root))[0]

    ours(chosen[0])  # compiles
    start = time.perf_counter()
    found = [ours(words) for words in chosen * 25]
    middle = time.perf_counter()
    wanted = [log(next(peer.parse(words)).prob()) for words in chosen]
    own, theirs = (middle - start) / 25, time.perf_counter() - middle
    assert all(isclose(a, b, rel_tol=1e-5) for a, b in zip(found, wanted, strict=False))
    yield Figure("rules", len(rules) + len(lexical))
    yield Figure("15 words, exactly: ms", 1000 * own / len(chosen))
    yield Figure("speed / NLTK's ViterbiParser", theirs / own, least=5000)
    lfg("english", "train", wsj, "-o", folder / "model")
    (folder / "in").write_text(next(" ".join(t.leaves()) for t in trees if len(t.leaves()) == 40))
    command = (
        "english",
        "parse",
        folder / "in",
        "--tokenized",
        "--exact",
        "--model",
        folder / "model",
    )
    lfg(*command)  # compiles
    yield Figure("the whole process on 40 words, exactly: MB", lfg(*command).megabytes, most=200)


def text(corpora: Path, folder: Path) -> Iterator[Figure]:
    """The PCFG is trained on the shipped model's trees."""
    english = corpora / "english"
    masc = sorted((english / "masc").glob("*.mrg"))
    genres = ("academic", "court", "interview", "news")
    gum = [path for genre in genres for path in sorted(english.glob(f"gum/GUM_{genre}_*"))]
    trees = [*(path for path in masc if path not in masc[2::5]), *gum, english / "craft"]
    lfg("english", "train", *trees, "-o", folder / "pcfg")
    speeches = b"\n".join(path.read_bytes() for path in sorted(english.glob("text/state*/*.txt")))
    for name, size in (("short", 30_000), ("long", 600_000)):
        (folder / name).write_text(speeches[:size].decode("cp1252", "ignore"), "utf-8")
    lfgcore.parse("This compiles the decoder.", "english")
    options = ("--text", "--no-cache")
    neural = extract("english", folder / "short", folder / "db", *options)
    pcfg = extract(
        "english", folder / "short", folder / "db", *options, "--model", folder / "pcfg", "--exact"
    )
    yield Figure("5,000 words: speed / the exact PCFG", pcfg.seconds / neural.seconds, least=1)
    command = ("english", "extract", folder / "long", "-o", folder / "db", "--jobs", 1, *options)
    run = python("-c", _TIMED, *command)
    yield Figure("100,000 words: words a second", run.rate)
    yield Figure("time inside ONNX Runtime, %", 100 * float(run.printed) / run.seconds, least=70)
    yield Figure("peak memory, MB", run.megabytes, most=1000)
    yield Figure("projected for the BNC, core hours", _BNC / run.rate / 3600)
    reader, start = get_language("english").text_reader(False), time.perf_counter()
    records = (r for section in Corpus([str(folder / "long")], reader) for r in section.records)
    words = sum(len(record.text.split()) for record in records)
    yield Figure(
        "cutting text into sentences: words a second", words / (time.perf_counter() - start)
    )
