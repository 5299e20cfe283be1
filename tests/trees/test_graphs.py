"""TIGER-XML and NEGRA export, and crossing branches as traces."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lfgcore.errors import TreeError
from lfgcore.trees import AnyOf, ExportReader, TigerReader, TracedReader
from lfgcore.trees.crossing import with_traces
from lfgcore.trees.formats.bracket_writing import write_brackets
from lfgcore.trees.graphs import Graph
from lfgcore.trees.sentence import local_trees

XML = """<s id="7"><graph root="v"><terminals>
<t id="a" word="Käse" lemma="Käse" pos="NN" morph="Acc.Sg"/>
<t id="b" word="hat" lemma="haben" pos="VAFIN" morph="--"/>
<t id="c" word="#" lemma="--" pos="XY" morph="--"><secedge label="SB" idref="x"/></t>
<t id="d" word="(" lemma="--" pos="$(" morph="--"/>
<t id="e" word="gekauft" lemma="kaufen" pos="VVPP" morph="--"/>
</terminals><nonterminals>
<nt id="x" cat="VP"><edge label="OA" idref="a"/><edge label="HD" idref="e"/></nt>
<nt id="y" cat="S"><edge label="OC" idref="x"/><edge label="HD" idref="b"/>
<edge label="SB" idref="c"/></nt>
<nt id="z" cat="NP"/>
<nt id="v" cat="VROOT"><edge label="--" idref="y"/></nt>
</nonterminals></graph></s>
"""
EXPORT = """#BOS 7 0 0 0 %% a comment
Käse\t\tKäse\tNN\tAcc.Sg\tOA\t500
hat\thaben\t\t\tVAFIN\t--\tHD\t501 %% another
#\t--\tXY\t--\tSB\t501\tSB\t500
%% a line of its own
(\t--\t$(\t--\t--\t0
gekauft  kaufen  VVPP  --  HD  500
#500\t--\tVP\t--\tOC\t501
#501\t--\tS\t--\t--\t0
#EOS 7
"""
TRACED = (
    "( (S (NN-OA-2 Käse Käse Acc.Sg) (VAFIN-HD hat haben) (XY-SB-1 #) "
    "(VP-OC ($-LRB- -LRB-) (VVPP-HD gekauft kaufen) (XY-SB (-NONE- *S*-1)) "
    "(NN-OA (-NONE- *X*-2)))))"
)
HEADER = "#FORMAT 4\n#BOT WORDTAG\n1\tNN\tY\tnoun (common (or not\n#EOT WORDTAG\n"
READER = AnyOf(TigerReader(), ExportReader(), TracedReader())


def read(text):
    found = []
    for record in READER.split(text.split("\n")):
        try:
            found.append(write_brackets(with_traces(READER.parse(record.text))))
        except TreeError as error:
            found.append(f"{record.line + error.offset}: {error}")
    return found


@pytest.mark.parametrize(
    "text",
    [
        f"<corpus><body>{XML}</body></corpus>",
        XML.replace("\n", ""),
        XML.replace('"', "'"),
        XML.replace('morph="Acc.Sg"', 'case="Acc" gender="--" number="Sg"'),
        XML.replace("<s ", '<s xmlns="urn:x" '),
        XML.replace("<s ", "<x:s xsi:type='a' ").replace("</s>", "</x:s>"),
        f"<!-- <s id='old'> \n </s> -->\n{XML}",
        '<!DOCTYPE c [<!ENTITY a "ä"><!ENTITY k "K&a;se">]>\n' + XML.replace("Käse", "&k;"),
        XML.replace("ä", "&auml;"),
        XML.replace("ä", "a&#x308;"),
        XML.replace('<secedge label="SB" idref="x"/>', "").replace(
            'cat="VP">', 'cat="VP"><secedge label="SB" idref="c"/>'
        ),
        HEADER + EXPORT,
        TRACED,
    ],
)
def test_every_form_gives_the_same_tree(text):
    assert read(text) == [TRACED]


def test_format_3_has_no_lemmas():
    assert read("#BOS 1\nRuhe\tNN\t--\t--\t0\n#EOS 1") == ["( (NN Ruhe))"]


def test_sentences_may_straddle_blocks():
    assert read(XML * 1000) == [TRACED] * 1000


@pytest.mark.parametrize(
    ("sound", "old", "new", "message"),
    [
        (XML, 'idref="a"', 'idref="q"', "14: an edge points to 'q'"),
        (XML, 'label="HD" idref="e"', 'label="HD" idref="y"', "14: the edges form a cycle"),
        (XML, 'label="HD" idref="e"', 'label="HD" idref="b"', "14: 'b' has two mothers"),
        (XML, 'id="b"', 'id="a"', "14: two nodes have the id 'a'"),
        (XML, 'word="hat"', 'word="h&t"', "16: bad XML"),
        (XML, 'word="hat"', 'word="&nix;"', "16: the entity &nix; is undefined"),
        (XML, "</graph></s>", "", "14: the sentence is cut off"),
        (EXPORT, "OA\t500", "OA\t599", "12: an edge points to '599'"),
        (EXPORT, "S\t--\t--\t0", "S\t--\t--\t500", "11: the edges form a cycle"),
        (EXPORT, "\tOA\t500", "", "12: expected word, tag"),
        (EXPORT, "#EOS 7", "", "11: the sentence is cut off"),
        (EXPORT, "#BOS 7", "", "20: #EOS ends a sentence that has no #BOS"),
    ],
)
def test_a_broken_sentence_is_named_and_the_rest_survives(sound, old, new, message):
    first, broken, last = read(sound + sound.replace(old, new) + sound)
    assert broken.startswith(message)
    assert first == last == TRACED


@pytest.mark.parametrize("text", [XML, EXPORT])
def test_a_cut_off_file(text):
    assert "cut off" in read(text + text[:90])[1]


def test_entities_are_neither_loaded_nor_blown_up(tmp_path):
    (tmp_path / "private").write_text("Brot")
    laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(30))
    external = f'<!ENTITY out SYSTEM "{(tmp_path / "private").as_uri()}">'
    prolog = f'<!DOCTYPE c [<!ENTITY e0 "ha">{laughs}{external}]>\n'
    found = read(prolog + XML.replace("Käse", "&out;") + XML.replace("Käse", "&e30;") + XML)
    assert ["undefined, external or too long" in text for text in found] == [True, True, False]


@st.composite
def graphs(draw):
    graph, phrases = Graph(), draw(st.integers(1, 6))
    words = [f"w{n}" for n in range(draw(st.integers(1, 8)))]
    for word in words:
        graph.add_word(word, word, "T", "", "")
    for n in range(phrases):
        graph.add_phrase(f"p{n}", f"P{n}")
    mothers = {word: draw(st.integers(0, phrases)) for word in words}
    mothers |= {f"p{n}": draw(st.integers(n + 1, phrases)) for n in range(phrases)}
    for name, mother in mothers.items():
        if mother < phrases:
            graph.add_edge(f"p{mother}", draw(st.sampled_from(["HD", "MO"])), name)
    for word in draw(st.lists(st.sampled_from(words), max_size=2)):
        graph.add_secondary(f"p{draw(st.integers(0, phrases - 1))}", "SB", word)
    return graph.sentence("")


def edges(sentence):
    nodes = sentence.nodes
    return sorted(
        (nodes[at].label.category, nodes[below].label.text, nodes[below].word)
        for at, daughters in local_trees(nodes)
        for below in daughters
    )


@given(graphs())
def test_traces_lose_no_edge(sentence):
    nodes = with_traces(sentence)
    assert [node.word for node in nodes if node.overt] == sentence.tokens
    again = TracedReader().parse(write_brackets(nodes))
    assert (again.tokens, edges(again)) == (sentence.tokens, edges(sentence))


def test_xml_and_export_give_the_same_analysis(lfg):
    xml, export = (
        json.loads(lfg("german", "annotate", "-", "--format", "jsonl", stdin=text).stdout)
        for text in (XML, EXPORT)
    )
    assert xml == export
    assert [(p["token"], p["frame"]) for p in xml["predicates"]][1:] == [
        (2, "[subj,xcomp]"),
        (5, "[subj,obj]"),
    ]
