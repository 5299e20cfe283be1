"""Which command a file is for, when it was given to another."""

from __future__ import annotations

import io
import logging
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from lfgcore.annotation.tree_rules import TreeRules
from lfgcore.errors import InputError, TreeError
from lfgcore.files import documents
from lfgcore.files.decoding import read_lines
from lfgcore.files.packages import EPUB, WORD
from lfgcore.files.sniffing import CONVERSIONS
from lfgcore.registry import NEUTRAL, Language, installed
from lfgcore.routes import Route
from lfgcore.run.sections import Job, Section
from lfgcore.trees import Reader
from lfgcore.trees.text.readers import TextReader, TokenReader

log = logging.getLogger("lfgcore")

_FORM = re.compile(r"(?m)^\d+\t([^\t\n]+)\t")
_LEMMA = re.compile(r"(?m)^\s*\d+\s+\S+\s+(?!(?i:<unk))[^\s_]")
_MORPHEMES = re.compile(r"(?m)^\d+\t[^\t+]+\t[^\tA-Za-z+]+\+[^\t]+\tVERB\t")
_BARE_AUXILIARY = re.compile(r"\t([^\t\n]+)\tAUX\t[^\t]+\t_\t\d+\taux\t")
"""One with no features, and no subtype on its relation."""
_PASSIVE = re.compile(r"\taux:?pass\t")
_FEW_PASSIVES = 5
_WAY_OUT = "A small plugin can mend that: lfg plugin new NAME --dependencies"
_SAMPLE = 100_000
_FEWEST_WORDS = 50
_COMMON = 0.06
"""A language's ``common_words`` make up more than this share of its text."""
_TREES = 10
"""So many trees are tried with each language."""
_FITS = 0.1
"""A language suits trees if it does not know at most this share of their labels."""
_NO_FIT = 0.25
"""It does not suit them if the share is above this."""
_FORMATS = {"TIGER-XML": "german", "NEGRA export": "german", "CoNLL-U": "universal"}
"""For naming a plugin that is not installed."""


class _Fit(NamedTuple):
    unknown: float
    language: str


def _unknown(route: Route, lines: Sequence[str]) -> float | None:
    """The share of labels that it does not know; None if it finds no sound tree."""
    trees = []
    for record in islice(route.reader.split(lines), _TREES):
        with suppress(TreeError):
            trees.append(route.reader.parse(record.text).nodes)
    if not trees:
        return None
    grammar = route.annotator(next(iter(route.mode_descriptions), "")).grammar
    if not grammar.inventory and type(grammar).unknown is TreeRules.unknown:
        return _NO_FIT  # it would take any labels
    return sum(bool(grammar.unknown(node)) for tree in trees for node in tree) / sum(
        map(len, trees)
    )


def _fits(lines: Sequence[str]) -> Iterator[_Fit]:
    """Labels may fit by chance, so a language is left out if the words are plainly another's."""
    words = set(re.findall(r"[^\W\d_]+", "\n".join(lines)[:_SAMPLE]))
    shared = {}
    for name, language in installed().items():
        with suppress(Exception):
            shared[name] = len(words.intersection(language.dependency_rules.common_words))
    for name, language in installed().items():
        with suppress(Exception):  # another plugin's fault is no matter here
            if language.dependency_rules.common_words and 3 * shared[name] < max(shared.values()):
                continue
            is_offered = language.has("lfg_reader") or name == NEUTRAL  # any CoNLL-U fits the rest
            if is_offered and (unknown := _unknown(language.own, lines)) is not None:
                yield _Fit(unknown, name)


def described(head: bytes, kind: str, ending: str, reader: Reader) -> str:
    """What a file is in which the reader found nothing, and what can be done with it."""
    if kind in CONVERSIONS:
        return f"{kind} ({CONVERSIONS[kind]}, for --text)"
    if kind in ("an empty file", "binary data"):
        return kind
    as_text = isinstance(reader, TokenReader)
    try:
        lines = list(read_lines(head, io.BytesIO(), "", None, "cp1252", lambda _: None))
    except InputError:  # the last character is cut in two
        lines = head.decode("utf-16", "ignore").splitlines()
    if not as_text and (kind in reader.expects or kind.removesuffix("s") + "ed" in reader.expects):
        return "a broken piece of such a file, with no whole sentence"
    best = min(_fits(lines), default=_Fit(1, ""))
    absent = _FORMATS.get(kind, "") if _FORMATS.get(kind) not in installed() else ""
    if name := best.language if best.unknown <= _NO_FIT else absent:
        if name == NEUTRAL and (own := _language_of(lines)):
            name = name if installed()[own].reads_both else own
        return f"{kind} (use: lfg {name}{', without --text' * as_text})"
    start, document = "\n".join(lines[:100]), documents.Document(ending=ending)
    has_words = kind == "raw text" and any(map(str.isalpha, start))
    if not (has_words or kind in (WORD, EPUB) or documents.is_readable(start, document)):
        return "numbers or symbols" if kind == "raw text" else kind
    if isinstance(reader, TextReader):
        return (
            "numbers, symbols or a table" if kind == "raw text" else f"{kind} with no running text"
        )
    return f"{kind} (extract and annotate read that with --text)"


def better_language(language: str, texts: Sequence[str]) -> str:
    """Another that knows the labels of these trees, if this one does not; else ""."""
    fits = sorted(_fits("\n\n".join(texts[:_TREES]).split("\n")))
    own = next((fit.unknown for fit in fits if fit.language == language), 1.0)
    return fits[0].language if fits and fits[0].unknown < _FITS and own > _NO_FIT else ""


def hints(section: Section, language: Language) -> tuple[str, tuple[str, ...]]:
    """For a file's first dependency trees: the language of their words, and what they lack."""
    texts = section.texts if section.first == 1 and section.origin.source != "sample" else []
    if not (texts and _FORM.search(texts[0])):
        return "", ()
    knows_words = language.name != NEUTRAL and language.has("lfg_dependencies")
    found = () if language.reads_both else _doubts("\n".join(texts), knows_words)
    return _language_of(texts), tuple(found)


def _doubts(text: str, knows_words: bool) -> Iterator[str]:
    if not _LEMMA.search(text):
        yield "has no lemmas, so each form of a word counts apart"
    if knows_words:
        return
    if _MORPHEMES.search(text):
        yield f"has strings of morphemes as lemmas, and only the first of each is kept. {_WAY_OUT}"
    unclear, passives = Counter(_BARE_AUXILIARY.findall(text)), len(_PASSIVE.findall(text))
    if unclear.total() > 2 * passives and passives < _FEW_PASSIVES:
        yield (
            f"does not say which of its auxiliaries ({', '.join(dict(unclear.most_common(5)))}) "
            f"make a passive, so their verbs all count as active in voice. {_WAY_OUT}"
        )


def with_hints(jobs: Iterable[Job], language: Language) -> Iterator[Job]:
    """Dependencies in a language with its own command are sent there, if this one knows better."""
    for at, job in enumerate(jobs):
        name, outline = job.section.origin.source, job.section.outline
        if (other := outline.language) not in ("", language.name):
            if language.reads_both or language.dependency_rules.common_words:
                raise InputError(f"{name}: these words are {other}; use: lfg {other}")
            if at == 0:
                log.warning("%s looks like %s; lfg %s reads it better", name, other, other)
        for doubt in outline.doubts if at == 0 else ():
            log.warning("%s %s", name, doubt)
        yield job


def foreign_scheme(text: str) -> str:
    """What the plugins know the trees in this text to be, though they cannot read them; or ""."""
    labels = set(re.findall(r"[^\s()]+", text[:_SAMPLE]))
    found = {"": 1}
    for language in installed().values():
        with suppress(Exception):  # another plugin's fault is no matter here
            for name, telling in (language.call("lfg_foreign_schemes") or {}).items():
                found[name] = len(labels.intersection(telling.split()))
    return max(found, key=found.__getitem__)


def _language_of(texts: list[str]) -> str:
    """The installed language whose common words these dependency trees have most of, or ""."""
    words = [word.lower() for word in _FORM.findall("\n".join(texts), 0, _SAMPLE)]
    shares = {"": _COMMON}
    for name, language in installed().items() if len(words) >= _FEWEST_WORDS else ():
        with suppress(Exception):  # another plugin's fault is no matter here
            common = language.dependency_rules.common_words
            found = [word for word in words if word in common]
            if 2 * len(set(found)) > len(common):
                shares[name] = len(found) / len(words)
    return max(shares, key=shares.__getitem__)
