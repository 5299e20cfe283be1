"""Finding plugins, and the language objects that their hooks build."""

from __future__ import annotations

import logging
import re
from collections.abc import Callable
from functools import cache, cached_property
from importlib.metadata import entry_points
from pathlib import Path
from typing import TYPE_CHECKING

from lfgcore import hookspecs
from lfgcore.errors import LfgError, PluginError, UsageError
from lfgcore.routes import DependencyTrees, Hooks, Route, check_mode

if TYPE_CHECKING:
    from lfgcore.annotation.triple_mapping import TripleMapping
    from lfgcore.dependencies import DependencyParser, DependencyRules
    from lfgcore.lexicon.exports import Exporter
    from lfgcore.lexicon.gold import GoldFormat
    from lfgcore.trees import Masking, Prose, Reader
    from lfgcore.trees.bracket_rules import BracketRules

log = logging.getLogger("lfgcore")

_MODEL_FOLDERS = {"multilingual": "multilingual_parser"}
_FOLDERS = {
    "english": "english_ptb",
    "spanish": "spanish_cast3lb",
    "german": "german_tiger",
    "chinese": "chinese_ctb",
    "french": "french_ud",
}
NEUTRAL = "universal"
"""The language that knows no words. Its classifier serves any other that has none."""
COMMANDS = (
    "languages", "show", "uses", "export", "merge", "compare", "report", "norms", "plugin", "verbs",
    "alternation", "sketch",
)  # fmt: skip
"""No language can have one of these names."""


def is_usable_name(name: str) -> bool:
    """Whether a language can be called so on the command line."""
    return bool(re.fullmatch(r"[^\W_][\w-]*", name)) and name not in COMMANDS


class Language(Hooks):
    """One plugin's hooks, each called when first needed, and the routes that they make."""

    def __init__(self, plugin: object, distribution: str) -> None:
        super().__init__(distribution, plugin)
        self.plugin = plugin
        self.name, self.description = self.call("lfg_language")
        if not is_usable_name(self.name):
            raise PluginError(f"{self.name!r} cannot be the name of a language")
        absent = [hook for hook in ("lfg_reader", "lfg_grammar") if not self.has(hook)]
        if len(absent) == 1:
            raise PluginError(f"it has no {absent[0]} hook")
        self._own = None if absent else Route(distribution, plugin)
        self.reads_both = not absent and self.has("lfg_dependencies")
        """It has a treebank format of its own, and reads CoNLL-U as well."""

    @property
    def own(self) -> Route:
        """The route of its own treebanks. Without a reader and a grammar, that is dependencies."""
        return self._own or self.dependencies

    @cached_property
    def dependencies(self) -> Route:
        """The route of its dependency trees."""
        if self._own and self._own.reader.dependencies:
            return self._own
        rules, is_neutral = self.dependency_rules, self.name == NEUTRAL or not self.model_folder
        trees = DependencyTrees(rules, is_neutral and rules.oblique_votes is not None)
        return Route(self.distribution, trees)

    def route(self, dependencies: bool) -> Route:
        """That of dependency trees, or else its own."""
        return self.dependencies if dependencies else self.own

    @cached_property
    def dependency_rules(self) -> DependencyRules:
        """Those of the plugin, or else the plain reading of UD."""
        from lfgcore.dependencies import DependencyRules

        return self.call("lfg_dependencies") or DependencyRules()

    @cached_property
    def input_reader(self) -> Reader:
        """For the files that a user names."""
        if not self.reads_both:
            return self.own.reader
        from lfgcore.dependencies.reader import OrConllu

        return OrConllu(self.own.reader, lambda: self.dependencies.reader)

    @cached_property
    def prose(self) -> Prose:
        """How its text is cut up."""
        from lfgcore.trees import Prose

        return self.call("lfg_prose") or Prose()

    def text_reader(self, tokenized: bool, cuts_words: bool = True) -> Reader:
        """For its text. A pipeline wants whole sentences, and ``cuts_words`` itself."""
        from lfgcore.trees.text.readers import TextReader, TokenReader

        reader = TokenReader() if tokenized else TextReader(self.prose, cuts_words)
        reader.legacy_encoding = self.own.reader.legacy_encoding
        return reader

    @cached_property
    def masking(self) -> Masking | None:
        """How its morphology is hidden from a parser, if it is."""
        masking: Masking | None = self.call("lfg_masking")
        return masking

    @cached_property
    def bracket_rules(self) -> BracketRules:
        """What EVALB ignores in its trees."""
        from lfgcore.trees.bracket_rules import BracketRules

        return self.call("lfg_bracket_rules") or BracketRules()

    @cached_property
    def triple_mappings(self) -> dict[str, TripleMapping]:
        """By gold notation, the way to that scheme from its own."""
        return self.call("lfg_triple_mappings") or {}

    @cached_property
    def model_folder(self) -> Path | None:
        """That of the model which comes with it, if one does."""
        folder: Path | None = self.call("lfg_model")
        return folder

    def spelling(self, name: str) -> Callable[[str], str]:
        """The function that respells its lemmas so."""
        known: dict[str, Callable[[str], str]] = self.call("lfg_spellings") or {}
        if name not in known:
            raise UsageError(
                f"unknown spelling {name!r}; {self.name} has {', '.join(known) or 'none'}"
            )
        return known[name]

    def mode_descriptions(self) -> dict[str, str]:
        """Its own modes, and then those in which it reads CoNLL-U."""
        own = self.own.mode_descriptions
        return own | self.route(self.reads_both).mode_descriptions | own

    def check_mode(self, mode: str, dependencies: bool | None = None) -> None:
        """Raise an error unless the route has such a mode; or either route, if none is given."""
        if dependencies is not None:
            whose = self.name + " dependencies" * (self.route(dependencies) is not self.own)
            check_mode(mode, self.route(dependencies).mode_descriptions, whose)
        elif mode != "auto":
            check_mode(mode, self.mode_descriptions(), self.name)


@cache
def _plugins() -> tuple[Hooks, dict[str, Language]]:
    hooks, languages = Hooks("a plugin"), dict[str, Language]()
    for point in sorted(entry_points(group="lfgcore"), key=lambda point: point.name):
        distribution = f"{point.dist.name} {point.dist.version}" if point.dist else point.name
        try:
            plugin = point.load()
            version = getattr(plugin, "HOOK_VERSION", 1)
            if version not in hookspecs.HOOK_VERSIONS:
                supported = ", ".join(map(str, hookspecs.HOOK_VERSIONS))
                raise PluginError(f"it is for hook version {version}; this lfgcore has {supported}")
            if hasattr(plugin, "lfg_language"):
                language = Language(plugin, distribution)
                if other := languages.get(language.name):
                    raise PluginError(f"{other.distribution} provides {language.name} already")
                languages[language.name] = language
            hooks.manager.register(plugin)
        except (Exception, SystemExit) as error:  # one broken plugin must not take the others
            cause = error if isinstance(error, LfgError) else repr(error)
            log.warning("the plugin %s (%s) did not load: %s", point.name, distribution, cause)
    return hooks, languages


def installed() -> dict[str, Language]:
    """The languages whose plugins have loaded, by name."""
    return _plugins()[1]


def get_language(name: str) -> Language:
    """One of them, or else an error that says how to install it."""
    if name not in installed():
        raise UsageError(how_to_install(name))
    return installed()[name]


def how_to_install(name: str) -> str:
    """The message for a language that is not installed."""
    lack = f"no installed plugin provides the language {name!r}"
    return _installing(
        f"{lack} (installed: {', '.join(installed()) or 'none'})", _FOLDERS.get(name)
    )


def _installing(lack: str, plugin: str | None) -> str:
    folder = f"plugins/{plugin or 'FOLDER'}"
    return (
        f"{lack}.\nPlugins are on no package index. Install one from a clone of lfgcore, or by "
        f'git URL:\n  pip install ./{folder}\n  pip install "git+URL#subdirectory={folder}"'
    )


def gold_formats() -> list[GoldFormat]:
    """Those of all plugins."""
    return [form for own in reversed(_plugins()[0].call("lfg_gold_formats")) for form in own]


def parser_kinds() -> dict[str, Callable[[str], DependencyParser]]:
    """For each ``KIND`` of ``--model KIND:NAME``, what makes its parser."""
    return {kind: make for own in _plugins()[0].call("lfg_parsers") for kind, make in own.items()}


def named_model(name: str) -> Path | None:
    """The folder that a plugin offers by this name. If it is one of ours, it must be installed."""
    for offered in _plugins()[0].call("lfg_named_models"):
        if name in offered:
            return Path(offered[name])
    if name in _MODEL_FOLDERS:
        raise UsageError(_installing(f"the {name} parser is not installed", _MODEL_FOLDERS[name]))
    return None


def export_formats() -> dict[str, Exporter]:
    """The built-in ones, and those of plugins, which cannot replace them."""
    from lfgcore.lexicon.exports import FORMATS

    formats: dict[str, Exporter] = {}
    for offered in _plugins()[0].call("lfg_export_formats"):
        formats |= offered
    return FORMATS | {name: write for name, write in formats.items() if name not in FORMATS}
