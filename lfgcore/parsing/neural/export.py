"""A trained network as an ONNX graph with 8-bit weights."""

from __future__ import annotations

import io
import warnings
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import onnx
import torch
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor, nn

from lfgcore.parsing.neural.network import Network
from lfgcore.parsing.neural.small_encoder import SmallEncoder

INPUTS = ("ids", "shapes", "firsts", "lasts", "starts", "ends", "floor")
_OUTPUTS = ("tags", "gains", "kept", "categories", "functions")
_SMALL = 100_000
"""Tables with fewer numbers than this stay as they are."""


class _Scores(nn.Module):
    """The fields of ``decoding.Scores``, for a batch. Few spans need their labels worked out."""

    def __init__(self, network: Network) -> None:
        super().__init__()
        self.network = network

    def forward(
        self, ids: Tensor, shapes: Tensor, firsts: Tensor, lasts: Tensor, starts: Tensor,
        ends: Tensor, floor: Tensor,
    ) -> tuple[Tensor, ...]:  # fmt: skip
        network = self.network
        words = network.words(ids, shapes, firsts, lasts, torch.zeros(1, dtype=torch.long))
        hidden = network.spans(words, starts, ends)
        scores = network.categories(hidden)
        gains = scores[:, 1:].amax(1) - scores[:, 0]
        kept = (gains > floor).nonzero()[:, 0]
        categories = scores.index_select(0, kept)[:, 1:].softmax(1)
        functions = network.functions(hidden.index_select(0, kept)).softmax(1)
        return network.tags(words).softmax(1), gains, kept, categories, functions


def to_onnx(network: Network) -> bytes:
    """The trained network in the form that runs without torch."""
    if isinstance(network.encoder, SmallEncoder):
        network.encoder.fold()
    ids, rows = torch.ones(2, 4, dtype=torch.long), torch.arange(8)
    example = (ids, ids.clone(), rows, rows.clone(), rows[:3], rows[1:4], torch.tensor([-99.0]))
    axes = {name: {0: name} for name in (*INPUTS, *_OUTPUTS)}
    axes |= {name: {0: "sentences", 1: "pieces"} for name in INPUTS[:2]}
    return exported(_Scores(network), example, INPUTS, _OUTPUTS, axes)


def exported(
    module: nn.Module,
    example: tuple[Tensor, ...],
    inputs: Sequence[str],
    outputs: Sequence[str],
    axes: Mapping[str, Mapping[int, str]],
) -> bytes:
    """Any module as a graph. ``axes`` names the dimensions whose sizes vary."""
    buffer: Any = io.BytesIO()
    with warnings.catch_warnings(action="ignore"), torch.no_grad():
        torch.onnx.export(
            module.eval(), example, buffer, input_names=inputs, output_names=outputs,
            dynamic_axes=axes, opset_version=20, dynamo=False,
        )  # fmt: skip
    model = onnx.load_from_string(buffer.getvalue())
    _Quantizer(model.graph).run()
    model.opset_import.append(helper.make_opsetid("com.microsoft", 1))
    return bytes(model.SerializeToString())


class _Quantizer:
    """Each row of activations gets its own scale, so a parse does not depend on its batch.

    Weights use seven bits: with eight, sums overflow on processors that lack VNNI.
    """

    def __init__(self, graph: Any) -> None:
        self._graph = graph
        self._tables = {table.name: numpy_helper.to_array(table) for table in graph.initializer}
        self._nodes: list[Any] = []
        self._rows: dict[str, tuple[str, str]] = {}
        self._one = self._table("one", np.array(1, np.float32))
        self._zero = self._table("zero", np.array(128, np.uint8))

    def run(self) -> None:
        for node in self._graph.node:
            node.doc_string = ""  # it holds the paths of the exporting machine
            kind, names = node.op_type, list(node.input)
            table = self._tables.get(names[kind != "Gather"]) if len(names) > 1 else None
            if table is None or table.size < _SMALL or kind not in ("MatMul", "Gemm", "Gather"):
                self._nodes.append(node)
            elif kind == "Gather":
                self._look_up(node, table)
            elif kind == "MatMul":
                self._product(names[0], names[1], table, node.output[0])
            else:  # a linear layer on a matrix, with its weights transposed
                product = self._product(names[0], names[1], table.T)
                self._add("Add", product, names[2], output=node.output[0])
        used = {name for node in self._nodes for name in node.input}
        tables = [
            numpy_helper.from_array(t, name) for name, t in self._tables.items() if name in used
        ]
        graph = self._graph
        graph.CopyFrom(helper.make_graph(self._nodes, "parser", graph.input, graph.output, tables))

    def _table(self, name: str, values: Any) -> str:
        self._tables[f"q/{name}"] = values
        return f"q/{name}"

    def _add(self, kind: str, *inputs: str, output: str = "", **attributes: Any) -> str:
        output = output or f"q/{len(self._nodes)}"
        self._nodes.append(helper.make_node(kind, inputs, [output], **attributes))
        return output

    def _rounded(self, name: str, table: Any, axis: int, most: int) -> tuple[str, str]:
        scales = np.maximum(abs(table).max(axis, keepdims=True), 1e-12) / most
        whole = self._table(name, np.round(table / scales).astype(np.int8))
        return whole, self._table(f"{name}/scales", scales if axis else scales[0])

    def _look_up(self, node: Any, table: Any) -> None:
        whole, scales = self._rounded(node.input[0], table, 1, 127)
        rows = self._add("Cast", self._add("Gather", whole, node.input[1]), to=TensorProto.FLOAT)
        self._add("Mul", rows, self._add("Gather", scales, node.input[1]), output=node.output[0])

    def _product(self, given: str, name: str, table: Any, output: str = "") -> str:
        if given not in self._rows:
            self._rows[given] = self._in_whole_numbers(given, len(table))
        rows, step = self._rows[given]
        whole, scales = self._rounded(name, table, 0, 63)
        product = self._add(
            "MatMulIntegerToFloat", rows, whole, self._one, scales, self._zero,
            domain="com.microsoft",
        )  # fmt: skip
        return self._add("Mul", product, step, output=output)

    def _in_whole_numbers(self, given: str, width: int) -> tuple[str, str]:
        """The rows, and the step of each. This way makes the fewest passes over them."""
        last = self._table("last", np.array([-1]))
        ends = (
            self._add("ReduceMax", given, last),
            self._add("Neg", self._add("ReduceMin", given, last)),
        )
        top = self._add("Max", *ends, self._table("least", np.array(1e-6, np.float32)))
        step = self._add("Mul", top, self._table("step", np.array(1 / 127, np.float32)))
        flat = self._add("Reshape", given, self._table(f"rows/{width}", np.array([-1, width])))
        steps = self._add("Reshape", step, last)
        zeros = self._add("Expand", self._zero, self._add("Shape", steps))
        rows = self._add("QuantizeLinear", flat, steps, zeros, axis=0)
        return self._add("Reshape", rows, self._add("Shape", given)), step
