"""Chinese for lfgcore: the Penn Chinese Treebank, treebanks derived from it, and parser output."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from lfgcore import hookimpl

if TYPE_CHECKING:
    from lfgcore.annotation import Grammar
    from lfgcore.dependencies import DependencyRules
    from lfgcore.evaluation import BracketRules, GoldFormat, UDMapping
    from lfgcore.lexicon import Alternation, FunctionWords
    from lfgcore.trees import Masking, Reader

HOOK_VERSION = 1


@hookimpl
def lfg_language() -> tuple[str, str]:
    return "chinese", "Chinese in Penn Chinese Treebank brackets, from treebanks or parsers."


@hookimpl
def lfg_language_code() -> str:
    return "zh"


@hookimpl
def lfg_foreign_schemes() -> dict[str, str]:
    return {"the output of LTP, whose relations are its own": "SBV VOB HED ATT WP"}


@hookimpl
def lfg_reader() -> Reader:
    from lfg_chinese_ctb.reading import CtbReader

    return CtbReader()


@hookimpl
def lfg_grammar() -> Grammar:
    from lfg_chinese_ctb.grammar import Chinese

    return Chinese()


@hookimpl
def lfg_masking() -> Masking:
    from lfg_chinese_ctb.masking import CtbMasking

    return CtbMasking()


@hookimpl
def lfg_bracket_rules() -> BracketRules:
    from lfgcore.evaluation import BracketRules

    return BracketRules(frozenset(("PU",)))


@hookimpl
def lfg_spellings() -> dict[str, Callable[[str], str]]:
    from lfg_chinese_ctb.script import simplified

    return {"simplified": simplified}


@hookimpl
def lfg_reference_lexicon() -> Path:
    return Path(__file__).with_name("reference") / "lexicon.db"


@hookimpl
def lfg_function_words() -> FunctionWords:
    from lfg_chinese_ctb.study import FUNCTION_WORDS

    return FUNCTION_WORDS


@hookimpl
def lfg_plain_words() -> dict[str, str]:
    from lfg_chinese_ctb.study import PLAIN_WORDS

    return PLAIN_WORDS


@hookimpl
def lfg_alternations() -> dict[str, Alternation]:
    from lfg_chinese_ctb.study import ALTERNATIONS

    return ALTERNATIONS


@hookimpl
def lfg_dative_markers() -> list[str]:
    return ["给"]


@hookimpl
def lfg_dependencies() -> DependencyRules:
    from lfg_chinese_ctb.dependencies import ChineseDependencies

    return ChineseDependencies()


@hookimpl
def lfg_pipeline() -> list[str]:
    return ["multilingual", "spacy:zh_core_web_md"]


@hookimpl
def lfg_gold_formats() -> list[GoldFormat]:
    from lfg_chinese_ctb.zhong import Zhong

    return [Zhong()]


@hookimpl
def lfg_ud_mapping() -> UDMapping:
    from lfg_chinese_ctb.gold import UD

    return UD


@hookimpl
def lfg_sample() -> str:
    from importlib.resources import files

    return files(__name__).joinpath("sample.fid").read_text(encoding="utf-8")
