"""The solver alone, start-up, keeping the uses, and opening the browser."""

from __future__ import annotations

import shutil
import time
from collections.abc import Iterator
from functools import partial, reduce
from itertools import islice
from pathlib import Path
from typing import Any

from nltk import FeatStruct

from benchmarks.measuring import Figure, best, extract, lfg, python
from lfgcore.fstructure import Equation, FStructure, Solver
from lfgcore.fstructure.equations import DOWN, UP
from lfgcore.fstructure.equations import Path as Route
from lfgcore.registry import get_language
from lfgcore.run.read import Corpus, sentences
from lfgcore.trees import Sentence
from lfgcore.trees.sentence import local_trees

_SENTENCES = 100


def _equations(sentence: Sentence) -> Iterator[Equation]:
    """On an index for each node. FeatStruct has no sets, so each member gets an attribute."""
    tree = get_language("english").own.annotator("clr").annotate(sentence)
    mothers = {d: at for at, daughters in local_trees(sentence.nodes) for d in daughters}

    def route(path: Any, up: int, down: int) -> Any:
        if isinstance(path, str):
            return str(path)
        return Route({UP: f"#n{up}", DOWN: f"#n{down}"}.get(path.root, path.root), path.attributes)

    for at, borne in enumerate(tree.equations()):
        own = [(mothers.get(at, at), e) for e in borne] + [
            (at, e) for e in tree.lexical_equations(at)
        ]
        for up, (left, right, member) in own:
            left, right = route(left, up, at), route(right, up, at)
            if member:
                left, right = Route(right.root, (*right.attributes, str(at))), left
            yield Equation(left, right)


def _feat_struct(equation: Equation) -> Any:
    whole = FeatStruct()
    value = equation.right if isinstance(equation.right, str) else FeatStruct()
    for path in (side for side in equation[:2] if isinstance(side, Route)):
        *above, last = (path.root, *path.attributes)
        reduce(lambda f, name: f.setdefault(name, FeatStruct()), above, whole)[last] = value
    return whole


def solver(corpora: Path, folder: Path) -> Iterator[Figure]:
    reader = get_language("english").own.reader
    trees = sentences(Corpus([str(corpora / "english" / "wsj")], reader), reader, False)
    ours = [list(_equations(sentence)) for sentence in islice(trees, _SENTENCES)]
    theirs = [[_feat_struct(equation) for equation in own] for own in ours]
    start, clashes = time.perf_counter(), []
    for own in ours:
        solution, unused = Solver(), FStructure.new()
        for equation in own:
            solution.add(equation, unused, unused)
        solution.settle()
        clashes.append(bool(solution.clashes))
    middle = time.perf_counter()
    solved = [reduce(lambda whole, part: whole and whole.unify(part), own) for own in theirs]
    ratio = (time.perf_counter() - middle) / (middle - start)
    assert clashes == [found is None for found in solved]
    yield Figure("speed / nltk.FeatStruct, an equation at a time", ratio, least=20)


def start_up(corpora: Path, folder: Path) -> Iterator[Figure]:
    extract("english", corpora / "english" / "craft", folder / "db")
    peer, usage, show, reference = best(
        partial(python, "-c", "import typer, pydantic"),
        partial(lfg, "--help"),
        partial(lfg, "show", folder / "db", "show"),
        partial(lfg, "show", "english", "give"),
        rounds=10,
    )
    yield Figure("lfg show english give / lfg --help", reference.seconds / usage.seconds, most=3)
    yield Figure("lfg --help / importing typer and pydantic", usage.seconds / peer.seconds, most=3)
    yield Figure("lfg show / the same", show.seconds / peer.seconds, most=3)


def uses(corpora: Path, folder: Path) -> Iterator[Figure]:
    craft = partial(extract, "english", corpora / "english" / "craft")
    plain, kept = best(partial(craft, folder / "a"), partial(craft, folder / "db", "--keep-uses"))
    yield Figure("craft: time with --keep-uses / without", kept.seconds / plain.seconds, most=1.5)
    yield Figure("craft: memory with / without", kept.megabytes / plain.megabytes, most=1.2)
    usage, listing = best(
        partial(lfg, "--help"), partial(lfg, "uses", folder / "db", "show"), rounds=10
    )
    yield Figure("lfg uses, for show / lfg --help", listing.seconds / usage.seconds, most=3)


def browser(corpora: Path, folder: Path) -> Iterator[Figure]:
    from playwright.sync_api import sync_playwright

    if not (chromium := shutil.which("chromium")):
        print("  skipped: Chromium is not on the PATH")
        return
    treebanks = (corpora / "english" / name for name in ("wsj", "masc", "craft", "gum"))
    lfg("english", "extract", *treebanks, "--keep-uses", "-o", folder / "db")
    lfg("report", folder / "db", "-o", folder / "a.html")
    lfg("report", "english", "-o", folder / "b.html")
    with sync_playwright() as playwright:
        chrome = playwright.chromium.launch(executable_path=chromium)

        def opening(address: str) -> float:
            page, start = chrome.new_page(), time.perf_counter()
            page.goto(f"{folder.as_uri()}/{address}")
            page.wait_for_selector(".entry")
            seconds = time.perf_counter() - start
            page.close()
            return seconds

        for title, address in {
            "the four English treebanks' report": "a.html",
            "that of the reference lexicon": "b.html",
            "that at a verb": "b.html#lemma=run",
        }.items():
            yield Figure(f"opening {title}, s", min(opening(address) for _ in range(5)), most=2)
