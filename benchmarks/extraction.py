"""The whole of ``extract``: against peers that merely read, on two cores, and as input grows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.resources import files
from itertools import cycle, islice
from pathlib import Path

from benchmarks.measuring import Figure, Run, best, extract, joined, python

TIGER_SENTENCES = 50_000

# The clock starts after the import, so NLTK's start-up is not held against it.
_NLTK = """
import sys, time, nltk
from nltk.corpus.reader import BracketParseCorpusReader
nltk.data.path.append(sys.argv[1])
start = time.perf_counter()
for tree in BracketParseCorpusReader(sys.argv[1], r".*\\.tree").parsed_sents():
    pass
print(time.perf_counter() - start)
"""
_CONLLU = """
import sys, time, pathlib, conllu
start = time.perf_counter()
for path in pathlib.Path(sys.argv[1]).glob("*.conllu"):
    for sentence in conllu.parse_incr(path.open(encoding="utf-8")):
        pass
print(time.perf_counter() - start)
"""


def _peer(script: str, corpus: Path) -> Run:
    run = python("-c", script, corpus)
    return run._replace(seconds=float(run.printed))


def _tiger_file(source: Path, target: Path, size: int) -> Path:
    """The sentences of a small corpus, over and over."""
    texts = (path.read_text(encoding="utf-8") for path in sorted(source.glob("*.xml")))
    sentences = [found for text in texts for found in re.findall(r"(?s)<s .*?</s>", text)]
    body = "\n".join(islice(cycle(sentences), size))
    target.write_text(f"<corpus><body>\n{body}\n</body></corpus>\n", encoding="utf-8")
    return target


def one_core(corpora: Path, folder: Path) -> Iterator[Figure]:
    craft, gum, out = corpora / "english" / "craft", corpora / "universal" / "en_gum", folder / "db"
    tiger = _tiger_file(corpora / "german" / "pcc", folder / "large.xml", TIGER_SENTENCES)
    small = [corpora / "english" / name for name in ("wsj", "masc")]
    nltk, english, as_small, spanish, german, universal, conllu = best(
        partial(_peer, _NLTK, craft),
        partial(extract, "english", craft, out),
        partial(extract, "english", small[0], out, small[1]),
        partial(extract, "spanish", corpora / "spanish" / "cess", out),
        partial(extract, "german", tiger, out),
        partial(extract, "universal", gum, out),
        partial(_peer, _CONLLU, gum),
        rounds=5,
    )
    yield Figure("craft: words a second", english.rate)
    yield Figure("craft: time / NLTK reading it", english.seconds / nltk.seconds, most=0.6)
    yield Figure("craft: peak memory, MB", english.megabytes, most=300)
    yield Figure("words a second, wsj and masc / cess", as_small.rate / spanish.rate, most=2)
    yield Figure("words a second, craft / TIGER", english.rate / german.rate, most=2)
    yield Figure("50,000 TIGER sentences: peak memory, MB", german.megabytes, most=300)
    yield Figure("en_gum: time / conllu reading it", universal.seconds / conllu.seconds, most=2)


def two_cores(corpora: Path, folder: Path) -> Iterator[Figure]:
    """Two runs at once show what the machine itself can give."""
    large = folder / "large.tree"
    large.write_bytes(joined(corpora / "english" / "craft", "*.tree") * 8)

    def side_by_side() -> Run:
        with ThreadPoolExecutor() as pool:
            return max(pool.map(partial(extract, "english", large), (folder / "a", folder / "b")))

    jobs = (partial(extract, "english", large, folder / "db", jobs=n) for n in (1, 2))
    one, two, both = best(*jobs, side_by_side, rounds=4)
    yield Figure("one file of 5 million words: words a second", one.rate)
    yield Figure("speed of two jobs / one", one.seconds / two.seconds, least=1.7)
    yield Figure("throughput of two separate runs / one", 2 * one.seconds / both.seconds)


def growth(corpora: Path, folder: Path) -> Iterator[Figure]:
    """Each corpus is one file, and then that file's contents ten times over."""
    tiger = _tiger_file(corpora / "german" / "pcc", folder / "tiger", 5000)
    text = joined(corpora / "english" / "text", "state*/*.txt")[:50_000]
    cases = {
        "Penn brackets": ("english", joined(corpora / "english" / "wsj", "wsj_*")),
        "CESS brackets": ("spanish", joined(corpora / "spanish" / "cess", "*.tbf")),
        "CTB brackets": ("chinese", (files("lfg_chinese_ctb") / "sample.fid").read_bytes() * 50),
        "AnCora XML": ("spanish", joined(corpora / "spanish" / "ancora-xml", "*.xml") * 200),
        "TIGER-XML": ("german", tiger.read_bytes()),
        "NEGRA export": (
            "german",
            (files("lfg_german_tiger") / "sample.export").read_bytes() * 100,
        ),
        "CoNLL-U": ("universal", joined(corpora / "universal" / "en_gum", "*.conllu")),
        "text": ("english", text),
    }
    for name, (language, data) in cases.items():
        runs = []
        for times in (1, 10):
            (folder / "in").write_bytes((data + b"\n\n") * times)
            options = ["--text", "--no-cache"] * (name == "text")
            runs.append(extract(language, folder / "in", folder / "db", *options))
        yield Figure(f"{name}: time", runs[1].seconds / runs[0].seconds, most=11)
        yield Figure(f"{name}: memory", runs[1].megabytes / runs[0].megabytes, most=1.5)
