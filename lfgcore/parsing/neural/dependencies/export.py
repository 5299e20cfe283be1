"""A trained dependency parser as the files of a model."""

from __future__ import annotations

import json
from collections.abc import Collection
from typing import Any

import torch
from torch import Tensor, nn

from lfgcore.parsing.neural.dependencies.atoms import SPELLINGS
from lfgcore.parsing.neural.dependencies.network import Network
from lfgcore.parsing.neural.export import exported

_MOST_PIECES = 72_000
"""A larger vocabulary is cut down to this, since it would be most of the model's size."""
_WORD_LAYERS = ("languages", "tags", "own_tags", "features", "edits")


class _Cutting(nn.Module):
    """For each atom its vector, the log odds that it starts a token, and the scores of splits."""

    def __init__(self, network: Network, pieces: Tensor) -> None:
        super().__init__()
        self.network = network
        self.pieces = nn.Embedding.from_pretrained(pieces)

    def forward(
        self, ids: Tensor, firsts: Tensor, lasts: Tensor, spellings: Tensor
    ) -> tuple[Tensor, ...]:
        atoms = self.network.atoms(self.pieces(ids), firsts, lasts, spellings)
        return atoms, self.network.starts(atoms), self.network.splits(atoms)


class _Parsing(nn.Module):
    """The scores for one sentence. A relation is to the head given, or with -1 to the best."""

    def __init__(self, network: Network) -> None:
        super().__init__()
        self.network = network

    def forward(
        self, first: Tensor, last: Tensor, roles: Tensor, places: Tensor, heads: Tensor
    ) -> tuple[Tensor, ...]:
        network = self.network
        sentence = network.in_context(network.words(first, last, roles).unsqueeze(0))
        words, (arcs, hidden) = sentence[0], network.pairs(sentence, places)
        heads = torch.where(heads < 0, arcs[0].argmax(1), heads)
        pairs = hidden.flatten(0, 2).index_select(0, places * (places[-1] + 1) + heads)
        scores = (getattr(network, name)(words) for name in _WORD_LAYERS)
        return arcs[0], network.labels(pairs), *scores


def files(network: Network, tokenizer: str, seen: Collection[str]) -> dict[str, Any]:
    """The two graphs and the tokenizer, which keeps at least the pieces that were ``seen``."""
    stored = json.loads(tokenizer)
    table = network.encoder.get_input_embeddings().weight.detach()
    if stored["model"]["type"] == "Unigram" and len(table) > _MOST_PIECES:
        table = table[_prune(stored, seen)]
    ids, rows = torch.ones(2, 4, dtype=torch.long), torch.arange(8)
    names = ("ids", "firsts", "lasts", "spellings"), ("atoms", "starts", "splits")
    axes = {name: {0: "atoms"} for own in names for name in own}
    example = (ids, rows, rows.clone(), torch.ones(8, SPELLINGS, dtype=torch.long))
    cutting = exported(
        _Cutting(network, table), example, *names, axes | {"ids": {0: "sentences", 1: "pieces"}}
    )
    inputs = ("first", "last", "roles", "places", "heads")
    outputs = ("arcs", "relations", *_WORD_LAYERS)
    axes = {name: {0: "words"} for name in (*inputs, *outputs)} | {"arcs": {0: "words", 1: "words"}}
    words = (table[:8].clone(), table[:8].clone(), rows, rows.clone(), rows.clone())
    parsing = exported(_Parsing(network), words, inputs, outputs, axes)
    return {"words.onnx": cutting, "network.onnx": parsing, "tokenizer": stored}


def _prune(tokenizer: dict[str, Any], seen: Collection[str]) -> list[int]:
    """Renumber its pieces, and return the old numbers. Every single character stays.

    The room that is left goes to the likeliest pieces that are made of the letters seen.
    """
    model, added = tokenizer["model"], tokenizer["added_tokens"]
    pieces, letters = model["vocab"], set("".join(seen))
    special = {token["id"] for token in added}

    def rank(at: int) -> tuple[bool, bool, float]:
        piece, score = pieces[at]
        is_needed = at in special or piece in seen or len(piece.lstrip("▁")) < 2
        return not is_needed, not letters.issuperset(piece), -score

    order = sorted(range(len(pieces)), key=rank)
    kept = sorted(order[:_MOST_PIECES] + [at for at in order[_MOST_PIECES:] if not rank(at)[0]])
    numbers = {old: new for new, old in enumerate(kept)}
    model["vocab"], model["unk_id"] = [pieces[at] for at in kept], numbers[model["unk_id"]]
    tokenizer["added_tokens"] = [t | {"id": numbers[t["id"]]} for t in added if t["id"] in numbers]
    for token in tokenizer["post_processor"].get("special_tokens", {}).values():
        token["ids"] = [numbers[at] for at in token["ids"]]
    return kept
