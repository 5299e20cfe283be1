"""French for lfgcore: trees in Universal Dependencies, and text."""

from pathlib import Path

from lfgcore import hookimpl

HOOK_VERSION = 1


@hookimpl
def lfg_language() -> tuple[str, str]:
    return "french", "French in CoNLL-U, from Universal Dependencies or a parser."


@hookimpl
def lfg_language_code() -> str:
    return "fr"


@hookimpl
def lfg_dependencies() -> object:
    from lfg_french_ud.dependencies import FrenchDependencies

    return FrenchDependencies()


@hookimpl
def lfg_prose() -> object:
    from lfg_french_ud.dependencies import FrenchProse

    return FrenchProse()


@hookimpl
def lfg_pipeline() -> list[str]:
    return ["multilingual", "spacy:fr_core_news_md"]


@hookimpl
def lfg_model() -> Path:
    return Path(__file__).with_name("model")


@hookimpl
def lfg_plain_words() -> dict[str, str]:
    from lfg_french_ud.study import PLAIN_WORDS

    return PLAIN_WORDS


@hookimpl
def lfg_dative_markers() -> list[str]:
    return ["à"]


@hookimpl
def lfg_headwords() -> dict[str, str]:
    return {r"^s(?:e |['’])(\S+)": r"\1 refl"}


@hookimpl
def lfg_sample() -> str:
    return Path(__file__).with_name("sample.conllu").read_text(encoding="utf-8")
