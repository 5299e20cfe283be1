"""Training, parsing and the model folder, on the plugins' samples."""

import json
import shutil

import pytest

import lfgcore
from lfgcore.parsing.crossing_labels import marked, with_traces_again
from lfgcore.parsing.stripping import stripped
from lfgcore.parsing.vocabulary import Vocabulary
from lfgcore.trees import TracedReader
from lfgcore.trees.crossing import with_traces
from lfgcore.trees.formats.bracket_writing import write_brackets


def evaluated(lfg, language, sample, model):
    return json.loads(
        lfg(language, "evaluate", "parser", sample, "--model", model, "--json").stdout
    )


@pytest.mark.parametrize("language", ["english", "spanish", "german", "chinese"])
def test_a_grammar_parses_the_trees_that_it_learned(lfg, trained, language):
    found = evaluated(lfg, language, *trained(language))
    assert found["fallback"] == 0
    assert found["brackets"]["f"] > 0.9
    assert found["resolved"]["preds_only"]["f"] > 0.85
    assert found["gold_trees"]["reentrancies"]["f"] > 0.8
    assert 0 < found["reranked"]["relations"]["randomization_p"] <= 1


def test_equations_on_labels_stand_in_for_function_tags(lfg, trained):
    sample, model = trained("english", "--architecture", "integrated", "--no-function-tags")
    assert evaluated(lfg, "english", sample, model)["resolved"]["preds_only"]["f"] > 0.9
    tree = lfg("english", "parse", "-", "--model", model, stdin="She accepted the offer.").stdout
    assert "(NP[↑obj=↓]" in tree
    for equation, frame in (("↑obj=↓", "[subj,obj]"), ("↓∈↑adjunct", "[subj]")):
        (verb, *_) = lfgcore.annotate(tree.replace("↑obj=↓", equation), "english").predicates
        assert verb.frame == frame


def test_n_best_fallback_and_length(lfg, trained):
    model = trained("english", "--markov", "-1")[1]
    parse = ("english", "parse", "-", "--tokenized", "--model", model)
    lines = lfg(*parse, "--nbest", 3, "--exact", stdin="She blicked the glorp .").stdout
    scores = [float(line.split("\t")[0]) for line in lines.strip().split("\n")]
    assert len(scores) == 3
    assert scores == sorted(scores, reverse=True)
    done = lfg(*parse, "--max-length", 4, stdin=". . ( the\nShe left .\n\na b c d e\n")
    trees = done.stdout.splitlines()
    assert [tree.startswith("(ROOT-FALLBACK") for tree in trees] == [True, False, True]
    assert "<stdin>:4: a sentence of 5 words, and the limit is 4" in done.stderr
    assert lfgcore.annotate(trees[2], "english").tokens == list("abcde")


def test_masked_morphology_comes_back(lfg, trained):
    sample, model = trained("spanish")
    tree = next(lfgcore.read(sample, language="spanish"))
    (parsed,) = lfgcore.parse([tree.leaves()], "spanish", model=model)
    assert parsed.pos() == tree.pos()
    assert [word.lemma for word in parsed.leaves()] == [word.lemma for word in tree.leaves()]


def test_crossing_branches_survive_as_marks():
    text = """(ROOT (S (NP-OA-1 (NN Brot)) (VAFIN-HD hat) (PPER-SB er)
        (VP-OC (VVPP-HD gekauft) (NP-OA (-NONE- *X*-1)))))"""
    crossed = TracedReader().parse(text)
    plain = stripped(marked(with_traces(crossed)))
    assert "(NP-OA-+VP (NN Brot))" in write_brackets(plain)
    again = TracedReader().parse(write_brackets(with_traces_again(plain)))
    assert (write_brackets(again.nodes), again.positions) == (
        write_brackets(crossed.nodes),
        crossed.positions,
    )


def test_text_is_cut_like_the_treebank():
    units = {"我们": 5, "喜欢": 3, "我": 9, "喜": 1, "sin_embargo": 2}
    cut = Vocabulary({"readings": [], "units": units}, None).cut
    assert cut(["我们喜欢猫", "。"]) == ["我们", "喜欢", "猫", "。"]
    assert cut(["Sin", "embargo", "sin", "pan"]) == ["Sin_embargo", "sin", "pan"]


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("model.json", lambda data: data.replace(b'"format": 2', b'"format": 9'), "model format 9"),
        ("model.json", lambda data: data[:20], "model.json is damaged"),
        ("grammar.json.gz", lambda data: data[:-9], "grammar.json.gz is damaged"),
    ],
)
def test_a_bad_model_is_refused(lfg, trained, tmp_path, name, change, message):
    model = shutil.copytree(trained("english")[1], tmp_path / "model")
    (model / name).write_bytes(change((model / name).read_bytes()))
    assert message in lfg("english", "parse", "-", "--model", model, stdin="Go.", code=1).stderr


def test_wrong_folders_and_languages(lfg, trained, tmp_path):
    sample, model = trained("english")
    (tmp_path / "notes.txt").write_text("mine")
    assert "holds other files" in lfg("english", "train", sample, "-o", tmp_path, code=1).stderr
    assert "model for english" in lfg("german", "parse", "-", "--model", model, code=1).stderr
    assert "lfg sinica train" in lfg("sinica", "parse", "-", code=2).stderr
    neural = ("-o", tmp_path / "x", "--parser", "neural")
    done = lfg("universal", "train", "-", *neural, stdin="1 Hi hi INTJ _ _ 0 root _ _", code=1)
    assert ":1: a parser learns from the ten columns of CoNLL-U" in done.stderr
