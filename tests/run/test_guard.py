"""Input that is read without an error, and would give a wrong lexicon."""

from pathlib import Path

import pytest

import lfgcore
from lfgcore.errors import InputError

CASES = Path(__file__).parents[1] / "cases" / "guard"
GOOD = "(S (NP-SBJ (NNS Owls)) (VP (VBP hunt) (NP (NN prey{}))))\n"
DUMMY_TAGS = "(TOP (S (NP (XX Mira)) (VP (XX sold) (NP (XX tea)))))"


def rows(*words):
    return "".join("\t".join([str(n), *w.split(), "_", "_"]) + "\n" for n, w in enumerate(words, 1))


BAD = [
    ("english", DUMMY_TAGS, "no verb is found"),
    ("english", "(S (NP (NNP _)) (VP (VBD _) (NP (NN _))))", "masked"),
    ("english", "(S (NP (NNP w)) (VP (VBD w) (NP (NN w))))\n" * 9, "masked"),
    ("english", "( (IP-MAT (NP-SBJ (PRO He)) (VBD sold) (NP-OB1 (N corne))))", "Penn historical"),
    ("universal", rows("_ _ NOUN _ _ 2 nsubj", "_ _ VERB _ _ 0 root", "_ _ X _ _ 2 obj"), "masked"),
    ("universal", rows("a a X _ _ 2 nsubj", "b b X _ _ 0 root", "c c X _ _ 2 obj"), "no verb"),
    ("chinese", rows("她 她 r _ _ 2 SBV", "买 买 v _ _ 0 HED", "茶 茶 n _ _ 2 VOB"), "LTP"),
    ("german", "(ROOT (S (NE Ida) (VVFIN kauft) (NN Brot)))", "next to no arguments"),
    ("german", "(SIMPX (VF (NX (NE Ida))) (LK (VXFIN (VVFIN lacht))))", "TüBa"),
    ("spanish", "(ROOT (S (NP (PROPN Ana)) (VP (VERB vende) (NP (NOUN pan)))))", "next to no"),
]  # fmt: skip


@pytest.mark.parametrize(("language", "text", "message"), BAD)
def test_three_words_are_enough(tmp_path, language, text, message):
    (tmp_path / "bad").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=f"bad:1: .*({message})"):
        lfgcore.extract(tmp_path, language)
    assert lfgcore.extract(tmp_path, language, unchecked=True).provenance.coverage["sentences"]


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_bad_share_of_the_files_leaves_the_old_lexicon(lfg, tmp_path, jobs):
    (folder := tmp_path / "corpus").mkdir()
    for name in "ac":
        (folder / name).write_text("".join(GOOD.format(f"{name}{n}") for n in range(200)))
    command = ("english", "extract", folder, "--jobs", jobs, "-o", tmp_path / "a.db")
    assert "100% of verbs with an overt argument" in lfg(*command).stderr
    before = (tmp_path / "a.db").read_bytes()
    (folder / "b").write_text(f"{DUMMY_TAGS}\n" * 150)
    told = lfg(*command, code=1).stderr
    assert "corpus/b:1:" in told
    assert "--unchecked" in told
    assert (tmp_path / "a.db").read_bytes() == before
    lfg(*command, "--unchecked")


def test_one_odd_tree_in_a_treebank_gets_a_warning(tmp_path, caplog):
    (tmp_path / "a").write_text(DUMMY_TAGS)
    (tmp_path / "b").write_text("".join(GOOD.format(n) for n in range(50)))
    assert lfgcore.extract(tmp_path, "english").lemmas("V") == {"hunt": 50}
    assert "a:1: it has clauses, but no verb" in caplog.text


@pytest.mark.parametrize("name", ["names", "bio.txt", "cs.txt", "xxx"])
def test_good_text_is_not_refused(name):
    assert lfgcore.extract(CASES / name, "english", text=name != "xxx").lemmas("V")


def test_lemmas_that_are_all_unknown_are_missing(caplog):
    path = CASES / "unknown_lemma.conllu"
    assert lfgcore.extract(path, "english").lemmas("V") == {"eat": 1, "win": 1}
    assert lfgcore.extract(path, "universal").lemmas("V") == {"ate": 1, "won": 1}
    assert "has no lemmas" in caplog.text


def test_it_stops_early(tmp_path):
    def trees():
        from nltk import Tree

        for number in range(100_000):
            assert number < 20_000
            yield Tree.fromstring(DUMMY_TAGS)

    with pytest.raises(InputError, match="no verb"):
        lfgcore.extract(trees(), "english")


@pytest.mark.parametrize(
    ("language", "text"),
    [
        (
            "english",
            "(NP (JJ New) (NN mayor))\n(FRAG (NP (NN Storm)) (PP (IN in) (NP (NNP May))))\n",
        ),
        ("english", "(S-IMP (VP (VB Run)))\n(S (VP (VB Come) (ADVP (RB here)) (NP (NN today))))\n"),
        ("german", "(S (PIS-SB Alles) (ADJD-PD offen))\n(NP (ADJA-NK Neue) (NN-NK Brücke))\n"),
    ],
)
def test_headlines_and_orders_pass(tmp_path, language, text):
    (tmp_path / "a").write_text(text * 30, encoding="utf-8")
    assert lfgcore.extract(tmp_path, language).provenance.coverage["connected"] == 60


def test_headlines_pass_as_text(tmp_path):
    lines = ["Storm warning for coast", "New mayor in Leeds", "Zoë Müller wins in São Paulo"]
    (tmp_path / "a").write_text("\n\n".join(lines * 20), encoding="utf-8")
    assert lfgcore.extract(tmp_path, "english", text=True).lemmas("V") == {"win": 20}


def test_an_empty_lexicon_is_an_error(tmp_path):
    (tmp_path / "a").write_text("(NP (NNP Ann))")
    with pytest.raises(InputError, match="would be empty"):
        lfgcore.extract(tmp_path, "english")


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("Die Katze schläft.", "in German.*use: lfg german"),
        ("Il mange une pomme avec sa sœur.", "in French.*use: lfg french"),
        ("Hän osti kaupasta leipää ja maitoa ennen kuin lähti kotiin. " * 8, "'fi'.*lfg universal"),
    ],
)
def test_text_in_another_language(tmp_path, text, advice):
    (tmp_path / "a").write_text("She sold the boat.")
    (tmp_path / "b").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=f"b:1: .*{advice}"):
        lfgcore.extract(tmp_path, "english", text=True)
    assert "sell" in lfgcore.extract(tmp_path, "english", text=True, unchecked=True).lemmas("V")


def test_repeated_warnings_are_counted(lfg, tmp_path):
    trees = GOOD.format("") * 3000 + "(S (NN broken)\n" * 500
    told = lfg("english", "extract", "-", "-o", tmp_path / "a.db", stdin=trees).stderr
    assert told.count("warning:") == 21
    assert "480 more" in told
