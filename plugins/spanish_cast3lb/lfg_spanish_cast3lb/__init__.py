"""Spanish for lfgcore: Cast3LB and its successors, CESS-ESP and AnCora."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lfgcore import hookimpl

if TYPE_CHECKING:
    from lfgcore.annotation import Grammar
    from lfgcore.dependencies import DependencyRules
    from lfgcore.evaluation import BracketRules, GoldFormat, UDMapping
    from lfgcore.lexicon import Alternation, FunctionWords
    from lfgcore.trees import Masking, Prose, Reader

HOOK_VERSION = 1


@hookimpl
def lfg_language() -> tuple[str, str]:
    return "spanish", "Spanish in Cast3LB or CESS brackets, or AnCora XML."


@hookimpl
def lfg_language_code() -> str:
    return "es"


@hookimpl
def lfg_foreign_schemes() -> dict[str, str]:
    return {"AnCora's dependencies of CoNLL-2009": "suj cd spec sn sentence"}


@hookimpl
def lfg_reader() -> Reader:
    from lfg_spanish_cast3lb.reading import AncoraReader, CessReader
    from lfgcore.trees import AnyOf

    return AnyOf(AncoraReader(), CessReader(), usual_encoding="cp1252")


@hookimpl
def lfg_grammar() -> Grammar:
    from lfg_spanish_cast3lb.grammar import Spanish

    return Spanish()


@hookimpl
def lfg_masking() -> Masking:
    from lfg_spanish_cast3lb.masking import EaglesMasking

    return EaglesMasking()


@hookimpl
def lfg_bracket_rules() -> BracketRules:
    from lfgcore.evaluation import BracketRules

    return BracketRules(
        frozenset(
            "Fc Fd Fe Fg Fp Fs Fx Faa Fat Fia Fit fc fd fe fg fp fs fx faa fat fia fit".split()
        )
    )


@hookimpl
def lfg_prose() -> Prose:
    from lfg_spanish_cast3lb.prose import SpanishProse

    return SpanishProse()


@hookimpl
def lfg_reference_lexicon() -> Path:
    return Path(__file__).with_name("reference") / "lexicon.db"


@hookimpl
def lfg_function_words() -> FunctionWords:
    from lfg_spanish_cast3lb.study import FUNCTION_WORDS

    return FUNCTION_WORDS


@hookimpl
def lfg_plain_words() -> dict[str, str]:
    from lfg_spanish_cast3lb.study import PLAIN_WORDS

    return PLAIN_WORDS


@hookimpl
def lfg_alternations() -> dict[str, Alternation]:
    from lfg_spanish_cast3lb.study import ALTERNATIONS

    return ALTERNATIONS


@hookimpl
def lfg_object_raising_verbs() -> list[str]:
    from lfg_spanish_cast3lb.study import OBJECT_RAISING

    return OBJECT_RAISING


@hookimpl
def lfg_dative_markers() -> list[str]:
    return []  # a phrase with "a" is an indirect object already


@hookimpl
def lfg_dependencies() -> DependencyRules:
    from lfg_spanish_cast3lb.dependencies import SpanishDependencies

    return SpanishDependencies()


@hookimpl
def lfg_pipeline() -> list[str]:
    return ["multilingual", "spacy:es_core_news_md"]


@hookimpl
def lfg_model() -> Path:
    return Path(__file__).with_name("model")


@hookimpl
def lfg_raising_verbs() -> list[str]:
    return "ser estar parecer resultar empezar comenzar seguir volver acabar".split()


@hookimpl
def lfg_headwords() -> dict[str, str]:
    return {r"(?<=[aeií]r)se\b": " refl"}


@hookimpl
def lfg_gold_formats() -> list[GoldFormat]:
    from lfg_spanish_cast3lb.sensem import Sensem

    return [Sensem()]


@hookimpl
def lfg_ud_mapping() -> UDMapping:
    from lfg_spanish_cast3lb.gold import UD

    return UD


@hookimpl
def lfg_sample() -> str:
    from importlib.resources import files

    return files(__name__).joinpath("sample.tbf").read_text(encoding="utf-8")
