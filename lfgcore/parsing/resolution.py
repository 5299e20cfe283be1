"""Long-distance dependencies: each filler goes where P(path) × P(frame | lemma) is highest.

P(path) is log-linear in the kind of dependency, the filler, and the words along the path.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.annotation.tree_rules import TreeRules
from lfgcore.fstructure.values import FStructure, structures_in, walk
from lfgcore.lexicon.frames import OBLIQUES
from lfgcore.parsing import control
from lfgcore.parsing.fillers import (
    FUNCTIONS,
    Filler,
    Path,
    Site,
    binding,
    fillers,
    is_open,
    sites,
    state,
)
from lfgcore.parsing.frame_probabilities import Frames, Use

_LOOSE_FOCUS = 2.0
"""A question word with no function is incoherent, though treebanks leave some without a trace."""


class Choice(NamedTuple):
    """With no ``function``, the filler stays unresolved."""

    site: Site
    function: str
    features: list[str]
    before: Use | None = None
    after: Use | None = None

    def frame_score(self, frames: Frames) -> float:
        """Against leaving the frame as it is, so that different predicates compare."""
        if self.before is None or self.after is None:
            return 0.0
        return frames.score(self.after) - frames.score(self.before)


def written(path: Path) -> str:
    """A run of one function counts once, which lets a path grow as with a Kleene star."""
    return ".".join(name for name, _ in groupby(path))


def _as_seen(path: Path, paths: Collection[str]) -> str:
    """A path through complement clauses counts as the longest end of it that is known, or ""."""
    while written(path) not in paths:
        if len(path) < 3 or not {"comp", "xcomp"}.issuperset(path[:2]):
            return ""
        path = path[1:]
    return written(path)


def choices(
    filler: Filler, grammar: TreeRules, frames: Frames, paths: Collection[str]
) -> Iterator[Choice]:
    """Those by a known path that keep the f-structure coherent."""
    head = filler.value.conjuncts()[0]
    word = head.lemma.lower() if head.token else "0"
    noun = filler.value.referents()[0].lemma.lower() if not head.token else ""
    category = getattr(head.get("pred"), "category", "") if head.token else "0"
    what, top = f"{filler.kind} {category}", state(filler.clause, grammar)
    taken = set()
    for site in sites(filler):
        f = site.f
        if not site.path:
            yield Choice(site, "", [what, f"{what} {top}", f"{what} on {f.lemma}", f"word {word}"])
        known = {
            name: path
            for name in FUNCTIONS
            if (path := _as_seen((*site.path, name), paths)) and is_open(f, name)
        }
        if not known or "pred" not in f:
            continue
        use, here = Use.of(f, grammar), state(f, grammar)
        below = [
            f"{name}:{getattr(f[name].conjuncts()[0].get('pred'), 'pos', '')}"
            if name == "xcomp"
            else name
            for name in sorted(use.functions)
        ]
        pairs = zip(site.path, site.above, strict=True)
        steps = [f"{category} past {g.lemma} {name}" for name, g in pairs]
        steps += ["island"] * sum("focus" in g or "topicrel" in g for g in (*site.above, f)[1:])
        for name, path in known.items():
            if name == "subj" and (name not in f or f[name] in taken):
                continue  # a controlled subject is filled from above
            taken.add(f[name] if name == "subj" else None)
            features = [
                f"path {filler.kind} {path}", f"{what} {path}", f"{path} from {top}",
                f"{name} in {here}", f"{what} {name} in {here}", f"word {word} {name}",
                f"{name} beside {use.pos} {below}", f"{what} {name} beside {use.pos} {below}",
                f"{category} {name} of {f.lemma}", f"{name} first {f.token < head.token:d}",
                *[f"noun {noun} {name}"] * bool(noun), *steps,
            ]  # fmt: skip
            if name in ("subj", "adjunct", "oblag") or name in f:
                yield Choice(site, name, features)
                continue
            marker = (grammar.marker(head).lower(),) * (name in OBLIQUES)
            after = use._replace(functions=use.functions | {name}, markers=use.markers + marker)
            if frames.is_possible(after):
                yield Choice(site, name, features, use, after)


def unresolved(analysis: Analysis) -> Iterator[Filler]:
    """The last clause first, so that of two nested dependencies the inner takes the nearer gap."""
    if not analysis.clashes:
        found = sorted(fillers(analysis), key=lambda filler: -filler.clause.token)
        yield from (filler for filler in found if not binding(filler))


class Resolver:
    """Puts back what traces would have said, from learned ``paths`` and the counts of frames."""

    def __init__(
        self, paths: Collection[str], weights: Mapping[str, float], frames: Frames
    ) -> None:
        self.paths, self.weights, self.frames = paths, weights, frames

    def find_controllers(self, analysis: Analysis) -> None:
        """Give each clause that lacks a subject its likeliest controller."""
        control.recover(analysis, lambda _, options: max(options, key=self._weight))

    def fill_gaps(self, analysis: Analysis) -> bool:
        """Give each filler its function, and say whether any got one."""
        before = len(analysis.notes)
        for filler in unresolved(analysis):
            options = choices(filler, analysis.tree.grammar, self.frames, self.paths)
            cost = _LOOSE_FOCUS * (filler.kind == "focus")
            best = max(options, key=lambda c: self._score(c) - cost * (not c.function))
            for f in best.site.sisters if best.function else ():
                if "pred" in f and is_open(f, best.function):
                    self._place(analysis, f, best.function, filler.value)
            if best.function:
                analysis.note("long-distance dependency")
        return len(analysis.notes) > before

    def _weight(self, option: Choice | control.Option) -> float:
        weight = self.weights.get
        return sum([weight(name, 0.0) for name in option.features])

    def _score(self, choice: Choice) -> float:
        return self._weight(choice) + choice.frame_score(self.frames)

    def _place(self, analysis: Analysis, f: FStructure, function: str, value: FStructure) -> None:
        if function == "adjunct":
            f[function] = [*f.get(function, ()), value]
        elif function in f:
            _replace(analysis.root, f[function], value)
        f.setdefault(function, value)
        if function == "xcomp" and "subj" in f and is_open(value, "subj"):
            value["subj"] = f["subj"]
        shared = "xcomp" in f and "subj" in f and f["xcomp"].get("subj") is f["subj"]
        if function == "obj" and shared and self.frames.object_controls(f.lemma):
            todo = [f["xcomp"]]  # in "who did you ask to go", you do not go
            for verb in todo:
                if verb is not f and verb.get("subj") is f["subj"]:
                    verb["subj"] = value
                    todo += structures_in(verb.get("coord")) + structures_in(verb.get("xcomp"))


def _replace(top: FStructure, pronoun: FStructure, value: FStructure) -> None:
    for f in list(walk([top])):
        f.update({name: value for name, held in f.items() if held is pronoun})
