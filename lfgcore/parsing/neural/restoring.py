"""The weights of an exported network, back in one that can be trained: ``export`` in reverse."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import onnx
import torch
from onnx import numpy_helper
from torch import nn

from lfgcore.errors import ModelError

Labels = Mapping[str, Sequence[Any]]
"""For each layer that predicts classes, its classes."""

_RECURRENT = ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
_NEW_CLASS = -6.0
"""The bias of a class that the stored network lacks, so that it starts out unlikely."""


def restore(network: nn.Module, stored: Sequence[bytes], classes: Labels, before: Labels) -> None:
    """Overwrite the weights of ``network``. ``before`` has the classes that ``stored`` predicts.

    What is never trained, such as the table of word pieces, stays as the encoder has it.
    """
    graphs = (onnx.load_from_string(graph).graph for graph in stored)
    weights = {name: table for graph in graphs for name, table in _weights(graph).items()}
    with torch.no_grad():
        for name, own in network.named_parameters():
            layer = name.partition(".")[0]
            if not own.requires_grad or (layer == "styles" and name not in weights):
                continue
            if name not in weights:
                raise ModelError(f"cannot train this model further: its network has no {name}")
            given = torch.tensor(weights[name])
            if layer in classes:
                rows = {label: at for at, label in enumerate(before[layer])}
                for at, label in enumerate(classes[layer]):
                    unseen = _NEW_CLASS if name.endswith("bias") else 0.0
                    own[at] = given[rows[label]] if label in rows else unseen
            else:
                own.copy_(given)


def _weights(graph: Any) -> dict[str, Any]:
    """By the names that torch gives them."""
    tables = {table.name: numpy_helper.to_array(table) for table in graph.initializer}
    for name in [name for name in tables if f"{name}/scales" in tables]:
        tables[name] = tables[name] * tables[f"{name}/scales"]
    makers = {output: node for node in graph.node for output in node.output}
    for node in graph.node:  # equal tables are stored once
        if node.op_type == "Identity" and node.input[0] in tables:
            tables[node.output[0]] = tables[node.input[0]]
    found = {name.removeprefix("q/").removeprefix("network."): t for name, t in tables.items()}
    for node in graph.node:
        given = [name for name in node.input if name in tables]
        if node.op_type != "Add" or len(given) != 1:
            continue
        if given[0].endswith(".bias"):  # a matrix has lost its name, but its bias has not
            product = makers[next(name for name in node.input if name not in tables)]
            while product.op_type == "Mul":
                product = makers[product.input[0]]
            name = given[0].removeprefix("network.").removesuffix("bias") + "weight"
            found[name] = tables[product.input[1]].T
        elif tables[given[0]].ndim == 3:  # the first treebank's style, with which all start
            found["styles.weight"] = tables[given[0]][0]
    recurrent = (node for node in graph.node if node.op_type == "LSTM")
    for layer, node in enumerate(recurrent):
        found |= _recurrent(layer, *(tables[name] for name in node.input[1:4]))
    return found


def _recurrent(layer: int, inputs: Any, states: Any, biases: Any) -> dict[str, Any]:
    """ONNX keeps both directions in one table, and the four gates in another order."""
    found = {}
    for way, ending in enumerate(("", "_reverse")):
        tables = (inputs[way], states[way], *np.split(biases[way], 2))
        for name, table in zip(_RECURRENT, tables, strict=True):
            first, output, forget, cell = np.split(table, 4)
            found[f"context.{name}_l{layer}{ending}"] = np.concatenate(
                [first, forget, cell, output]
            )
    return found
