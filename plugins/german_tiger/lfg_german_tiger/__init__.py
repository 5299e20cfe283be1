"""German for lfgcore: syntax graphs in the TIGER and NEGRA schemes."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lfgcore import hookimpl

if TYPE_CHECKING:
    from lfgcore.annotation import Grammar, Modes
    from lfgcore.dependencies import DependencyRules
    from lfgcore.evaluation import BracketRules, GoldFormat, UDMapping
    from lfgcore.lexicon import Alternation, FunctionWords
    from lfgcore.trees import Masking, Prose, Reader

HOOK_VERSION = 1


@hookimpl
def lfg_language() -> tuple[str, str]:
    return "german", "German in TIGER-XML or NEGRA export."


@hookimpl
def lfg_language_code() -> str:
    return "de"


@hookimpl
def lfg_foreign_schemes() -> dict[str, str]:
    return {"TüBa-D/Z, with topological fields": "SIMPX VXFIN NX LK MF VF"}


@hookimpl
def lfg_reader() -> Reader:
    from lfgcore.trees import AnyOf, ExportReader, TigerReader, TracedReader

    return AnyOf(TigerReader(), ExportReader(), TracedReader(), usual_encoding="cp1252")


@hookimpl
def lfg_grammar(mode: str) -> Grammar:
    from lfg_german_tiger.grammar import German

    return German(mode)


@hookimpl
def lfg_modes() -> Modes:
    from lfg_german_tiger.modes import TigerModes

    return TigerModes()


@hookimpl
def lfg_masking() -> Masking:
    from lfg_german_tiger.masking import SttsMasking

    return SttsMasking()


@hookimpl
def lfg_bracket_rules() -> BracketRules:
    from lfgcore.evaluation import BracketRules

    return BracketRules(frozenset(("$,", "$.", "$(")))


@hookimpl
def lfg_prose() -> Prose:
    from lfg_german_tiger.prose import GermanProse

    return GermanProse()


@hookimpl
def lfg_reference_lexicon() -> Path:
    return Path(__file__).with_name("reference") / "lexicon.db"


@hookimpl
def lfg_function_words() -> FunctionWords:
    from lfg_german_tiger.study import FUNCTION_WORDS

    return FUNCTION_WORDS


@hookimpl
def lfg_plain_words() -> dict[str, str]:
    from lfg_german_tiger.study import PLAIN_WORDS

    return PLAIN_WORDS


@hookimpl
def lfg_alternations() -> dict[str, Alternation]:
    from lfg_german_tiger.study import ALTERNATIONS

    return ALTERNATIONS


@hookimpl
def lfg_object_raising_verbs() -> list[str]:
    from lfg_german_tiger.study import OBJECT_RAISING

    return OBJECT_RAISING


@hookimpl
def lfg_dative_markers() -> list[str]:
    return ["an"]


@hookimpl
def lfg_dependencies() -> DependencyRules:
    from lfg_german_tiger.dependencies import GermanDependencies

    return GermanDependencies()


@hookimpl
def lfg_pipeline() -> list[str]:
    return ["multilingual", "spacy:de_core_news_md"]


@hookimpl
def lfg_model() -> Path:
    return Path(__file__).with_name("model")


@hookimpl
def lfg_raising_verbs() -> list[str]:
    return "sein scheinen pflegen werden bleiben".split()


@hookimpl
def lfg_headwords() -> dict[str, str]:
    return {r"^sich (.+)": r"\1 refl", r" sich\b": " refl"}


@hookimpl
def lfg_gold_formats() -> list[GoldFormat]:
    from lfg_german_tiger.verbframes import Verbframes

    return [Verbframes()]


@hookimpl
def lfg_ud_mapping() -> UDMapping:
    from lfg_german_tiger.gold import UD

    return UD


@hookimpl
def lfg_sample() -> str:
    from importlib.resources import files

    return files(__name__).joinpath("sample.export").read_text(encoding="utf-8")
