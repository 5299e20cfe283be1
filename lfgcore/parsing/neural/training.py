"""Training the parser of phrase structure."""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn.functional import cross_entropy

from lfgcore.memo import Memo
from lfgcore.parsing.neural.fine_tuning import FineTuning, batched, load_encoder
from lfgcore.parsing.neural.network import Network
from lfgcore.parsing.neural.pieces import Pieces, Splitter
from lfgcore.parsing.neural.restoring import restore
from lfgcore.parsing.neural.small_encoder import SmallEncoder
from lfgcore.parsing.neural.targets import (
    Chain,
    Classes,
    Targets,
    could_be,
    joined,
    targets,
    unmarked_tags,
)
from lfgcore.parsing.stripping import Tree

BATCH = 700
"""Word pieces in a step."""
_LONGEST = 80
_FIRST_TREEBANK = 2.0
"""Its share is multiplied by this, since the parser is to follow its conventions."""
_POOL = 1200
"""Sentences that are drawn at once and sorted by length."""
_RATES = (2e-4, 1e-3)
"""The highest learning rates of the encoder, and of the layers above it."""
_SMALL_RATES = (2.5e-3, 2.5e-3)
_SMALL_POOL = 30_000
_HIDDEN_PIECES = 0.06
_IGNORED = -100


class Example(NamedTuple):
    """One tree, ready to be trained on. ``style`` is the number of its treebank."""

    style: int
    targets: Targets
    pieces: Pieces


def _length(example: Example) -> int:
    return len(example.pieces.ids)


class Trainer(FineTuning):
    """The first treebank gives the parser its conventions.

    With no ``layers`` of the pretrained encoder, a ``SmallEncoder`` reads its word pieces.
    """

    def __init__(
        self,
        treebanks: Sequence[Sequence[Tree]],
        encoder: str,
        layers: int | None,
        seed: int,
        inner_size: int | None = None,
    ) -> None:
        torch.manual_seed(seed)
        # A pruned network has few units to spare for dropout.
        pruned = {"intermediate_size": inner_size, "hidden_dropout_prob": 0.0} if inner_size else {}
        pretrained, tokenizer = load_encoder(encoder, layers, **pruned)
        self.tokenizer = tokenizer.backend_tokenizer
        self._hidden = tokenizer.mask_token_id or tokenizer.unk_token_id
        self._padding = tokenizer.pad_token_id or 0
        split = Splitter(self.tokenizer).split
        self._examples: list[list[list[Example]]] = []
        for style, trees in enumerate(treebanks):
            versions = [[targets(tree), targets(joined(tree))] for tree in trees]
            short = [pair for pair in versions if len(pair[0].words) <= _LONGEST] or versions[:1]
            self._examples.append([[Example(style, t, split(t.words)) for t in p] for p in short])
        plain = [[pair[0].targets for pair in treebank] for treebank in self._examples]
        self.classes = Classes.of([sentence for treebank in plain for sentence in treebank])
        self.unmarked = unmarked_tags(plain)
        self.pieces = sum(len(pair[0].pieces.ids) for bank in self._examples for pair in bank)
        self._numbers = [{name: at for at, name in enumerate(names)} for names in self.classes]
        self._allowed: Memo[tuple[int, Chain, str], Tensor] = Memo(self._functions)
        table = pretrained.get_input_embeddings().requires_grad_(False).weight
        self._is_small = layers == 0
        own = SmallEncoder(table) if self._is_small else pretrained
        size = SmallEncoder.size if self._is_small else pretrained.config.hidden_size
        self.network = Network(own, size, self.classes, len(treebanks))
        rates = _SMALL_RATES if self._is_small else _RATES
        super().__init__(seed, (plain, encoder, layers, seed), rates)

    def start_from(self, network: bytes, classes: Classes) -> None:
        """Take the weights of a stored parser with the same encoder, in place of new ones."""
        restore(self.network, [network], self.classes._asdict(), classes._asdict())
        self._note(network)

    def _batches(self) -> Iterator[list[Example]]:
        """A treebank's share of the words goes with the cube root of its size."""
        chance = random.Random(self._seed)
        sizes = [sum(len(pair[0].pieces.ids) for pair in bank) for bank in self._examples]
        weights = [len(b) / size ** (2 / 3) for b, size in zip(self._examples, sizes, strict=True)]
        weights[0] *= _FIRST_TREEBANK
        waiting: list[list[list[Example]]] = [[] for _ in sizes]
        while True:
            pool = []
            for style in chance.choices(
                range(len(sizes)), weights, k=_SMALL_POOL if self._is_small else _POOL
            ):
                bank = self._examples[style]
                waiting[style] = waiting[style] or chance.sample(bank, len(bank))
                pool.append(chance.choice(waiting[style].pop()))
            yield from batched(pool, _length, BATCH, chance, padded=not self._is_small)

    def _functions(self, key: tuple[int, Chain, str]) -> Tensor:
        """0 for each class that the given tags leave open. All are open if the tags are rare."""
        style, given, above = key
        unmarked = frozenset(tag for category, tag in self.unmarked[style] if category == above)
        open_ = [could_be(given, other, unmarked) for other in self.classes.functions]
        return torch.tensor([0.0 if fits or not any(open_) else -1e4 for fits in open_])

    def _loss(self, batch: list[Example]) -> Tensor:
        width = max(len(example.pieces.ids) for example in batch)
        ids = torch.full((len(batch), width), self._padding)
        shapes, mask = torch.zeros_like(ids), torch.zeros_like(ids)
        firsts: list[int] = []
        lasts: list[int] = []
        tags, posts, places, categories, functions = [], [], [], [], []
        spans = 0
        for row, (style, (words, own, phrases), pieces) in enumerate(batch):
            n, size = len(words), len(pieces.ids)
            for table, values in ((ids, pieces.ids), (shapes, pieces.shapes), (mask, [1] * size)):
                table[row, :size] = torch.tensor(values)
            posts.append(torch.triu_indices(n + 1, n + 1, 1) + len(firsts))
            firsts += [row * width + at for at in pieces.firsts]
            lasts += [row * width + at for at in pieces.lasts]
            tags += [_IGNORED, *(self._numbers[0].get(tag, _IGNORED) for tag in own), _IGNORED]
            for (start, end), (chain, written, above) in phrases.items():
                places.append(spans + start * n - start * (start - 1) // 2 + end - start - 1)
                categories.append(self._numbers[1].get(chain, _IGNORED))
                functions.append(self._allowed[style, written, above])
            spans += n * (n + 1) // 2
        hide = (torch.rand(ids.shape) < _HIDDEN_PIECES) & (mask > 0)
        hide[:, 0] = False
        network, styles = self.network, torch.tensor([example.style for example in batch])
        rows = network.words(
            ids.masked_fill(hide, self._hidden), shapes, torch.tensor(firsts), torch.tensor(lasts),
            styles, mask,
        )  # fmt: skip
        hidden = network.spans(rows, *torch.cat(posts, 1))
        wanted = torch.zeros(spans, dtype=torch.long)
        wanted[places] = torch.tensor(categories, dtype=torch.long)
        loss = cross_entropy(network.categories(hidden), wanted, reduction="sum")
        loss += cross_entropy(network.tags(rows), torch.tensor(tags), reduction="sum")
        if places:
            scores = network.functions(hidden[places]).float().log_softmax(1)
            loss -= (scores + torch.stack(functions)).logsumexp(1).sum()
        return loss / len(tags)
