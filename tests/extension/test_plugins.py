"""The conformance suite, and what becomes of a plugin that fails it."""

import json
import re
from pathlib import Path

import pytest

from lfgcore.annotation import Analysis
from lfgcore.routes import DependencyTrees, Route
from lfgcore.trees import Pattern, Symbol


@pytest.mark.parametrize(
    "language", ["english", "spanish", "german", "chinese", "french", "universal"]
)
def test_our_plugins_conform_with_no_warning(lfg, language):
    assert not lfg("plugin", "check", language).stderr


@pytest.fixture
def plugin(lfg, tmp_path):
    """The template with one change, on the path as if it were installed."""

    def plugin(file="__init__.py", old="", new="", flags=()):
        lfg("plugin", "new", "owl", "-o", tmp_path, *flags)
        path = tmp_path / "lfg_owl" / file
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")
        info = tmp_path / "lfg_owl-1.dist-info"
        info.mkdir()
        (info / "METADATA").write_text("Metadata-Version: 2.1\nName: lfg-owl\nVersion: 1\n")
        (info / "entry_points.txt").write_text("[lfgcore]\nowl = lfg_owl\n")
        return {"PYTHONPATH": str(tmp_path)}

    return plugin


def test_the_template_works(lfg, plugin):
    env = plugin()
    assert "hunt([subj,obj])" in lfg("owl", "demo", **env).stdout
    done = lfg("plugin", "check", "owl", **env)
    *present, masking, ud = done.stdout.splitlines()
    assert {line.split()[0] for line in present} == {"ok"}
    assert masking.startswith("absent") and "lfg_masking" in masking
    assert ud.startswith("absent") and "lfg_ud_mapping" in ud
    assert not done.stderr


def test_a_plugin_needs_only_dependency_trees(lfg, plugin, tmp_path):
    env = plugin(flags=["--dependencies"])
    written = [path for path in tmp_path.rglob("*.*") if "dist-info" not in str(path)]
    assert sum(len(path.read_text("utf-8").splitlines()) for path in written) < 100
    assert "catch([subj],p)" in lfg("owl", "demo", **env).stdout
    done = lfg("plugin", "check", "owl", **env)
    assert [line for line in done.stdout.splitlines() if not line.startswith("ok")] == [
        "absent masked morphology comes back exactly (it has no lfg_masking)"
    ]
    assert not done.stderr


def test_a_name_is_enough_for_dependency_trees(lfg, plugin, tmp_path):
    env = plugin("__init__.py", "@hookimpl\ndef lfg_dependencies", "def _other", ["--dependencies"])
    done = lfg("owl", "annotate", tmp_path / "lfg_owl" / "sample.conllu", **env)
    assert "hunt([subj,obj])" in done.stdout


def only_adjuncts(plugin, pattern):
    row = f'Matrix("*", either={{"{pattern}": ADJUNCT}}),'
    return plugin("grammar.py", "    matrices = (\n", f"    matrices = (\n{row}\n")


@pytest.mark.parametrize("pattern", ["*", "S VP NP PP N V A D ADV CONJ"])
def test_a_grammar_of_nothing_but_adjuncts_fails(lfg, plugin, pattern):
    done = lfg("plugin", "check", "owl", code=1, **only_adjuncts(plugin, pattern))
    assert re.search(r"only 0 of \d+ verbs have a word as an argument", done.stdout)


def test_a_row_for_any_daughter_counts_as_the_catch_all(lfg, plugin, tmp_path):
    env = only_adjuncts(plugin, "*")
    done = lfg("owl", "coverage", tmp_path / "lfg_owl" / "sample.trees", "--json", **env)
    assert json.loads(done.stdout)["connected_without_catch_all"] == 0


def test_the_last_resort_of_a_row_counts_as_the_catch_all(lfg, plugin):
    phrases = ["(PP-ARG (P to) (NP (N x)))"] * 3
    trees = [f"(S (NP (N we)) (VP (V go) {' '.join(phrases[:n])}))" for n in (2, 3)]
    done = lfg("owl", "coverage", "-", "--json", stdin="\n".join(trees), **plugin())
    found = json.loads(done.stdout)
    assert (found["catch_all"], found["catch_all_by_category"]) == (1, {"PP in VP": 1})


def test_failures_lists_an_incomplete_tree(lfg, plugin):
    env = plugin("grammar.py", '"S": "↑comp = ↓"', '"S": "↑comp = ↓, ↓obj.num = sg"')
    tree = "(S (NP (N we)) (VP (V know) (S (NP (N owls)) (VP (V hunt)))))"
    done = lfg("owl", "coverage", "-", "--failures", stdin=tree, **env)
    assert "<stdin>:1: incomplete: 'hunt' lacks its obj" in done.stdout


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("↑subj = ↓ |", "↑sbj = ↓ |", "sbj, which lfgcore does not read; did you mean subj?"),
        ("↑comp = ↓", "↑cmop = ↓", "did you mean comp?"),
        ('%lemma", "A")', '%lema", "A")', "%lema, which stands for nothing; did you mean %lemma?"),
        ('"A ADV PP"', '"A ADVV PP"', "nothing is called ADVV; did you mean ADV?"),
        ('"PP-ARG"', '"PP-ARGG"', "nothing is called ARGG; did you mean ARG?"),
    ],
)  # fmt: skip
def test_a_misspelling_gets_a_warning(lfg, plugin, old, new, warning):
    assert warning in lfg("plugin", "check", "owl", **plugin("grammar.py", old, new)).stderr


def test_a_category_with_a_hyphen_gets_a_warning(caplog):
    assert not Pattern("v-fin v-inf")[Symbol("v-fin")]
    assert "no pattern can match the category v-fin" in caplog.text
    assert "v_fin" in caplog.text


@pytest.mark.parametrize(
    ("file", "old", "new", "fault"),
    [
        ("__init__.py", "def lfg_sample", "def lfg_sampel", "there is no hook lfg_sampel"),
        ("__init__.py", "@hookimpl\ndef lfg_sample", "def lfg_sample", "lacks @hookimpl"),
        ("__init__.py", "return Rules()", "return 1 / 0", "ZeroDivisionError"),
        ("grammar.py", '"↑obj = ↓ | ↑obj2 = ↓"', '""', "not attached"),
        ("grammar.py", '"↑obj = ↓ | ↑obj2 = ↓"', '"↑obj ↓"', "is not a path"),
        ("grammar.py", '%lemma", "N")', '%lemma", "NOUN")', "one of the classes"),
        ("grammar.py", '"NP", "PP", "+', '"NP", "+', "the inventory lacks PP"),
        ("grammar.py", "leaf.word.lower()", "str(len(self.__dict__.setdefault('n', [])) + "
         "(self.n.append(1) or 0)) + 'x'", "read backwards"),
    ],
)  # fmt: skip
def test_a_fault_is_found(lfg, plugin, file, old, new, fault):
    assert fault in lfg("plugin", "check", "owl", code=1, **plugin(file, old, new)).stdout


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("HOOK_VERSION = 1", "HOOK_VERSION = 99", "hook version 99"),
        ("HOOK_VERSION = 1", "import nothing_here", "nothing_here"),
        ("HOOK_VERSION = 1", "raise SystemExit(3)", "SystemExit"),
        ("def lfg_reader()", "def lfg_reader(extra)", "extra"),
        ('return "owl"', 'return "show"', "cannot be the name"),
        ('return "owl"', 'return "english"', "provides english already"),
    ],
)
def test_a_plugin_that_does_not_load_leaves_the_others_working(lfg, plugin, old, new, cause):
    done = lfg("languages", "--json", **plugin("__init__.py", old, new))
    assert "the plugin owl (lfg-owl 1) did not load" in done.stderr
    assert cause in done.stderr
    assert "english" in [language["name"] for language in json.loads(done.stdout)]


def test_new_replaces_nothing_and_wants_a_usable_name(lfg, tmp_path):
    (tmp_path / "README.md").write_text("mine")
    assert "exists" in lfg("plugin", "new", "owl", "-o", tmp_path, code=1).stderr
    for name in ("../up", "show", "english", "Two Words"):
        lfg("plugin", "new", name, "-o", tmp_path / "x", code=2)
    assert [path.name for path in tmp_path.iterdir()] == ["README.md"]


def test_the_japanese_tutorial(conllu):
    page = (Path(__file__).parents[2] / "docs" / "plugins.md").read_text(encoding="utf-8")
    (code,) = re.findall(r"(?s)```py\n(from lfgcore.dependencies .*?)```", page)
    exec(code, rules := {})
    words = "本 本 NOUN 3 nsubj; が が ADP 1 case; {} VERB 0 root; {}れ れる AUX 3 aux"
    for verb, suru, entry in [
        ("読ま 読む", "", "読む"),
        ("出版 出版", "さ 為る AUX 3 aux; ", "出版する"),
    ]:
        route = Route("japanese", DependencyTrees(rules["Rules"](), needs_profile=False))
        tree = route.annotator("marked").annotate(
            route.reader.parse(conllu(words.format(verb, suru)).strip())
        )
        (found,) = Analysis(tree).verbs
        assert (found.lemma, found["passive"]) == (entry, "+")


def test_the_tutorial(lfg, plugin, tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "plugins.md").read_text(encoding="utf-8")
    head, matrix = re.findall(r"```python\n(.*)\n```", page)
    tree = re.findall(r"(?m)^\(S .*", page)[0]
    env = plugin("grammar.py", "    matrices = (\n", f"    matrices = (\n{matrix}\n")
    grammar = tmp_path / "lfg_owl" / "grammar.py"
    text = grammar.read_text(encoding="utf-8")
    grammar.write_text(text.replace('"S": "first VP",', head), encoding="utf-8")
    lfg("owl", "extract", "-", "-o", tmp_path / "x.db", stdin=tree, **env)
    assert "eiga([subj,obj])" in lfg("show", tmp_path / "x.db", "eiga").stdout
    lfg("plugin", "check", "owl", **env)
