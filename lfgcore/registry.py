"""Finding plugins, and the language objects that their hooks build."""

from __future__ import annotations

import logging
import re
from collections.abc import Callable
from functools import cache, cached_property
from importlib.metadata import entry_points
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pluggy

from lfgcore import hookspecs
from lfgcore.errors import LfgError, PluginError, UsageError

if TYPE_CHECKING:
    from lfgcore.annotation import Annotator, Modes
    from lfgcore.dependencies import DependencyParser, DependencyRules
    from lfgcore.evaluation import BracketRules, GoldFormat, TripleMapping, UDMapping
    from lfgcore.lexicon.exports import Exporter
    from lfgcore.trees import Masking, Prose, Reader

log = logging.getLogger("lfgcore")

_FOLDERS = {
    "english": "english_ptb",
    "spanish": "spanish_cast3lb",
    "german": "german_tiger",
    "chinese": "chinese_ctb",
}
_REQUIRED = ("lfg_language", "lfg_reader", "lfg_grammar")
COMMANDS = ("languages", "show", "uses", "export", "merge", "compare", "report", "norms", "plugin")
"""No language can have one of these names."""


def is_usable_name(name: str) -> bool:
    return bool(re.fullmatch(r"[^\W_][\w-]*", name)) and name not in COMMANDS


class Language:
    """One plugin's hooks, each called when first needed."""

    def __init__(self, plugin: object, distribution: str) -> None:
        self._manager = _manager()
        self._manager.register(plugin)
        self._annotators: dict[str, Annotator] = {}
        self.distribution = distribution
        self.plugin = plugin
        self.name, self.description = self.call("lfg_language")
        if not is_usable_name(self.name):
            raise PluginError(f"{self.name!r} cannot be the name of a language")
        for hook in ("lfg_reader", "lfg_grammar"):
            if not getattr(self._manager.hook, hook).get_hookimpls():
                raise PluginError(f"it has no {hook} hook")

    def call(self, hook: str, **arguments: object) -> Any:
        try:
            found = getattr(self._manager.hook, hook)(**arguments)
        except Exception as error:
            cause = error if isinstance(error, LfgError) else repr(error)
            raise PluginError(f"the {hook} hook of {self.distribution} failed: {cause}") from error
        if found is None and hook in _REQUIRED:
            raise PluginError(f"the {hook} hook of {self.distribution} returned nothing")
        return found

    @cached_property
    def reader(self) -> Reader:
        reader: Reader = self.call("lfg_reader")
        return reader

    @cached_property
    def dependency_rules(self) -> DependencyRules | None:
        rules: DependencyRules | None = self.call("lfg_dependencies")
        return rules

    @property
    def reads_both(self) -> bool:
        """It has a treebank format of its own, and reads CoNLL-U as well."""
        return bool(self._manager.hook.lfg_dependencies.get_hookimpls())

    @cached_property
    def input_reader(self) -> Reader:
        """For the files that a user names."""
        if not self.reads_both:
            return self.reader
        from lfgcore.dependencies.reader import OrConllu

        return OrConllu(self.reader, lambda: self.for_dependencies.reader)

    @cached_property
    def for_dependencies(self) -> Language:
        """The language as it reads and annotates dependency trees."""
        return self if self.reader.dependencies else _OnDependencies(self.plugin, self.distribution)

    def route(self, dependencies: bool) -> Language:
        return self.for_dependencies if dependencies else self

    @cached_property
    def pipeline(self) -> str:
        return self.call("lfg_pipeline") or ""

    @cached_property
    def prose(self) -> Prose:
        from lfgcore.trees import Prose

        return self.call("lfg_prose") or Prose()

    def text_reader(self, tokenized: bool, cuts_words: bool = True) -> Reader:
        from lfgcore.trees.text.readers import TextReader, TokenReader

        reader = TokenReader() if tokenized else TextReader(self.prose, cuts_words)
        reader.legacy_encoding = self.reader.legacy_encoding
        return reader

    @cached_property
    def masking(self) -> Masking | None:
        masking: Masking | None = self.call("lfg_masking")
        return masking

    @cached_property
    def model_folder(self) -> Path | None:
        folder: Path | None = self.call("lfg_model")
        return folder

    @cached_property
    def bracket_rules(self) -> BracketRules:
        from lfgcore.evaluation import BracketRules

        return self.call("lfg_bracket_rules") or BracketRules()

    def spelling(self, name: str) -> Callable[[str], str]:
        known: dict[str, Callable[[str], str]] = self.call("lfg_spellings") or {}
        if name not in known:
            raise UsageError(
                f"unknown spelling {name!r}; {self.name} has {', '.join(known) or 'none'}"
            )
        return known[name]

    @cached_property
    def modes(self) -> Modes | None:
        modes: Modes | None = self.call("lfg_modes")
        return modes

    @cached_property
    def ud_mapping(self) -> UDMapping:
        from lfgcore.evaluation import UDMapping

        mapping: UDMapping | None = self.call("lfg_ud_mapping")
        return mapping or UDMapping({})

    @cached_property
    def triple_mappings(self) -> dict[str, TripleMapping]:
        return self.call("lfg_triple_mappings") or {}

    def mode_descriptions(self, dependencies: bool = True) -> dict[str, str]:
        """Its own modes, and with ``dependencies`` those in which it reads CoNLL-U."""
        own = dict(self.modes.descriptions) if self.modes else {}
        if dependencies and self.reads_both and (modes := self.for_dependencies.modes):
            return own | {
                name: text for name, text in modes.descriptions.items() if name not in own
            }
        return own

    def check_mode(self, mode: str, dependencies: bool = True) -> None:
        if mode != "auto" and mode not in (known := self.mode_descriptions(dependencies)):
            what = f"{self.name} dependencies" if isinstance(self, _OnDependencies) else self.name
            raise UsageError(f"unknown mode {mode!r} for {what}; use {', '.join(['auto', *known])}")

    def annotator(self, mode: str) -> Annotator:
        if mode not in self._annotators:
            from lfgcore.annotation import Annotator

            self._annotators[mode] = Annotator(self.call("lfg_grammar", mode=mode))
        return self._annotators[mode]


class _OnDependencies(Language):
    """A language with the shared reader, modes and grammar of dependency trees for its own."""

    def call(self, hook: str, **arguments: object) -> Any:
        if hook not in ("lfg_reader", "lfg_modes", "lfg_grammar", "lfg_ud_mapping"):
            return super().call(hook, **arguments)
        from lfgcore.dependencies import DependencyRules, grammar, modes, reader, relations
        from lfgcore.evaluation.ud_mapping import UDMapping

        rules = self.dependency_rules or DependencyRules()
        if hook == "lfg_reader":
            return reader.ConlluReader(rules)
        if hook == "lfg_modes":  # with no classifier of its own, it needs the neutral one
            needs_profile = rules.oblique_votes is not None and self.model_folder is None
            return modes.ObliqueModes(rules, needs_profile)
        if hook == "lfg_grammar":
            return grammar.DependencyGrammar(str(arguments["mode"]), rules)
        return UDMapping({tag: tag for tag in relations.UPOS}, relations.ATTRIBUTES)


def _manager() -> pluggy.PluginManager:
    manager = pluggy.PluginManager("lfgcore")
    manager.add_hookspecs(hookspecs)
    return manager


@cache
def _plugins() -> tuple[pluggy.PluginManager, dict[str, Language]]:
    manager, languages = _manager(), dict[str, Language]()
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
            manager.register(plugin)
        except (Exception, SystemExit) as error:  # one broken plugin must not take the others
            cause = error if isinstance(error, LfgError) else repr(error)
            log.warning("the plugin %s (%s) did not load: %s", point.name, distribution, cause)
    return manager, languages


def installed() -> dict[str, Language]:
    return _plugins()[1]


def get_language(name: str) -> Language:
    if name not in installed():
        raise UsageError(how_to_install(name))
    return installed()[name]


def how_to_install(name: str) -> str:
    folder = f"plugins/{_FOLDERS.get(name, 'FOLDER')}"
    return (
        f"no installed plugin provides the language {name!r} "
        f"(installed: {', '.join(installed()) or 'none'}).\n"
        "Plugins are on no package index. Install one from a clone of lfgcore, or by git URL:\n"
        f"  pip install ./{folder}\n"
        f'  pip install "git+URL#subdirectory={folder}"'
    )


def gold_formats() -> list[GoldFormat]:
    return [form for offered in reversed(_plugins()[0].hook.lfg_gold_formats()) for form in offered]


def parser_kinds() -> dict[str, Callable[[str], DependencyParser]]:
    return {kind: make for own in _plugins()[0].hook.lfg_parsers() for kind, make in own.items()}


def export_formats() -> dict[str, Exporter]:
    from lfgcore.lexicon.exports import FORMATS

    formats: dict[str, Exporter] = {}
    for offered in _plugins()[0].hook.lfg_export_formats():
        formats |= offered
    return FORMATS | {name: write for name, write in formats.items() if name not in FORMATS}
