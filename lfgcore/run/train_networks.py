"""Training the two kinds of neural parser, as far as the files of a model."""

from __future__ import annotations

import json
import logging
import time
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lfgcore.parsing import model
from lfgcore.parsing.model_description import ModelDescription, Options
from lfgcore.parsing.neural.dependencies.treebanks import (
    Classes,
    Treebank,
    known_lemmas,
    tokens_of,
)
from lfgcore.parsing.stripping import Tree

if TYPE_CHECKING:
    from lfgcore.parsing.neural.fine_tuning import FineTuning

log = logging.getLogger("lfgcore")

_REPORT_EVERY = 30.0
"""Seconds between the lines of the log that give a network's loss."""
_EPOCHS = 20
_STEPS = (300, 5000)
"""The fewest and most steps that a network gets, unless the user says how many."""
_TOKENIZED_AT_ONCE = 2000


def _fit(trainer: FineTuning, steps_in_epoch: float, folder: Path, options: Options) -> None:
    steps = options.steps or min(max(int(_EPOCHS * steps_in_epoch), _STEPS[0]), _STEPS[1])
    options.steps = steps
    folder.mkdir(parents=True, exist_ok=True)
    losses, told = list[float](), time.perf_counter()

    def report(done: int, loss: float) -> None:
        nonlocal told
        losses.append(loss)
        if time.perf_counter() - told > _REPORT_EVERY or done == steps:
            log.info(f"step {done:,} of {steps:,}: loss {sum(losses) / len(losses):.3f}")
            told = time.perf_counter()
            losses.clear()

    trainer.train(steps, folder / model.CHECKPOINT, report)


def phrase_network(
    treebanks: list[list[Tree]], folder: Path, options: Options, start: model.Model | None
) -> dict[str, Any]:
    """The tables of a parser of phrase structure. Its checkpoint is kept in ``folder``."""
    from lfgcore.parsing.neural import targets, training
    from lfgcore.parsing.neural.export import to_onnx

    trainer = training.Trainer(
        treebanks, options.encoder, options.layers, options.seed, options.inner_size
    )
    if start:
        trainer.start_from(start.network, targets.Classes.stored(start.table("classes")))
    _fit(trainer, trainer.pieces / training.BATCH, folder, options)
    tops = Counter(tree[-1].arity for tree in treebanks[0])
    return {
        "network.onnx": to_onnx(trainer.network),
        "tokenizer": json.loads(trainer.tokenizer.to_str()),
        "classes": trainer.classes._asdict() | {"one_top": tops[1] > 0.9 * tops.total()},
    }


def train_dependency_parser(
    treebanks: Sequence[Treebank],
    language: str,
    folder: Path,
    options: Options,
    start: model.Model | None = None,
    text: Iterable[str] = (),
    variants: Mapping[str, str] | None = None,
) -> ModelDescription:
    """Write its model to ``folder``.

    The word pieces of ``text`` stay in its vocabulary, as those of the treebanks do. It reads each
    character of ``variants`` as the other one.
    """
    from lfgcore.parsing.neural.dependencies import export, training

    stored = start.table("classes") if start else {}
    variants = dict(variants or stored.get("variants", {}))
    before = Classes.stored(stored) if start else None
    trainer = training.Trainer(
        treebanks, options.encoder, options.layers, options.seed, variants, before
    )
    if start and before:
        trainer.start_from([start.graph("words"), start.network], before)
    _fit(trainer, trainer.pieces / training.BATCH, folder, options)
    tokens = [tokens_of(sentence) for bank in treebanks for sentence in bank.sentences]
    written = ("".join(token.form + " " * token.space for token in own) for own in tokens)
    folding = str.maketrans(variants)
    lines = (line.translate(folding) for line in chain(written, text))
    seen = _pieces(trainer.tokenizer, lines)
    lemmas = known_lemmas(treebanks)
    if start:
        kept = start.table("tokenizer")["model"]["vocab"]
        seen.update(piece if isinstance(piece, str) else piece[0] for piece in kept)
        for code, tags in start.table("lemmas").items():
            for tag, forms in tags.items():
                lemmas.setdefault(code, {})[tag] = forms | lemmas.get(code, {}).get(tag, {})
    options.parser, options.languages = "dependencies", trainer.classes.languages
    marks = [bank.marks_obliques for bank in treebanks]
    options.marks_obliques = any(marks) or bool(start and start.description.options.marks_obliques)
    words = sum(len(token.words) for own in tokens for token in own)
    about = ModelDescription(
        language=language, mode="", options=options, trees=len(tokens), words=words
    )
    tables = export.files(trainer.network, trainer.tokenizer.to_str(), seen)
    tables |= {"classes": trainer.classes._asdict() | {"variants": variants}, "lemmas": lemmas}
    model.save(folder, about, None, tables)
    return about


def _pieces(tokenizer: Any, lines: Iterable[str]) -> set[str]:
    found: set[str] = set()
    rest = iter(lines)
    while some := list(islice(rest, _TOKENIZED_AT_ONCE)):
        found.update(piece for own in tokenizer.encode_batch(some) for piece in own.tokens)
    return found
