"""The network: an encoder, and scorers for words and for the spans between them."""

from __future__ import annotations

from typing import Any

import torch
from torch import Tensor, nn

from lfgcore.parsing.neural.pieces import SHAPES
from lfgcore.parsing.neural.small_encoder import SmallEncoder
from lfgcore.parsing.neural.targets import Classes

_WIDEST = 256
"""The size of a span's vector. Spans are many, so a narrow encoder gets narrower ones."""
_NARROW = 96
_LENGTHS = 24
_DROPOUT = 0.15
_PRIOR = 7.0
"""Most spans are no phrase, and training need not find that out."""


class Network(nn.Module):
    """Each treebank has a style of its own, so that their conventions need not agree."""

    def __init__(self, encoder: Any, size: int, classes: Classes, styles: int) -> None:
        super().__init__()
        self.encoder = encoder
        is_small = isinstance(encoder, SmallEncoder)
        width = _NARROW if is_small else _WIDEST
        self.shapes = nn.Embedding(SHAPES, encoder.get_input_embeddings().embedding_dim)
        self.styles = nn.Embedding(styles, size)
        self.lengths = nn.Embedding(_LENGTHS, width)
        for table in (self.shapes, self.styles, self.lengths):
            nn.init.zeros_(table.weight)
        self.dropout = nn.Dropout(0.0 if is_small else _DROPOUT)
        self.tags = nn.Linear(size, len(classes.tags))
        self.posts = nn.Linear(2 * size, 4 * width)
        self.norm = nn.LayerNorm(width)
        self.categories = nn.Linear(width, len(classes.categories))
        nn.init.constant_(self.categories.bias[:1], _PRIOR)
        self.functions = nn.Linear(width, len(classes.functions))

    def words(
        self, ids: Tensor, shapes: Tensor, firsts: Tensor, lasts: Tensor, style: Tensor,
        mask: Tensor | None = None,
    ) -> Tensor:  # fmt: skip
        """One row for each word and each end of a sentence. Positions count through the batch."""
        given = self.encoder.get_input_embeddings()(ids) + self.shapes(shapes)
        pieces = self.encoder(inputs_embeds=given, attention_mask=mask).last_hidden_state
        pieces = (pieces + self.styles(style).unsqueeze(1)).flatten(0, 1)
        found: Tensor = self.dropout(pieces.index_select(0, firsts) + pieces.index_select(0, lasts))
        return found / 2

    def spans(self, words: Tensor, starts: Tensor, ends: Tensor) -> Tensor:
        """A span lies between two posts, and post k between the rows k and k + 1."""
        a, b, c, d = self.posts(torch.cat([words[:-1], words[1:]], 1)).chunk(4, 1)
        a, b = a.index_select(0, starts), b.index_select(0, starts)
        c, d = c.index_select(0, ends), d.index_select(0, ends)
        length = self.lengths((ends - starts).clamp(max=_LENGTHS - 1))
        return torch.relu(self.norm(a + c + b * d + length.to(a.dtype)))
