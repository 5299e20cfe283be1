"""The optional groups of libraries."""

from __future__ import annotations

from importlib.util import find_spec

from lfgcore.errors import UsageError

_MODULES = {
    "cluster": ("distributed",),
    "parse": ("numba", "onnxruntime", "tokenizers", "simplemma", "ufal"),
    "plot": ("matplotlib",),
    "spacy": ("spacy",),
    "train": ("torch", "transformers", "onnx", "safetensors"),
}


def require(extra: str) -> None:
    """Raise an error that gives the command to install this extra, unless it is there."""
    if missing := [name for name in _MODULES[extra] if find_spec(name) is None]:
        raise UsageError(
            f"this needs the {extra} extra (missing: {', '.join(missing)}). "
            f'In a clone of lfgcore, run: pip install ".[{extra}]"'
        )
