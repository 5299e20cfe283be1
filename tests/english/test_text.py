"""Whole entries from raw text, with the model that comes with the plugin."""

import pytest

import lfgcore


def analysed(text):
    trees = lfgcore.parse(text, "english")
    return [lfgcore.annotate(tree, "english", mode="parsed", model="default") for tree in trees]


@pytest.mark.parametrize(
    ("text", "entry"),
    [
        ("It worried us that the bridge shook.", "worry([subj,obj])"),
        ("It surprised me to see her.", "surprise([subj,obj])"),
        ("It tells us that the bridge shook.", "tell([subj,obj,comp])"),
        ("Which road did she say they took?", "take([subj,obj])"),
        ("We paused to read the sign.", "pause([subj])"),
        ("They went to join him.", "go([subj])"),
        ("He sold shares to raise cash.", "sell([subj,obj])"),
        ("The children were cared for.", "care([subj,obl:for],p)"),
        pytest.param(
            "The bed was slept in.",
            "sleep([subj,obl:in],p)",
            marks=pytest.mark.xfail(strict=True, reason="the parser takes 'in' for a particle"),
        ),
        ("Their reliance on coal fell.", "reliance([obl:on])"),
        ("She is proud of her son.", "proud([subj,obl:of])"),
        ("They went to Rome in May.", "go([subj,obl:to])"),
        ("He put it on the shelf.", "put([subj,obj,obl:on])"),
        ("He read it on the train.", "read([subj,obj])"),
        ("He hammered the metal flat.", "hammer([subj,obj,xcomp])"),
        ("They called him a liar.", "call([subj,obj,xcomp])"),
        ("Workers are entitled to a pension.", "entitle([subj,obl:to],p)"),
    ],
)
def test_whole_entry(text, entry):
    (sentence,) = analysed(text)
    assert entry in map(str, sentence.predicates)


@pytest.mark.parametrize(
    ("text", "entry"),
    [
        ('"Is it raining?" Nora asked.', "ask([subj,comp])"),
        ("“Stop the car!” Mr. Bell shouted angrily.", "shout([subj,comp])"),
        ('"Who is there?" I cried.', "cry([subj,comp])"),
        ('A long first line that runs on to the margin: "Is it raining?" Nora\nasked.', None),
    ],
)
def test_a_quotation_stays_with_its_reporting_clause(text, entry):
    (sentence,) = analysed(text)
    assert entry is None or entry in map(str, sentence.predicates)


@pytest.mark.parametrize("rest", ["Nora opened the door.", "Nora called the dog.", "He ran."])
def test_a_quotation_ends_before_a_sentence_that_does_not_report_it(rest):
    assert len(analysed(f'"Is it raining?" {rest}')) == 2


def test_the_subject_of_a_gerund_after_by_is_that_of_the_clause():
    (sentence,) = analysed("She tried to win by cheating.")
    (cheat,) = (p for p in sentence.predicates if p.lemma == "cheat")
    assert cheat.args[0] == ("subj", (1,))
