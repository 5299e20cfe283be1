"""What every language plugin must do. Each check yields the faults that it finds."""

from __future__ import annotations

import logging
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from lfgcore import hookspecs
from lfgcore.annotation import Analysis, Annotator, Grammar
from lfgcore.api import extract
from lfgcore.dependencies import DependencyRules
from lfgcore.dependencies.export.trees import dependencies
from lfgcore.errors import TreeError
from lfgcore.extension.patterns import misspelt_patterns
from lfgcore.lexicon.extractor import predicates
from lfgcore.lexicon.frames import PARTS_OF_SPEECH
from lfgcore.registry import Language, get_language
from lfgcore.run.analyse import Outcome, outcomes
from lfgcore.run.diagnosis import cause
from lfgcore.run.options import Options
from lfgcore.run.reading.held import Held
from lfgcore.run.sections import Job, Method
from lfgcore.run.stages import Run
from lfgcore.trees import Reader, Sentence
from lfgcore.trees.crossing import with_traces
from lfgcore.trees.formats.bracket_writing import write_brackets
from lfgcore.trees.masking import Unmasker, mask

_PROSE = "A note on this folder\n\nIt holds 3 files (all from 1999), and no trees at all.\n"
_CUTS = 7


class _Plugin:
    def __init__(self, language: Language) -> None:
        self.language = language

    @cached_property
    def sample(self) -> str:
        return str(self.language.call("lfg_sample") or "")

    def has(self, hook: str) -> bool:
        return bool(self.language.call(hook) or self.language.own.call(hook))

    def held(self, text: str) -> Held:
        return Held.text(text, self.language.own.reader, "sample")

    def jobs(self, text: str) -> list[Job]:
        with Run(self.held(text), self.language.name, Options(), "none") as run:
            return list(run.jobs())

    def outcomes(self, text: str) -> list[Outcome]:
        return [outcome for job in self.jobs(text) for outcome in outcomes(self.language.name, job)]

    def sentences(self) -> Iterator[tuple[Method, Sentence]]:
        for section, method, _ in self.jobs(self.sample):
            yield from ((method, self.language.own.reader.parse(text)) for text in section.texts)


def _forms(analysis: Analysis | None) -> object:
    return analysis and predicates(analysis)


def _hooks(plugin: _Plugin) -> Iterator[str]:
    """the hooks exist, and give what they should"""
    language = plugin.language
    for name in dir(language.plugin):
        if name.startswith("lfg_") and callable(hook := getattr(language.plugin, name)):
            if not hasattr(hookspecs, name):
                yield f"there is no hook {name}"
            elif not hasattr(hook, "lfgcore_impl"):
                yield f"{name} lacks @hookimpl"
    if not isinstance(language.dependency_rules, DependencyRules):
        yield "lfg_dependencies gives no DependencyRules"
    if not isinstance((route := language.own).reader, Reader):
        yield "lfg_reader gives no Reader"
    modes = list(route.mode_descriptions) or [""]
    for mode in modes:
        if not isinstance(route.annotator(mode).grammar, Grammar):
            yield "lfg_grammar gives no Grammar"
    if route.modes and route.modes.choose(Counter())[0] not in modes:
        yield "with no evidence, it chooses a mode that it does not describe"


def _prose(plugin: _Plugin) -> Iterator[str]:
    """plain text is not taken for trees"""
    yield from (f"{o.where} gives a tree" for o in plugin.outcomes(_PROSE) if o.analysis)


def _sample(plugin: _Plugin) -> Iterator[str]:
    """every tree of the sample is connected, with labels that the grammar knows"""
    for outcome in plugin.outcomes(plugin.sample):
        if why := cause(outcome):
            yield f"{outcome.where}: {why}"
        elif outcome.analysis and (unknown := outcome.analysis.tree.links.unknown):
            yield f"{outcome.where}: the inventory lacks {', '.join(unknown)}"


def _functions(plugin: _Plugin) -> Iterator[str]:
    """the rules find the arguments in the sample, and do not leave them to the fallback"""
    analyses = [o.analysis for o in plugin.outcomes(plugin.sample) if o.analysis]
    verbs = [p for analysis in analyses for p in predicates(analysis) if p.pos == "V"]
    overt = [{arg.function for arg in verb.args if arg.tokens} for verb in verbs]
    if 2 * sum(map(bool, overt)) < len(verbs):
        yield f"only {sum(map(bool, overt))} of {len(verbs)} verbs have a word as an argument"
    if all(functions <= {"subj"} for functions in overt):
        yield "no verb has an object, an oblique or a complement clause"
    if 2 * (needed := sum(bool(analysis.catch_all) for analysis in analyses)) > len(analyses):
        yield f"in {needed} of {len(analyses)} trees, a daughter is an adjunct for want of a rule"


def _lexicon(plugin: _Plugin) -> Iterator[str]:
    """the sample gives a lexicon with verbs that take arguments"""
    with extract(plugin.held(plugin.sample), plugin.language.name) as lexicon:
        entries = list(lexicon.entries())
    if not any(entry.pos == "V" and entry.frame != "[]" for entry in entries):
        yield "no word of class V has an argument"
    for entry in entries:
        if entry.pos not in PARTS_OF_SPEECH or not entry.lemma:
            yield f"{entry} needs a lemma and one of the classes {', '.join(PARTS_OF_SPEECH)}"


def _order(plugin: _Plugin) -> Iterator[str]:
    """a sentence's analysis does not depend on those before it"""
    usual = [_forms(outcome.analysis) for outcome in plugin.outcomes(plugin.sample)]
    fresh: dict[str, Annotator] = {}
    for number, (method, sentence) in reversed(list(enumerate(plugin.sentences()))):
        if method.mode not in fresh:
            fresh[method.mode] = Annotator(
                plugin.language.own.call("lfg_grammar", mode=method.mode)
            )
        analysis = Analysis(fresh[method.mode].annotate(sentence), method.learned)
        if _forms(analysis) != usual[number]:
            yield f"tree {number + 1} differs when the sample is read backwards"


def _layout(plugin: _Plugin) -> Iterator[str]:
    """a title and blank lines change nothing, and lines are counted from 1"""
    plain, padded = (plugin.held(top + plugin.sample) for top in ("", "My corpus\n\n"))
    lines = [
        [record.line for s in sections for record in s.records] for sections in (plain, padded)
    ]
    if [line + 2 for line in lines[0]] != lines[1] or min(lines[0]) < 1:
        yield f"the trees start on lines {lines[0][:3]}…, and two lines down on {lines[1][:3]}…"


def _broken(plugin: _Plugin) -> Iterator[str]:
    """a tree that is cut short gives a TreeError, or a tree"""
    for section, method, _ in plugin.jobs(plugin.sample):
        annotate = plugin.language.own.annotator(method.mode).annotate
        for text, line in section.records:
            for end in range(1, len(text), len(text) // _CUTS + 1):
                try:
                    Analysis(annotate(plugin.language.own.reader.parse(text[:end])))
                except TreeError:
                    continue
                except Exception as error:
                    yield f"sample:{line}, cut after {end} characters: {error!r}"


def _brackets(plugin: _Plugin) -> Iterator[str]:
    """a tree gives the same predicates after it has been an nltk.Tree"""
    for number, (method, sentence) in enumerate(plugin.sentences(), 1):
        annotate = plugin.language.own.annotator(method.mode).annotate
        again = plugin.language.own.reader.parse_brackets(write_brackets(with_traces(sentence)))
        if _forms(Analysis(annotate(sentence))) != _forms(Analysis(annotate(again))):
            yield f"tree {number} differs; see Reader.parse_brackets"


def _masking(plugin: _Plugin) -> Iterator[str]:
    """masked morphology comes back exactly"""
    rules = plugin.language.call("lfg_masking")
    for number, (_, sentence) in enumerate(plugin.sentences(), 1):
        nodes = with_traces(sentence)
        text, row = mask(nodes, rules)
        masked = with_traces(plugin.language.own.reader.parse_brackets(text))
        if Unmasker([row], "table", rules).unmask(masked) != write_brackets(nodes):
            yield f"tree {number} does not"


def _ud(plugin: _Plugin) -> Iterator[str]:
    """the mapping to Universal Dependencies finds the verbs"""
    analyses = [o.analysis for o in plugin.outcomes(plugin.sample) if o.analysis]
    words = [w for a in analyses for w in dependencies(a, plugin.language.own.ud_mapping)]
    if not any(word.upos == "VERB" for word in words):
        yield "no word of the sample is a VERB"


_CHECKS: dict[Callable[[_Plugin], Iterator[str]], tuple[str, ...]] = {
    _hooks: (),
    _prose: (),
    **dict.fromkeys((_sample, _functions, _lexicon, _order), ("lfg_sample",)),
    **dict.fromkeys((_layout, _broken, _brackets), ("lfg_sample",)),
    _masking: ("lfg_sample", "lfg_masking"),
    _ud: ("lfg_sample", "lfg_ud_mapping"),
}
"""Each check, with the optional hooks that it needs."""


class Result(NamedTuple):
    """What one check claims, and its faults. It has not run if it needs an ``absent`` hook."""

    claim: str
    faults: list[str]
    absent: str = ""


def results(name: str) -> Iterator[Result]:
    """The result of each check. Patterns that seem misspelt get a warning at the end."""
    plugin = _Plugin(get_language(name))
    for check, hooks in _CHECKS.items():
        try:
            absent = next((hook for hook in hooks if not plugin.has(hook)), "")
            yield Result(str(check.__doc__), [] if absent else list(check(plugin)), absent)
        except Exception as error:
            yield Result(str(check.__doc__), [f"{type(error).__name__}: {error}"])
    with suppress(Exception):  # a grammar that cannot be built has failed above
        for mode in {job.method.mode for job in plugin.jobs(plugin.sample)}:
            for warning in misspelt_patterns(plugin.language.own.annotator(mode).grammar):
                logging.getLogger("lfgcore").warning("%s", warning)


def check_plugin(language: str) -> list[str]:
    """The faults that ``lfg plugin check`` finds in an installed plugin.

    >>> check_plugin("universal")
    []
    """
    return [f"{claim}: {fault}" for claim, faults, _ in results(language) for fault in faults]
