"""Stopping a run whose input is read without an error, and yet would give a wrong lexicon."""

from __future__ import annotations

import logging
import re
from collections import Counter
from typing import NamedTuple

from lfgcore.errors import InputError
from lfgcore.run.checks.shares import Odd
from lfgcore.run.checks.suggestions import better_language, foreign_scheme
from lfgcore.run.coverage import Coverage
from lfgcore.run.sections import Job

log = logging.getLogger("lfgcore")

UNKNOWN = 0.3
"""The share of a file's nodes that may have unknown labels."""
_SURE = 5
"""So many sentences without their verb, or their arguments, are no accident."""
_MANY = 20
_SHOWN = 10
"""So many trees of a section are kept, to tell what the file is."""
_MASK = re.compile(r"(?i)_+|[\[<]?(word|mask(ed)?|token|unk|redacted)[\]>]|WORD")
_CROSSES = re.compile("(?i)x{2,}")
_WAY_OUT = ". With --unchecked it is taken as it is"
_PLAIN_TEXT = "Convert it to a scheme that is read, or give its plain text with --text"


class Evidence(NamedTuple):
    """What became of one section. ``words`` and ``tags`` are counted in its first trees."""

    source: str
    where: str
    texts: list[str]
    are_trees: bool
    """They have phrase structure, which another language might read."""
    is_parsed: bool
    signs: Counter[str]
    unknown: Counter[str]

    @classmethod
    def of(cls, job: Job, coverage: Coverage, with_texts: bool) -> Evidence:
        """Only the first section of a file needs its texts."""
        words, tags_of = coverage.first_words, Counter(word for _, word in coverage.first_tags)
        # Any one word may stand in for all, and then it has many tags.
        # So may a row of x, if it has a real tag: with just one, it is speech not understood.
        alike = [
            word
            for word in words
            if tags_of[word] > (1 if _CROSSES.fullmatch(word) else 2)
            and words[word] > words.total() / 2
        ]
        masked = sum(n for word, n in words.items() if _MASK.fullmatch(word) or word in alike)
        signs = Counter(coverage.signs | {"words": words.total(), "masked": masked})
        signs["tags"], signs["sections"] = len({tag for tag, _ in coverage.first_tags}), 1
        signs["sentences"] = job.section.trees
        section, method, parsed = job
        texts = section.texts[: _SHOWN * with_texts]
        are_trees = not (method.dependencies or method.brackets)
        place = section.origin.source, section.where
        return cls(*place, texts, are_trees, bool(parsed), signs, coverage.unknown)


class Guard:
    """Judges each file as its sections come in. Odd files stop a run if they are a real share."""

    def __init__(self, language: str) -> None:
        self._language = language
        self._file: Evidence | None = None
        self._signs, self._unknown = Counter[str](), Counter[str]()
        self._all, self._odd = Counter[str](), Odd(sure=2000)
        self._fault = ""
        """What is wrong with this file, once that is plain."""
        self._faults: list[str] = []
        self._suspect: Evidence | None = None
        """The first file that looked wrong, but was too short to be sure of."""

    def add(self, evidence: Evidence) -> None:
        """Take in one more section, and raise an error if the input is now plainly wrong."""
        if self._file is None or self._file.source != evidence.source:
            self._file, self._signs, self._unknown, self._fault = evidence, Counter(), Counter(), ""
        self._signs.update(evidence.signs)
        if not evidence.is_parsed:
            self._all.update(evidence.signs)
        # An unknown function tag does harm only if arguments are lost by it, which is seen below.
        self._unknown.update({k: n for k, n in evidence.unknown.items() if k[:1] != "-"})
        self._odd.add(evidence.signs["sentences"], self._fault and self._fault + _WAY_OUT)
        if not self._fault and (fault := self._fault_of(self._file)):
            self._fault = fault
            self._faults.append(fault)
            self._odd.add(self._signs["sentences"], fault + _WAY_OUT, again=True)

    def finish(self) -> None:
        """Judge the whole input, and with it the files that were too short to be sure of."""
        self._odd.finish()
        if self._suspect and (fault := self._lack(self._suspect, self._all, 1)):
            raise InputError(fault + _WAY_OUT)
        for fault in self._faults:
            log.warning("%s. It is a small part of the input, so the run went on", fault)

    def _fault_of(self, file: Evidence) -> str:
        signs = self._signs
        if signs["masked"] > max(signs["words"] / 2, 1):
            return self._message(
                file, "its words are masked", "a release without its text",
                "Restore the words, as the corpus's own instructions say",
            )  # fmt: skip
        if file.is_parsed:  # the labels are the parser's own
            return ""
        if self._unknown.total() > max(UNKNOWN * signs["nodes"], 1):
            names = ", ".join(label[:40] for label, _ in self._unknown.most_common(6))
            share = min(self._unknown.total() / signs["nodes"], 1)
            return self._message(file, f"{share:.0%} of its labels are unknown ({names})")
        if not _lacking(signs, 1):
            return ""
        self._suspect = self._suspect or file
        is_plain = signs["tags"] <= 2 * signs["sections"] or signs["bare"]
        return self._lack(file, signs, 1 if is_plain else _SURE)

    def _lack(self, file: Evidence, signs: Counter[str], least: int) -> str:
        lacking = _lacking(signs, least)
        if lacking == "verbs":
            seen = f"it has clauses, but no verb is found in {signs['verbless']:,} of them"
            return self._message(file, seen, "from a parser that was given no tags, or dummy ones")
        seen = "its verbs get next to no arguments, since their phrases fit no rule"
        return lacking and self._message(
            file, seen, "a parser's output without the labels of functions"
        )

    def _message(
        self, file: Evidence, seen: str, guess: str = "in another scheme", advice: str = _PLAIN_TEXT
    ) -> str:
        if file.are_trees and (other := better_language(self._language, file.texts)):
            guess, advice = f"of {other}", f"For that, use: lfg {other}"
        elif scheme := foreign_scheme("\n".join(file.texts)):
            guess = scheme
        return f"{file.where}: {seen}; it is probably {guess}. {advice}"


def _lacking(signs: Counter[str], least: int) -> str:
    """What most sentences lack, if at least so many do: "verbs", "arguments" or nothing."""
    if signs["verbless"] >= least and signs["verbless"] > signs["with_verbs"]:
        return "verbs"
    for sign, fewest in (("starved", least), ("subject_only", _MANY)):
        if signs[sign] >= fewest and signs[sign] > signs["with_verbs"] / 2:
            return "arguments"
    return ""
