"""``annotate --format conllu`` against the validator of Universal Dependencies, at level 3."""

import re
import subprocess
import sys

import pytest

from tests.run.test_limits import SAMPLES

VALIDATOR = [sys.executable, "-m", "udtools.cli", "--lang", "ud", "--level", "3", "--max-err", "0"]


def invalid(lfg, language, *paths):
    """The ids of the sentences that fail, and how many there are in all."""
    text = lfg(language, "annotate", *paths, "--format", "conllu").stdout
    done = subprocess.run(
        [*VALIDATOR, "--no-warnings"], input=text, capture_output=True, encoding="utf-8"
    )
    failed = set(re.findall(r"Sent ([^\s\]]+)", done.stderr))
    assert ("*** PASSED ***" in done.stderr) == (not failed), done.stderr[-500:]
    return failed, text.count("# sent_id")


@pytest.mark.parametrize("language", SAMPLES)
def test_the_samples(lfg, language):
    assert invalid(lfg, language, SAMPLES[language])[0] == set()


@pytest.mark.parametrize(
    ("language", "pattern"),
    [
        ("english", "english/wsj/wsj_00[0-3]*"),
        ("german", "german/pcc/*"),
        ("spanish", "spanish/cess/[a-e]*"),
        ("chinese", "universal/zh_*"),
        ("universal", "obliques/cs_*"),
    ],
)
def test_real_corpora(lfg, corpora, language, pattern):
    failed, total = invalid(lfg, language, *sorted(corpora.glob(pattern)))
    assert len(failed) <= total / 100 > 1
