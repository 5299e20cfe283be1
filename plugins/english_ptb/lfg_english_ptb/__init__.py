"""English for lfgcore: Penn Treebank II trees, the revised guidelines, and parser output."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from lfgcore import hookimpl

if TYPE_CHECKING:
    from typer import Typer

    from lfgcore.annotation import Grammar, Modes
    from lfgcore.dependencies import DependencyRules
    from lfgcore.evaluation import BracketRules, GoldFormat, TripleMapping, UDMapping
    from lfgcore.lexicon import Alternation, Exporter, FunctionWords
    from lfgcore.trees import Prose, Reader

HOOK_VERSION = 1


@hookimpl
def lfg_language() -> tuple[str, str]:
    return "english", "English in Penn Treebank brackets, from treebanks or parsers."


@hookimpl
def lfg_language_code() -> str:
    return "en"


@hookimpl
def lfg_foreign_schemes() -> dict[str, str]:
    return {"in the Penn historical notation": "IP-MAT IP-SUB IP-INF NP-OB1 NP-OB2 ID"}


@hookimpl
def lfg_reader() -> Reader:
    from lfgcore.trees import BracketReader

    return BracketReader(empty_tag="-NONE-")


@hookimpl
def lfg_grammar(mode: str) -> Grammar:
    from lfg_english_ptb.grammar import English

    return English(mode)


@hookimpl
def lfg_modes() -> Modes:
    from lfg_english_ptb.modes import PennModes

    return PennModes()


@hookimpl
def lfg_bracket_rules() -> BracketRules:
    """COLLINS.prm."""
    from lfgcore.evaluation import BracketRules

    return BracketRules(frozenset((",", ":", "``", "''", ".")), {"PRT": "ADVP"})


@hookimpl
def lfg_prose() -> Prose:
    from lfg_english_ptb.prose import PennProse

    return PennProse()


@hookimpl
def lfg_spellings() -> dict[str, Callable[[str], str]]:
    from lfg_english_ptb.spelling import american

    return {"american": american}


@hookimpl
def lfg_model() -> Path:
    return Path(__file__).with_name("model")


@hookimpl
def lfg_named_models() -> dict[str, Path]:
    return {"fast": Path(__file__).with_name("fast_model")}


@hookimpl
def lfg_reference_lexicon() -> Path:
    return Path(__file__).with_name("reference") / "lexicon.db"


@hookimpl
def lfg_function_words() -> FunctionWords:
    from lfg_english_ptb.study import FUNCTION_WORDS

    return FUNCTION_WORDS


@hookimpl
def lfg_plain_words() -> dict[str, str]:
    from lfg_english_ptb.study import PLAIN_WORDS

    return PLAIN_WORDS


@hookimpl
def lfg_alternations() -> dict[str, Alternation]:
    from lfg_english_ptb.study import ALTERNATIONS

    return ALTERNATIONS


@hookimpl
def lfg_object_raising_verbs() -> list[str]:
    from lfg_english_ptb.study import OBJECT_RAISING

    return OBJECT_RAISING


@hookimpl
def lfg_dative_markers() -> list[str]:
    return ["to"]


@hookimpl
def lfg_dependencies() -> DependencyRules:
    from lfg_english_ptb.dependencies import EnglishDependencies

    return EnglishDependencies()


@hookimpl
def lfg_raising_verbs() -> list[str]:
    return "be seem appear tend happen prove remain become begin start continue cease".split()


@hookimpl
def lfg_headwords() -> dict[str, str]:
    return {r"^to (?=\w)": "", r" (?:oneself|\w+self)\b": " refl"}


@hookimpl
def lfg_ud_mapping() -> UDMapping:
    from lfg_english_ptb.gold.ud import UD

    return UD


@hookimpl
def lfg_gold_formats() -> list[GoldFormat]:
    from lfg_english_ptb.gold import comlex, korhonen, oald, verbnet

    return [verbnet.VerbNet(), comlex.Comlex(), oald.Oald(), korhonen.Korhonen()]


@hookimpl
def lfg_export_formats() -> dict[str, Exporter]:
    from lfg_english_ptb.gold.comlex_export import write_comlex

    return {"comlex": write_comlex}


@hookimpl
def lfg_triple_mappings() -> dict[str, TripleMapping]:
    from lfg_english_ptb.gold.parc import PARC

    return {"parc": PARC}


@hookimpl
def lfg_commands(evaluate: Typer) -> None:
    from lfg_english_ptb.commands import propbank

    evaluate.command()(propbank)


@hookimpl
def lfg_sample() -> str:
    from importlib.resources import files

    return files(__name__).joinpath("sample.mrg").read_text(encoding="utf-8")
