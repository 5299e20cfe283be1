"""The weights of an exported network, back in one that can be trained: ``export`` in reverse."""

from __future__ import annotations

from typing import Any

import onnx
import torch
from onnx import numpy_helper

from lfgcore.errors import ModelError
from lfgcore.parsing.neural.network import Network
from lfgcore.parsing.neural.targets import Classes

_NEW_CLASS = -6.0
"""The bias of a class that the stored network lacks, so that it starts out unlikely."""


def restore(network: Network, classes: Classes, stored: bytes, before: Classes) -> None:
    """Overwrite the weights of ``network``. ``before`` has the classes that ``stored`` predicts.

    The table of word pieces is never trained, so the encoder's own exact copy stays.
    """
    weights = _weights(onnx.load_from_string(stored).graph)
    with torch.no_grad():
        for name, own in network.named_parameters():
            layer = name.partition(".")[0]
            if not own.requires_grad:
                continue
            if name not in weights:
                raise ModelError(f"cannot train this model further: its network has no {name}")
            given = torch.tensor(weights[name])
            if layer in Classes._fields:
                rows = {label: at for at, label in enumerate(getattr(before, layer))}
                for at, label in enumerate(getattr(classes, layer)):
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
    return found
