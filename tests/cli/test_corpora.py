import json
import os
import pty
import signal
import subprocess
import sys

import pytest

import lfgcore

GOOD = "( (S (NP-SBJ (PRP We)) (VP (VBD won))) )\n"
MIXED = GOOD + GOOD.replace("won))", "won)") + GOOD + GOOD.replace("won)", "won))") + GOOD


def test_jsonl_follows_the_contract(lfg, tmp_path):
    (tmp_path / "news.mrg").write_text(
        GOOD * 2 + "(S (NP-SBJ-1 (DT The) (NN ban)) (VP (VBD was) (VP (VBN imposed) "
        "(NP (-NONE- *-1)) (PP-CLR (IN on) (NP (NNS imports))))) (. .))"
    )
    out = lfg("english", "annotate", tmp_path, "--format", "jsonl").stdout
    sentence = json.loads(out.splitlines()[2])
    assert (sentence["id"], sentence["status"]) == ("news_3", "connected")
    assert sentence["tokens"] == ["The", "ban", "was", "imposed", "on", "imports", "."]
    assert {
        "token": 4,
        "lemma": "impose",
        "pos": "V",
        "voice": "passive",
        "frame": "[subj,obl:on]",
        "args": [{"function": "subj", "tokens": [2]}, {"function": "obl", "tokens": [5]}],
    } in sentence["predicates"]


@pytest.mark.parametrize(
    ("form", "expected"),
    [("avm", "'win<subj>'"), ("equations", "↑subj = ↓"), ("triples", "subj(win~2, pro~1)")],
)
def test_other_formats_survive_a_legacy_console(lfg, form, expected):
    done = lfg("english", "annotate", "-", "--format", form, stdin=GOOD, PYTHONIOENCODING="cp1252")
    assert expected in done.stdout


def test_broken_trees_are_reported_counted_and_keep_their_place(lfg):
    done = lfg("english", "annotate", "-", "--format", "jsonl", stdin=MIXED)
    statuses = [json.loads(line)["status"] for line in done.stdout.splitlines()]
    assert statuses == ["connected", "error", "connected", "error", "connected"]
    assert "<stdin>:2: unbalanced tree: 1 closing bracket too few" in done.stderr
    counts = json.loads(lfg("english", "coverage", "-", "--json", stdin=MIXED).stdout)
    names = ("sentences", "connected", "fragments", "clash", "error", "catch_all")
    assert [counts[name] for name in names] == [5, 3, 0, 0, 2, 0]


@pytest.mark.parametrize(
    ("stdin", "options", "message"),
    [
        (MIXED, ["--strict"], "<stdin>:2: unbalanced"),
        (MIXED, ["--strict", "--jobs", "2"], "<stdin>:2: unbalanced"),
        ("Just some words.", [], "looks like raw text"),
        ("(S (NP (NN a))", [], "no sound trees"),
    ],
)
def test_a_failed_run_leaves_the_lexicon_whole(lfg, lexicon_file, stdin, options, message):
    before = lexicon_file.read_bytes()
    done = lfg("english", "extract", "-", "-o", lexicon_file, *options, stdin=stdin, code=1)
    assert message in done.stderr
    assert lexicon_file.read_bytes() == before


def test_an_interrupted_run_leaves_the_lexicon_whole(lexicon_file):
    before = lexicon_file.read_bytes()
    command = [sys.executable, "-m", "lfgcore", "english", "extract", "-", "-o", lexicon_file]
    with subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        # A job in the background of a shell is started with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdin.write(GOOD.encode() * 20_000)  # more than a pipe holds, so it is reading
        process.stdin.flush()
        process.send_signal(signal.SIGINT)
        errors = process.communicate()[1]
    assert process.returncode != 0
    assert b"Traceback" not in errors
    assert [path.read_bytes() for path in lexicon_file.parent.iterdir()] == [before]


def test_extract_says_what_it_did_and_shows_progress_on_a_terminal(sample, tmp_path):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "lfgcore", "english", "extract", sample, "-o", tmp_path / "a"]
    env = os.environ | {"TERM": "xterm"}
    assert subprocess.check_output(command, stderr=theirs, env=env) == b""
    os.close(theirs)
    shown = os.read(ours, 1 << 16).decode()
    os.close(ours)
    for expected in ("━", "mode clr for", "66 trees", "66 connected"):
        assert expected in shown


def test_other_files_are_not_overwritten_unasked(lfg, tmp_path):
    trees, notes = tmp_path / "a.mrg", tmp_path / "notes"
    trees.write_text(GOOD)
    notes.write_text("mine")
    assert "one of the inputs" in lfg("english", "extract", trees, "-o", trees, code=1).stderr
    assert "--force" in lfg("english", "extract", trees, "-o", notes, code=1).stderr
    assert "does not exist" in lfg("english", "extract", trees, "-o", notes / "a", code=1).stderr
    assert (trees.read_text(), notes.read_text()) == (GOOD, "mine")
    lfg("english", "extract", trees, "-o", notes, "--force")
    assert "win([subj])" in lfg("show", notes, "win").stdout


def test_rules_stop_once_the_share_is_covered(lfg):
    trees = "(NP (NN a))\n" * 6 + "(NP (DT a) (NN b))\n" * 3 + "(NP (JJ a) (NN b))\n"
    rules = json.loads(lfg("english", "rules", "-", "--json", stdin=trees).stdout)
    assert [(rule["daughters"], rule["cumulative"]) for rule in rules] == [
        (["NN"], 0.6),
        (["DT", "NN"], 0.9),
    ]
    assert "DT [↑spec.det = ↓]" in lfg("english", "rules", "-", stdin=trees).stdout


def test_demo_and_languages(lfg):
    assert "accept([subj,obj])" in lfg("english", "demo").stdout
    assert "english" in [found["name"] for found in json.loads(lfg("languages", "--json").stdout)]
    listed = lfg("languages").stdout
    assert "--mode clr: " in listed
    assert "--mode marked, for CoNLL-U: " in listed


def test_the_demo_keeps_its_lexicon_though_nobody_reads_on(tmp_path):
    command = [sys.executable, "-u", "-m", "lfgcore", "english", "demo", "-o", tmp_path / "a.db"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as demo:
        demo.stdout.close()
    with lfgcore.Lexicon.open(tmp_path / "a.db") as lexicon:
        assert "accept" in lexicon.lemmas("V")


@pytest.mark.parametrize(
    ("args", "message"),
    [
        (["elvish", "demo"], "pip install ./plugins/"),
        (["english", "extract", "x"], "--output"),
        (["english", "annotate", "-", "--format", "x"], "--format"),
        (["english", "coverage", "-", "--mode", "x"], "clr, no-clr, bare"),
        (["english", "coverage", "-", "--jobs", "0"], "--jobs"),
    ],
)
def test_a_wrong_call_exits_with_2(lfg, args, message):
    assert message in lfg(*args, code=2).stderr


def test_plugins_add_formats_and_a_broken_one_is_only_a_warning(lfg, lexicon_file, tmp_path):
    (tmp_path / "extra-1.dist-info").mkdir()
    (tmp_path / "extra-1.dist-info" / "METADATA").write_text("Name: extra\nVersion: 1\n")
    (tmp_path / "extra-1.dist-info" / "entry_points.txt").write_text(
        "[lfgcore]\nbroken = no_such_module\nforms = forms_plugin\n"
    )
    (tmp_path / "forms_plugin.py").write_text(
        "from lfgcore import hookimpl\n"
        "@hookimpl\n"
        "def lfg_export_formats():\n"
        "    return {'forms': lambda _, entries, out: print(*entries, file=out)}\n"
    )
    done = lfg("export", lexicon_file, "--format", "forms", PYTHONPATH=str(tmp_path))
    assert "rely([subj,obl:on])" in done.stdout
    assert "the plugin broken (extra 1) did not load" in done.stderr
