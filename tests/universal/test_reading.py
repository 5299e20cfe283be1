import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lfgcore
from lfgcore.dependencies import DependencyRules
from lfgcore.dependencies.reader import ConlluReader
from lfgcore.dependencies.relations import RELATIONS, UPOS
from lfgcore.errors import TreeError

TEXT = """# sent_id = one
# text = We saw New York.
1\tWe\twe\tPRON\t_\t_\t2\tnsubj\t_\t_
2\tsaw\tsee\tVERB\t_\t_\t0\troot\t_\t_
3\tNew York\tNew York\tPROPN\t_\t_\t2\tobj\t_\t_
4\t.\t.\tPUNCT\t_\t_\t2\tpunct\t_\t_
"""
READER = ConlluReader(DependencyRules())


def read(text):
    found = []
    for record in READER.split(text.split("\n")):
        try:
            annotated = lfgcore.annotate(record.text, "universal")
            found.append((annotated.tokens, str(annotated.predicates[0])))
        except TreeError:
            with pytest.raises(TreeError) as caught:
                READER.parse(record.text)
            found.append(f"{record.line + caught.value.offset}: {caught.value}")
    return found


SOUND = (["We", "saw", "New York", "."], "see([subj,obj])")


@pytest.mark.parametrize(
    "text",
    [
        TEXT,
        TEXT.replace("1\tWe", "1-2\tWesaw\t_\t_\t_\t_\t_\t_\t_\t_\n1\tWe"),
        TEXT.replace("3\tNew", "2.1\tsaw\tsee\tVERB\t_\t_\t_\t_\t2:conj\t_\n3\tNew"),
        TEXT.replace("nsubj\t_", "nsubj\t2:nsubj|2.1:nsubj"),
        TEXT.replace("\t", "    "),
        TEXT.replace("\t", " "),
        TEXT.replace("\t_\t_\n", "\n"),
        TEXT.replace("\t_\t_\n", "\t2\tNMOD\n").replace("obj", "dobj").replace("root", "ROOT"),
        TEXT.replace("\n", "\t \n"),
        TEXT[TEXT.index("1\t") :],
    ],
)
@pytest.mark.parametrize("between", ["\n", "", " \n\n"])
def test_every_form_reads_alike(text, between):
    assert read("My corpus, part 2\n" + text + between + text.rstrip("\n")) == [SOUND] * 2


@pytest.mark.parametrize("form", ["_", " ", "a  b", "#", "("])
def test_odd_forms(form):
    assert read(TEXT.replace("New York\tNew York", f"{form}\t_"))[0][0][2] == form


def test_a_missing_lemma_is_the_form():
    assert read(TEXT.replace("saw\tsee", "Saw\t_"))[0][1] == "saw([subj,obj])"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0\troot", "3\troot", "8: the heads form a cycle through word"),
        ("2\tobj", "9\tobj", "12: the head 9 is past the last word, 4"),
        ("2\tobj", "_\t_", "12: the word has no head"),
        ("3\tNew", "5\tNew", "12: expected word 3, but found 5"),
        ("3\tNew", "x\tNew", "12: 'x' is not the number of a word"),
        ("PUNCT\t_\t_\t2\tpunct\t_\t_", "PU", "13: expected 10 columns, but found 4"),
    ],
)
def test_a_broken_sentence_is_named_and_the_rest_survives(old, new, message):
    first, broken, last = read(f"{TEXT}\n{TEXT.replace(old, new)}\n{TEXT}")
    assert broken.startswith(message)
    assert first == last == SOUND


def test_several_roots_are_fragments():
    assert lfgcore.annotate(TEXT.replace("2\tobj", "0\troot"), "universal").status == "fragments"


def test_the_labels_of_spacy():
    rows = ["We we PRON 2 nsubj", "rely rely VERB 0 ROOT", "on on ADP 2 prep", "it it PRON 3 pobj"]
    text = "\n".join(
        "{}\t{}\t{}\t{}\t_\t_\t{}\t{}\t_\t_".format(n, *row.split())
        for n, row in enumerate(rows, 1)
    )
    found = lfgcore.annotate(text, "universal").predicates
    assert list(map(str, found)) == ["rely([subj,obl:on])", "on([obj])"]


def test_ids_and_other_formats(lfg):
    done = lfg("universal", "annotate", "-", "--format", "jsonl", stdin=TEXT + TEXT[16:])
    assert [json.loads(line)["id"] for line in done.stdout.splitlines()] == ["one", "stdin_2"]
    done = lfg("universal", "coverage", "-", stdin="(S (NP (NN a)))", code=1)
    assert "no CoNLL-U" in done.stderr


@st.composite
def sentences(draw):
    size = draw(st.integers(1, 9))
    order = draw(st.permutations(range(1, size + 1)))
    heads = {n: draw(st.sampled_from(order[:at] or [0])) for at, n in enumerate(order)}
    names = st.sampled_from([*RELATIONS, "nsubj:pass", "nsubj:outer", "obl:arg", "acl:relcl"])
    feats = st.sampled_from(["_", "PronType=Rel", "VerbForm=Inf", "VerbForm=Part|Voice=Pass"])
    tags = st.sampled_from([*UPOS, *["VERB"] * 8])
    return "\n".join(
        f"{n}\tw{n}\t_\t{draw(tags)}\t_\t{draw(feats)}\t{heads[n]}\t{draw(names)}\t"
        f"{heads[n]}:dep|{draw(st.integers(0, size))}:{draw(names)}\t_"
        for n in range(1, size + 1)
    )


@given(sentences())
def test_any_dependency_tree_is_analysed(text):
    annotated = lfgcore.annotate(text, "universal")
    assert annotated.tokens == [line.split("\t")[1] for line in text.split("\n")]


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ("will will AUX", "AUX:can([subj,xcomp]) AUX:will([subj,xcomp]) go([subj])"),
        ("tries try VERB", "AUX:can([subj,xcomp]) try([subj]) go([subj])"),
    ],
)
def test_an_auxiliary_with_a_conjunct(verbs, second, expected):
    words = f"She she PRON 5 nsubj; can can AUX 5 aux; and and CCONJ 4 cc; {second} 2 conj; "
    assert verbs(words + "go go VERB 0 root", "universal") == expected
