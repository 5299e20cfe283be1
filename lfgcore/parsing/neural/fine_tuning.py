"""Fine-tuning, with checkpoints. A resumed run ends as an unbroken one would."""

from __future__ import annotations

import random
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from hashlib import blake2b
from itertools import islice
from pathlib import Path
from time import monotonic
from typing import Any, TypeVar

import torch
from safetensors import SafetensorError, safe_open
from safetensors.torch import load_file, save_file
from torch import Tensor

from lfgcore.errors import ModelError

_WARM_UP = 0.06
_SAVE_EVERY = 120.0

T = TypeVar("T")


class FineTuning(ABC):
    """The loop that both kinds of parser share. A subclass makes ``network`` first.

    ``inputs`` is all that decides the run. ``rates`` are the highest learning rates of the
    encoder, and of the layers above it.
    """

    network: Any

    def __init__(self, seed: int, inputs: object, rates: tuple[float, float]) -> None:
        self._seed, self._rates = seed, rates
        self._digest = blake2b(repr(inputs).encode()).hexdigest()[:32]
        named = [(n, p) for n, p in self.network.named_parameters() if p.requires_grad]
        groups = [[p for n, p in named if n.startswith("encoder.") == own] for own in (True, False)]
        self._optimizer = torch.optim.AdamW(
            [{"params": group} for group in groups], betas=(0.9, 0.98), fused=True
        )

    @abstractmethod
    def _batches(self) -> Iterator[Any]:
        """Without end, and the same for the same seed."""

    @abstractmethod
    def _loss(self, batch: Any) -> Tensor: ...

    def _note(self, start: bytes) -> None:
        """A checkpoint must also be from a run that started from the same network."""
        self._digest = blake2b(self._digest.encode() + start).hexdigest()[:32]

    def train(self, steps: int, checkpoint: Path, report: Callable[[int, float], None]) -> None:
        """``report`` gets the steps done and the last loss."""
        mark = f"{self._digest}-{steps}"
        done = self._resume(checkpoint, mark) if checkpoint.exists() else 0
        low_precision = getattr(torch.cpu, "_is_avx512_bf16_supported", bool)()
        self.network.train()
        saved = monotonic()
        for step, batch in enumerate(islice(self._batches(), done, steps), done + 1):
            torch.manual_seed(self._seed * 1_000_003 + step)
            share = min(step / (_WARM_UP * steps), (steps - step + 1) / ((1 - _WARM_UP) * steps), 1)
            for group, rate in zip(self._optimizer.param_groups, self._rates, strict=True):
                group["lr"] = rate * share
            with torch.autocast("cpu", torch.bfloat16, enabled=low_precision):
                loss = self._loss(batch)
            loss.backward()
            torch.nn.utils.clip_grad_norm_(self.network.parameters(), 1.0, foreach=True)
            self._optimizer.step()
            self._optimizer.zero_grad()
            if step == steps or monotonic() - saved > _SAVE_EVERY:
                self._save(checkpoint, mark, step)
                saved = monotonic()
            report(step, loss.item())
        self.network.eval()

    def _save(self, checkpoint: Path, mark: str, step: int) -> None:
        tensors = {f"network/{name}": value for name, value in self.network.state_dict().items()}
        for number, state in self._optimizer.state_dict()["state"].items():
            tensors |= {f"{number}/{name}": value for name, value in state.items()}
        draft = checkpoint.with_suffix(".tmp")
        save_file(tensors, draft, {"run": mark, "step": str(step)})
        draft.replace(checkpoint)

    def _resume(self, checkpoint: Path, mark: str) -> int:
        try:
            with safe_open(checkpoint, "pt") as file:
                about = file.metadata() or {}
        except SafetensorError:
            about = {}
        if about.get("run") != mark:
            raise ModelError(
                f"{checkpoint} is from a run with other trees or options; "
                "repeat that command to resume it, or delete the file to start again"
            )
        parts: dict[str, dict[str, Tensor]] = {}
        for key, value in load_file(checkpoint).items():
            part, _, name = key.partition("/")
            parts.setdefault(part, {})[name] = value
        self.network.load_state_dict(parts.pop("network"))
        state = {int(number): values for number, values in parts.items()}
        self._optimizer.load_state_dict(self._optimizer.state_dict() | {"state": state})
        return int(about["step"])


def batched(
    pool: list[T],
    length: Callable[[T], int],
    size: int,
    chance: random.Random,
    padded: bool = True,
) -> list[list[T]]:
    """Sentences of like length together, about ``size`` word pieces at a time, in random order.

    Unless they may be ``padded``, those of a batch have the same length.
    """
    batches: list[list[T]] = [[]]
    for example in sorted(pool, key=length):
        is_longer = batches[-1] and length(example) > length(batches[-1][0])
        if len(batches[-1]) * length(example) >= size or (is_longer and not padded):
            batches.append([])
        batches[-1].append(example)
    return chance.sample(batches, len(batches))


def load_encoder(encoder: str, layers: int | None, **settings: Any) -> tuple[Any, Any]:
    """The first ``layers`` of a pretrained model, and its tokenizer."""
    from transformers import AutoConfig, AutoModel, AutoTokenizer
    from transformers.utils import logging

    logging.set_verbosity_error()
    logging.disable_progress_bar()
    try:
        config = AutoConfig.from_pretrained(encoder)
        config.num_hidden_layers = min(
            1000 if layers is None else max(layers, 1), config.num_hidden_layers
        )
        config.attention_probs_dropout_prob = 0.0  # slow on a CPU, and no help
        config.update(settings)
        model = AutoModel.from_pretrained(  # on short sentences, plain attention is the quickest
            encoder,
            config=config,
            dtype=torch.float32,
            attn_implementation="eager",
            ignore_mismatched_sizes="intermediate_size" in settings,
        )
        tokenizer = AutoTokenizer.from_pretrained(encoder)
    except (OSError, ValueError) as error:
        cause = str(error).partition("\n")[0]
        raise ModelError(f"cannot load the encoder {encoder}: {cause}") from None
    if getattr(model, "pooler", None) is not None:
        model.pooler = None
    return model, tokenizer
