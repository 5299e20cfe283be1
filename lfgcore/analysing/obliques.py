"""Whether the tags of a tree or a classifier decide which PPs are obliques."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from lfgcore.analysing.models import get_model
from lfgcore.annotation import Analysis
from lfgcore.corpus.sections import Section
from lfgcore.errors import UsageError
from lfgcore.registry import Language

_VOTES = {"V": 1.0, "A": 1.0}
"""The weight of the tags, where the classifier is asked for in a mode that does not need it."""
_NEUTRAL = "universal"
"""The language whose classifier serves dependencies in any other that has none."""


def oblique_sorter(language: Language, section: Section) -> Callable[[Analysis], None] | None:
    """What applies the classifier to the section's sentences; None if their tags decide.

    The classifier is that of the section's model, or else of the one that comes with the language.
    """
    votes = language.modes.learned_obliques.get(section.mode) if language.modes else None
    if section.obliques == "tags" or (votes is None and section.obliques != "learned"):
        return None
    names: list[str | None] = [section.model] if section.model else []
    names += [None] if language.model_folder else []
    for name in names:
        if classifier := get_model(language.name, name).obliques:
            return partial(classifier.sort, votes=_VOTES if votes is None else votes)
    if section.dependencies and language.modes and section.mode in language.modes.learning:
        neutral = get_model(_NEUTRAL, None).obliques
        assert neutral
        return partial(neutral.sort, votes=votes or {})
    if section.obliques != "learned":
        return None
    raise UsageError(
        f"--obliques learned needs a classifier, and the {language.name} plugin comes with none. "
        "Train a model on a treebank that marks obliques, and name it with --model DIR"
    )
