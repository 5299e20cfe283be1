"""CoNLL-U in the relations and tags of any plugin that is installed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress

from lfgcore.dependencies import DependencyRules, Scheme, Word
from lfgcore.dependencies.relations import RELATIONS
from lfgcore.errors import PluginError
from lfgcore.registry import installed


def _all_rules() -> Iterator[DependencyRules]:
    for language in installed().values():
        with suppress(PluginError):  # its own commands report that
            yield language.dependency_rules


class AnyScheme(DependencyRules):
    """The plugins are asked only about what plain UD does not have."""

    def _schemes_for(self, deprel: str) -> Iterator[Scheme]:
        for rules in () if deprel.lower() in RELATIONS else _all_rules():
            yield from rules.schemes

    def _tags_for(self, words: list[Word]) -> Mapping[str, str]:
        return next((r._tags for r in _all_rules() if all(w.xpos in r._tags for w in words)), {})
