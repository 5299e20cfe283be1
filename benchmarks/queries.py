"""Questions about one verb, to a lexicon of a million uses."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import lfgcore
from benchmarks.measuring import Figure, Run, best, lfg

_COPIES = {"small": 1, "large": 6}
"""Of ``craft``, each in a folder of its own."""
_QUERIES = (
    "show {} give --where genre=0", "show {} give --by genre", "uses {} give --sample 20",
    "norms {} --verbs give --by genre", "alternation {} dative --verbs give",
)  # fmt: skip


def _lexicon(corpora: Path, folder: Path, copies: int) -> Path:
    for copy in range(copies):
        (own := folder / str(copy)).mkdir(parents=True)
        for path in (corpora / "english" / "craft").glob("*.tree"):
            (own / path.name).write_bytes(path.read_bytes())
    lexicon = folder.with_suffix(".db")
    lfg("english", "extract", folder, "--keep-uses", "--keep-duplicates", "-o", lexicon)
    return lexicon


def queries(corpora: Path, folder: Path) -> Iterator[Figure]:
    def ask(query: str, lexicon: Path) -> Run:
        return lfg(*(lexicon if word == "{}" else word for word in query.split()))

    small, large = (_lexicon(corpora, folder / name, n) for name, n in _COPIES.items())
    with lfgcore.Lexicon.open(large) as lexicon:
        yield Figure("thousand uses", sum(lexicon.lemmas().values()) / 1000, least=1000)
    jobs = (partial(ask, query, large) for query in ("show {} give", *_QUERIES))
    show, *others = best(*jobs, rounds=5)
    for query, run in zip(_QUERIES, others, strict=True):
        name = query.replace(" {}", "")
        yield Figure(f"{name}: time / show", run.seconds / show.seconds, most=2)
        growth = run.megabytes / ask(query, small).megabytes
        yield Figure("  memory / that for a sixth of the corpus", growth, most=1.1)
    sketch = ask("sketch {} give --json", large)
    yield Figure("sketch give: time / show", sketch.seconds / show.seconds)
    yield Figure("  peak memory, MB", sketch.megabytes, most=400)
