"""The engine with a toy grammar, to show that it knows no language."""

from lfgcore.annotation import Analysis, Annotator, Coordination, Entry, Grammar, Macro, Matrix
from lfgcore.lexicon.extractor import predicates
from lfgcore.trees import BracketReader, HeadRules, Symbol

MACROS = {
    "v": Macro("↑pred = %lemma", "V"),
    "n": Macro("↑pred = %lemma", category="n"),
    "one": Macro("↑num = sg"),
    "many": Macro("↑num = pl"),
    "and": Macro("↑coord_form = %lemma"),
    "e": Macro(""),
}


class Toy(Grammar):
    heads = HeadRules({"C": "last v C", "*": "last n e"})
    coordination = Coordination("and", joined={"C": "v"})
    matrices = (
        Matrix("*", either={"one many and": "↑ = ↓", "LOOSE": "", "FRONT": "↑topic = ↓"}),
        Matrix("C", left={"n N": "↑subj = ↓ | ↑obj = ↓"}),
    )

    def entry(self, leaf, category=None):
        tag = leaf.label.category
        index = "" if leaf.overt else leaf.word
        return Entry(Symbol(tag), MACROS.get(tag), leaf.word, trace=bool(index), index=index)


def analyse(text):
    return Analysis(Annotator(Toy()).annotate(BracketReader("e").parse(text)))


def arguments(text):
    return [(p.lemma, *(a.tokens for a in p.args)) for p in predicates(analyse(text))]


def test_the_first_free_choice_is_taken():
    assert arguments("(C (n a) (n b) (v see))") == [("see", (1,), (2,))]


def test_an_attribute_filled_lower_down_is_not_free():
    assert arguments("(C (n a) (C (n b) (v see)))") == [("see", (2,), (1,))]


def test_the_catch_all_is_counted():
    analysis = analyse("(C (n a) (n b) (n c) (v see) (stop .))")
    assert (analysis.status, analysis.catch_all) == ("connected", 1)


def test_conjuncts_share_arguments():
    assert arguments("(C (n a) (v hop) (and and) (v skip))") == [("hop", (1,)), ("skip", (1,))]


def test_an_unattached_word_is_a_fragment_unless_a_trace_places_it():
    analysis = analyse("(C (LOOSE (n a)) (v hop))")
    assert (analysis.status, [f["pred"] for f in analysis.fragments]) == ("fragments", ["a"])
    assert analyse("(C (LOOSE-1 (n a)) (N (e 1)) (v hop))").status == "connected"


def test_several_top_nodes_are_fragments():
    assert analyse("( (C (v hop)) (C (v skip)) )").status == "fragments"
    assert analyse("( (C (v hop)) (stop .) )").status == "connected"


def test_an_index_used_twice_binds_the_closer_antecedent():
    clause = "(C (FRONT-1 (n {})) (N (e 1)) (v {}))"
    text = f"( {clause.format('a', 'hop')} {clause.format('b', 'skip')} )"
    assert arguments(text) == [("hop", (1,)), ("skip", (3,))]


def test_a_clash_names_its_words_and_gives_no_forms():
    analysis = analyse("(C (N (one this) (n dog) (many s)) (v hop))")
    assert analysis.status == "clash"
    assert [set(clash.words) for clash in analysis.clashes] == [{"this", "s"}]
    assert predicates(analysis) == []
