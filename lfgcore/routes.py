"""The two routes from trees to f-structures: phrase structure, and dependencies.

Each is made of the same four hooks. For phrase structure a plugin writes them, and for
dependencies ``DependencyTrees`` does, from the plugin's ``DependencyRules``.
"""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property
from typing import TYPE_CHECKING, Any

import pluggy

from lfgcore import hookspecs
from lfgcore.errors import LfgError, PluginError, UsageError
from lfgcore.hookspecs import hookimpl

if TYPE_CHECKING:
    from lfgcore.annotation import Annotator, Grammar, Modes
    from lfgcore.dependencies import DependencyRules
    from lfgcore.dependencies.export.mapping import UDMapping
    from lfgcore.trees import Reader

_NEVER_NONE = ("lfg_language", "lfg_reader", "lfg_grammar")


class Hooks:
    """Those of some plugins. An error in one names their ``distribution``."""

    def __init__(self, distribution: str, *plugins: object) -> None:
        self.distribution = distribution
        self.manager = pluggy.PluginManager("lfgcore")
        self.manager.add_hookspecs(hookspecs)
        for plugin in plugins:
            self.manager.register(plugin)

    def has(self, hook: str) -> bool:
        """Whether one of the plugins has this hook."""
        return bool(getattr(self.manager.hook, hook).get_hookimpls())

    def call(self, hook: str, **arguments: object) -> Any:
        """What the hook gives; None if there is no such hook."""
        try:
            found = getattr(self.manager.hook, hook)(**arguments)
        except Exception as error:
            cause = error if isinstance(error, LfgError) else repr(error)
            raise PluginError(f"the {hook} hook of {self.distribution} failed: {cause}") from error
        if found is None and hook in _NEVER_NONE:
            raise PluginError(f"the {hook} hook of {self.distribution} returned nothing")
        return found


class Route(Hooks):
    """How one kind of tree is read and annotated. Each hook is called when first needed."""

    def __init__(self, distribution: str, plugin: object) -> None:
        super().__init__(distribution, plugin)
        self._annotators: dict[str, Annotator] = {}

    @cached_property
    def reader(self) -> Reader:
        """Cuts files into records, and builds their trees."""
        reader: Reader = self.call("lfg_reader")
        return reader

    @cached_property
    def modes(self) -> Modes | None:
        """The ways in which its treebanks differ, if they do."""
        modes: Modes | None = self.call("lfg_modes")
        return modes

    @property
    def mode_descriptions(self) -> dict[str, str]:
        """A line on each mode, by name."""
        return dict(self.modes.descriptions) if self.modes else {}

    @cached_property
    def ud_mapping(self) -> UDMapping:
        """From its f-structures to CoNLL-U."""
        from lfgcore.dependencies.export.mapping import UDMapping

        return self.call("lfg_ud_mapping") or UDMapping({})

    def annotator(self, mode: str) -> Annotator:
        """The engine for its grammar in this mode. It is made once, since it caches rules."""
        from lfgcore.annotation import Annotator

        if mode not in self._annotators:
            self._annotators[mode] = Annotator(self.call("lfg_grammar", mode=mode))
        return self._annotators[mode]


class DependencyTrees:
    """The plugin that reads dependency trees for every language, by that language's ``rules``.

    A language with no classifier of obliques of its own ``needs_profile``: the neutral one must be
    told how the corpus as a whole uses each word.
    """

    def __init__(self, rules: DependencyRules, needs_profile: bool) -> None:
        self._rules, self._needs_profile = rules, needs_profile

    @hookimpl
    def lfg_reader(self) -> Reader:
        from lfgcore.dependencies.reader import ConlluReader

        return ConlluReader(self._rules)

    @hookimpl
    def lfg_modes(self) -> Modes:
        from lfgcore.dependencies.modes import ObliqueModes

        return ObliqueModes(self._rules, self._needs_profile)

    @hookimpl
    def lfg_grammar(self, mode: str) -> Grammar:
        from lfgcore.dependencies.grammar import DependencyGrammar

        return DependencyGrammar(mode, self._rules)

    @hookimpl
    def lfg_ud_mapping(self) -> UDMapping:
        from lfgcore.dependencies.export.mapping import from_dependencies

        return from_dependencies(self._rules.recipient_is_object)


def check_mode(mode: str, known: Collection[str], whose: str) -> None:
    """Raise an error that lists the ``known`` modes, unless this is one or is ``auto``."""
    if mode != "auto" and mode not in known:
        raise UsageError(f"unknown mode {mode!r} for {whose}; use {', '.join(['auto', *known])}")
