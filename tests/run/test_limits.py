"""Input past a limit, and input for another command."""

import gzip
import io
import zipfile
from pathlib import Path

import pytest

import lfgcore
from lfgcore.errors import InputError
from lfgcore.trees import limits

ROOT = Path(__file__).parent.parent.parent
GOOD = "(S (NP (PRP We)) (VP (VBP sing)))\n"
SAMPLES = {path.parts[-3].partition("_")[0]: path for path in ROOT.glob("plugins/*/*/sample.*")}
SAMPLES["universal"] = ROOT / "lfgcore" / "extension" / "universal" / "sample.conllu"


@pytest.mark.parametrize(
    ("make", "limit", "message"),
    [
        (lambda n: "(NP " * n + "(NN a)" + ")" * n, limits.NESTING, "nested 5,001 deep"),
        (lambda n: f"(NP {'(NN a) ' * n})", limits.LEAVES, "a sentence of 10,001 words"),
        (lambda n: f"(NP (NN {'a' * n}))", limits.TOKEN, "label of 10,001 characters"),
    ],
)
def test_a_tree_past_a_limit_costs_only_itself(tmp_path, caplog, make, limit, message):
    (tmp_path / "a").write_text(f"{make(limit)}\n{make(limit + 1)}\n{GOOD}")
    coverage = lfgcore.extract(tmp_path, "english").provenance.coverage
    assert (coverage["connected"], coverage["error"]) == (2, 1)
    assert "a:2: " in caplog.text
    assert message in caplog.text


def test_archives_that_blow_up_are_refused(tmp_path):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a", b" " * 30_000_000)
    for data in (packed.getvalue(), gzip.compress(b" " * 30_000_000)):
        (tmp_path / "a").write_bytes(data)
        with pytest.raises(InputError, match="over 250 times its size"):
            lfgcore.extract(tmp_path, "english")


def test_a_sentence_that_never_ends_is_refused(tmp_path):
    (tmp_path / "a").write_text(f"{GOOD * 3}(S (NN {'a' * 30_000_000}")
    with pytest.raises(InputError, match="no sentence ends within 24 MB"):
        lfgcore.extract(tmp_path, "english")


def test_a_large_file_on_one_line_loses_nothing(tmp_path):
    sentence = """<s id="s"><graph root="w"><terminals><t id="w" word="zwei Worte" pos="NN"/>
        </terminals><nonterminals/></graph></s>""".replace("\n", "")
    for language, text in (("german", sentence), ("english", GOOD.strip() + " ")):
        count = 2_500_000 // len(text)
        (tmp_path / "a").write_text(text * count)
        assert lfgcore.extract(tmp_path, language).provenance.coverage["connected"] == count


@pytest.mark.parametrize("given", SAMPLES)
@pytest.mark.parametrize("owner", SAMPLES)
def test_another_language_s_treebank_names_its_command(owner, given, caplog):
    if owner == given:
        with pytest.raises(InputError, match=f"use: lfg {owner}, without --text"):
            lfgcore.extract(SAMPLES[owner], "english", text=True)
    elif (owner, given) == ("universal", "english"):  # that sample is in English
        assert "rely" in lfgcore.extract(SAMPLES[owner], given).lemmas("V")
    elif (owner, given) == ("french", "universal"):  # it reads any CoNLL-U
        assert "donner" in lfgcore.extract(SAMPLES[owner], given).lemmas("V")
        assert "lfg french reads it better" in caplog.text
    else:
        with pytest.raises(InputError, match=f"use: lfg {owner.replace('universal', 'english')}"):
            lfgcore.extract(SAMPLES[owner], given)


def test_raw_text_names_its_option(lfg):
    assert "--text" in lfg("english", "annotate", "-", stdin="It rained.", code=1).stderr
