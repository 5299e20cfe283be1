"""Learning which PPs are arguments, from trees and from dependencies."""

import json

import pytest

import lfgcore
from lfgcore.fstructure import FStructure
from lfgcore.parsing.obliques import features
from lfgcore.parsing.obliques.classifier import ObliqueClassifier
from lfgcore.parsing.obliques.neighbours import count_neighbours, lifts_before, often_after
from lfgcore.parsing.obliques.phrases import Phrase

NOUNS = [f"noun{letter}" for letter in "abcdefghijklmnopqrstuvwxyz"] * 3


def sentence(verb, noun, relation="obl"):
    phrase = f"ka ka ADP 4 case; {noun} {noun} NOUN 2 {relation}"
    return f"We we PRON 2 nsubj; {verb} {verb} VERB 0 root; {phrase}"


@pytest.fixture(scope="module")
def treebank(conllu, tmp_path_factory):
    """Against all usual odds, *ka* is an argument of only one of two verbs in the same place."""
    pairs = (("blick", "obl:arg"), ("dax", "obl"))
    path = tmp_path_factory.mktemp("treebank") / "marked.conllu"
    path.write_text("\n".join(conllu(sentence(v, n, r)) for n in NOUNS for v, r in pairs))
    return path


@pytest.fixture(scope="module")
def model(lfg, treebank):
    lfg("universal", "train", treebank, "-o", treebank.with_name("model"))
    return treebank.with_name("model")


def test_a_classifier_is_learned_from_obl_arg(verbs, model):
    assert verbs(sentence("blick", "new"), "universal", model=model) == "blick([subj,obl:ka])"
    assert verbs(sentence("dax", "new"), "universal", model=model) == "dax([subj])"


def test_marks_are_believed_unless_the_classifier_is_asked_for(verbs, model):
    marked = sentence("dax", "new", "obl:arg")
    assert verbs(marked, "universal", model=model) == "dax([subj,obl:ka])"
    assert verbs(marked, "universal", model=model, obliques="learned") == "dax([subj])"


def test_scoring_hides_the_marks_from_the_classifier(lfg, treebank, model):
    command = ("universal", "evaluate", "obliques", treebank, "--trees", treebank, "--json")
    assert json.loads(lfg(*command, "--model", model).stdout)["f"] == 1
    assert json.loads(lfg(*command, "--obliques", "tags").stdout)["ours"] == 0


def test_a_treebank_without_marks_is_refused(lfg, conllu, tmp_path):
    text = conllu(sentence("dax", "it"))
    done = lfg("universal", "train", "-", "-o", tmp_path / "m", stdin=text, code=1)
    assert "these mark 0 as obl:arg" in done.stderr
    assert not (tmp_path / "m").exists()


def test_such_a_model_parses_nothing(lfg, model):
    done = lfg("universal", "parse", "-", "--model", model, stdin="We dax.", code=2)
    assert "--model spacy:NAME" in done.stderr


def test_the_neutral_classifier_goes_by_the_corpus(conllu, tmp_path):
    """One verb always has *ka* after it. *zu* opens sentences, whatever their verb."""
    fronted = "zu zu ADP 2 case; day day NOUN 4 obl; we we PRON 4 nsubj; {0} {0} VERB 0 root"
    texts = [sentence("blick", noun) for noun in NOUNS] + [fronted.format(f"v{n}") for n in NOUNS]
    (tmp_path / "a.conllu").write_text("\n".join(map(conllu, texts)))
    with lfgcore.extract(tmp_path / "a.conllu", "universal") as lexicon:
        frames = {(e.lemma == "blick", e.frame) for e in lexicon.entries(pos="V")}
    assert frames == {(True, "[subj,obl:ka]"), (False, "[subj]")}


@pytest.mark.parametrize(
    ("tag", "way", "expected"),
    [
        ("", "tags", "[subj]"),
        ("", "learned", "[subj,obl:on]"),
        ("", None, "[subj]"),
        ("-CLR", "tags", "[subj,obl:on]"),
    ],
)
def test_trees_that_have_clr_keep_their_tags_by_default(tag, way, expected):
    tree = f"(S (NP-SBJ (PRP We)) (VP (VBP depend) (PP{tag} (IN on) (NP (NNS maps)))))"
    found = lfgcore.annotate(tree, "english", mode="clr", obliques=way)
    assert found.predicates[0].frame == expected


def test_coordinated_verbs_can_share_two_phrases(lfg):
    tree = """(S (NP-SBJ-1 (DT The) (NN cloth)) (VP (VBD was) (VP (VBN dried) (CC and) (VBN exposed)
        (NP (-NONE- *-1)) (PP (IN to) (NP (NN light))) (PP (IN at) (NP (CD 30) (NN °C))))))"""
    found = json.loads(lfg("english", "annotate", "-", "--format", "jsonl", stdin=tree).stdout)
    assert found["status"] == "connected"
    assert "obl:to" in next(p["frame"] for p in found["predicates"] if p["lemma"] == "expose")


def test_a_language_without_a_classifier_says_so(lfg, tmp_path):
    tree = "(IP (NP (PN 我)) (VP (VV 走)))"
    done = lfg("chinese", "annotate", "-", "--obliques", "learned", stdin=tree, code=2)
    assert "needs a classifier" in done.stderr


def test_unlabelled_text_shows_which_words_go_with_a_preposition():
    lines = ["we rely on it"] * 9 + ["we see it, on and off"] * 9 + ["so it goes here"] * 30
    neighbours = count_neighbours(lines, {"on"})
    assert lifts_before(neighbours["rely"], "on") >= "20"
    assert lifts_before(neighbours["see"], "on") == "00"


def test_a_preposition_is_not_found_inside_another():
    written = "onto120 upon314 on402"
    assert [lifts_before(written, name) for name in ("on", "up", "onto")] == ["40", "00", "12"]
    assert often_after(written) == ["upon4", "on2"]


def test_a_phrase_is_scored_by_the_features_that_are_learned():
    neighbours = {"relied": "on430", "map": "on002 with101"}
    phrase = Phrase(FStructure.new(), 3, False)
    phrase.word = ("V", "rely", "on", "", "up", "relied")
    phrase.noun = ("V", "on", "map", "n/det", "the")
    phrase.place = ("V", "on", "", "1", "", "")
    names = features.of_word(phrase.word, neighbours) + features.of_noun(phrase.noun, neighbours)
    names += features.of_place(phrase.place)

    def score(weights):
        return ObliqueClassifier(weights, ["V"], neighbours).log_odds(phrase, 0.0)

    for name in names:
        assert score({name: 1.0}) - score({}) == pytest.approx(names.count(name))
