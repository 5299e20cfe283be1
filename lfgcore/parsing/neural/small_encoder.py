"""A recurrent encoder that takes only its word pieces from a pretrained one. It is far quicker."""

from __future__ import annotations

from types import SimpleNamespace

import torch
from torch import Tensor, nn

_PIECE = 160
_STATE = 128
"""The size of each direction's state."""
_LAYERS = 3
_DROPOUT = 0.1


class _Pieces(nn.Module):
    """A learned function of the pretrained vectors, so that it holds for rare pieces too."""

    embedding_dim = _PIECE

    def __init__(self, table: Tensor) -> None:
        super().__init__()
        size = table.shape[1]
        self.table = nn.Embedding.from_pretrained((table - table.mean(0)) / table.std())
        self.direct = nn.Linear(size, _PIECE)
        self.bent = nn.Sequential(nn.Linear(size, size), nn.GELU(), nn.Linear(size, _PIECE))

    def forward(self, ids: Tensor) -> Tensor:
        kinds, places = ids.unique(return_inverse=True)
        given = self.table(kinds)
        return nn.functional.embedding(places, self.direct(given) + self.bent(given))


class SmallEncoder(nn.Module):
    """It is called as an encoder of ``transformers`` is, but a batch must have no padding."""

    size = 2 * _STATE

    def __init__(self, table: Tensor) -> None:
        super().__init__()
        self.pieces: nn.Module = _Pieces(table)
        self.layers = nn.ModuleList(
            nn.LSTM(self.size if at else _PIECE, _STATE, bidirectional=True)
            for at in range(_LAYERS)
        )
        self.norms = nn.ModuleList(nn.LayerNorm(self.size) for _ in range(_LAYERS))
        self.dropout = nn.Dropout(_DROPOUT)
        for name, weights in self.layers.named_parameters():
            if "bias_ih" in name:  # the forget gates start open
                nn.init.ones_(weights[_STATE : 2 * _STATE])

    def get_input_embeddings(self) -> nn.Module:
        """What gives each word piece its vector."""
        return self.pieces

    def fold(self) -> None:
        """After training: make one plain table of the pieces' vectors."""
        if isinstance(self.pieces, _Pieces):
            with torch.no_grad():
                table = self.pieces(torch.arange(self.pieces.table.num_embeddings))
            self.pieces = nn.Embedding.from_pretrained(table)

    def forward(self, inputs_embeds: Tensor, attention_mask: Tensor | None) -> SimpleNamespace:
        """The vectors of the pieces in their context, as ``last_hidden_state``."""
        found = inputs_embeds.transpose(0, 1)
        for at, (layer, norm) in enumerate(zip(self.layers, self.norms, strict=True)):
            new = layer(found if at else self.dropout(found))[0]
            found = norm(found + 3 * new if at else new)
        return SimpleNamespace(last_hidden_state=found.transpose(0, 1))
