"""Finding a language's models. Each is loaded once in a process."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from lfgcore.dependencies.modes import UNMARKED
from lfgcore.errors import ModelError, UsageError
from lfgcore.registry import NEUTRAL, get_language, named_model, parser_kinds
from lfgcore.run.executors.shipping import Folders, local_copy

if TYPE_CHECKING:
    from lfgcore.annotation import Analysis
    from lfgcore.dependencies import DependencyParser
    from lfgcore.parsing.confidence import Rater
    from lfgcore.parsing.model import Model
    from lfgcore.parsing.obliques.classifier import ObliqueClassifier
    from lfgcore.parsing.vocabulary import Vocabulary
    from lfgcore.run.sections import Method

DEFAULT = "default"
"""Names the model that comes with a plugin."""


_VOTES = {"V": 1.0, "A": 1.0}
"""The weight of the tags, where the classifier is asked for in a mode that does not need it."""
_PARSER = re.compile(r"([a-z][\w-]+):(.*)")
"""A kind of parser and a name, as in spacy:NAME. One letter would be a drive."""
_STORED = "@"
"""With the text's language code after it, the kind of the dependency parser of a model."""

Name = str | os.PathLike[str]


class Models(NamedTuple):
    """What ``--model`` names: a ``parser`` such as ``spacy:NAME``, a ``folder``, or both."""

    parser: str = ""
    folder: str | None = None


def choose_models(language: str, given: Name | Iterable[Name] | None, text: bool) -> Models:
    """For ``text``, the language's own pipeline parses unless a model with a parser is at hand."""
    names = [given] if isinstance(given, str | os.PathLike) else list(given or ())
    resolved = [_resolved(language, os.fspath(name)) for name in names]
    parsers = [own.parser for own in resolved if own.parser]
    folders = [own.folder for own in resolved if own.folder]
    if len(parsers) > 1 or len(folders) > 1:
        raise UsageError("--model can name one folder, and one parser such as spacy:NAME")
    if parsers and not text:
        name = next(name for name, own in zip(names, resolved, strict=True) if own.parser)
        raise UsageError(f"--model {name} parses text, so it needs --text or --tokenized")
    plugin, folder = get_language(language), next(iter(folders), None)
    if text and not parsers and (pipelines := plugin.call("lfg_pipeline")):
        has_model = folder or plugin.model_folder
        if not has_model or get_model(language, folder).description.options.parser == "none":
            choices = [pipelines] if isinstance(pipelines, str) else pipelines
            parsers.append(_first_installed(language, choices))
    return Models(next(iter(parsers), ""), folder)


def _resolved(language: str, name: str) -> Models:
    """Paths become absolute, since workers may be in other folders."""
    if found := not Path(name).exists() and _PARSER.fullmatch(name):
        is_folder = found[2] and Path(found[2]).is_dir()
        return Models(f"{found[1]}:{Path(found[2]).absolute()}" if is_folder else name)
    is_path = Path(name).exists() and _folder(name) == Path(name)
    folder = str(Path(name).absolute()) if is_path else name
    if _parses_dependencies(_folder(folder)):
        get_model(language, folder)  # it may be another language's
        code = get_language(language).call("lfg_language_code") or ""
        return Models(f"{_STORED}{code}:{folder}")
    return Models(folder=folder)


def _parses_dependencies(folder: Path) -> bool:
    is_model = (folder / "model.json").is_file()
    return is_model and _opened(folder).description.options.parser == "dependencies"


def _first_installed(language: str, names: Sequence[str]) -> str:
    """If none is, the error is that of the first."""
    for name in names if len(names) > 1 else ():
        with suppress(UsageError):
            parser = _resolved(language, name).parser
            dependency_parser(parser)
            return parser
    return _resolved(language, names[0]).parser or names[0]


def model_files(language: str, models: Models) -> Folders:
    """Those in the folders that the user has named."""
    found: dict[str, list[str]] = {}
    if models.folder and Path(models.folder).is_dir():
        described = get_model(language, models.folder).description.files
        present = [name for name in described if Path(models.folder, name).is_file()]
        found[models.folder] = ["model.json", *present]
    if (own := models.parser.partition(":")[2]) and Path(own).is_absolute():
        inside = (path.relative_to(own) for path in Path(own).rglob("*") if path.is_file())
        found[own] = [path.as_posix() for path in inside]
    return found


def dependency_parser(name: str) -> DependencyParser:
    """The one that ``KIND:NAME`` stands for."""
    kind, _, own = name.partition(":")
    if kind.startswith(_STORED):
        return _stored_parser(_opened(_folder(local_copy(own))), kind.removeprefix(_STORED))
    return _dependency_parser(name, kind, local_copy(own))


@lru_cache(2)
def _stored_parser(model: Model, code: str) -> DependencyParser:
    from lfgcore.parsing.stored_parser import StoredParser

    return StoredParser(model, code)


@lru_cache(2)
def _dependency_parser(name: str, kind: str, own: str) -> DependencyParser:
    if kind not in (offered := parser_kinds()):
        known = ", ".join(f"{other}:NAME" for other in offered)
        raise UsageError(f"{name} is no folder, and no kind of parser that is installed ({known})")
    if not own:
        raise UsageError(f"--model {name} needs a name after the colon")
    return offered[kind](own)


def no_parser(language: str) -> UsageError:
    """The error for a language that has none, with the way out."""
    way_out = "Name one with --model multilingual, --model spacy:NAME or --model DIR"
    if not get_language(language).own.reader.dependencies:
        way_out = (
            f"Train one with: lfg {language} train TREEBANK -o DIR, and name it with --model DIR"
        )
    return UsageError(f"the {language} plugin comes with no parser of its own. {way_out}")


def get_model(language: str, name: str | os.PathLike[str] | None) -> Model:
    """The model in a folder, or with None the language's own. A changed one is loaded again."""
    folder = _folder(local_copy(os.fspath(name or DEFAULT)))
    if name is None or (name == DEFAULT and not folder.exists()):
        if (own := get_language(language).model_folder) is None:
            raise no_parser(language)
        folder = own
    about = (model := _opened(folder)).description
    is_shared = about.language == NEUTRAL and about.options.parser == "dependencies"
    if about.language != language and not is_shared:
        raise ModelError(f"{folder} is a model for {about.language}, not {language}")
    return model


def _folder(name: str) -> Path:
    """A folder that holds no model, such as a corpus, does not hide a plugin's of that name."""
    return Path(name) if Path(name, "model.json").is_file() else named_model(name) or Path(name)


def _opened(folder: Path) -> Model:
    description = folder / "model.json"
    changed = description.stat().st_mtime_ns if description.is_file() else 0
    return _load(folder, folder.absolute(), changed)


@lru_cache(4)
def _load(folder: Path, place: Path, changed: int) -> Model:
    from lfgcore.parsing.model import Model

    return Model(folder)


@lru_cache(2)
def vocabulary(model: Model) -> Vocabulary:
    """What the model knows of the words of its treebank."""
    from lfgcore.parsing.vocabulary import Vocabulary

    return Vocabulary(model.table("words"), get_language(model.description.language).masking)


def oblique_sorter(language: str, method: Method) -> Callable[[Analysis], None] | None:
    """What applies the classifier of obliques to a sentence; None if its tags decide."""
    classifier, votes = _classifier(language, method)
    return partial(classifier.sort, votes=votes) if classifier else None


def _classifier(
    language: str, method: Method
) -> tuple[ObliqueClassifier | None, Mapping[str, float]]:
    """That of the method's model, or else of the one that comes with the language."""
    plugin = get_language(language)
    modes = plugin.route(method.dependencies).modes
    votes = modes.learned_obliques.get(method.mode) if modes else None
    if method.obliques == "tags" or (votes is None and method.obliques != "learned"):
        return None, {}
    for name in [method.model] * bool(method.model) + [None] * bool(plugin.model_folder):
        if classifier := get_model(language, name).obliques:
            return classifier, _VOTES if votes is None else votes
    if method.dependencies and modes and UNMARKED in modes.learning:
        return get_model(NEUTRAL, None).obliques, votes or {}
    if method.obliques != "learned":
        return None, {}
    raise UsageError(
        f"--obliques learned needs a classifier, and the {language} plugin comes with none. "
        "Train a model on a treebank that marks obliques, and name it with --model DIR"
    )


def rater(language: str, method: Method, name: str) -> Rater:
    """What gives a confidence to the entries in the trees of the model ``name``."""
    from lfgcore.parsing.confidence import Rater
    from lfgcore.parsing.frame_probabilities import Frames

    model = get_model(language, name)
    frames = Frames(model.frames) if model.description.options.has_phrases else None
    return Rater(model.calibration or {}, language, _classifier(language, method)[0], frames)


def model_settings(language: str, models: Models, text: bool) -> dict[str, str]:
    """For a lexicon's provenance."""
    settings = {"parser": dependency_parser(models.parser).version} if models.parser else {}
    if models.folder or (text and not models.parser):
        model = get_model(language, models.folder)
        kind = model.description.options.parser
        settings["model"] = f"{'obliques' if kind == 'none' else kind} {model.checksum}"
    return settings | ({"input": "text"} if text else {})
