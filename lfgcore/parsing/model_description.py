"""What a model says of itself, in ``model.json``."""

from __future__ import annotations

from typing import Literal

from pydantic import BaseModel

from lfgcore.version import __version__

FORMAT_VERSION = 2
"""From format 2, the network of a parser of phrases gives probabilities, and not just labels."""


class Options(BaseModel):
    """As ``train`` takes them."""

    parser: Literal["pcfg", "neural", "dependencies", "none"] = "pcfg"
    """The last two are learned from dependencies. With none, it only classifies obliques."""
    function_tags: bool = True
    mask: bool = True
    integrated: bool = False
    parents: int = 1
    siblings: int | None = 1
    encoder: str = ""
    layers: int | None = None
    inner_size: int | None = None
    """That of the encoder's feed-forward layers, if they have been pruned."""
    steps: int | None = None
    seed: int = 0
    started_from: str = ""
    """The checksum of the model whose network was trained further, if one was."""
    marks_obliques: bool = False
    """Its dependency parser tells ``obl:arg`` from other obliques."""
    languages: list[str] = []
    """The codes of those that its dependency parser has learned."""

    @property
    def has_phrases(self) -> bool:
        """Whether its parser gives phrase structure, and it can resolve such trees."""
        return self.parser in ("pcfg", "neural")


class ModelDescription(BaseModel):
    """The contents of ``model.json``."""

    format: int = FORMAT_VERSION
    lfgcore: str = __version__
    language: str
    mode: str
    """In which its trees are annotated."""
    options: Options
    trees: int
    words: int
    files: dict[str, str] = {}
    """Each file's checksum."""
