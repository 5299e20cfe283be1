"""All that a user can choose about a run. The command line and Python both fill this in."""

from __future__ import annotations

import inspect
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import wraps
from typing import Any, TypeVar

from lfgcore.errors import UsageError
from lfgcore.extras import require

PathLike = str | os.PathLike[str]
Source = Any
"""A path, several paths, or any number of trees, as ``extract`` describes them."""
R = TypeVar("R")

ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
"""What a neural parser is trained from, unless the user names another."""
MULTILINGUAL_ENCODER = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
"""It takes the place of that one for a dependency parser."""

READING = ("mode", "jobs", "strict", "encoding", "obliques")
PARSING = ("tokenized", "model", "max_length", "rerank", "exact", "field")
TEXT = ("text", *PARSING, "cache")
COUNTING = (
    "scheduler",
    "one_pass",
    "max_functions",
    "spelling",
    "keep_uses",
    "unchecked",
    "min_confidence",
)
METADATA = ("meta", "meta_field")


@dataclass(frozen=True, kw_only=True)
class Options:
    """The keywords of the functions that read a corpus. Each is the flag of the same name."""

    mode: str = "auto"
    """What the trees mark; ``lfg languages`` lists the modes."""
    jobs: int | None = 1
    """The number of processes. With None, large input gets all cores."""
    scheduler: str | None = None
    """The address of a Dask cluster to run on."""
    strict: bool = False
    """Raise an error at the first broken tree. Otherwise it is logged and skipped."""
    encoding: str | None = None
    """That of the files. By default it is detected."""
    obliques: str | None = None
    """``tags`` or ``learned``. By default a classifier finds them where trees do not mark them."""
    text: bool = False
    """The files are raw text, which is parsed."""
    tokenized: bool = False
    """The files are text with a sentence to a line, and spaces between its tokens."""
    model: PathLike | Sequence[PathLike] | None = None
    """A model's folder, ``spacy:NAME``, or one of each. It also resolves trees without traces."""
    max_length: int | None = None
    """The most words in a sentence of text."""
    rerank: int = 1
    """With a PCFG, choose among so many parses by their frames."""
    exact: bool = False
    """With a PCFG, do not prune."""
    nbest: int = 1
    """With a PCFG, give so many parses of each sentence."""
    cache: PathLike | bool = True
    """The file where parses are kept, so that a run can resume. True is the usual one."""
    field: str | None = None
    """That of JSON or CSV which has the text. By default it is detected."""
    one_pass: bool = False
    """Resolve text with the model's frames alone, and not with those of the text too."""
    max_functions: int | None = None
    """Leave out the frames that have more."""
    min_confidence: float | None = None
    """Leave out the uses in text whose entry is less likely to be right."""
    spelling: str | None = None
    """Respell the lemmas; English has ``american``, and Chinese ``simplified``."""
    keep_uses: bool = False
    """Store every use in the lexicon, for ``uses``."""
    meta: PathLike | None = None
    """A table of metadata, with a column ``file``. Its other columns are stored with the uses."""
    meta_field: str | Sequence[str] | None = None
    """Fields of the input to store with the uses, such as ``speaker``."""
    keep_duplicates: bool = False
    """Count again a file that is a copy of another."""
    drop_repeats: bool = False
    """Count each sentence once, wherever it is repeated."""
    unchecked: bool = False
    """Go on even if the input looks wrong."""

    def __post_init__(self) -> None:
        for name in ("jobs", "max_length", "rerank", "nbest", "max_functions"):
            value, least = getattr(self, name), int(name != "max_functions")
            if value is not None and not (isinstance(value, int) and value >= least):
                raise UsageError(f"{name} must be {least} or more, not {value!r}")
        if (bar := self.min_confidence) is not None:
            if not (isinstance(bar, int | float) and 0 <= bar < 1):
                raise UsageError(f"min_confidence must be from 0 to below 1, not {bar!r}")
            if not self.is_text:
                raise UsageError("--min-confidence needs --text or --tokenized")
        if self.obliques not in (None, "tags", "learned"):
            raise UsageError(f"obliques must be tags or learned, not {self.obliques!r}")
        if self.keep_duplicates and self.drop_repeats:
            raise UsageError("give --keep-duplicates or --drop-repeats, not both")
        if self.scheduler:
            require("cluster")
            if self.jobs not in (None, 1):
                raise UsageError("give --jobs or --scheduler, not both")
        for_text = self.max_length or self.rerank > 1 or self.exact or self.field
        if (for_text or self.cache not in (True, False)) and not self.is_text:
            raise UsageError(
                "--max-length, --rerank, --exact, --cache and --field need --text or --tokenized"
            )

    @property
    def is_text(self) -> bool:
        return self.text or self.tokenized

    @property
    def wanted_fields(self) -> list[str]:
        """Those of ``meta_field``."""
        return [self.meta_field] if isinstance(self.meta_field, str) else [*(self.meta_field or ())]

    @property
    def keeps_uses(self) -> bool:
        """Metadata is of no use without them."""
        return bool(self.keep_uses or self.meta or self.meta_field)


def takes(*names: str) -> Callable[[Callable[..., R]], Callable[..., R]]:
    """A function's ``**options`` are just these fields of ``Options``, and ``help`` says so."""
    fields = inspect.signature(Options).parameters

    def decorate(function: Callable[..., R]) -> Callable[..., R]:
        usual = inspect.signature(function)
        *own, _ = usual.parameters.values()
        signature = usual.replace(parameters=[*own, *(fields[name] for name in names)])

        @wraps(function)
        def checked(*args: Any, **keywords: Any) -> R:
            signature.bind(*args, **keywords)
            return function(*args, **keywords)

        checked.__signature__ = signature  # type: ignore[attr-defined]
        return checked

    return decorate
