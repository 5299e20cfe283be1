"""A quicker network: the units of its feed-forward layers that matter least are taken out."""

from __future__ import annotations

from itertools import islice
from pathlib import Path
from typing import Any

import torch

from lfgcore.parsing import model
from lfgcore.parsing.neural.export import to_onnx
from lfgcore.parsing.neural.targets import Classes
from lfgcore.parsing.neural.training import Trainer
from lfgcore.parsing.stripping import Tree

_KEPT = 1152
_BATCHES = 40


def _measured(trainer: Trainer, layers: Any) -> tuple[Any, Any]:
    """By layer and unit: how much the loss depends on its varying, and its mean."""
    outputs: list[Any] = []
    hooks = [
        own.intermediate.register_forward_hook(lambda *a: outputs.append(a[2])) for own in layers
    ]
    worth = means = torch.zeros(1)
    for batch in islice(trainer._batches(), _BATCHES):
        outputs.clear()
        slopes = torch.stack(torch.autograd.grad(trainer._loss(batch), outputs))
        values = torch.stack(outputs).detach()
        mean = values.mean((1, 2), keepdim=True)
        worth = worth + ((values - mean) * slopes).sum(2).abs().sum(1)
        means = means + mean.flatten(1) / _BATCHES
    for hook in hooks:
        hook.remove()
    return worth, means


def prune(start: model.Model, treebanks: list[list[Tree]], folder: Path) -> None:
    """Write the parser of a model to ``folder``, where it needs some more training."""
    about = start.description.model_copy(deep=True)
    trainer = Trainer(treebanks, about.options.encoder, about.options.layers, 0)
    trainer.start_from(start.network, Classes.stored(start.table("classes")))
    layers = trainer.network.eval().encoder.encoder.layer
    for layer, worth, means in zip(layers, *_measured(trainer, layers), strict=True):
        kept, gone = worth.argsort(descending=True).split([_KEPT, len(worth) - _KEPT])
        wide, narrow = layer.intermediate.dense, layer.output.dense
        narrow.bias.data += narrow.weight.data[:, gone] @ means[gone]
        narrow.weight.data = narrow.weight.data[:, kept]
        wide.weight.data, wide.bias.data = wide.weight.data[kept], wide.bias.data[kept]
    about.options.inner_size = _KEPT
    tables = {"network.onnx": to_onnx(trainer.network), "tokenizer": start.table("tokenizer")}
    tables["classes"] = start.table("classes") | trainer.classes._asdict()
    model.save(folder, about, None, tables)
