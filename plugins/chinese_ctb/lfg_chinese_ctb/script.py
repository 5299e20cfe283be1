"""Traditional lemmas in simplified characters."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from opencc import OpenCC


@cache
def _converter(name: str) -> Callable[[str], str]:
    convert: Callable[[str], str] = OpenCC(name).convert
    return convert


@cache
def simplified(lemma: str) -> str:
    """Taiwan writes 著 for 着 too. Its other variants are left, since 么 would become 幺."""
    if lemma.isascii():
        return lemma
    return _converter("tw2s" if "著" in lemma else "t2s")(lemma).replace("妳", "你")
