"""Any language, from Universal Dependencies. A plugin like the others, which ships in the core."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lfgcore.hookspecs import hookimpl

if TYPE_CHECKING:
    from lfgcore.annotation import Grammar, Modes
    from lfgcore.evaluation import UDMapping
    from lfgcore.trees import Reader


@hookimpl
def lfg_language() -> tuple[str, str]:
    return "universal", "Any language in CoNLL-U, from Universal Dependencies or a parser."


@hookimpl
def lfg_reader() -> Reader:
    from lfgcore.dependencies.reader import ConlluReader

    return ConlluReader()


@hookimpl
def lfg_grammar(mode: str) -> Grammar:
    from lfgcore.universal.grammar import Universal

    return Universal(mode)


@hookimpl
def lfg_modes() -> Modes:
    from lfgcore.universal.modes import ObliqueModes

    return ObliqueModes()


@hookimpl
def lfg_ud_mapping() -> UDMapping:
    from lfgcore.dependencies.relations import ATTRIBUTES, UPOS
    from lfgcore.evaluation import UDMapping

    return UDMapping({tag: tag for tag in UPOS}, ATTRIBUTES)


@hookimpl
def lfg_sample() -> str:
    from importlib.resources import files

    return files(__name__).joinpath("sample.conllu").read_text(encoding="utf-8")
