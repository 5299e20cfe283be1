"""Flags that a command only passes on, declared once as the fields of a dataclass."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any


class Flags:
    """The base of such a dataclass."""

    def keywords(self) -> dict[str, Any]:
        """As the Python function behind the command takes them."""
        return vars(self)


def with_flags(*groups: type[Flags]) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """The command gets the groups' flags too, and has their keywords as its ``**options``."""

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        *own, _ = inspect.signature(command).parameters.values()
        fields = {group: inspect.signature(group).parameters for group in groups}

        @wraps(command)
        def call(*args: Any, **given: Any) -> None:
            for group, names in fields.items():
                flags = group(**{name: given.pop(name) for name in names})
                given |= flags.keywords()
            command(*args, **given)

        more = [p.replace(kind=p.KEYWORD_ONLY) for found in fields.values() for p in found.values()]
        call.__signature__ = inspect.Signature([*own, *more])  # type: ignore[attr-defined]
        call.__annotations__ = {parameter.name: parameter.annotation for parameter in own + more}
        return call

    return decorate
