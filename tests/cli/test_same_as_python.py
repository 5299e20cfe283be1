"""Whatever a command can do, a program can do."""

import inspect
import json
import logging

import pytest
import typer

import lfgcore
from lfgcore import evaluate
from lfgcore.cli import application
from lfgcore.errors import UsageError

COMMANDS = typer.main.get_command(application._app("english")).commands["english"].commands
FUNCTIONS = {"annotate": lfgcore.render, "parse": lfgcore.parses, "trees": lfgcore.brackets}
FUNCTIONS |= {name: getattr(lfgcore, name) for name in ("extract", "coverage", "rules", "train")}
PAIRS = {name: (COMMANDS[name], function) for name, function in FUNCTIONS.items()} | {
    f"evaluate {name}": (COMMANDS["evaluate"].commands[name], getattr(evaluate, name))
    for name in evaluate.__all__
}
ONLY_PRINTING = {"as_json", "failures", "plot"}
RENAMED = {"form": "format", "no_cache": "cache"}
FILTERS = {"threshold", "min_count", "test", "smooth", "prior", "bootstrap", "balanced"}


@pytest.mark.parametrize("name", PAIRS)
def test_each_flag_is_a_keyword(name):
    command, function = PAIRS[name]
    flags = {RENAMED.get(p.name, p.name) for p in command.params if p.param_type_name == "option"}
    keywords = set(inspect.signature(function).parameters)
    assert flags - ONLY_PRINTING <= keywords | (FILTERS if "filtering" in keywords else set())


def test_python_resumes_from_the_command_s_parses(lfg, tmp_path, caplog):
    (text := tmp_path / "a.txt").write_text("Owls hunt voles. The ferry left early.")
    options = {"text": True, "cache": tmp_path / "parses.db"}
    lfg("english", "extract", "--text", text, "--cache", options["cache"], "-o", tmp_path / "a.db")
    text.write_text(text.read_text() + " She sold it.")
    with caplog.at_level(logging.INFO, "lfgcore"):
        assert set(lfgcore.extract(text, "english", **options).lemmas("V")) == {
            "hunt",
            "leave",
            "sell",
        }
        lfgcore.extract(text, "english", text=True, cache=False)
    assert caplog.messages[1::2] == ["sentences: 1 parsed, 2 known already", "sentences: 3 parsed"]


def test_the_results_are_the_same(lfg, sample, lexicon_file, tmp_path):
    def printed(*args):
        return lfg("english", *args).stdout

    assert json.loads(printed("coverage", sample, "--json")) == lfgcore.coverage(sample, "english")
    assert printed("annotate", sample) == "".join(lfgcore.render(sample, "english"))
    assert printed("trees", sample).splitlines() == [*lfgcore.brackets(sample, language="english")]
    scores = json.loads(printed("evaluate", "brackets", sample, sample, "--json"))
    assert scores == evaluate.brackets(sample, sample, "english")
    lfgcore.write(lexicon_file, tmp_path / "a.tsv", min_count=2)
    wanted = lfg("export", lexicon_file, "--min-count", 2).stdout
    assert (tmp_path / "a.tsv").read_text(encoding="utf-8") == wanted


def test_trees_in_memory_serve_as_files_do(sample, tmp_path):
    trees = list(lfgcore.read(sample, language="english"))
    assert lfgcore.train(trees, "english", tmp_path / "m")["trees"] == len(trees)
    assert lfgcore.rules(trees, "english") == lfgcore.rules(sample, "english")
    lexicon = lfgcore.extract(trees, "english", jobs=None, output=tmp_path / "a.db")
    assert evaluate.lexicon(lexicon, tmp_path / "a.db", threshold=0)["experiments"][0]["f"] == 1
    lfgcore.browser(lexicon, tmp_path / "a.html", title="Owl & co")
    assert "Owl &amp; co" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_wrong_options_are_refused(sample):
    with pytest.raises(TypeError, match="keep_uses"):
        lfgcore.coverage(sample, "english", keep_uses=True)
    with pytest.raises(UsageError, match="need --text"):
        lfgcore.extract(sample, "english", rerank=5)
    with pytest.raises(UsageError, match="unknown format"):
        next(lfgcore.render(sample, "english", format="yaml"))
