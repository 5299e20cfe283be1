"""CoNLL-U in the relations and tags of any plugin that is installed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from lfgcore.dependencies import DependencyRules, Scheme, Word
from lfgcore.dependencies.reader import ConlluReader
from lfgcore.dependencies.relations import RELATIONS
from lfgcore.errors import PluginError
from lfgcore.registry import installed


def _all_rules() -> Iterator[DependencyRules]:
    for language in installed().values():
        with suppress(PluginError):  # its own commands report that
            if language.dependency_rules:
                yield language.dependency_rules


class AnySchemeReader(ConlluReader):
    """The plugins are asked only about what plain UD does not have."""

    def _scheme_with(self, deprel: str) -> Scheme | None:
        if deprel.lower() in RELATIONS:
            return None
        others = (scheme for rules in _all_rules() for scheme in rules.schemes)
        return super()._scheme_with(deprel) or next((s for s in others if s.has(deprel)), None)

    def _add_universal_tags(self, words: list[Word]) -> None:
        fitting = (r.tags for r in _all_rules() if all(word.xpos in r.tags for word in words))
        tags = next(fitting, {})
        for word in words:
            word.upos = word.upos or tags.get(word.xpos, "")
