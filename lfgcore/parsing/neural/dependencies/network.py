"""The network. Its first half cuts a sentence into words, and its second half parses those."""

from __future__ import annotations

import torch
from torch import Tensor, nn
from torch.nn.functional import gelu

from lfgcore.parsing.neural.dependencies.atoms import HASHED, SPELLINGS
from lfgcore.parsing.neural.dependencies.treebanks import Classes

_SPELLING = 48
_ARC = 256
_PAIR = 128
_REACH = 12
"""Greater distances between a word and its head are not told apart."""
_DROPOUT = 0.1


class Network(nn.Module):
    """Atoms are counted through the batch. Before and after each sentence stands an empty one."""

    def __init__(self, encoder: nn.Module, size: int, classes: Classes, styles: int) -> None:
        super().__init__()
        self.encoder = encoder
        self.styles = nn.Embedding(styles, size, padding_idx=0)
        self.spellings = nn.Embedding(HASHED, _SPELLING)
        self.distances = nn.Embedding(2 * _REACH + 1, _PAIR)
        nn.init.zeros_(self.styles.weight)
        for table in (self.spellings, self.distances):
            nn.init.normal_(table.weight, std=0.1)
        self.dropout = nn.Dropout(_DROPOUT)
        self.atom = nn.Linear(size + SPELLINGS * _SPELLING, size)
        self.window = nn.Linear(3 * size, size)
        self.atom_norm = nn.LayerNorm(size)
        self.starts = nn.Linear(size, 1)
        self.word = nn.Linear(2 * size + _SPELLING, size)
        self.word_norm = nn.LayerNorm(size)
        self.context = nn.LSTM(size, size // 2, 2, batch_first=True, bidirectional=True)
        self.ends = nn.Linear(size, 2 * _ARC + 2 * _PAIR)
        self.affinity = nn.Linear(_ARC, _ARC)
        nn.init.zeros_(self.affinity.weight)
        self.arcs = nn.Linear(_PAIR, 1)
        self.pair = nn.Linear(_PAIR, _PAIR)
        for name, own in classes._asdict().items():
            self.add_module(name, nn.Linear(_PAIR if name == "relations" else size, len(own)))

    def atoms(
        self, given: Tensor, firsts: Tensor, lasts: Tensor, spellings: Tensor,
        mask: Tensor | None = None, styles: Tensor | None = None,
    ) -> Tensor:  # fmt: skip
        """A row for each atom, from the vectors of the word pieces."""
        pieces = self.encoder(inputs_embeds=given, attention_mask=mask).last_hidden_state
        pieces = pieces if styles is None else pieces + 4 * self.styles(styles).unsqueeze(1)
        pieces = self.dropout(pieces.flatten(0, 1))
        first, last = pieces.index_select(0, firsts), pieces.index_select(0, lasts)
        own = first + gelu(self.atom(torch.cat([last, self.spellings(spellings).flatten(1)], 1)))
        before, after = torch.cat([own[:1], own[:-1]]), torch.cat([own[1:], own[-1:]])
        found: Tensor = self.atom_norm(own + gelu(self.window(torch.cat([before, own, after], 1))))
        return found

    def words(self, first: Tensor, last: Tensor, roles: Tensor) -> Tensor:
        """A row for each word, from its first and last atom."""
        joined = torch.cat([first, last, 4 * self.spellings(roles)], -1)
        found: Tensor = self.word_norm((first + last) / 2 + 2 * gelu(self.word(joined)))
        return found

    def in_context(self, words: Tensor) -> Tensor:
        """By sentence and word. With this the network learns far more from an hour of training."""
        found: Tensor = words + 3 * self.context(words)[0]
        return found

    def pairs(self, words: Tensor, places: Tensor) -> tuple[Tensor, Tensor]:
        """By sentence, word and head: a score, and a vector. A root is its own head."""
        ends = self.ends(self.dropout(words))
        below, above, left, right = ends.split([_ARC, _ARC, _PAIR, _PAIR], -1)
        apart = (places.unsqueeze(0) - places.unsqueeze(1)).clamp(-_REACH, _REACH) + _REACH
        distances = 4 * self.distances(apart).to(left.dtype)
        hidden = torch.relu(left.unsqueeze(2) + right.unsqueeze(1) + distances)
        scores = self.affinity(gelu(below)) @ gelu(above).transpose(1, 2) / 4
        return scores + self.arcs(hidden).squeeze(-1), hidden

    def labels(self, hidden: Tensor) -> Tensor:
        """The scores of the relations, from a pair's vector."""
        found: Tensor = self.relations(hidden + gelu(self.pair(hidden)))
        return found
