import json
import os
import subprocess
import sys
from importlib.resources import files
from pathlib import Path

import pytest

import lfgcore

HERE = Path(__file__).parent


def test_the_plugin_conforms():
    assert lfgcore.check_plugin("icelandic") == []


def test_the_frames_of_the_sample():
    with lfgcore.extract(str(files("lfg_icepahc") / "sample.psd"), "icelandic") as lexicon:
        assert {str(entry) for entry in lexicon.entries(pos="V")} == {
            "gefa([subj,obj,obj2])",
            "skrifa([subj],p)",
            "biðja([subj,obj,xcomp])",
            "syngja([subj])",
            "tala([subj,obl:um])",
            "rigna([])",
            "kaupa([subj,obj])",
            "vera([subj,xcomp])",
        }


def test_the_plugin_is_short():
    assert sum(len(p.read_bytes().splitlines()) for p in HERE.parent.glob("lfg_*/*.py")) < 200


def test_random_frames_of_the_real_treebank():
    corpora = Path(os.environ.get("CORPORA", HERE.parents[3] / "shared" / "data"))
    if not (folder := corpora / "icelandic" / "icepahc").is_dir():
        pytest.skip("the real corpora are absent; set CORPORA to their folder")
    command = [sys.executable, "-m", "lfgcore", "icelandic", "annotate", folder, "--format=jsonl"]
    printed = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    ours = {
        f"{s['id']}\t{p['token']}\t{p['lemma']}({p['frame']}{',p' * (p['voice'] != 'active')})"
        for s in map(json.loads, printed.splitlines())
        for p in s["predicates"]
    }
    wanted = (HERE / "read_frames.tsv").read_text("utf-8").splitlines()[1:]
    assert sum(line in ours for line in wanted) >= 18
