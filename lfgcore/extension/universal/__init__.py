"""Any language, from Universal Dependencies. A plugin like the others, which ships in the core."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lfgcore.hookspecs import hookimpl

if TYPE_CHECKING:
    from collections.abc import Callable

    from lfgcore.dependencies import DependencyParser, DependencyRules


@hookimpl
def lfg_language() -> tuple[str, str]:
    """Its name and description."""
    return "universal", "Any language in CoNLL-U, from Universal Dependencies or a parser."


@hookimpl
def lfg_dependencies() -> DependencyRules:
    """Rules that know no words, and every installed plugin's schemes."""
    from lfgcore.extension.universal.rules import AnyScheme

    return AnyScheme()


@hookimpl
def lfg_model() -> Path:
    """The neutral classifier of obliques."""
    return Path(__file__).with_name("model")


@hookimpl
def lfg_parsers() -> dict[str, Callable[[str], DependencyParser]]:
    """``--model spacy:NAME``, for every language."""
    from lfgcore.parsing.spacy_pipelines import SpacyPipeline

    return {"spacy": SpacyPipeline}


@hookimpl
def lfg_sample() -> str:
    """A few English sentences."""
    return Path(__file__).with_name("sample.conllu").read_text(encoding="utf-8")
