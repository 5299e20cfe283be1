"""The invented inputs in ``cases``, with their right values, which are model-labelled."""

import json
from pathlib import Path

import pytest

import lfgcore
from lfgcore.errors import InputError
from lfgcore.evaluation.gold_files import Gold
from lfgcore.registry import gold_formats
from tests.evaluation.test_validity import invalid

SOLD = "sell([subj,obj])"
NEWS = "accept([subj,obj]) believe([subj,comp]) give([subj,obj,obj2])"
SCHEMES = {
    "spacy_de.conllu": "geben([subj,obj,obj2])",
    "spacy_dative.conllu": "hand([subj,obj,obl:to])",
    "sud.conllu": "give([subj,obj,obl:to])",
    "parseme.cupt": "give([subj,obj,part:up])",
    "corenlp.xml": f"hire([subj],p) {SOLD}",
    "de_spmrl.txt": "kaufen([subj,obj])",
    "berkeley_bin.txt": "give([subj,obj,obj2])",
    "o05.sinica": "買([subj,obj])",
    "unclosed.mrg": "hunt([subj]) run([subj])",
    "swbd.mrg": f"be([subj,xcomp]) like([subj,obj]) loose([subj,obj]) paint([subj,obj]) {SOLD}",
    **dict.fromkeys("spacy_newline.conllu corenlp7.conll corenlp.json".split(), SOLD),
    **dict.fromkeys(
        "noupos_adj.conllu nolemma.conllu onto.gold_conll en.discbracket".split(), SOLD
    ),
}
REFUSED = "de_bare.txt de_stanza.txt tueba.export ltp.conll ppceme.psd xx.txt masked.conllu".split()
TEXTS = {
    "corpus.jsonl": f"give([subj,obj,obj2]) paint([subj,obj]) rely([subj,obl:on]) say([subj,comp]) "
    f"{SOLD} sleep([subj]) want([subj,obj])",
    "letter.docx": f"{NEWS} rise([subj])",
    "notes.md": f"{NEWS} rise([subj])",
    "page.html": f"{NEWS} leave([subj]) rise([subj])",
    "tagged.txt": f"rely([subj,obl:on]) {SOLD}",
    "bnc2014-spoken.xml": "give([subj,obj,obj2])",
    "bnc2014-untagged.xml": "give([subj,obj,obj2]) go([subj]) leave([subj,obj,obl:on]) "
    "tell([subj,obj,comp]) want([subj,xcomp])",
    "gutenberg.txt": "find([subj,obj]) give([subj,obj,obj2]) know([subj,obj]) lose([subj,obj]) "
    f"say([subj,comp]) {SOLD} weep([subj])",
    "child.cha": "give([subj,obj,obj2]) put([subj,obj,obl:on]) want([subj,obj])",
    "italic.srt": f"give([subj,obj,obl:to]) {SOLD} want([subj,xcomp])",
}


@pytest.fixture(scope="module")
def cases():
    return Path(__file__).with_name("cases")


def extracted(path, **options):
    marks = {"de_": "german", "_de": "german", "tueba": "german", "ltp": "chinese", "o05": "sinica"}
    language = next((name for mark, name in marks.items() if mark in path.name), "english")
    return lfgcore.extract(path, language, **options)


def verbs(path, **options):
    return " ".join(map(str, extracted(path, **options).entries(pos="V")))


@pytest.mark.parametrize("name", SCHEMES)
def test_schemes(cases, name):
    assert verbs(cases / "schemes" / name) == SCHEMES[name]


def test_classes_come_from_penn_tags(cases):
    found = extracted(cases / "schemes" / "noupos_adj.conllu").entries()
    assert {e.lemma: e.pos for e in found} == dict(green="A", quickly="ADV", sell="V", tea="N")  # noqa: C408


@pytest.mark.parametrize("name", REFUSED)
def test_refused(cases, name):
    with pytest.raises(InputError, match="it is probably"):
        extracted(cases / "schemes" / name)


@pytest.mark.parametrize("name", TEXTS)
def test_text(cases, name):
    assert verbs(cases / "text" / name, text=True) == TEXTS[name]


def test_entities(cases, tmp_path):
    text = (cases / "text" / "entities.txt").read_text()
    (tmp_path / "a").write_text(text.replace("&#39;", "'").replace("&quot;", '"'))
    assert verbs(cases / "text" / "entities.txt", text=True) == verbs(tmp_path / "a", text=True)


def test_a_retraced_verb_counts_once(cases):
    assert extracted(cases / "text" / "child.cha", text=True).lemmas("V")["want"] == 2


def test_folders(cases, caplog):
    assert extracted(cases / "folders" / "udclone").lemmas("V") == {"sleep": 1}
    assert extracted(cases / "folders" / "onto").lemmas("V") == {"sell": 1}
    assert caplog.text.count("counted once") == 2
    assert extracted(cases / "folders" / "names", text=True).lemmas("V")["like"] == 6


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("verbs.xlsx", ["accept", "believe", "give", "find"]),
        ("header-target-verb.csv", ["accept", "believe"]),
        ("dimension.xlsx", ["give", "take"]),
        ("hidden.xlsx", ["give"]),
        ("phrasal.txt", ["give up", "rely on", "accept"]),
    ],
)
def test_lists_of_verbs(cases, lfg, lexicon_file, name, wanted):
    _, *rows = lfg("norms", lexicon_file, "--verbs", cases / "tables" / name).stdout.splitlines()
    assert [row.partition(",")[0] for row in rows] == wanted


@pytest.mark.parametrize("name", ["unquoted.csv", "verbhead.csv"])
def test_gold_tables(cases, name):
    gold = Gold([cases / "tables" / name], gold_formats(), strict=True)
    assert {verb: len(frames) for verb, frames in gold._frames["V", "active"].items()} == {
        "give": 2,
        "accept": 1,
    }


@pytest.mark.parametrize(
    ("trees", "gold", "measure"),
    [
        ("parc.mrg", "parc-first-triple.txt", "all recall"),
        ("parc-proper.mrg", "parc-proper.txt", "all recall"),
        ("gr.mrg", "gr-susanne.txt", "all f"),
        ("gr.mrg", "gr-depbank.txt", "all f"),
        ("xle.mrg", "xle-pargram.pl", "preds_only recall"),
    ],
)
def test_gold_fstructures(cases, lfg, trees, gold, measure):
    paths = (cases / "gold" / trees, "--gold", cases / "gold" / gold)
    done = lfg("english", "evaluate", "fstructures", *paths, "--json")
    kind, name = measure.split()
    assert (json.loads(done.stdout)[kind][name], "warning" in done.stderr) == (1, False)


def test_gold_lexicons(cases):
    paths = [cases / "gold" / name for name in ("verbnet", "comlex-pval1.lisp")]
    found = Gold(paths, gold_formats(), strict=True).frames("V", "active")
    assert {verb: list(map(lfgcore.View().write, own)) for verb, own in found.items()} == {
        "hammer": ["[subj,obj,xcomp]"],
        "judge": ["[subj,obj,xcomp]"],
        "appear": ["[subj,obl]"],
        "blick": ["[subj,obl:to,comp]"],
    }


def test_propbank_pairs_files_by_their_paths(cases, lfg):
    paths = (cases / "gold" / "pb" / "trees", "--gold", cases / "gold" / "pb" / "props")
    found = json.loads(lfg("english", "evaluate", "propbank", *paths, "--json").stdout)
    assert (found["recall"], found["roles"]) == (1, 3)


def test_a_blank_line_is_a_failed_parse(cases, lfg):
    paths = (cases / "gold" / f"evalb-{name}.txt" for name in ("gold", "blank"))
    found = json.loads(lfg("english", "evaluate", "brackets", *paths, "--json").stdout)
    assert (found["f"], found["errors"]) == (1, 1)


@pytest.mark.parametrize(
    ("language", "name"),
    [("german", "flat.export"), ("english", "conjp.mrg"), ("universal", "punct.conllu")],
)
def test_conllu_is_valid(cases, lfg, language, name):
    assert invalid(lfg, language, cases / "gold" / f"ud-out-{name}") == (set(), 1)
