import functools
import importlib.util
import logging
import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

import lfgcore

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def environment(tmp_path_factory):
    os.environ["OMP_NUM_THREADS"] = "1"  # on tiny networks, threads only wait for each other
    os.environ["XDG_CACHE_HOME"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(autouse=True)
def usual_logging():
    yield
    logging.getLogger("lfgcore").setLevel(logging.NOTSET)  # the benchmarks quieten it


def pytest_sessionstart():
    for built in (ROOT / "lfgcore").rglob("*.so"):
        for source in built.parent.glob(built.name.split(".")[0] + ".p*"):
            if source.stat().st_mtime > built.stat().st_mtime:
                pytest.exit(f"{source} is newer than its compiled module: run make test", 1)


def pytest_collection_modifyitems(items):
    """The longest file goes first, so that no core waits for it at the end."""
    items.sort(key=lambda item: item.path.name != "test_installation.py")


@pytest.fixture(scope="session")
def gold():
    folder = Path(os.environ.get("CORPORA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("the real corpora are absent; set CORPORA to their folder")
    return folder


@pytest.fixture(scope="session")
def corpora(gold):
    """The same folder, for the tests that read whole corpora."""
    if os.environ.get("SKIP_SLOW"):
        pytest.skip("it reads whole corpora, and SKIP_SLOW is set")
    return gold


@pytest.fixture(scope="session")
def pipeline():
    """Skips the test unless this spaCy pipeline is installed."""

    def pipeline(name):
        if not os.environ.get("CI") and importlib.util.find_spec(name) is None:
            pytest.skip(f"the spaCy pipeline {name} is absent; run: make pipelines")
        return name

    return pipeline


@pytest.fixture(scope="session")
def conllu():
    """CoNLL-U from "form lemma tag head relation [features]; …". A tag is UPOS or UPOS/XPOS."""

    def conllu(words):
        rows = []
        for number, word in enumerate(words.split(";"), 1):
            form, lemma, tags, head, relation, *features = word.split()
            upos, _, xpos = tags.partition("/")
            cells = [number, form, lemma, upos, xpos or "_", *(features or "_"), head, relation]
            rows.append("\t".join(map(str, [*cells, "_", "_"])))
        return "\n".join(rows) + "\n"

    return conllu


@pytest.fixture(scope="session")
def verbs(conllu):
    """The semantic forms of the verbs of such a sentence, with spaces between them."""

    def verbs(words, language, **options):
        annotated = lfgcore.annotate(conllu(words), language, **options)
        assert annotated.status == "connected"
        return " ".join(
            f"AUX:{p}" if p.pos == "AUX" else str(p)
            for p in annotated.predicates
            if p.pos in ("V", "AUX")
        )

    return verbs


@pytest.fixture(scope="session")
def sample():
    return ROOT / "plugins" / "english_ptb" / "lfg_english_ptb" / "sample.mrg"


@pytest.fixture(scope="session")
def lexicon_file(sample, tmp_path_factory):
    path = tmp_path_factory.mktemp("lexicon") / "sample.db"
    with lfgcore.extract(sample, "english") as lexicon:
        lexicon.save(path)
    return path


@pytest.fixture(scope="session")
def lfg():
    """Run the command; check its exit code, and that it shows no traceback."""

    def run(*args, code=0, stdin="", **env):
        done = subprocess.run(
            [sys.executable, "-m", "lfgcore", *map(str, args)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            env=os.environ | env,
            check=False,
        )
        assert "Traceback" not in done.stderr
        assert done.returncode == code, done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def shell():
    """Run a script of the manual in a folder, with lfg on the PATH, and give what it printed."""

    def shell(script, folder):
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        env = os.environ | {"PATH": path}
        done = subprocess.run(["sh", "-ec", script], cwd=folder, env=env, capture_output=True)
        assert done.returncode == 0, done.stderr
        return done.stdout.decode()

    return shell


@pytest.fixture(scope="session")
def readings():
    """The semantic forms of one class in a tree, each followed by its arguments' head words.

    Verbs come with the auxiliaries that head a phrase, which are all but Spanish *haber*.
    """

    def readings(tree, language, pos="V", mode="auto"):
        annotated = lfgcore.annotate(tree, language, mode=mode)
        assert annotated.status == "connected"
        return [
            " ".join(
                [str(p)]
                + ["+".join(annotated.tokens[at - 1] for at in a.tokens) or "_" for a in p.args]
            )
            for p in annotated.predicates
            if p.pos == pos or (pos == "V" and p.pos == "AUX" and p.lemma != "haber")
        ]

    return readings


@pytest.fixture(scope="session")
def sample_tree():
    """The one tree of a plugin's sample whose words start so."""

    @functools.cache
    def trees(language):
        (path,) = [
            *ROOT.glob(f"plugins/{language}_*/*/sample.*"),
            *ROOT.glob(f"lfgcore/extension/{language}/sample.*"),
        ]
        found = lfgcore.read(path, language=language, strict=True)
        return {" ".join(w for w in tree.leaves() if w[0] != "*"): tree for tree in found}

    def sample_tree(language, start=None):
        if start is None:
            return list(trees(language).values())
        (tree,) = [tree for text, tree in trees(language).items() if text.startswith(start)]
        return tree

    return sample_tree
