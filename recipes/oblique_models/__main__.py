"""``python -m recipes.oblique_models CORPORA`` rebuilds the four models in place."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from pathlib import Path

from lfg_german_tiger.vocabulary import SELECTS
from lfgcore.parsing.obliques.features import case_feature, pair_feature
from lfgcore.parsing.obliques.learning import learn
from lfgcore.registry import get_language
from lfgcore.run.train_obliques import MarkedPhrases, save_classifier
from recipes.oblique_models import spanish_verbs, treebanks

_LISTED = 2.5
"""The least log odds that a feature gets for being in a word list."""
_GOALS = ("an", "auf", "hinter", "in", "neben", "unter")
_ACCUSATIVES = ("das", "die", "ein", "eine", "einen")
"""After those German prepositions, these articles show a goal: "in eine Decke"."""


def save(language: str, banks: list[MarkedPhrases], listed: Iterable[str] = ()) -> None:
    cases = [[case for case in bank.cases if case.word[0] == "V"] for bank in banks]
    classifier = learn(cases, (), neutral=language == "universal")
    folder = get_language(language).model_folder
    assert classifier and folder
    weights = classifier["weights"]
    for name in sorted(listed):
        weights[name] = max(weights.get(name, 0.0), _LISTED)
    save_classifier(classifier, language, folder, banks)


def main(corpora: Path) -> None:
    texts = treebanks.for_neutral_model(corpora)
    save("universal", [treebanks.phrases(text, "universal") for text in texts.values()])
    german = [pair_feature("V", verb, word) for verb, words in SELECTS.items() for word in words]
    for word in _GOALS:
        german += [case_feature("V", form, word) for form in (*_ACCUSATIVES, f"{word}s")]
    save("german", [treebanks.phrases(texts["German"], "german")], german)
    listed = spanish_verbs.SELECTED.items()
    spanish = [pair_feature("V", verb, word) for word, verbs in listed for verb in verbs.split()]
    ancora = (corpora / "universal" / "es_ancora-ud-dev.conllu").read_text(encoding="utf-8")
    save("spanish", [treebanks.phrases(ancora, "spanish")], spanish)
    french = treebanks.unpacked(corpora, "fr/*/*-dev") + treebanks.unpacked(corpora, "fr/*/*-train")
    save("french", [treebanks.phrases(french, "french")])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
