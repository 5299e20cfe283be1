"""Icelandic for lfgcore, in the notation of the Penn historical corpora."""

from importlib.resources import files
from typing import TYPE_CHECKING

from lfgcore import hookimpl

if TYPE_CHECKING:
    from lfgcore.annotation import Grammar
    from lfgcore.trees import Reader

HOOK_VERSION = 1


@hookimpl
def lfg_language() -> tuple[str, str]:
    return "icelandic", "Icelandic in the Penn historical notation of IcePaHC."


@hookimpl
def lfg_reader() -> "Reader":
    from lfg_icepahc.grammar import HistoricalReader

    return HistoricalReader()


@hookimpl
def lfg_grammar() -> "Grammar":
    from lfg_icepahc.grammar import Icelandic

    return Icelandic()


@hookimpl
def lfg_sample() -> str:
    return files(__name__).joinpath("sample.psd").read_text(encoding="utf-8")
