"""Parsing with a spaCy pipeline."""

from __future__ import annotations

import json
from collections.abc import Sequence
from functools import cached_property
from hashlib import sha256
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from lfgcore.dependencies import DependencyParser
from lfgcore.dependencies.objects import from_spacy
from lfgcore.errors import ModelError, UsageError
from lfgcore.extras import require

_UNUSED = ("ner", "entity_ruler", "entity_linker", "textcat", "textcat_multilabel", "senter")
_BATCH = 64
"""Sentences that are parsed at once. More take more memory, and no less time."""


class SpacyPipeline(DependencyParser):
    """``name`` is that of an installed pipeline, or its folder."""

    def __init__(self, name: str) -> None:
        self._name = name
        download = f"python -m spacy download {name}"
        try:
            require("spacy")
        except UsageError as error:
            raise UsageError(f"{error}, and then: {download}") from None
        package = find_spec(name) if name.isidentifier() else None
        self._is_package = bool(package and package.origin)
        self._folder = Path(package.origin).parent if package and package.origin else Path(name)
        if not (self._folder / "meta.json").is_file():
            if name.isidentifier() and not self._folder.exists():
                raise UsageError(f"the spaCy pipeline {name} is not installed. Run: {download}")
            raise ModelError(f"{name} is not a spaCy pipeline: it has no meta.json")

    @cached_property
    def version(self) -> str:
        """Names the pipeline, without loading it."""
        try:
            meta = json.loads((self._folder / "meta.json").read_bytes())
            own = f"{meta['lang']}_{meta['name']} {meta['version']}"
        except (ValueError, KeyError, TypeError):
            raise ModelError(f"{self._folder / 'meta.json'} is damaged") from None
        if not self._is_package:  # a pipeline that is trained again keeps its version
            digest = sha256()
            for path in sorted(self._folder.glob("*/model")):
                digest.update(path.read_bytes())
            own += f" {digest.hexdigest()[:12]}"
        return f"spacy:{own}, spaCy {version('spacy')}"

    @cached_property
    def _pipeline(self) -> Any:
        import spacy

        try:
            pipeline = spacy.load(self._name, exclude=_UNUSED)
        except (OSError, ValueError, ImportError) as error:
            raise ModelError(f"cannot load the spaCy pipeline {self._name}: {error}") from None
        if not any("token.dep" in pipeline.get_pipe_meta(n).assigns for n in pipeline.pipe_names):
            raise ModelError(f"the spaCy pipeline {self._name} has no dependency parser")
        return pipeline

    def parse(self, sentences: Sequence[str], tokenized: bool) -> list[str]:
        """The CoNLL-U of each sentence."""
        pipeline = self._pipeline
        documents = (self._one_sentence(text, tokenized) for text in sentences)
        return [from_spacy(parsed) for parsed in pipeline.pipe(documents, batch_size=_BATCH)]

    def _one_sentence(self, text: str, tokenized: bool) -> Any:
        from spacy.tokens import Doc

        pipeline = self._pipeline
        document = Doc(pipeline.vocab, text.split()) if tokenized else pipeline.make_doc(text)
        for token in document:
            token.is_sent_start = token.i == 0
        return document
