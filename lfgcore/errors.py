"""The one exception family. Its messages are written for the user."""

from __future__ import annotations

import re

_NO_MEMORY = re.compile(
    r"(?i)bad_alloc|(failed|unable) to allocate|cannot allocate|failed to map segment"
    r"|can't start new thread|out of memory|pthread_create failed|memory allocation"
    r"|returned NULL without setting an exception|error return without exception set"
)


class LfgError(Exception):
    """Base of every error that lfgcore raises on purpose."""


class InputError(LfgError):
    """A corpus cannot be read."""


class TreeError(InputError):
    """One tree is broken; its neighbours may be fine."""

    def __init__(self, cause: str, offset: int = 0) -> None:
        super().__init__(cause)
        self.offset = offset
        """Lines between the start of the tree and the fault."""


class LexiconError(LfgError):
    """A lexicon file cannot be read or written."""


class ModelError(LfgError):
    """A parser's model cannot be trained, read or written."""


class RuleError(LfgError):
    """An equation, pattern or rule table is malformed."""


class PluginError(LfgError):
    """A plugin's hook failed, or gave what it should not."""


class UsageError(LfgError):
    """A call names a language, mode or format that does not exist."""


def is_out_of_memory(error: BaseException) -> bool:
    """Libraries say so in their own ways, and some only as they fail to load."""
    causes = [error, error.__cause__, error.__context__]
    return not isinstance(error, InputError) and any(
        isinstance(cause, MemoryError) or _NO_MEMORY.search(str(cause)) for cause in causes
    )
