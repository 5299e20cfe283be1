"""The constructions of the built-in sample: each verb's form, then its arguments' heads."""

import pytest

import lfgcore
from benchmarks.fallback import STRIPPINGS, strip

EXPECTED = {
    "Our offer": ["accept([subj],p) offer by"],
    "Most historians": ["accept([subj,comp]) historians is", "be([subj,xcomp]) letter forgery"],
    "They invited": ["invite([subj,obj]) They us", "wait([subj]) They"],
    "Mira gave": ["give([subj,obj,obj2]) Mira brother compass"],
    "He gave": ["give([subj,obj,obl:to]) He keys to"],
    "Each child": ["give([subj,obj2],p) child apple"],
    "Which map": ["give([subj,obj,obl:to]) you map to"],
    "The stove": ["give([subj,obj,part:off]) stove heat off"],
    "This clock": ["rely([subj,obl:on],p) clock on"],
    "Put the": ["put([subj,obj,obl:on]) _ kettle on"],
    "We want": ["want([subj,xcomp]) We see", "see([subj,obj]) We harbour"],
    "I want": ["want([subj,obj,xcomp]) I you listen", "listen([subj]) you"],
    "The coach": ["persuade([subj,obj,xcomp]) coach Lena rest", "rest([subj]) Lena"],
    "Omar promised": ["promise([subj,obj,xcomp]) Omar us write", "write([subj]) Omar"],
    "The ice": ["seem([subj,xcomp]) ice be", "melt([subj]) ice"],
    "The judges": ["consider([subj,obj,xcomp]) judges cake sweet"],
    "The bridge": ["consider([subj,xcomp],p) bridge unsafe"],
    "She enjoys": ["enjoy([subj,xcomp]) She mending", "mend([subj,obj]) She radios"],
    "`` The": ["leave([subj]) ferry", "say([subj,comp]) porter has"],
    "Prices will": ["fall([subj]) Prices", "say([subj,comp]) grocer will"],
    "That story": ["doubt([subj,obj]) I story"],
    "The woman": ["run([subj,obj]) who bakery", "speak([subj,obj]) woman Welsh"],
    "The song": ["teach([subj,obj,obj2]) you me song", "be([subj,xcomp]) song sad"],
    "Letters posted": ["post([subj],p) Letters", "arrive([subj]) Letters"],
    "We watched": ["watch([subj,obj]) We geese", "cross([subj,obj]) geese road"],
    "This is": ["be([subj,xcomp]) This rock", "rest([subj,obl:on]) tower on"],
    "I ate": ["eat([subj,obj]) I what", "cook([subj,obj]) they what"],
    "He asked": ["ask([subj,obj,comp]) He me lived", "live([subj]) I"],
    "Who do": ["think([subj,comp]) you won", "win([subj]) Who"],
    "Is the": ["be([subj,xcomp]) soup ready"],
    "She washed": ["wash([subj,obj]) She plates", "dry([subj,obj]) She plates"],
    "Owls and": ["hunt([subj]) Owls+foxes"],
    "The trip": ["be([subj,xcomp]) trip long+pleasure"],
    "It surprised": ["surprise([subj,obj]) It us", "survive([subj]) plant"],
    "There are": ["be([subj,xcomp]) There lakes"],
    "The lock": ["be([subj,xcomp]) lock easy", "pick([subj,obj]) _ lock"],
    "After the": ["stop([subj]) rain", "go([subj]) we", "gather([subj,obj]) we mushrooms"],
    "We talked": ["talk([subj,obl:to,obl2:about]) We to about"],
    "The heat": ["switch([subj,part:off],p) gene off"],
    "I took": ["borrow([subj,obj]) I ladder"],
    "Ida ,": ["fly([subj,obj]) Ida route"],
}
NEED_THEIR_ANNOTATION = {
    "The bus": [
        "take([subj,obj,obl:to]) bus pupils to",
        "take([subj,obj,obl:from]) bus pupils from",
    ],
    "Ana ordered": ["order([subj,obj]) Ana tea", "order([subj,obj]) Ben coffee"],
    "He buys": ["buy([subj,obj]) He stamps", "sell([subj,obj]) He stamps"],
    "A parcel": ["come([subj]) parcel", "order([subj,obj]) nobody that"],
    "The meeting": ["get([subj,obl:to,part:down]) meeting to down"],
    "A fence": ["keep([subj,obj,obl:from]) fence goats from", "stray([subj]) goats"],
    "Rents rose": ["rise([subj]) Rents"],
    "It surprised": EXPECTED.pop("It surprised"),
}


@pytest.fixture(scope="module")
def trees(sample):
    found = {}
    for tree in lfgcore.read(sample, language="english"):
        words = [word for word, tag in tree.pos() if tag != "-NONE-"]
        found[" ".join(words[:2])] = tree
    return found


@pytest.mark.parametrize(("start", "expected"), (EXPECTED | NEED_THEIR_ANNOTATION).items())
def test_with_full_annotation(forms, trees, start, expected):
    assert forms(trees[start], words=True) == expected


@pytest.mark.parametrize("stripping", [name for name in STRIPPINGS if "model" not in name])
@pytest.mark.parametrize(("start", "expected"), EXPECTED.items())
def test_the_fallback_rules_find_the_same(forms, trees, start, expected, stripping, request):
    if start == "This is":
        reason = "the classifier has learned that *rest on* has a place, and no oblique"
        request.applymarker(pytest.mark.xfail(reason=reason, strict=True))
    mode, from_labels, empties = STRIPPINGS[stripping]
    assert forms(strip(trees[start], from_labels, empties), mode, words=True) == expected


@pytest.mark.parametrize(
    ("start", "pos", "form"),
    [
        ("Tom 's", "A", "proud([subj,obl:of])"),
        ("We were", "A", "eager([subj,xcomp])"),
        ("The claim", "N", "claim([comp])"),
        ("The claim", "N", "carrot([])"),
        ("The two", "ADV", "independently([obl:of])"),
        ("Farmers rely", "P", "on([obj])"),
        ("After the", "P", "after([comp])"),
    ],
)
def test_other_classes_of_word(forms, trees, start, pos, form):
    assert form in forms(trees[start], pos=pos)


def test_every_tree_is_complete_and_coherent(trees):
    assert len(trees) >= 60
    for tree in trees.values():
        assert lfgcore.annotate(tree, "english", mode="clr").violations() == []
