"""Any language, from Universal Dependencies. A plugin like the others, which ships in the core."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lfgcore.hookspecs import hookimpl

if TYPE_CHECKING:
    from collections.abc import Callable

    from lfgcore.annotation import Grammar, Modes
    from lfgcore.dependencies import DependencyParser
    from lfgcore.evaluation import UDMapping
    from lfgcore.trees import Reader


@hookimpl
def lfg_language() -> tuple[str, str]:
    return "universal", "Any language in CoNLL-U, from Universal Dependencies or a parser."


@hookimpl
def lfg_reader() -> Reader:
    from lfgcore.universal.reading import AnySchemeReader

    return AnySchemeReader()


@hookimpl
def lfg_grammar(mode: str) -> Grammar:
    from lfgcore.dependencies import DependencyRules
    from lfgcore.dependencies.grammar import DependencyGrammar

    return DependencyGrammar(mode, DependencyRules())


@hookimpl
def lfg_modes() -> Modes:
    from lfgcore.dependencies import DependencyRules
    from lfgcore.dependencies.modes import ObliqueModes

    return ObliqueModes(DependencyRules(), profiles=True)


@hookimpl
def lfg_model() -> Path:
    return Path(__file__).with_name("model")


@hookimpl
def lfg_parsers() -> dict[str, Callable[[str], DependencyParser]]:
    from lfgcore.parsing.spacy_pipelines import SpacyPipeline

    return {"spacy": SpacyPipeline}


@hookimpl
def lfg_ud_mapping() -> UDMapping:
    from lfgcore.dependencies.relations import ATTRIBUTES, UPOS
    from lfgcore.evaluation import UDMapping

    return UDMapping({tag: tag for tag in UPOS}, ATTRIBUTES)


@hookimpl
def lfg_sample() -> str:
    from importlib.resources import files

    return files(__name__).joinpath("sample.conllu").read_text(encoding="utf-8")
