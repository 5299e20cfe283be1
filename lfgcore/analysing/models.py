"""Finding a language's models. Each is loaded once in a process."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from lfgcore.errors import ModelError, UsageError
from lfgcore.registry import get_language

if TYPE_CHECKING:
    from lfgcore.corpus.sections import Section
    from lfgcore.parsing.model import Model
    from lfgcore.parsing.vocabulary import Vocabulary

DEFAULT = "default"
"""Names the model that comes with a plugin."""


def get_model(language: str, name: str | os.PathLike[str] | None) -> Model:
    folder = Path(name or DEFAULT)
    if name is None or (name == DEFAULT and not folder.exists()):
        if (own := get_language(language).model_folder) is None:
            raise UsageError(
                f"the {language} plugin comes with no parser. Train one with: "
                f"lfg {language} train TREEBANK -o DIR, and name it with --model DIR"
            )
        folder = own
    description = folder / "model.json"
    model = _load(
        folder, folder.absolute(), description.stat().st_mtime_ns if description.is_file() else 0
    )
    if model.description.language != language:
        raise ModelError(f"{folder} is a model for {model.description.language}, not {language}")
    return model


@lru_cache(2)
def _load(folder: Path, place: Path, changed: int) -> Model:
    from lfgcore.parsing.model import Model

    return Model(folder)


@lru_cache(2)
def vocabulary(model: Model) -> Vocabulary:
    from lfgcore.parsing.vocabulary import Vocabulary

    return Vocabulary(model.table("words"), get_language(model.description.language).masking)


def resolved_by(
    sections: Iterable[Section], language: str, name: str | os.PathLike[str] | None
) -> Iterator[Section]:
    """The sections, marked to be resolved by a model if one is named."""
    if name is None:
        return iter(sections)
    get_model(language, name).resolver()  # so that a damaged one is reported at once
    return (replace(section, model=os.fspath(name)) for section in sections)


def model_settings(
    language: str, name: str | os.PathLike[str] | None, text: bool
) -> dict[str, str]:
    """For a lexicon's provenance."""
    if name is None and not text:
        return {}
    model = get_model(language, name)
    settings = {"model": f"{model.description.options.parser} {model.checksum}"}
    return settings | ({"input": "text"} if text else {})
