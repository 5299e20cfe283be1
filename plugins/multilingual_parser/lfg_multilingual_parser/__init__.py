"""One dependency parser for the text of seven languages, which their plugins share."""

from pathlib import Path

from lfgcore import hookimpl

HOOK_VERSION = 1


@hookimpl
def lfg_named_models() -> dict[str, Path]:
    return {"multilingual": Path(__file__).with_name("model")}
