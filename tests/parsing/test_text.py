"""From raw text to sentences, and on to a lexicon."""

import json
import subprocess
import sys
import textwrap

import pytest

import lfgcore
from lfg_english_ptb.spelling import american
from lfgcore.registry import get_language


def sentences(text, language="english"):
    reader = get_language(language).text_reader(False)
    return [record.text for record in reader.split(text.split("\n"))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Dr. Lee met J. R. Hall in the U.S. on Jan. 3. They won't pay $4.50 (yet).",
         "Dr. Lee met J. R. Hall in the U.S. on Jan. 3 .|They wo n't pay $ 4.50 ( yet ) ."),
        ("“Why?” she asked. ‘It’s Ann’s,’ he said—twice.",
         "`` Why ? '' she asked .|` It 's Ann 's , ' he said -- twice ."),
        ('She said no. "Go home." He went to No. 10.',
         "She said no .|`` Go home . ''|He went to No. 10 ."),
        ("They sold it to Acme Inc. The price was _very_ low.",
         "They sold it to Acme Inc .|The price was very low ."),
        ("A Short Title\nThe story opens in a town on the coast of\nMaine, in the year\n1998.",
         "A Short Title|The story opens in a town on the coast of Maine , in the year 1998 ."),
        ("It was an inter-\nnational and well-\nfunded ef\xadfort.",
         "It was an international and well-funded effort ."),
        ("Bring these:\n- a warm coat\n- two maps", "Bring these :|a warm coat|two maps"),
        ("i went home. then i slept", "i went home .|then i slept"),
        ("Write to ann@example.org or to AT&T about it.",
         "Write to ann@example.org or to AT&T about it ."),
        ('<bncDoc><title>Not this</title><s n="1"><w c5="PNP">I </w><w>do</w><w>n\'t </w>\n'
         '<w>sing</w><c>.</c></s><s n="2"><w>Salt </w><w>&amp; </w><w>oil</w></s></bncDoc>',
         "I do n't sing .|Salt & oil"),
    ],
)  # fmt: skip
def test_sentences_and_tokens(text, expected):
    assert sentences(text) == expected.split("|")


STORY = (
    "Ann organised the trip, and Tom relied on her. “Which road did you take?” Mr. Hall asked. "
    "The bridge that they crossed was built in 1901 by the Northern Company. Nobody complained."
)


@pytest.mark.parametrize("width", [40, 55, 72])
def test_wrapping_changes_nothing(width):
    assert sentences(textwrap.fill(STORY, width)) == sentences(STORY)
    assert len(sentences(STORY)) == 4


def test_other_languages():
    assert len(sentences("Am 3. Mai kam Dr. Roth z.B. spät. Er blieb.", "german")) == 2
    assert sentences("¿Vino el Sr. Ruiz? Sí.", "spanish") == ["¿ Vino el Sr. Ruiz ?", "Sí ."]
    wrapped = "他来了。我们明天早上八点一起坐火车去北京\n看朋友！"
    assert sentences(wrapped, "chinese") == [
        "他来了 。",
        "我们明天早上八点一起坐火车去北京看朋友 ！",
    ]


def test_american_spelling():
    pairs = "organise:organize polarise:polarize analyse:analyze colourful:colorful centre:center"
    for british, wanted in (pair.split(":") for pair in f"{pairs} practise:practice".split()):
        assert american(british) == wanted
    same = "advise surprise exercise arise promise pour devour tour acre Labour hour poet".split()
    assert list(map(american, same)) == same


def test_the_question_of_the_manual(lfg):
    text = "Which book did she give to Tom?"
    assert "give([subj,obj,obl:to])" in lfg("english", "annotate", "--text", "-", stdin=text).stdout
    done = lfg("english", "annotate", "--text", "-", "--format", "jsonl", stdin=text)
    (give,) = [p for p in json.loads(done.stdout)["predicates"] if p["lemma"] == "give"]
    assert give["frame"] == "[subj,obj,obl:to]"
    assert {"function": "obj", "tokens": [2]} in give["args"]


def test_text_to_lexicon_with_a_cache(lfg, tmp_path):
    (tmp_path / "a.txt").write_text(f"{STORY}\n\n12 | 14 | 19 | 22\n\n{'very ' * 300}", "cp1252")
    command = ("english", "extract", "--text", tmp_path / "a.txt", "--cache", tmp_path / "cache")
    first = lfg(*command, "-o", tmp_path / "a.db").stderr
    assert "not prose, and were skipped: 1" in first
    assert "a.txt:5: a sentence of 300 words" in first
    assert "sentences: 4 parsed, 1 too long" in first
    again = lfg(*command, "-o", tmp_path / "b.db", "--jobs", 2).stderr
    assert "sentences: 4 known already" in again
    table = lfg("export", tmp_path / "a.db").stdout
    assert table == lfg("export", tmp_path / "b.db").stdout
    for row in ("cross\tV\tactive\t[subj,obj]", "rely\tV\tactive\t[subj,obl:on]", "organise\tV"):
        assert row in table
    lfg(*command, "-o", tmp_path / "c.db", "--spelling", "american", "--max-functions", 2)
    with lfgcore.Lexicon.open(tmp_path / "c.db") as lexicon:
        assert "organize" in lexicon.lemmas("V")
        assert max(entry.frame.count(",") for entry in lexicon.entries()) == 1


def test_a_file_that_is_no_cache_is_left_alone(lfg, tmp_path):
    (tmp_path / "notes").write_text("mine, and long enough to be read as a header")
    done = lfg("english", "annotate", "--text", "-", "--cache", tmp_path / "notes", stdin="Go.")
    assert "cannot keep parses there" in done.stderr
    assert (tmp_path / "notes").read_text().startswith("mine")


def test_a_parse_does_not_depend_on_its_neighbours():
    words = [text.split() for text in sentences(STORY)] + [["Tom", "sang", "."]]
    together = lfgcore.parse(words, "english")
    assert together == [lfgcore.parse([one], "english")[0] for one in words]


def test_parsing_does_not_load_torch():
    code = "import lfgcore, sys; lfgcore.parse('Go.', 'english'); print('torch' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"


def test_text_with_a_trained_model_in_another_language(trained, tmp_path):
    sample, model = trained("chinese")
    tree = next(lfgcore.read(sample, language="chinese"))
    (tmp_path / "a.txt").write_text("".join(tree.leaves()), encoding="gb18030")
    with lfgcore.extract(tmp_path, "chinese", text=True, model=model) as lexicon:
        wanted = [str(p) for p in lfgcore.annotate(tree, "chinese").predicates if p.pos == "V"]
        assert list(map(str, lexicon.entries(pos="V"))) == wanted != []
