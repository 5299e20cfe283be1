"""The distributions, installed away from the checkout."""

import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from tests.released.surface import breaks

ROOT = Path(__file__).parent.parent
PLUGINS = sorted(path.parent.relative_to(ROOT) for path in ROOT.glob("plugins/*/pyproject.toml"))

pytestmark = pytest.mark.timeout(600)  # one of these compiles the core


def run(*command, cwd, **env):
    done = subprocess.run(
        command, cwd=cwd, env=os.environ | env, capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """A repository of the working tree's files, committed or not."""
    folder = tmp_path_factory.mktemp("clone")
    junk = shutil.ignore_patterns(".*", "build", "*.egg-info", "*.so", "__pycache__", "tests")
    shutil.copytree(ROOT, folder, ignore=junk, dirs_exist_ok=True)
    run("git", "init", "-q", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=t", "-c", "user.email=t@example.org", "commit", "-qm.", cwd=folder)
    return folder


def check(folder, lfg, sample, lexicon_file, compiled):
    scripts = folder / "venv" / "bin"
    assert bool(list(folder.glob("venv/**/lfgcore/*/solver.*.so"))) == compiled
    assert "accept([subj,obj])" in run(scripts / "lfg", "english", "demo", cwd=folder)
    run(scripts / "lfg", "english", "extract", sample, "-o", "a.db", cwd=folder)
    assert run(scripts / "lfg", "export", "a.db", cwd=folder) == lfg("export", lexicon_file).stdout


def new_pip(folder):
    run(sys.executable, "-m", "venv", "venv", cwd=folder)
    return folder / "venv" / "bin" / "pip"


def test_from_wheels(clone, tmp_path, lfg, sample, lexicon_file):
    pip = new_pip(tmp_path)
    sources = [clone, *(clone / plugin for plugin in PLUGINS)]
    quickly = {"LFGCORE_COMPILE": "1", "CFLAGS": "-O0"}
    run(pip, "wheel", "--no-deps", "-w", "dist", *sources, cwd=tmp_path, **quickly)
    core, *plugins = sorted(tmp_path.glob("dist/*.whl"), key=lambda p: "lfgcore" not in p.name)
    run(pip, "install", "--no-compile", core, cwd=tmp_path)
    alone = subprocess.run(
        [pip.with_name("lfg"), "english", "demo"], capture_output=True, text=True, check=False
    )
    assert alone.returncode == 2
    assert "pip install ./plugins/english_ptb" in alone.stderr
    parser = plugins.pop(next(at for at, own in enumerate(plugins) if "parser" in own.name))
    run(pip, "install", "--no-compile", *plugins, cwd=tmp_path)
    check(tmp_path, lfg, sample, lexicon_file, compiled=bool(shutil.which("cc")))
    command = pip.with_name("lfg")
    for language in ("spanish", "german", "chinese", "universal"):
        assert "[subj" in run(command, language, "demo", cwd=tmp_path)
    for language, verb in (("english", "give"), ("german", "geben"), ("spanish", "dar")):
        assert f"{verb}([subj,obj" in run(command, "show", language, verb, cwd=tmp_path)
    assert "问题" in run(command, "sketch", "chinese", "解決", cwd=tmp_path)
    surface = (pip.with_name("python"), ROOT / "tests" / "released" / "surface.py")
    assert run(*surface, "--undocumented", cwd=tmp_path).split() == []
    offered = set(run(*surface, cwd=tmp_path).splitlines())
    for release in ROOT.glob("tests/released/*.txt"):
        assert breaks(set(release.read_text(encoding="utf-8").splitlines()), offered) == []
    run(command, "report", "a.db", "-o", "a.html", cwd=tmp_path)
    text = [command, "english", "annotate", "--text", sample]
    assert "[parse]" in subprocess.run(text, capture_output=True, text=True, check=False).stderr
    (tmp_path / "fr.txt").write_text("Donne-moi la clé !", "utf-8")
    french = [command, "french", "annotate", "--text", "fr.txt"]
    lack = subprocess.run(french, cwd=tmp_path, capture_output=True, text=True, check=False).stderr
    assert "pip install ./plugins/multilingual_parser" in lack
    run(pip, "install", "--no-compile", parser, cwd=tmp_path)
    assert "donner([subj,obj,obj2])" in run(*french, cwd=tmp_path)
    (tmp_path / "a.txt").write_text("She gave the book to Tom.")
    run(command, "english", "extract", "--text", "a.txt", "-o", "b.db", cwd=tmp_path)
    assert "give([subj,obj,obl:to])" in run(command, "show", "b.db", "give", cwd=tmp_path)
    run(command, "plugin", "new", "old-norse", cwd=tmp_path)
    run(pip, "install", "./lfg-old-norse", "pytest", cwd=tmp_path)
    assert "2 passed" in run(pip.with_name("pytest"), "lfg-old-norse", cwd=tmp_path)
    assert "hunt([subj,obj])" in run(command, "old-norse", "demo", cwd=tmp_path)
    run(command, "plugin", "new", "frisian", "--dependencies", cwd=tmp_path)
    run(pip, "install", "./lfg-frisian", cwd=tmp_path)
    assert "2 passed" in run(pip.with_name("pytest"), "lfg-frisian", cwd=tmp_path)


def test_from_a_git_url_with_no_compiler_and_the_oldest_libraries(
    clone, tmp_path, lfg, sample, lexicon_file
):
    folders = [clone, *(clone / plugin for plugin in PLUGINS)]
    projects = [
        tomllib.loads((f / "pyproject.toml").read_text("utf-8"))["project"] for f in folders
    ]
    declared = [name for project in projects for name in project["dependencies"]]
    declared += projects[0]["optional-dependencies"]["parse"]
    oldest = [name.split(",")[0].replace(">=", "==") for name in declared if "lfgcore" not in name]
    assert all("==" in name for name in oldest)
    pip = new_pip(tmp_path)
    url = f"git+{clone.as_uri()}"
    urls = [url, *(f"{url}#subdirectory={plugin}" for plugin in PLUGINS)]
    no_compiler = {"CC": "no-such-cc", "LFGCORE_COMPILE": "1"}
    run(pip, "install", "--no-compile", *urls, *oldest, cwd=tmp_path, **no_compiler)
    check(tmp_path, lfg, sample, lexicon_file, compiled=False)
    command = pip.with_name("lfg")
    for language in ("spanish", "german", "chinese", "universal"):
        assert "[subj" in run(command, language, "demo", cwd=tmp_path)
    (tmp_path / "a.txt").write_text("She sold the map.")
    assert "sell([subj,obj])" in run(
        command, "english", "annotate", "--text", "a.txt", cwd=tmp_path
    )


def test_make_demo_shows_a_lexicon_with_only_its_own_libraries(clone, tmp_path):
    shutil.copytree(
        clone, folder := tmp_path / "clone", ignore=shutil.ignore_patterns(".git", "*.so")
    )
    said = run("make", "demo", "MAKE=true", f"PYTHON={sys.executable}", cwd=folder)
    assert said.index("Installing lfgcore") < said.index("accept([subj,obj])")
    assert not list(folder.glob("lfgcore/**/*.so"))
