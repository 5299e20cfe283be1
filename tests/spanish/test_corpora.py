"""On real treebanks."""

import json
from collections import Counter

import lfgcore
from benchmarks import ud_agreement


def test_coverage_and_broken_trees(lfg, corpora):
    found = json.loads(lfg("spanish", "coverage", corpora / "spanish", "--json").stdout)
    assert found["connected_with_a_row_for_all"] >= 0.98 * found["sentences"]
    assert found["connected_without_catch_all"] >= 0.97 * found["sentences"]
    causes = [failure["cause"] for failure in found["failures"] if failure["status"] == "error"]
    assert [cause.partition(":")[0] for cause in causes] == ["unbalanced tree"] * 3


def test_functions_agree_with_ud(corpora):
    agreed = [same for _, same, _ in ud_agreement.comparisons(corpora)]
    assert len(agreed) > 500
    assert sum(agreed) >= 0.94 * len(agreed)


def test_the_most_frequent_forms_are_the_published_ones(corpora):
    with lfgcore.extract(corpora / "spanish" / "cess", "spanish") as lexicon:
        counts = Counter()  # the published list has no class AUX, and no perfect haber
        for entry in (*lexicon.entries(pos="V"), *lexicon.entries(pos="AUX")):
            counts[str(entry)] += entry.count * ((entry.lemma, entry.pos) != ("haber", "AUX"))
    published = "ser([subj,xcomp]) estar([subj,xcomp]) tener([subj,obj]) poder([subj,xcomp])"
    assert {*published.split(), "haber([obj])"} <= dict(counts.most_common(8)).keys()
