"""Flags that a command only passes on, declared once as the attributes of a class."""

import inspect
from collections.abc import Callable
from functools import wraps
from inspect import Parameter
from types import SimpleNamespace
from typing import Any


class Flags(SimpleNamespace):
    """The base of such a class. Dataclasses would slow the start of every command."""

    def keywords(self) -> dict[str, Any]:
        """As the Python function behind the command takes them."""
        return vars(self)


def _fields(group: type[Flags]) -> dict[str, Any]:
    bases = reversed(group.__mro__)
    return {name: kind for base in bases for name, kind in inspect.get_annotations(base).items()}


def with_flags(*groups: type[Flags]) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """The command gets the groups' flags too, and has their keywords as its ``**options``."""

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        *own, _ = inspect.signature(command).parameters.values()
        fields = {group: _fields(group) for group in groups}

        @wraps(command)
        def call(*args: Any, **given: Any) -> None:
            for group, names in fields.items():
                flags = group(**{name: given.pop(name) for name in names})
                given |= flags.keywords()
            command(*args, **given)

        more = [
            Parameter(
                name,
                Parameter.KEYWORD_ONLY,
                default=getattr(group, name, Parameter.empty),
                annotation=kind,
            )
            for group, names in fields.items()
            for name, kind in names.items()
        ]
        call.__signature__ = inspect.Signature([*own, *more])  # type: ignore[attr-defined]
        call.__annotations__ = {parameter.name: parameter.annotation for parameter in own + more}
        return call

    return decorate
