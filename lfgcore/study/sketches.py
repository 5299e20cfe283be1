"""Word sketches: on one page, what a word keeps company with."""

from __future__ import annotations

import logging
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from lfgcore.errors import LexiconError, UsageError
from lfgcore.lexicon import Lexicon, head_examples
from lfgcore.lexicon.conditions import Where
from lfgcore.lexicon.counts import ranking
from lfgcore.lexicon.heads import KINDS
from lfgcore.lexicon.headwords import Headword
from lfgcore.lexicon.plain_words import PlainWords
from lfgcore.lexicon.spacing import written
from lfgcore.study.collocations import Collocations, Scored, best, in_sketch_order
from lfgcore.study.company import Companies, Company
from lfgcore.study.opening import Row, Source, finder, from_plugin, groups, headwords, opened

log = logging.getLogger("lfgcore")

TOP = 50
COLUMNS = "lemma list frame function head count log_dice score example".split()
_SIMILAR = 10
_MOSTLY = 10
"""A word that is a head so many times as often as it is a verb is taken for a noun."""


def sketch(
    lexicon: Source,
    lemma: str,
    *,
    against: str | None = None,
    pos: str | None = None,
    top: int = TOP,
    where: Where = None,
    by: str | None = None,
) -> Row:
    """The word sketch that ``lfg sketch --json`` prints.

    A verb has its ``top`` heads by logDice in each of its ``functions`` and ``frames``, its fixed
    ``expressions``, and ``similar`` verbs. With ``pos="N"``, or for a word that is seldom a verb,
    ``functions`` has the verbs that take the word. ``against`` adds a second word's sketch and the
    ``contrast`` of the two. ``where`` chooses uses, and ``by`` adds ``groups``, with a sketch for
    each value of that field.

    >>> import lfgcore
    >>> trees = lfgcore.parse("She made a decision. The decision was made today.", "english")
    >>> (head,) = sketch(lfgcore.extract(trees, "english"), "make")["functions"]["obj"]
    >>> head["head"], head["count"], head["log_dice"]
    ('decision', 2, 14.0)
    """
    if pos not in (None, "V", "N"):
        raise UsageError(f"a sketch is of a verb or a noun: pos must be V or N, not {pos!r:.60}")
    if not isinstance(top, int) or top < 1:
        raise UsageError(f"top must be 1 or more, not {top!r:.60}")
    typed = [lemma] if against is None else [lemma, against]
    with opened(lexicon, where) as own:
        parts = list(groups(own, by))
        whole = _Sketcher(own, typed, pos, top)
        found = whole.sketches()
        if by is not None:
            found["groups"] = []
            for column, part in parts:
                with suppress(_Missing):
                    found["groups"].append(
                        _Sketcher(part, whole.words, found["pos"], top).sketches() | column
                    )
        return found


class _Missing(LexiconError):
    """The lexicon has no use of the word."""


class _Sketcher:
    """Reads the whole lexicon once, and keeps what bears on the words that were typed."""

    def __init__(
        self, lexicon: Lexicon, typed: Sequence[str | Headword], pos: str | None, top: int
    ) -> None:
        from lfgcore.study.similarity import Similarity

        self._lexicon, self._top, self._companies = lexicon, top, Companies(lexicon)
        verbs = [self._verb(own) if pos != "N" else None for own in typed]
        nouns = [self._spellings(own) if pos != "V" else [] for own in typed]
        self._verbs = [self._companies.of(word) if word else None for word in verbs]
        wanted = {noun for own in nouns for noun in own}
        heads = {h for own in self._verbs if own for some in own.functions.values() for h in some}
        words = PlainWords(from_plugin(lexicon, "lfg_plain_words"))
        self._collocations = Collocations(words, heads | wanted, wanted)
        self._similarity = Similarity(lexicon.lemmas("V") if any(verbs) else {})
        for each in self._companies:
            self._collocations.add(each)
            self._similarity.add(each)
        found = [max(own, key=self._uses_as_head, default="") for own in nouns]
        as_verb = self._verbs[0].frames.total() if self._verbs[0] else 0
        self._is_verb = pos == "V" or (
            bool(as_verb) and self._uses_as_head(found[0]) <= _MOSTLY * as_verb
        )
        self.words: list[Headword] = []
        for text, verb, company, noun in zip(typed, verbs, self._verbs, found, strict=True):
            if self._is_verb and verb and company:
                self.words.append(verb)
            elif not self._is_verb and self._uses_as_head(noun):
                self.words.append(Headword(noun))
            else:
                self._refuse(text)
        if pos is None and as_verb and self._uses_as_head(found[0]):
            other = "a noun: add --pos N" if self._is_verb else "a verb: add --pos V"
            log.info("%r is also %s", str(typed[0]), other)

    def _verb(self, typed: str | Headword) -> Headword | None:
        if isinstance(typed, Headword):
            return typed
        try:
            return headwords(self._lexicon, typed, "V")[0]
        except LexiconError:
            return None

    def _spellings(self, typed: str | Headword) -> list[str]:
        """A head need not have an entry of its own."""
        if isinstance(typed, Headword):
            return [typed.lemma]
        if not isinstance(typed, str):
            raise UsageError(f"lemma must be a string, not {typed!r:.60}")
        text = typed.encode(errors="replace").decode().strip()
        known = [word.lemma for word in finder(self._lexicon, "N").find(text) if not word.words]
        spellings = (from_plugin(self._lexicon, "lfg_spellings") or {}).values()
        return [
            text,
            text.lower(),
            text.capitalize(),
            *known[:1],
            *(own(text) for own in spellings),
        ]

    def _uses_as_head(self, noun: str) -> int:
        return sum(count for _, _, count, _ in self._collocations.verbs.get(noun, ()))

    def _refuse(self, typed: str | Headword) -> None:
        if isinstance(typed, str):
            headwords(self._lexicon, typed, "V" if self._is_verb else None)  # it names near words
        raise _Missing(f"no verb of {self._lexicon._name} has {str(typed)!r} as an argument's head")

    def sketches(self) -> Row:
        """That of the first word, with that of the second inside it."""
        if self._is_verb:
            verbs = [company for company in self._verbs if company]
            scores = [self._collocations.of_verb(company) for company in verbs]
            found = list(map(self._of_verb, self.words, verbs, scores))
        else:
            scores = [self._collocations.of_noun(word.lemma) for word in self.words]
            found = list(map(self._of_noun, self.words, scores))
        if len(found) == 1:
            return found[0]
        return found[0] | {"against": found[1], "contrast": _contrast(*scores, top=self._top)}

    def _of_verb(self, word: Headword, company: Company, scores: Mapping[str, list[Scored]]) -> Row:
        examples = self._examples(company)

        def listed(function: str, heads: list[Scored], frame: str = "") -> list[Row]:
            return [
                h._asdict() | {"example": examples.get((frame, function, h.head))} for h in heads
            ]

        frames = list(self._collocations.frames(company, self._top))
        for own in frames:
            own["functions"] = {f: listed(f, h, own["frame"]) for f, h in own["functions"].items()}
        return {
            "lemma": str(word), "pos": "V", "uses": company.frames.total(),
            "functions": {f: listed(f, best(heads, self._top)) for f, heads in scores.items()},
            "totals": {f: company.totals[f] for f in scores},
            "frames": frames,
            "expressions": [
                own | {"example": examples.get((own["frame"], own["function"], own["head"]))}
                for own in self._collocations.expressions(company)
            ],
            "similar": self._similarity.nearest(company, _SIMILAR),
        }  # fmt: skip

    def _of_noun(self, word: Headword, scores: Mapping[str, list[Scored]]) -> Row:
        functions: dict[str, list[Row]] = {}
        for function, verbs in scores.items():
            functions[function] = [
                own._asdict() | {"example": None} for own in best(verbs, self._top)
            ]
        for verb in {own["head"] for verbs in functions.values() for own in verbs}:
            company = self._companies.of(Headword(verb))
            examples = self._examples(company, word.lemma) if company else {}
            for function, rows in functions.items():
                for own in (own for own in rows if own["head"] == verb):
                    own["example"] = examples.get(("", function, word.lemma))
        totals = {f: {"count": sum(own.count for own in verbs)} for f, verbs in scores.items()}
        return {
            "lemma": word.lemma, "pos": "N", "uses": self._uses_as_head(word.lemma),
            "functions": functions, "totals": totals,
            "frames": [], "expressions": [], "similar": [],
        }  # fmt: skip

    def _examples(
        self, company: Company, only: str | None = None
    ) -> dict[tuple[str, str, str], str]:
        """The best sentence for each frame, function and head. The frame "" stands for any."""
        rows = {
            row: seen
            for row, seen in company.rows.items()
            if only is None or any(only in heads for heads in seen.heads.values())
        }
        found: dict[tuple[str, str, str], tuple[int, tuple[str, ...]]] = {}
        for use, slot, head, _ in head_examples.some(self._lexicon, rows):
            if only in (None, head) and (function := company.function_of(use.entry, slot)):
                ranked = ranking("\t".join(use.tokens), len(use.tokens)), use.tokens
                for frame in ("", company.frame_of(use.entry)):
                    key = frame, function, head
                    found[key] = min(ranked, found.get(key, ranked))
        return {key: written(tokens) for key, (_, tokens) in found.items()}


def _contrast(*sides: Mapping[str, list[Scored]], top: int) -> dict[str, list[Row]]:
    """The best heads of either word, from those typical of the first to the second's."""
    sizes = {
        f: sum(own.count for side in sides for own in side.get(f, ())) for s in sides for f in s
    }
    found = {}
    for function in in_sketch_order(sizes):
        scores = [{own.head: own for own in side.get(function, ())} for side in sides]
        heads = {own.head for side in scores for own in best(side.values(), top)}
        rows: list[Row] = [
            {
                "head": head,
                "counts": [side[head].count if head in side else 0 for side in scores],
                "log_dice": [side[head].log_dice if head in side else None for side in scores],
            }
            for head in sorted(heads)
        ]
        found[function] = sorted(
            rows, key=lambda r: (r["log_dice"][1] or 0) - (r["log_dice"][0] or 0)
        )
    return found


def rows(found: Row, by: str | None = None) -> Iterator[Row]:
    """A sketch as a table with the ``COLUMNS``, and one for ``by``."""
    for group in found["groups"] if by else [found]:
        for word in (group, *filter(None, [group.get("against")])):
            empty = (
                dict.fromkeys(COLUMNS) | {"lemma": word["lemma"]} | ({by: group[by]} if by else {})
            )
            yield from (empty | row for row in _rows_of(word))


def _rows_of(word: Row) -> Iterator[Row]:
    for function, heads in word["functions"].items():
        yield from ({"list": "functions", "function": function, **own} for own in heads)
        for kind in KINDS:
            if count := word["totals"][function].get(f"{kind}s"):
                yield {"list": f"{kind}s", "function": function, "count": count}
    for frame in word["frames"]:
        for function, heads in frame["functions"].items():
            place = {"list": "frames", "frame": frame["frame"], "function": function}
            yield from (place | own for own in heads)
    yield from ({"list": "expressions", **own} for own in word["expressions"])
    for own in word["similar"]:
        yield {"list": "similar", "head": own["lemma"], "score": own["score"]}
