"""French dependency trees. The sentences are model-labelled."""

from pathlib import Path

import pytest

import lfg_french_ud


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Je je PRON 3 nsubj; lui lui PRON 3 iobj; écris écrire VERB 0 root",
         "écrire([subj,obj2])"),
        ("Il il PRON 3 nsubj; se se PRON 3 obj; rase raser VERB 0 root", "raser([subj,refl])"),
        ("Tu tu PRON 3 nsubj; te te PRON 3 obj; trompes tromper VERB 0 root",
         "tromper([subj,refl])"),
        ("Il il PRON 3 nsubj; te te PRON 3 obj; trompe tromper VERB 0 root", "tromper([subj,obj])"),
        ("Il il PRON 2 nsubj; vend vendre VERB 0 root; du de ADP 4 case; sel sel NOUN 2 obl",
         "vendre([subj,obj])"),
        ("Il il PRON 3 expl:subj; y y PRON 3 expl:comp; a avoir VERB 0 root; foule "
         "foule NOUN 3 obj",
         "avoir([obj])"),
        ("Il il PRON 3 nsubj; y y PRON 3 iobj; pense penser VERB 0 root", "penser([subj,obl:à])"),
        ("Il il PRON 3 nsubj; est être AUX 3 aux; parti partir VERB 0 root VerbForm=Part",
         "AUX:être([subj,xcomp]) partir([subj])"),
        ("Il il PRON 3 nsubj; est être AUX 3 aux; puni punir VERB 0 root VerbForm=Part",
         "AUX:être([subj,xcomp]) punir([subj],p)"),
        ("Il il PRON 2 nsubj; va aller VERB 0 root; chez chez ADP 4 case; Luc Luc PROPN 2 obl",
         "aller([subj,obl:chez])"),
        ("Tu tu PRON 2 nsubj; caches cache VERB 0 root; tout tout PRON 2 obj",
         "cacher([subj,obj])"),
        ("Il il PRON 3 nsubj:pass; est être AUX 3 aux:pass; né naître VERB 0 root "
         "VerbForm=Part|Voice=Pass", "AUX:être([subj,xcomp]) naître([subj])"),
    ],
)  # fmt: skip
def test_entries(verbs, words, expected):
    assert verbs(words, "french") == expected


def test_the_plugin_is_small():
    files = Path(lfg_french_ud.__file__).parent.glob("*.py")
    assert sum(len(path.read_text("utf-8").splitlines()) for path in files) < 300
