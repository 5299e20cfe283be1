"""Every hook. A plugin is a module named in the ``lfgcore`` entry-point group.

For dependency trees a language needs only ``lfg_language``, and for phrase structure also
``lfg_reader`` and ``lfg_grammar``. A hook is called when it is needed, and never for each tree.
Import heavy modules inside the hooks: the plugin's own module is loaded for every command.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import pluggy

if TYPE_CHECKING:
    from collections.abc import Callable
    from pathlib import Path

    from typer import Typer

    from lfgcore.annotation import Grammar, Modes
    from lfgcore.annotation.triple_mapping import TripleMapping
    from lfgcore.dependencies import DependencyParser, DependencyRules
    from lfgcore.dependencies.export.mapping import UDMapping
    from lfgcore.lexicon import Alternation, FunctionWords
    from lfgcore.lexicon.exports import Exporter
    from lfgcore.lexicon.gold import GoldFormat
    from lfgcore.trees import Masking, Prose, Reader
    from lfgcore.trees.bracket_rules import BracketRules

HOOK_VERSIONS = (1,)
"""Those that this core supports. A plugin's module names its own as ``HOOK_VERSION``."""

hookspec = pluggy.HookspecMarker("lfgcore")
hookimpl = pluggy.HookimplMarker("lfgcore")


@hookspec(firstresult=True)
def lfg_language() -> tuple[str, str]:
    """The language's name on the command line, and a line that says which treebanks it reads."""


@hookspec(firstresult=True)
def lfg_reader() -> Reader:
    """How to read its phrase-structure trees. Without this and a grammar, it reads CoNLL-U."""


@hookspec(firstresult=True)
def lfg_grammar(mode: str) -> Grammar:
    """Its head rules, matrices, lexical macros and lemmas. ``mode`` is "" if it has no modes."""


@hookspec(firstresult=True)
def lfg_modes() -> Modes:
    """The ways in which its treebanks differ in what they mark, and how to tell them apart."""


@hookspec(firstresult=True)
def lfg_masking() -> Masking:
    """How to hide its morphology from a parser, and guess it for a word that was never seen."""


@hookspec(firstresult=True)
def lfg_prose() -> Prose:
    """How its raw text is cut into sentences and words."""


@hookspec(firstresult=True)
def lfg_model() -> Path:
    """The folder of a model that comes with it, for text when the user names none."""


@hookspec(firstresult=True)
def lfg_dependencies() -> DependencyRules:
    """What it knows about dependency trees. With this, a plugin that has a reader reads both."""


@hookspec(firstresult=True)
def lfg_pipeline() -> str | list[str]:
    """The dependency parser for its text, as ``--model`` names one: ``spacy:NAME``.

    It is used when the user names no parser, and ``lfg_model`` has none. Of several, the first that
    is installed is used.
    """


@hookspec(firstresult=True)
def lfg_spellings() -> dict[str, Callable[[str], str]]:
    """For ``extract --spelling``: by name, functions that respell a lemma."""


@hookspec(firstresult=True)
def lfg_language_code() -> str:
    """Its ISO 639-1 code. With one, ``extract --text`` refuses text in other languages."""


@hookspec(firstresult=True)
def lfg_foreign_schemes() -> dict[str, str]:
    """Schemes that it cannot read but may be given: for each, the labels that give it away.

    The key completes the message "it is probably …".
    """


@hookspec(firstresult=True)
def lfg_raising_verbs() -> list[str]:
    """Those that give no role to the subject of their ``xcomp``, for XLE's notations."""


@hookspec(firstresult=True)
def lfg_object_raising_verbs() -> list[str]:
    """Those that give no role to an object that is the subject of their ``xcomp``."""


@hookspec(firstresult=True)
def lfg_function_words() -> FunctionWords:
    """The closed classes that show tense, polarity, person and definiteness."""


@hookspec(firstresult=True)
def lfg_alternations() -> dict[str, Alternation]:
    """For ``lfg alternation``, by name."""


@hookspec(firstresult=True)
def lfg_plain_words() -> dict[str, str]:
    """How a learner's dictionary words each slot of a frame, in the order of the words."""


@hookspec(firstresult=True)
def lfg_reference_lexicon() -> Path:
    """A lexicon that comes with the plugin. The name of its entry point then stands for it."""


@hookspec(firstresult=True)
def lfg_headwords() -> dict[str, str]:
    """How its dictionaries cite a verb: regular expressions, and what replaces each.

    What is left must be the lemma and the words of its frame, with ``refl`` for a reflexive.
    """


@hookspec(firstresult=True)
def lfg_bracket_rules() -> BracketRules:
    """What EVALB leaves out or takes as equal in its trees."""


@hookspec(firstresult=True)
def lfg_dative_markers() -> list[str]:
    """For ``lfg norms``: the words in ``obl:word`` that make a prepositional dative."""


@hookspec(firstresult=True)
def lfg_ud_mapping() -> UDMapping:
    """Its tags and attributes in the terms of Universal Dependencies."""


@hookspec(firstresult=True)
def lfg_sample() -> str:
    """The text of a small treebank, for ``lfg LANG demo``."""


@hookspec(firstresult=True)
def lfg_triple_mappings() -> dict[str, TripleMapping]:
    """Its f-structures in the scheme of a gold notation: ``parc``, ``triples`` or ``xle``."""


@hookspec(firstresult=True)
def lfg_commands(app: Typer, evaluate: Typer) -> None:
    """Add commands of its own under ``lfg LANG`` and ``lfg LANG evaluate``."""


@hookspec
def lfg_gold_formats() -> list[GoldFormat]:
    """Readers and mappings for gold lexicons. A plugin needs no language for this."""


@hookspec
def lfg_parsers() -> dict[str, Callable[[str], DependencyParser]]:
    """For ``--model KIND:NAME``: by kind, what makes a parser from a name. It needs no language."""


@hookspec
def lfg_named_models() -> dict[str, Path]:
    """For ``--model NAME``: by name, the folders of its models. It needs no language."""


@hookspec
def lfg_export_formats() -> dict[str, Exporter]:
    """More formats for ``lfg export``, by name. A plugin needs no language for this."""
