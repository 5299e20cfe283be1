"""Text through spaCy, and through a third party's parser."""

import json
import re

import conllu as conllu_library
import pytest

import lfgcore
from lfgcore.dependencies import DependencyParser
from lfgcore.errors import InputError, UsageError
from lfgcore.run.models import _dependency_parser

GERMAN = "Die Köchin gibt dem Gast einen Teller. Er fängt morgen an.\n"


def frames(lexicon):
    return {f"{entry.lemma}{entry.frame}" for entry in lexicon.entries(pos="V")}


@pytest.mark.parametrize(
    ("language", "name", "text", "expected"),
    [
        ("german", "de_core_news_md", GERMAN, {"geben[subj,obj,obj2]", "anfangen[subj]"}),
        ("spanish", "es_core_news_md", "Marta depende de su abuela. Hay nieve.",
         {"depender[subj,obl:de]", "haber[obj]"}),
        ("chinese", "zh_core_web_md", "他把窗户关了。她来自云南。",
         {"关[subj,obj]", "来自[subj,obj]"}),
    ],
)  # fmt: skip
def test_a_language_reads_text_with_spacy(pipeline, tmp_path, language, name, text, expected):
    pipeline(name)
    (tmp_path / "a.txt").write_text(text, encoding="utf-8")
    with lfgcore.extract(tmp_path / "a.txt", language, text=True, model=f"spacy:{name}") as lexicon:
        assert frames(lexicon) == expected
        assert lexicon.provenance.settings["parser"].startswith(f"spacy:{name} 3.")


def test_jobs_the_cache_and_tokens_give_one_result(lfg, tmp_path):
    command = ("german", "annotate", "-", "--format", "jsonl", "--cache", tmp_path / "cache")
    first = lfg(*command, "--text", "--jobs", 2, stdin=GERMAN)
    again = lfg(*command, "--text", stdin=GERMAN)
    assert "2 parsed" in first.stderr
    assert "2 known already" in again.stderr
    lines = "\n".join(" ".join(json.loads(line)["tokens"]) for line in first.stdout.splitlines())
    assert first.stdout == again.stdout
    # The network sees the spaces between tokens, so it is a little more or less sure.
    tokenized, sure = lfg(*command, "--tokenized", stdin=lines), re.compile('"confidence": [0-9.]+')
    assert sure.sub("", tokenized.stdout) == sure.sub("", first.stdout)


def test_parses_are_trees_that_can_be_annotated_later(lfg, pipeline):
    trees = lfgcore.parse(GERMAN, "german", model=f"spacy:{pipeline('de_core_news_md')}")
    with lfgcore.extract(trees, "german") as lexicon:
        assert frames(lexicon) == {"geben[subj,obj,obj2]", "anfangen[subj]"}
    written = lfg("german", "parse", "-", stdin=GERMAN).stdout
    done = lfg("german", "annotate", "-", "--format", "jsonl", stdin=written)
    assert '"lemma": "anfangen"' in done.stdout


def test_the_api_takes_spacys_documents(pipeline):
    import spacy

    english = spacy.load(pipeline("en_core_web_md"), exclude=["ner"])
    document = english("Ida handed the tea\nto Tom. It was sold.")
    with lfgcore.extract(document, "english") as lexicon:
        assert frames(lexicon) >= {"hand[subj,obj,obl:to]", "sell[subj]"}
    last = lfgcore.annotate(list(document.sents)[-1], "universal")
    assert list(map(str, last.predicates)) == ["be([subj,xcomp])", "sell([subj],p)"]
    with pytest.raises(InputError, match="no dependencies"):
        lfgcore.extract([english.make_doc("Not parsed.")], "english")


def test_the_api_takes_the_sentences_of_conllu(conllu):
    sentences = conllu_library.parse(conllu("We we PRON 2 nsubj; won win VERB 0 root"))
    assert str(lfgcore.annotate(sentences[0], "english").predicates[0]) == "win([subj])"
    with lfgcore.extract(sentences, "universal") as lexicon:
        assert frames(lexicon) == {"win[subj]"}


@pytest.mark.parametrize(
    ("options", "code", "message"),
    [
        (["--text", "--model", "spacy:xx_none_md"], 2, "python -m spacy download xx_none_md"),
        (["--text", "--model", "stanzy:de"], 2, "no kind of parser"),
        (["--model", "spacy:xx_none_md"], 2, "needs --text"),
        (["--text", "--model", "spacy:a", "--model", "spacy:b"], 2, "one parser"),
        (["--text"], 2, "--model spacy:NAME"),
    ],
)
def test_a_wrong_choice_of_parser_is_explained(lfg, options, code, message):
    assert message in lfg("universal", "annotate", "-", *options, stdin="Hi.", code=code).stderr


class FirstWordIsSubject(DependencyParser):
    def __init__(self, name):
        self.name = name

    @property
    def version(self):
        return f"toy:{self.name} 1"

    def parse(self, sentences, tokenized):
        rows = "1 {0} {0} NOUN _ _ 2 nsubj _ _\n2 {1} {1} VERB _ _ 0 root _ _".replace(" ", "\t")
        return [rows.format(*sentence.rstrip(".").split()) for sentence in sentences]


def test_a_plugin_can_offer_another_parser(tmp_path, monkeypatch):
    monkeypatch.setattr("lfgcore.run.models.parser_kinds", lambda: {"toy": FirstWordIsSubject})
    (tmp_path / "a.txt").write_text("Owls hunt. Mice hide.")
    with lfgcore.extract(tmp_path / "a.txt", "universal", text=True, model="toy:x") as lexicon:
        assert frames(lexicon) == {"hunt[subj]", "hide[subj]"}
        assert lexicon.provenance.settings["parser"] == "toy:x 1"
    _dependency_parser.cache_clear()
    with pytest.raises(UsageError, match="toy:NAME"):
        lfgcore.parse("Owls hunt.", "universal", model="other:x")
