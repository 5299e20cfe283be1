"""The two models that are shipped, from that of the second round and the trees that it taught.

They keep its lexicon and paths, which need traces. Their networks and their classifier are new.
"""

from __future__ import annotations

import random
from pathlib import Path
from typing import Any

import lfgcore
from lfgcore.parsing import model
from lfgcore.parsing.model_description import FORMAT_VERSION
from lfgcore.parsing.obliques import learning
from lfgcore.parsing.stripping import Tree, stripped, words_of
from lfgcore.run.analyse import Analyser
from lfgcore.run.sections import Method
from lfgcore.run.train_networks import phrase_network
from lfgcore.trees import BracketReader
from recipes.english_model.constructions import Constructions
from recipes.english_model.nonce import with_invented_verbs
from recipes.english_model.obliques import Judge, gold_cases
from recipes.english_model.pruning import prune
from recipes.english_model.teaching import taught
from recipes.english_model.treebanks import gum_files, write

_MADE, _INVENTED = 5000, 5000
_LEANING = 0.3
"""Added to the log odds that a verb's PP is an oblique, which raises F on all gold at hand."""
_UNDOUBTED = 0.12
"""The share of the sentences without a second opinion that the large network learns from."""


def write_taught(work: Path) -> None:
    """The files of ``work/trees``, from the chunks in ``work/taught``."""
    chance, folder = random.Random(0), work / "trees"
    neighbours = model.Model(work / "second").table("obliques")["neighbours"]
    judge = Judge(gold_cases([work / "ewt" / "train.mrg", work / "masc"]), neighbours)
    best, rest = list[str](), list[str]()
    for path in sorted(work.glob("taught/[0-9]*.json")):
        for own in (own for own in taught(path) if "·" not in own.tree):  # no run-on headlines
            is_best = own.opinion == "agreed" or (not own.opinion and chance.random() < _UNDOUBTED)
            (best if is_best else rest).append(judge.retagged(own))
    spoken = (own for own in taught(work / "taught" / "childes.json") if own.opinion == "agreed")
    made = list(Constructions().trees(_MADE))
    plain = chance.sample(best, _INVENTED // 2) + chance.sample(made, _MADE // 5)
    plain += chance.sample([*lfgcore.brackets(work / "ewt", language="english")], _INVENTED // 2)
    write(best, folder / "best.mrg")
    write(rest, folder / "rest.mrg")
    write([*map(judge.retagged, spoken), *made], folder / "plain.mrg")
    write((with_invented_verbs(tree, chance) for tree in plain), folder / "invented.mrg")


def _trees(*paths: Path) -> list[Tree]:
    parse = BracketReader(empty_tag="-NONE-").parse
    found = (stripped(parse(own).nodes) for own in lfgcore.brackets(*paths, language="english"))
    return [tree for tree in found if tree]


def _treebanks(english: Path, work: Path, is_small: bool) -> list[list[Tree]]:
    """Many small treebanks weigh more than one large one, so the taught trees come in parts."""
    best, folder = _trees(work / "trees" / "best.mrg"), work / "trees"
    banks = [_trees(work / "ewt") + best[::4], _trees(work / "masc"), _trees(*gum_files(english))]
    banks += [_trees(*sorted(english.glob("craft/*.tree"))[:: 2 if is_small else 4])]
    banks += [_trees(folder / "plain.mrg"), _trees(folder / "invented.mrg")]
    banks += [best[part::4] for part in (1, 2, 3)]
    rest = _trees(folder / "rest.mrg") if is_small else []
    return banks + [rest[part::7] for part in range(7) if rest]


def train_network(english: Path, work: Path, name: str, steps: int) -> None:
    """``name`` is that of its folder in ``work``: default or fast."""
    start, is_small = model.Model(work / "second"), name == "fast"
    banks, pruned = _treebanks(english, work, is_small), work / "pruned"
    if not (is_small or pruned.exists()):
        prune(start, banks, pruned)
    before = None if is_small else model.Model(pruned)
    current = {"format": FORMAT_VERSION, "lfgcore": lfgcore.__version__}
    about = (before or start).description.model_copy(update=current, deep=True)
    about.options.steps, about.options.started_from = steps, before.checksum if before else ""
    about.options.layers = 0 if is_small else about.options.layers
    about.trees = sum(map(len, banks))
    about.words = sum(len(words_of(tree)) for bank in banks for tree in bank)
    tables = phrase_network(banks, work / name, about.options, before)
    kept = (start.folder / own for own in (*model.AFTER_PARSING, "words.json.gz"))
    tables |= {path.name: path.read_bytes() for path in kept if path.exists()}
    model.save(work / name, about, None, tables)


def classifier(english: Path, work: Path) -> dict[str, Any]:
    """From the gold, the best taught trees, and the plain sentences that are made."""
    analyse = Analyser("english", Method(False, True, "clr", "")).analyse
    paths = (work / "ewt", work / "masc", work / "trees" / "best.mrg")
    sources = [
        *(lfgcore.brackets(path, language="english") for path in paths),
        Constructions().trees(2 * _MADE),
    ]
    banks = [[case for tree in own for case in learning.cases(analyse(tree)[1])] for own in sources]
    texts = (path.read_text("utf-8") for path in sorted(english.glob("reference/*/*.txt")))
    found = learning.learn(banks, (line for text in texts for line in text.splitlines()))
    assert found
    found["weights"]["V"] = round(found["weights"]["V"] + _LEANING, 2)
    return found
