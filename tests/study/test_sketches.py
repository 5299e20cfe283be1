import csv
import io
import json
from math import log2

import pytest

import lfgcore
from benchmarks.sketches import agreement, verbnet_classes
from lfgcore.errors import LexiconError, UsageError

PASSIVE = "(S (NP-SBJ-1 (NN {})) (VP (VBD was) (VP (VBN {}) {})))\n"
TRACE = "(NP (-NONE- *-1))"
RELATIVE = """(S (NP-SBJ (NP (DT the) (NN decision)) (SBAR (WHNP-1 (WDT that))
    (S (NP-SBJ-2 (PRP they)) (VP (VBD tried) (S (NP-SBJ (-NONE- *-2))
    (VP (TO to) (VP (VB make) (NP (-NONE- *T*-1))))))))) (VP (VBD failed)))\n"""


@pytest.fixture(scope="module")
def trees(tree):
    return {
        "news/a.mrg": [
            *[tree("made", "a decision")] * 3,
            PASSIVE.format("decision", "made", TRACE),
            RELATIVE,
            tree("made", "it"),
            tree("made", "Tom"),
            tree("made", "a map", "(ADVP (RB quickly))"),
            tree("made", "a map", "(ADVP (RB never))"),
            *[tree("drew", "a map")] * 5,
            *[tree("sketched", "a map")] * 3,
            *[tree("slept")] * 4,
        ],
        "talk/b.mrg": [
            *[tree("paid", "attention", f"to:{noun}") for noun in ("detail", "her", "Tom", "law")],
            *[tree("paid", noun) for noun in ("tax", "rent", "tax", "bill")],
            tree("made", "a decision"),
            tree("made", "(PRT (RP up))", "a story"),
            tree("relied", "on:luck"),
            PASSIVE.format("map", "relied", f"(PP-CLR (IN on) {TRACE})"),
            tree("expected", "(S (NP-SBJ (NNS prices)) (VP (TO to) (VP (VB rise))))"),
            tree("said", "(SBAR (IN that) (S (NP-SBJ (PRP it)) (VP (MD would) (VP (VB rain)))))"),
        ],
    }


@pytest.fixture(scope="module", params=[True, False], ids=["uses", "no uses"])
def lexicon(request, lexicon_of, trees):
    return lexicon_of(trees, keep_uses=request.param)


@pytest.fixture(scope="module")
def file(lexicon_of, trees, tmp_path_factory):
    lexicon_of(trees).save(path := tmp_path_factory.mktemp("sketch") / "a.db")
    return path


def counts(heads):
    return {own["head"]: own["count"] for own in heads}


def test_passives_and_long_distances_give_objects(lexicon):
    found = lfgcore.sketch(lexicon, "made")
    assert counts(found["functions"]["obj"]) == {"decision": 6, "map": 2, "story": 1}
    assert found["totals"]["obj"] == {"count": 11, "pronouns": 1, "names": 1}
    assert counts(found["functions"]["adverb"]) == {"quickly": 1}
    assert all(own["head"] in own["example"] for own in found["functions"]["obj"])


def test_heads_are_ranked_by_log_dice(lexicon):
    scores = {h["head"]: h["log_dice"] for h in lfgcore.sketch(lexicon, "make")["functions"]["obj"]}
    assert list(scores) == ["decision", "map", "story"]
    assert scores["map"] == pytest.approx(14 + log2(2 * 2 / (11 + 11)), abs=0.005)


@pytest.mark.parametrize(
    ("verb", "function", "heads"),
    [
        ("rely", "obl:on", {"luck": 1, "map": 1}),
        ("expect", "raised", {"price": 1}),
        ("say", "comp", {"rain": 1}),
        ("make up", "obj", {"story": 1}),
    ],
)
def test_a_head_is_listed_where_it_belongs(lexicon, verb, function, heads):
    functions = lfgcore.sketch(lexicon, verb)["functions"]
    assert {f: counts(own) for f, own in functions.items() if own} == (
        {function: heads} | ({"xcomp": {"rise": 1}} if verb == "expect" else {})
    )


def test_frames_have_their_own_heads_and_plain_words(lexicon):
    found = lfgcore.sketch(lexicon, "pay")
    assert [(f["plain"], counts(f["functions"]["obj"])) for f in found["frames"]] == [
        ("pay something to somebody / something", {"attention": 4}),
        ("pay something", {"tax": 2, "rent": 1, "bill": 1}),
    ]
    assert [own["expression"] for own in found["expressions"]] == [
        "pay attention to somebody / something"
    ]


def test_a_noun_has_its_verbs_with_the_same_scores(lexicon):
    found = lfgcore.sketch(lexicon, "map")
    assert {f: counts(own) for f, own in found["functions"].items()} == {
        "obj": {"draw": 5, "sketch": 3, "make": 2},
        "obl:on": {"rely": 1},
    }
    verb = lfgcore.sketch(lexicon, "draw")["functions"]["obj"][0]
    assert found["functions"]["obj"][0] == verb | {"head": "draw"}


def test_similar_verbs_say_what_they_share(lexicon):
    first = lfgcore.sketch(lexicon, "draw")["similar"][0]
    assert (first["lemma"], first["frames"]) == ("sketch", ["[subj,obj]"])
    assert first["heads"] == [{"function": "obj", "head": "map"}]


def test_two_words_side_by_side(lexicon):
    found = lfgcore.sketch(lexicon, "make", against="draw")
    assert found["against"]["lemma"] == "draw"
    assert [(own["head"], own["counts"]) for own in found["contrast"]["obj"]] == [
        ("decision", [6, 0]), ("story", [1, 0]), ("map", [2, 5]),
    ]  # fmt: skip


def test_a_count_leads_to_its_sentences(file):
    assert len(lfgcore.uses(file, "make", collocate="obj=decision")) == 6
    assert [row["voice"] for row in lfgcore.uses(file, "rely", collocate="obl:on=map")] == [
        "passive"
    ]


def test_parts_of_the_corpus(file):
    found = lfgcore.sketch(file, "make", by="genre")
    assert {g["genre"]: counts(g["functions"]["obj"])["decision"] for g in found["groups"]} == {
        "news": 5, "talk": 1,
    }  # fmt: skip
    assert (
        lfgcore.sketch(file, "make", where="genre=talk") | {"genre": "talk"} == found["groups"][1]
    )
    assert [own["genre"] for own in lfgcore.sketch(file, "pay", by="genre")["groups"]] == ["talk"]


def test_any_number_of_jobs_gives_the_same(lexicon_of, trees):
    many = {f"{n}{name.replace('/', '')}": own for n in range(4) for name, own in trees.items()}
    one, two = (lexicon_of(many, keep_uses=False, jobs=jobs) for jobs in (1, 2))
    assert lfgcore.sketch(one, "make") == lfgcore.sketch(two, "make")


def test_the_command_gives_text_json_and_a_table(lfg, file, tmp_path):
    assert json.loads(lfg("sketch", file, "pay", "--json").stdout) == lfgcore.sketch(file, "pay")
    assert "pay attention to" in lfg("sketch", file, "pay").stdout
    assert "decision 6 | 0" in lfg("sketch", file, "make", "--against", "draw").stdout
    for _ in range(2):  # its own table may be replaced
        lfg("sketch", file, "pay", "-o", tmp_path / "a.csv")
    rows = list(csv.DictReader(io.StringIO((tmp_path / "a.csv").read_text("utf-8-sig"))))
    assert (rows[0]["head"], rows[0]["count"]) == ("attention", "4")
    assert {row["list"] for row in rows} == {
        "functions", "pronouns", "names", "frames", "expressions", "similar",
    }  # fmt: skip


@pytest.mark.parametrize(
    ("lemma", "options", "error", "message"),
    [
        ("mkae", {}, LexiconError, "did you mean make"),
        ("make", {"against": "map"}, LexiconError, "'map' is not in .* as V"),
        ("sleep", {"pos": "N"}, LexiconError, "no verb of .* has 'sleep'"),
        ("make", {"pos": "A"}, UsageError, "must be V or N"),
        ("make", {"top": 0}, UsageError, "1 or more"),
    ],
)
def test_what_cannot_be_sketched(file, lemma, options, error, message):
    with pytest.raises(error, match=message):
        lfgcore.sketch(file, lemma, **options)


@pytest.mark.parametrize(
    ("language", "words", "verb", "wanted"),
    [
        ("german", "Es es PRON 2 nsubj; spielt spielen VERB 0 root; eine ein DET 4 det;"
         "Rolle Rolle NOUN 2 obj Case=Acc", "spielen", "Rolle spielen"),
        ("spanish", "Se él PRON 2 expl:pv Reflex=Yes; da dar VERB 0 root; cuenta cuenta NOUN 2 obj;"
         "de de ADP 5 case; eso eso PRON 2 obl:arg", "darse", "darse cuenta de algo"),
        ("chinese", "他 他 PRON 2 nsubj; 打 打 VERB 0 root; 电话 电话 NOUN 2 obj", "打", "打电话"),
    ],
)  # fmt: skip
def test_expressions_are_in_the_lexicons_language(conllu, tmp_path, language, words, verb, wanted):
    (tmp_path / "a.conllu").write_text("\n".join([conllu(words)] * 3), "utf-8")
    found = lfgcore.sketch(lfgcore.extract(tmp_path, language, keep_duplicates=True), verb)
    assert [own["expression"] for own in found["expressions"]] == [wanted]


def test_the_reference_lexicon():
    found = lfgcore.sketch("english", "take")
    assert found["expressions"][0]["expression"] == "take place"
    assert not {"it", "them", "what"} & set(counts(found["functions"]["obj"]))


def test_similar_verbs_share_a_verbnet_class(corpora):
    with lfgcore.Lexicon.open("english") as lexicon:
        found = agreement(lexicon, verbnet_classes(corpora / "lexicons" / "verbnet"), 500)
    assert found["frames and heads"][1] >= 0.30
    assert found["frames and heads"] > found["frames alone"] > found["chance"]
