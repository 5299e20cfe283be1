"""Prints what programs can rely on in the installed lfgcore, one fact to a line.

A release stores this output beside this file. ``breaks`` says what a later version may not do.
"""

import inspect
import sys
from importlib import import_module

import typer

import lfgcore
from lfgcore import hookspecs
from lfgcore.cli import application

MODULES = (
    "",
    ".errors",
    ".trees",
    ".fstructure",
    ".annotation",
    ".dependencies",
    ".evaluation",
    ".lexicon",
    ".evaluate",
)
LANGUAGES = ("english", "spanish", "german", "chinese", "universal")


def public_names():
    """Each public name with its value. Members of classes follow their class."""
    for module in (import_module(f"lfgcore{name}") for name in MODULES):
        errors = [name for name in vars(module) if name.endswith("Error")]
        for name in getattr(module, "__all__", errors):
            value, path = getattr(module, name), f"{module.__name__}.{name}"
            yield path, value
            own = [c for c in getattr(value, "__mro__", ()) if c.__module__.startswith("lfgcore")]
            for member in sorted({m for c in own for m in vars(c) if not m.startswith("_")}):
                yield f"{path}.{member}", getattr(value, member)


def undocumented():
    """The classes, functions and properties about which ``help`` would say nothing."""
    for path, value in public_names():
        if inspect.isclass(value) or inspect.isroutine(value) or isinstance(value, property):
            doc = inspect.getdoc(value) if inspect.isroutine(value) else value.__doc__
            if not doc or doc.startswith(f"{path.rpartition('.')[2]}("):  # a made-up signature
                yield path


def parameters(path, function):
    try:
        found = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return
    for place, parameter in enumerate(p for p in found if p.name != "self"):
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"{path} takes {parameter.name} in place {place}"
        if parameter.default is not parameter.empty:
            yield f"{path} can do without {parameter.name}"
        elif parameter.kind is parameter.KEYWORD_ONLY:
            yield f"{path} takes {parameter.name} by name"
        is_open = parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD)
        if parameter.default is parameter.empty and not is_open:
            yield f"{path} needs {parameter.name}"


def flags(path, command):
    yield path
    for parameter in command.params:
        if parameter.param_type_name == "option":
            names = (*parameter.opts, *parameter.secondary_opts)
            yield from (f"{path} {name}" for name in names)
            yield from [f"{path} needs {names[0]}"] * parameter.required
    for name, inner in getattr(command, "commands", {}).items():
        yield from flags(f"{path} {name}", inner)


def facts():
    for path, value in public_names():
        yield path
        if inspect.isroutine(value) or inspect.isclass(value):
            yield from parameters(path, value)
    for name, hook in vars(hookspecs).items():
        if name.startswith("lfg_"):
            yield f"hook {name}"
            yield from (f"hook {name} is given {p}" for p in inspect.signature(hook).parameters)
    others = {f"lfg {name}" for name in lfgcore.languages() if name not in LANGUAGES}
    for language in LANGUAGES:
        lines = flags("lfg", typer.main.get_command(application._app(language)))
        # Every language has the same commands, so those of the others are not spelled out.
        lines = (line for line in lines if line not in others)
        yield from (line for line in lines if language == "english" or " -" not in line)


def breaks(released, offered):
    """The facts that are lost, and what an old function or command has newly come to need."""
    found = [fact for fact in released - offered if " needs " not in fact]
    for fact in offered - released:
        path, needs, name = fact.partition(" needs ")
        had_it = f"{path} {name}" in released or any(
            old.startswith(f"{path} takes {name} ") for old in released if needs
        )
        if needs and path in released and not had_it:
            found.append(fact)
    return sorted(found)


if __name__ == "__main__":
    print(*sorted(set(undocumented() if "--undocumented" in sys.argv else facts())), sep="\n")
