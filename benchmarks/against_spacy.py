"""Text to lexicon, against what spaCy alone takes for the same text. Start-up is included."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measuring import Figure, Run, best, extract, python

_WORDS = 60_000
_OPTIONS = ("--text", "--no-cache")
_TREEBANKS = {
    "german": ("de_core_news_md", "de_gsd"),
    "spanish": ("es_core_news_md", "es_ancora"),
    "chinese": ("zh_core_web_md", "zh_gsdsimp"),
}

# What a user would write: count each verb with the relations of its dependents.
_SCRIPT = """
import collections, sys, spacy
frames = collections.Counter()
lines = filter(str.strip, open(sys.argv[2], encoding="utf-8"))
for doc in spacy.load(sys.argv[1], exclude=["ner"]).pipe(lines, batch_size=64):
    for word in doc:
        if word.pos_ == "VERB":
            frames[word.lemma_, *(child.dep_ for child in word.children)] += 1
print(len(frames))
"""


def _timed(language: str, pipeline: str, text: Path, *models: str | None) -> list[Run]:
    """The script, and then extraction with each model. None is the default."""
    ours = (
        partial(extract, language, text, text.with_suffix(".db"), *_OPTIONS, *options)
        for options in (("--model", model) if model else () for model in models)
    )
    return best(partial(python, "-c", _SCRIPT, pipeline, text), *ours, rounds=2)


def english(corpora: Path, folder: Path) -> Iterator[Figure]:
    speeches = sorted((corpora / "english").glob("text/state*/*.txt"))
    lines, words = [], 0
    for line in (line for path in speeches for line in path.read_text("cp1252").splitlines()):
        if words < _WORDS:
            lines.append(line)
            words += len(line.split())
    (folder / "text").write_text("\n".join(lines), "utf-8")
    script, default, fast = _timed("english", "en_core_web_md", folder / "text", None, "fast")
    name = "60,000 words: time / a script over en_core_web_md"
    yield Figure(name, default.seconds / script.seconds, most=3)
    yield Figure("  with --model fast", fast.seconds / script.seconds, most=1)


def pipelines(corpora: Path, folder: Path) -> Iterator[Figure]:
    """On the text of a UD treebank, a sentence to a paragraph."""
    for language, (pipeline, stem) in _TREEBANKS.items():
        lines = (corpora / "universal" / f"{stem}-ud-dev.conllu").read_text("utf-8").splitlines()
        texts = [line.removeprefix("# text = ") for line in lines if line.startswith("# text = ")]
        (folder / "text").write_text("\n\n".join(texts), "utf-8")
        models = {"spaCy": (f"spacy:{pipeline}", 1.3), "multilingual": ("multilingual", 4)}
        script, *runs = _timed(
            language, pipeline, folder / "text", *(m for m, _ in models.values())
        )
        for (name, (_, most)), run in zip(models.items(), runs, strict=True):
            ratio = run.seconds / script.seconds
            yield Figure(f"{language}, by {name}: time / spaCy alone", ratio, most=most)
            yield Figure("  peak memory, MB", run.megabytes, most=1000)
