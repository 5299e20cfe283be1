"""Training the dependency parser."""

from __future__ import annotations

import random
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy
from torch.nn.utils.rnn import pad_sequence

from lfgcore.errors import InputError
from lfgcore.parsing.neural.dependencies.atoms import LONGEST, Atoms, Cutter, atoms_of
from lfgcore.parsing.neural.dependencies.batches import atom_inputs
from lfgcore.parsing.neural.dependencies.edits import edit_for, parts, split_for
from lfgcore.parsing.neural.dependencies.network import Network
from lfgcore.parsing.neural.dependencies.treebanks import (
    UNKNOWN,
    Classes,
    Row,
    Token,
    Treebank,
    tokens_of,
    varied,
)
from lfgcore.parsing.neural.fine_tuning import FineTuning, batched, load_encoder
from lfgcore.parsing.neural.restoring import restore

BATCH = 500
"""Word pieces in a step."""
_POOL = 1500
_SAMPLE = 300
_RATES = (2.5e-4, 1.2e-3)
_TUNED_LAYERS = 3
_HIDDEN_PIECES = 0.04
_IGNORED = -100
_OBLIQUES = ("obl", "obl:arg")
_WEIGHTS = {"languages": 0.05, "own_tags": 0.3, "edits": 0.4, "features": 0.3}
"""Of the losses that count less than heads, relations and tags."""


class Example(NamedTuple):
    """One sentence, ready to be trained on."""

    bank: Treebank
    tokens: list[Token]
    atoms: Atoms


class Trainer(FineTuning):
    """``variants`` maps characters to those that they are read as.

    The classes of a parser that is trained further, ``before``, are kept.
    """

    def __init__(
        self,
        treebanks: Sequence[Treebank],
        encoder: str,
        layers: int | None,
        seed: int,
        variants: Mapping[str, str],
        before: Classes | None = None,
    ) -> None:
        torch.manual_seed(seed)
        pretrained, tokenizer = load_encoder(encoder, layers, hidden_dropout_prob=0.0)
        _freeze(pretrained)
        self.tokenizer = tokenizer.backend_tokenizer
        self.cutter = Cutter(self.tokenizer, variants)
        self._hidden = tokenizer.mask_token_id or tokenizer.unk_token_id
        self._treebanks, self.classes = treebanks, Classes.of(treebanks)
        if before:
            self.classes = Classes(
                *(sorted({*a, *b}) for a, b in zip(self.classes, before, strict=True))
            )
        self._lengths = [self._mean_length(bank) for bank in treebanks]
        sizes = zip(treebanks, self._lengths, strict=True)
        self.pieces = round(sum(len(bank.sentences) * length for bank, length in sizes))
        self._numbers = {
            kind: {name: at for at, name in enumerate(names)}
            for kind, names in self.classes._asdict().items()
        }
        styles = 1 + max(bank.style for bank in treebanks)
        self.network = Network(pretrained, pretrained.config.hidden_size, self.classes, styles)
        super().__init__(seed, (treebanks, encoder, layers, seed), _RATES)

    def start_from(self, graphs: Sequence[bytes], classes: Classes) -> None:
        """Take the weights of a stored parser with the same encoder, in place of new ones."""
        restore(self.network, graphs, self.classes._asdict(), classes._asdict())
        self._note(b"".join(graphs))

    def _example(self, bank: Treebank, tokens: list[Token]) -> Example | None:
        """None if it is too long, or if a token ends inside an atom or is blank."""
        text = "".join(token.form + " " * token.space for token in tokens)
        for written in (text, " ".join(token.form for token in tokens)):
            atoms, own = self.cutter.cut(" ".join(written.split())), [*map(_atoms, tokens)]
            if all(own) and sum(own) == len(atoms.forms) and len(atoms.ids) <= LONGEST:
                return Example(bank, tokens, atoms)
        return None

    def _mean_length(self, bank: Treebank) -> float:
        sample = bank.sentences[:: 1 + len(bank.sentences) // _SAMPLE]
        found = [own for text in sample if (own := self._example(bank, tokens_of(text)))]
        if not found:
            raise InputError(f"a parser learns from sentences of under {LONGEST} pieces")
        return sum(len(example.atoms.ids) for example in found) / len(found)

    def _batches(self) -> Iterator[list[Example]]:
        chance, banks = random.Random(self._seed), self._treebanks
        weights = [bank.share / length for bank, length in zip(banks, self._lengths, strict=True)]
        waiting: list[list[str]] = [[] for _ in banks]
        while True:
            pool = []
            for at in chance.choices(range(len(banks)), weights, k=_POOL):
                own = banks[at].sentences
                waiting[at] = waiting[at] or chance.sample(own, len(own))
                tokens = varied(tokens_of(waiting[at].pop()), chance)
                if example := self._example(banks[at], tokens):
                    pool.append(example)
            yield from batched(pool, lambda example: len(example.atoms.ids), BATCH, chance)

    def _loss(self, batch: list[Example]) -> Tensor:
        network = self.network
        inputs = {k: torch.tensor(v) for k, v in atom_inputs([e.atoms for e in batch]).items()}
        ids = inputs.pop("ids")
        lengths = torch.tensor([len(example.atoms.ids) for example in batch])
        mask = torch.arange(ids.shape[1]) < lengths.unsqueeze(1)
        hide = torch.rand(ids.shape) < _HIDDEN_PIECES
        hide[:, 0] = False
        styles = torch.tensor([example.bank.style for example in batch])
        given = network.encoder.get_input_embeddings()(ids.masked_fill(hide, self._hidden))
        atoms = network.atoms(given, **inputs, mask=mask.long(), styles=styles)
        starts, splits, places = [], [], []
        for example in batch:
            starts.append(1.0)
            splits.append("")
            for token in example.tokens:
                size, split = _atoms(token), split_for(token.form, [w.form for w in token.words])
                roles = [part.role for part in parts(token.form, split) or ()]
                roles = roles or [0] * len(token.words)
                places += [(len(starts), len(starts) + size - 1, role) for role in roles]
                starts += [1.0] + [0.0] * (size - 1)
                splits += [""] * (size - 1) + [split]
            starts.append(1.0)
            splits.append("")
        scores = network.starts(atoms).squeeze(1).float()
        loss = binary_cross_entropy_with_logits(scores, torch.tensor(starts), reduction="sum")
        loss += self._choice("splits", atoms, splits)
        firsts, lasts, roles = torch.tensor(places).unbind(1)
        words = network.words(atoms.index_select(0, firsts), atoms.index_select(0, lasts), roles)
        return (loss + self._word_loss(batch, words)) / len(places)

    def _choice(self, kind: str, rows: Tensor, wanted: list[str]) -> Tensor:
        numbers = torch.tensor([self._numbers[kind].get(name, _IGNORED) for name in wanted])
        layer = getattr(self.network, kind)
        return _WEIGHTS.get(kind, 1.0) * cross_entropy(layer(rows), numbers, reduction="sum")

    def _word_loss(self, batch: list[Example], words: Tensor) -> Tensor:
        sentences = [[word for token in e.tokens for word in token.words] for e in batch]
        rows, sizes = [row for own in sentences for row in own], [len(own) for own in sentences]
        places = torch.arange(max(sizes))
        real = places < torch.tensor(sizes).unsqueeze(1)
        padded = self.network.in_context(pad_sequence(words.split(sizes), True))
        words = padded[real]
        languages = [e.bank.language for e, n in zip(batch, sizes, strict=True) for _ in range(n)]
        edits = ["" if row.lemma == "_" else edit_for(row.form, row.lemma) for row in rows]
        loss = self._choice("languages", words, languages) + self._choice("edits", words, edits)
        loss += self._choice("tags", words, [row.tag for row in rows])
        loss += self._choice("own_tags", words, [row.own_tag for row in rows])
        known = self._numbers["features"]
        wanted = torch.zeros(len(rows) * len(known))
        present = ((at, name) for at, row in enumerate(rows) for name in row.features.split("|"))
        wanted[[at * len(known) + known[name] for at, name in present if name in known]] = 1.0
        scores = self.network.features(words).flatten().float()
        counts = torch.tensor([row.features != UNKNOWN for row in rows], dtype=torch.float)
        weights = counts.repeat_interleave(len(known))
        missed = binary_cross_entropy_with_logits(scores, wanted, weights, reduction="sum")
        arcs, hidden = self.network.pairs(padded, places)
        heads = [
            row.head - 1 if row.head else at for own in sentences for at, row in enumerate(own)
        ]
        arcs = arcs.float().masked_fill(~real.unsqueeze(1), -1e4)[real]
        loss += cross_entropy(arcs, torch.tensor(heads), reduction="sum")
        chosen = real.flatten().nonzero().squeeze(1) * len(places) + torch.tensor(heads)
        pairs = hidden.flatten(0, 2).index_select(0, chosen)
        marks = [e.bank.marks_obliques for e, n in zip(batch, sizes, strict=True) for _ in range(n)]
        return loss + self._relation_loss(pairs, rows, marks) + _WEIGHTS["features"] * missed

    def _relation_loss(self, pairs: Tensor, rows: list[Row], marks: list[bool]) -> Tensor:
        """Where a treebank does not mark its obliques, either label is right for an ``obl``."""
        numbers = self._numbers["relations"]
        allowed = torch.zeros(len(rows), len(numbers), dtype=torch.bool)
        right = [
            at * len(numbers) + numbers[name]
            for at, (row, is_marked) in enumerate(zip(rows, marks, strict=True))
            for name in (_OBLIQUES if row.relation == "obl" and not is_marked else [row.relation])
            if name in numbers
        ]
        allowed.view(-1)[right] = True
        scores = self.network.labels(pairs).float().log_softmax(1).masked_fill(~allowed, -1e4)
        return -scores[allowed.any(1)].logsumexp(1).sum()


def _freeze(encoder: Any) -> None:
    """Only the last layers learn. That is faster, and no less accurate for its time."""
    first = encoder.config.num_hidden_layers - _TUNED_LAYERS
    for name, weights in encoder.named_parameters():
        layer = re.search(r"\.(\d+)\.", name)
        weights.requires_grad_(layer is not None and int(layer[1]) >= first)


def _atoms(token: Token) -> int:
    return len(atoms_of(token.form))
