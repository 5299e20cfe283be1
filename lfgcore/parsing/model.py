"""The model folder, described in docs/parsing.md. Nothing in it is code."""

from __future__ import annotations

import gzip
import json
import os
import shutil
from collections.abc import Mapping, Sequence
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import Any, Protocol

from lfgcore.errors import ModelError
from lfgcore.extras import require
from lfgcore.lexicon import Lexicon
from lfgcore.parsing.frame_probabilities import FrameCounts, Frames, StoredCounts
from lfgcore.parsing.model_description import FORMAT_VERSION, ModelDescription
from lfgcore.parsing.obliques.classifier import ObliqueClassifier
from lfgcore.parsing.resolution import Resolver
from lfgcore.parsing.stripping import Parse

DESCRIPTION, LEXICON, CHECKPOINT = "model.json", "lexicon.db", "checkpoint.safetensors"
AFTER_PARSING = (LEXICON, "paths.json.gz", "obliques.json.gz", "confidence.json.gz")
"""The files that are used on a parser's trees, and play no part in making them."""
_TABLES = ("paths", "obliques", "confidence", "words", "grammar", "classes", "tokenizer", "lemmas")
_OURS = (
    DESCRIPTION, LEXICON, CHECKPOINT, "checkpoint.tmp", "network.onnx", "words.onnx",
    *(f"{name}.json.gz" for name in _TABLES),
)  # fmt: skip


class Parser(Protocol):
    """What the PCFG and the network both offer."""

    def parse(self, sentences: Sequence[list[str]], most: int, exact: bool) -> list[list[Parse]]:
        """For each sentence one parse or more, the best first."""

    def tags(self, words: list[str]) -> list[str]:
        """For a sentence of any length."""


class Model:
    """A model's folder. Each file is read, and its checksum tested, when first needed."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        if not (folder / DESCRIPTION).is_file():
            what = "is not a model" if folder.exists() else "does not exist"
            if (folder / CHECKPOINT).exists():
                raise ModelError(f"{folder} is not fully trained; repeat the command to resume")
            raise ModelError(f"{folder} {what}; make one with: lfg LANG train")
        try:
            stored = json.loads((folder / DESCRIPTION).read_bytes())
            if stored["format"] > FORMAT_VERSION:
                raise ModelError(
                    f"{folder} has model format {stored['format']}, and this lfgcore reads up to "
                    f"format {FORMAT_VERSION}; upgrade lfgcore"
                )
            self.description = ModelDescription.model_validate(stored)
        except (ValueError, KeyError, TypeError):
            raise ModelError(f"{folder / DESCRIPTION} is damaged, or is not lfgcore's") from None

    def _bytes(self, name: str) -> bytes:
        path = self.folder / name
        data = path.read_bytes() if path.is_file() else b""
        if sha256(data).hexdigest() != self.description.files.get(name):
            raise ModelError(f"{path} is {'damaged' if data else 'missing'}")
        return data

    def table(self, name: str) -> Any:
        """The contents of one of its JSON files."""
        return json.loads(gzip.decompress(self._bytes(f"{name}.json.gz")))

    @property
    def network(self) -> bytes:
        """The ONNX graph of a neural parser."""
        return self.graph("network")

    def graph(self, name: str) -> bytes:
        """One of its ONNX files."""
        return self._bytes(f"{name}.onnx")

    @property
    def checksum(self) -> str:
        """A short name for its contents."""
        return sha256("".join(self.description.files.values()).encode()).hexdigest()[:12]

    @cached_property
    def frames(self) -> StoredCounts:
        """The counts in its lexicon."""
        self._bytes(LEXICON)
        with Lexicon.open(self.folder / LEXICON) as lexicon:
            return StoredCounts(lexicon._rows(None, None))

    @cached_property
    def _paths(self) -> tuple[set[str], dict[str, float]]:
        stored = self.table("paths")
        return {path for paths in stored["counts"].values() for path in paths}, stored["weights"]

    @cached_property
    def obliques(self) -> ObliqueClassifier | None:
        """None if its treebank marked no obliques, or if it is older than the classifier."""
        if "obliques.json.gz" not in self.description.files:
            return None
        return ObliqueClassifier(**self.table("obliques"))

    @cached_property
    def calibration(self) -> dict[str, float] | None:
        """The weights of a ``confidence.Rater``, if they have been fitted for its parser."""
        if "confidence.json.gz" not in self.description.files:
            return None
        return dict(self.table("confidence"))

    def resolver(self, more: FrameCounts | None = None) -> Resolver:
        """What finds gaps and controllers, perhaps with ``more`` counts than its own."""
        return Resolver(*self._paths, Frames(self.frames, *[more] if more else ()))

    @cached_property
    def parser(self) -> Parser:
        """Its PCFG or its network."""
        require("parse")
        if self.description.options.parser == "pcfg":
            from lfgcore.parsing.pcfg.parser import PcfgParser

            return PcfgParser(self.table("grammar"), self.description.options.siblings)
        from lfgcore.parsing.neural.parser import NeuralParser

        tokenizer = json.dumps(self.table("tokenizer"))
        return NeuralParser(self.network, tokenizer, self.table("classes"))


def check_folder(folder: Path) -> None:
    """It must be new, empty, or a model. Files that are not the model's own are left alone."""
    if folder.exists() and not folder.is_dir():
        raise ModelError(f"cannot write {folder}: it is not a folder")
    names = [path.name for path in folder.glob("*") if not path.name.startswith(".")]
    if DESCRIPTION in names:
        Model(folder)
    elif names and not any(name.startswith("checkpoint.") for name in names):
        raise ModelError(f"{folder} holds other files and no model; name another folder")


def add_table(folder: Path, name: str, table: Any) -> None:
    """Give a stored model one more table, or a new version of one."""
    about = Model(folder).description
    files = {own: (folder / own).read_bytes() for own in about.files if own != f"{name}.json.gz"}
    save(folder, about, None, files | {name: table})


def save(
    folder: Path, description: ModelDescription, lexicon: Lexicon | None, tables: Mapping[str, Any]
) -> None:
    """A table is bytes, or else becomes JSON. An earlier model stays until all is written."""
    draft = folder / f".lfg-{os.urandom(6).hex()}.tmp"
    try:
        draft.mkdir(parents=True)
        if lexicon is not None:
            lexicon.save(draft / LEXICON)
        for name, table in tables.items():
            if not isinstance(table, bytes):
                text = json.dumps(table, separators=(",", ":"))
                name, table = f"{name}.json.gz", gzip.compress(text.encode(), mtime=0)
            (draft / name).write_bytes(table)
        description.files = {
            p.name: sha256(p.read_bytes()).hexdigest() for p in sorted(draft.iterdir())
        }
        (draft / DESCRIPTION).write_text(
            description.model_dump_json(indent=2) + "\n", encoding="utf-8"
        )
        for name in (*description.files, DESCRIPTION):
            (draft / name).replace(folder / name)
        for name in set(_OURS) - {*description.files, DESCRIPTION}:
            (folder / name).unlink(missing_ok=True)
    except OSError as error:
        raise ModelError(f"cannot write {folder}: {error.strerror or error}") from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
