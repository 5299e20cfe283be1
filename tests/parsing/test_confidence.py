"""How sure each entry from parsed text is."""

import csv
import json
import pickle
from statistics import fmean

import pytest

import lfgcore
from benchmarks.confidence import calibration_error
from lfgcore.errors import InputError, UsageError
from recipes import calibration
from recipes.english_model import held_out

PLAIN = "She sold the house."
MURKY = "Workers report changes in pay rates to unions at meetings for review by staff."
TREE = "(S (NP-SBJ (PRP We)) (VP (VBD won) (NP (PRP it))))"


def verb(text, language="english", **options):
    found = lfgcore.annotate(text, language, text=True, **options).predicates
    return next(own for own in found if own.pos == "V")


@pytest.fixture
def text(tmp_path):
    (tmp_path / "a.txt").write_text(f"{PLAIN} {MURKY} They bought a boat.")
    return tmp_path / "a.txt"


@pytest.mark.parametrize("model", ["default", "fast"])
def test_a_plain_sentence_is_surer_than_a_murky_one(model):
    murky, plain = (verb(own, model=model).confidence for own in (MURKY, PLAIN))
    assert 0 < murky < plain < 1
    assert plain > 0.85


@pytest.mark.parametrize(
    "model",
    [
        "default",
        pytest.param("fast", marks=pytest.mark.xfail(strict=True, reason="it is too sure")),
    ],
)
def test_a_murky_sentence_is_doubted(model):
    assert verb(MURKY, model=model).confidence < 0.85


@pytest.mark.parametrize(
    ("language", "sentence"),
    [
        ("german", "Sie hat das Haus verkauft."), ("spanish", "Ella vendió la casa."),
        ("french", "Elle a vendu la maison."), ("chinese", "她卖了房子。"),
    ],
)  # fmt: skip
def test_other_languages(language, sentence):
    assert 0.7 < verb(sentence, language).confidence < 1


def test_a_predicate_still_has_six_fields():
    found = verb(PLAIN)
    assert len(found) == 6
    assert repr(found).startswith("Predicate(token=2,")
    assert pickle.loads(pickle.dumps(found)).confidence == found.confidence


def test_a_treebank_has_none(lfg, tmp_path):
    assert lfgcore.annotate(TREE, "english").predicates[0].confidence is None
    assert (
        "confidence" not in lfg("english", "annotate", "-", "--format", "jsonl", stdin=TREE).stdout
    )
    lfg("english", "extract", "-", "--keep-uses", "-o", tmp_path / "a.db", stdin=TREE)
    with pytest.raises(UsageError, match="have no confidence"):
        lfgcore.uses(tmp_path / "a.db", order="doubtful")


def test_it_is_the_same_everywhere(lfg, text, tmp_path):
    """In jsonl, from the cache, in the stored uses and with workers."""
    cache, lexicon = ("--cache", tmp_path / "cache"), tmp_path / "a.db"
    lines = lfg("english", "annotate", "--text", text, "--format", "jsonl", *cache).stdout
    found = [own for line in lines.splitlines() for own in json.loads(line)["predicates"]]
    wanted = sorted((own["confidence"], own["lemma"]) for own in found if own["pos"] == "V")
    assert (verb(PLAIN).confidence, "sell") in wanted
    done = lfg("english", "extract", "--text", text, "--keep-uses", "-j", 2, "-o", lexicon, *cache)
    assert "3 known already" in done.stderr
    command = ("uses", lexicon, "--pos", "V", "--sort", "doubtful")
    rows = csv.DictReader(lfg(*command, "--format", "csv").stdout.splitlines())
    assert [(float(row["confidence"]), row["lemma"]) for row in rows] == wanted
    header, first, *_ = lfg(*command).stdout.splitlines()
    assert first[header.index("confidence") :].startswith(f"{wanted[0][0]:.3f}")


def test_doubtful_uses_are_left_out_and_counted(lfg, text, tmp_path):
    done = lfg(
        "english", "extract", "--text", text, "--min-confidence", 0.85, "-o", tmp_path / "a.db"
    )
    assert "with a confidence under 0.85: 1 of 3 verbs" in done.stderr
    with lfgcore.Lexicon.open(tmp_path / "a.db") as lexicon:
        assert lexicon.lemmas("V") == {"sell": 1, "buy": 1}
        assert lexicon.provenance.settings["min_confidence"] == "0.85"
        assert lexicon.provenance.coverage["doubted_verbs"] == 1


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"min_confidence": 80}, UsageError, "from 0 to below 1"),
        ({"min_confidence": float("nan")}, UsageError, "from 0 to below 1"),
        ({"min_confidence": 0.5, "text": False}, UsageError, "needs --text"),
        (
            {"min_confidence": 0.5, "model": "tests/stored/format_1/neural"},
            UsageError,
            "that come with",
        ),
        ({"min_confidence": 0.9999}, InputError, "no verb would be left"),
    ],
)
def test_a_threshold_that_cannot_work_is_refused(
    text, request, monkeypatch, options, error, message
):
    monkeypatch.chdir(request.config.rootpath)
    with pytest.raises(error, match=message):
        lfgcore.extract(text, "english", **{"text": True} | options)


def test_the_calibration_error():
    assert calibration_error([(0.75, True)] * 3 + [(0.75, False)]) == 0
    assert calibration_error([(0.95, False), (0.05, True)]) == pytest.approx(0.95)


def test_it_is_calibrated_on_gold_that_it_was_not_fitted_on(gold, tmp_path):
    golds = held_out.web(gold / "english", tmp_path)[::4]
    verbs = [case for case in calibration.cases(golds, "english", "fast") if case.pos == "V"]
    assert calibration_error((case.confidence, case.is_right) for case in verbs) < 0.05
    wrong, right = ([c.confidence for c in verbs if c.is_right == side] for side in (False, True))
    assert fmean(right) - fmean(wrong) > 0.2
