"""Several sentences as the inputs of the network's first half."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from lfgcore.parsing.neural.dependencies.atoms import SPELLINGS, Atoms

_EMPTY = (0,) * SPELLINGS


def atom_inputs(batch: Sequence[Atoms]) -> dict[str, Any]:
    """Each sentence gets an empty atom at both ends, so that none is seen by its neighbour."""
    width = max(len(atoms.ids) for atoms in batch)
    firsts, lasts, spellings = list[int](), list[int](), []
    for row, atoms in enumerate(batch):
        for found, own in ((firsts, atoms.firsts), (lasts, atoms.lasts)):
            found += [row * width + at for at in (0, *own, len(atoms.ids) - 1)]
        spellings += [_EMPTY, *atoms.spellings, _EMPTY]
    ids = [atoms.ids + [0] * (width - len(atoms.ids)) for atoms in batch]
    named = {"ids": ids, "firsts": firsts, "lasts": lasts, "spellings": spellings}
    return {name: np.asarray(values, np.int64) for name, values in named.items()}
