"""Which entry a use counts under, from text and so also from trees."""

import pytest

import lfgcore


def entries(text):
    lexicon = lfgcore.extract(
        lfgcore.parse(text, "english"), "english", mode="parsed", model="default"
    )
    found = lexicon.entries(view=lfgcore.View(detail="clauses"))
    return {f"{e.pos} {e}" for e in found if e.pos in ("V", "AUX")}


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("She has left.", "AUX have([subj,xcomp(en)])"),
        ("She has to leave.", "V have([subj,xcomp(to_inf)])"),
        ("She has a map.", "V have([subj,obj])"),
        ("She can swim.", "AUX can([subj,xcomp(inf)])"),
        ("She did not swim.", "AUX do([subj,xcomp(inf)])"),
        ("She did the work.", "V do([subj,obj])"),
        ("She is swimming.", "AUX be([subj,xcomp(ing)])"),
        ("She is tall.", "V be([subj,xcomp])"),
        ("She hurt herself.", "V hurt([subj,obj])"),
        ("She prides herself on her work.", "V pride([subj,obl:on,refl])"),
        ('"It is late," she said.', "V say([subj,comp(quote)])"),
        ('She said, "It is late."', "V say([subj,comp(quote)])"),
        ('"Nasty business," Tom sympathized.', "V sympathize([subj,comp(quote)])"),
        ('"At the last minute?" he echoed.', "V echo([subj,comp(quote)])"),
        ('"Nothing," he told her.', "V tell([subj,obj,comp(quote)])"),
        ('"Ann!" the old man was shouting.', "V shout([subj,comp(quote)])"),
        ('She wrote "Dracula," which sold well.', "V write([subj,obj])"),
        ('The film, "Jaws," made money.', "V make([subj,obj])"),
        ("I began thinking of it during the drive home.", "V begin([subj,xcomp(ing)])"),
        ("She said that it was late.", "V say([subj,comp(that)])"),
        ('She said it was "late".', "V say([subj,comp(fin)])"),
        ("Do you know?", "V know([subj])"),
    ],
)
def test_the_entry(text, wanted):
    assert wanted in entries(text)


@pytest.mark.parametrize("text", ["It was, you know, late.", "I mean, it was late."])
def test_a_filler_is_no_use(text):
    assert entries(text) == {"V be([subj,xcomp])"}


@pytest.mark.parametrize(
    ("verb", "wanted"),
    [
        ("(VP-UNF (VBD put))", []),
        ("(VP (VBD said.))", ["say([subj])"]),
        ("(VP (VBD b4))", []),
        ("(VP (VBP dont))", ["do([subj])"]),
        (
            "(VP (VBD talked) (PP-CLR (IN about) (IN making) (IN stretch) (NP (NNS goals))))",
            ["talk([subj,obl:about])"],
        ),
    ],
)
def test_no_junk(verb, wanted):
    found = lfgcore.annotate(f"(S (NP-SBJ (PRP We)) {verb})", "english").predicates
    assert [str(p) for p in found if p.pos in ("V", "AUX")] == wanted
