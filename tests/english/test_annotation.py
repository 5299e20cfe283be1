import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lfgcore
from lfg_english_ptb import morphology
from lfgcore.fstructure import walk

WE = "(NP-SBJ (PRP we))"


def test_indices_may_stand_on_the_phrase_above_the_trace(forms):
    tree = """(NP (NP (NN gene)) (SBAR (WHNP-1 (-NONE- *0*))
        (S (NP-SBJ (PRP we)) (VP (VBD cloned) (NP-1 (-NONE- *T*))))))"""
    assert forms(tree, words=True) == ["clone([subj,obj]) we gene"]


def test_an_unbound_trace_still_fills_its_slot(forms):
    tree = f"(S {WE} (VP (VBD saw) (NP (-NONE- *T*-9))))"
    assert forms(tree, words=True) == ["see([subj,obj]) we _"]


def test_an_unindexed_pro_is_controlled_in_a_complement(forms):
    tree = f"(S {WE} (VP (VBD tried) (S (NP-SBJ (-NONE- *PRO*)) (VP (TO to) (VP (VB win))))))"
    assert forms(tree, words=True)[1] == "win([subj]) we"


def test_traces_are_reentrancies():
    tree = f"(SBARQ (WHNP-1 (WP What)) (SQ (VBD did) {WE} (VP (VB see) (NP (-NONE- *T*-1)))))"
    f = lfgcore.annotate(tree, "english").fstructure
    assert f["focus"] is f["xcomp"]["obj"]
    assert f["subj"] is f["xcomp"]["subj"]


def test_a_quotation_may_hold_its_own_speaker(forms):
    tree = f"""(S-1 (NP-SBJ (NNS Rents)) (PRN (, ,) (S {WE} (VP (VBD said)
        (SBAR (-NONE- 0) (S (-NONE- *T*-1))))) (, ,)) (VP (VBD rose)))"""
    assert forms(tree, words=True) == ["say([subj,comp]) we rose", "rise([subj]) Rents"]


def test_an_aside_without_a_trace_has_an_understood_complement(forms):
    tree = "(S (NP (NNS Rents)) (PRN (S (NP (PRP we)) (VP (VBD said)))) (VP (VBD rose)))"
    assert forms(tree, "bare")[0] == "say([subj,comp])"


def test_gapping_copies_auxiliaries_and_voice(forms):
    tree = """(S (S (NP-SBJ-3=1 (NN DNA)) (VP (VBZ is) (VP (VBN shown) (NP-3 (-NONE- *))
        (PP-CLR=2 (IN as) (NP (NNS lines)))))) (CC and)
        (S (NP-SBJ=1 (NN RNA)) (PP-CLR=2 (IN with) (NP (NNS dots)))))"""
    assert forms(tree, words=True) == [
        "show([subj,obl:as],p) DNA as",
        "show([subj,obl:with],p) RNA with",
    ]


def test_a_raised_noun_heads_both_phrases(forms):
    half = "(NP (DT the) (JJ {}) (NML (-NONE- *RNR*-1)))"
    both = f"(NP {half.format('old')} (CC and) {half.format('new')} (NML-1 (NN map)))"
    assert forms(f"(S {WE} (VP (VBD lost) {both}))", words=True) == ["lose([subj,obj]) we map"]


@pytest.mark.parametrize(
    ("phrase", "heads"),
    [
        ("(JJ old) (CC and) (JJ new) (NNS cars)", "cars"),
        ("(NN cotton) (CC and) (NN wool) (NNS socks)", "socks"),
        ("(DT the) (NNS cats) (, ,) (NNS dogs) (CC and) (NNS hens)", "cats+dogs+hens"),
        ("(NN stock) (NNS prices) (CC and) (NN bond) (NNS yields)", "prices+yields"),
    ],
)
def test_flat_noun_phrases(forms, phrase, heads):
    tree = f"(S {WE} (VP (VBD saw) (NP {phrase})))"
    assert forms(tree, words=True) == [f"see([subj,obj]) we {heads}"]


def test_each_verb_of_a_flat_coordination_keeps_its_own_object(forms):
    tree = f"(S {WE} (VP (VBD cut) (NP (NN wood)) (CC and) (VBD made) (NP (NN tea))))"
    assert forms(tree, words=True) == ["cut([subj,obj]) we wood", "make([subj,obj]) we tea"]


@pytest.mark.parametrize(
    ("phrase", "form"),
    [
        ("(VBD was) (VP (VBN stolen))", "steal([subj],p)"),
        ("(VBD got) (VP (VBN stolen))", "steal([subj],p)"),
        ("(VBD was) (VP (VBD moved))", "move([subj],p)"),
        ("(VBZ has) (VP (VBN moved))", "move([subj])"),
        ("(VBZ has) (VP (VBN grown) (PP (IN by) (NP (NN half))))", "grow([subj])"),
        ("(VBZ has) (VP (VBN been) (VP (VBN moved)))", "move([subj],p)"),
        ("(VBZ is) (VP (VBG moving))", "move([subj])"),
        ("(VBZ is) (VP (VBN gone))", "go([subj])"),
        ("(VBZ 's) (VP (VBN lost) (NP (NN time)))", "lose([subj,obj])"),
    ],
)
def test_voice_without_traces(forms, phrase, form):
    assert forms(f"(S (NP (PRP it)) (VP {phrase}))", "bare")[-1] == form


@pytest.mark.parametrize(
    ("phrase", "clr", "no_clr"),
    [
        ("(VBP interact) (PP (IN with) (NP (PRP it)))", "[subj]", "[subj,obl:with]"),
        ("(VBP sleep) (PP-LOC (IN in) (NP (NN bed)))", "[subj]", "[subj]"),
        ("(VBP sleep) (PP (IN despite) (NP (NN noise)))", "[subj]", "[subj]"),
        ("(VBP win) (PP (IN in) (NP (NN fact)))", "[subj]", "[subj]"),
        pytest.param(
            "(VBP read) (NP (PRP it)) (PP (IN on) (NP (NNS trains)))",
            "[subj,obj]",
            "[subj,obj]",
            marks=pytest.mark.xfail(strict=True, reason="the classifier takes it for an oblique"),
        ),
        ("(VBP base) (NP (PRP it)) (PP (IN on) (NP (NN law)))", "[subj,obj]", "[subj,obj,obl:on]"),
        ("(VBP run) (PP-CLR (IN out) (PP (IN of) (NP (NN tea))))", *["[subj,obl:out_of]"] * 2),
        (
            "(VBP range) (PP (PP (IN from) (NP (CD 1))) (PP (TO to) (NP (CD 2))))",
            "[subj]",
            "[subj,obl:from,obl2:to]",
        ),
    ],
)
def test_obliques_by_mode(forms, phrase, clr, no_clr):
    tree = f"(S {WE} (VP {phrase}))"
    assert [forms(tree, mode)[0].split("(")[1][:-1] for mode in ("clr", "no-clr")] == [clr, no_clr]


def test_words_take_the_class_of_their_place(forms):
    tree = """(S (NP-SBJ (VBN frozen) (NN food)) (VP (NNS sells)
        (PP (VBG including) (NP (NNS peas)))))"""
    assert [forms(tree, pos=pos) for pos in "VAP"] == [
        ["sell([subj])"],
        ["frozen([])"],
        ["including([obj])"],
    ]


def test_a_verb_split_at_its_hyphen_has_one_lemma(forms):
    tree = f"(S {WE} (VP (RB up) (HYPH -) (VBD regulated) (NP (PRP it))))"
    assert forms(tree) == ["up-regulate([subj,obj])"]


@pytest.mark.parametrize(
    ("word", "tag", "lemma"),
    [
        ("found", "VBD", "find"),
        ("found", "VB", "found"),
        ("lay", "VBD", "lie"),
        ("Saw", "VBD", "see"),
        ("’re", "VBP", "be"),
        ("goin'", "VBG", "go"),
        ("overexpressed", "VBN", "overexpress"),
        ("phosphorylated", "VBN", "phosphorylate"),
        ("blogging", "VBG", "blog"),
        ("co-wrote", "VBD", "co-write"),
    ],
)
def test_verb_lemmas(word, tag, lemma):
    assert morphology.verb(word, tag) == lemma


def test_noun_lemmas():
    words = ["Mice", "leaves", "mRNAs", "WINDOWS"]
    assert [morphology.noun(word, plural=True) for word in words] == [
        "mouse",
        "leaf",
        "mRNA",
        "window",
    ]


LEAVES = """NN dog|NNS days|PRP it|VBD said|VBN given|VBZ 's|VBG being|VB go|MD can|TO to
|IN that|IN by|IN if|CC and|, ,|HYPH -|DT the|JJ easy|RB so|RP up|WP what|WRB when|POS 's
|CD 2|SYM =|ZZ z|-NONE- *|-NONE- *-1|-NONE- *T*-1|-NONE- *T*|-NONE- *RNR*-2
|-NONE- *ICH*-2|-NONE- *EXP*-1|-NONE- 0"""
CATEGORIES = "S S VP VP NP NP PP SBAR SQ SINV SBARQ ADJP ADVP WHNP UCP PRN NML QP FRAG EDITED ZP"
TAGS = [
    "",
    "",
    "",
    "-SBJ",
    "-PRD",
    "-CLR",
    "-TMP",
    "-TPC-1",
    "-NOM",
    "-LGS",
    "-1",
    "-2",
    "=1",
    "=2",
]


def phrases(below):
    return st.builds(
        lambda category, tag, daughters: f"({category}{tag} {' '.join(daughters)})",
        st.sampled_from(CATEGORIES.split()),
        st.sampled_from(TAGS),
        st.lists(below, min_size=1, max_size=4),
    )


leaves = st.sampled_from([f"({leaf.strip()})" for leaf in LEAVES.split("|")])


@settings(max_examples=400)
@given(
    phrases(st.recursive(leaves, phrases, max_leaves=12)),
    st.sampled_from(["clr", "no-clr", "bare"]),
)
def test_any_tree_is_annotated_and_connected_means_reachable(tree, mode):
    annotated = lfgcore.annotate(tree, "english", mode=mode)
    if annotated.status == "connected":
        reached = {f.token for f in walk([annotated.fstructure])}
        assert {predicate.token for predicate in annotated.predicates} <= reached
    assert annotated.tree().leaves()
    assert str(annotated)


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (
            "(S (NP-SBJ (PRP I)) (VP (VBD let) (S-PRD (NP-SBJ (PRP it)) (VP (VB go)))))",
            ["let([subj,obj,xcomp]) I it go", "go([subj]) it"],
        ),
        (
            "(S (NP-SBJ (PRP I)) (VP (VBD became) (NP (NN mayor))))",
            ["become([subj,xcomp]) I mayor"],
        ),
        (
            "(S (NP-SBJ (PRP I)) (VP (VP (VBD saw)) (CC or) (VP (VBD heard) (PP (IN from))) "
            "(NP (PRP her))))",
            ["see([subj,obj]) I her", "hear([subj,obl:from]) I from"],
        ),
        (
            "(S (`` “) (INTJ (UH No)) (, ,) ('' ”) (NP-SBJ (PRP I)) (VP (VBD said)))",
            ["say([subj,comp]) I No"],
        ),
    ],
)
def test_what_a_parser_with_function_tags_gives(forms, tree, expected):
    assert forms(tree, "no-clr", words=True) == expected


@pytest.mark.parametrize(
    ("tree", "mode", "reading"),
    [
        ("(S (NP-SBJ (EX There)) (VP (VBP exist) (NP (NNS ways))))", "clr",
         "exist([subj,xcomp]) There ways"),
        ("(NP (NP (NNS values)) (VP (VBD obtained) (ADVP (RB here))))", "bare",
         "obtain([subj],p) values"),
        ("(S (NP-SBJ (PRP We)) (VP (VBD were) (VP (JJ worried))))", "no-clr",
         "worry([subj],p) We"),
        ("(S (NP-SBJ (PRP I)) (VP (VBP wash) (NP (PRP it)) (NP (DT every) (NN week))))", "no-clr",
         "wash([subj,obj]) I it"),
    ],
)  # fmt: skip
def test_slips_in_tags_do_not_make_frames(readings, tree, mode, reading):
    assert readings(tree, "english", mode=mode)[-1] == reading
