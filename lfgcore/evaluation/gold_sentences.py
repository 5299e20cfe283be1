"""Gold f-structures and dependencies, with their notation detected."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from conllu import parse as parse_conllu
from conllu.exceptions import ParseException

from lfgcore.annotation.triple_mapping import Triple
from lfgcore.dependencies.export.word import Word
from lfgcore.dependencies.relations import FEATURES
from lfgcore.errors import InputError
from lfgcore.evaluation import xle
from lfgcore.evaluation.gold_files import report, texts
from lfgcore.evaluation.relations import ARGUMENTS, Relation
from lfgcore.evaluation.triples import GoldSentence, triple
from lfgcore.files.sniffing import looks_like
from lfgcore.lexicon.gold import Malformed

_NOTATIONS = {
    "xle": r"(?m)^\s*fstructure\(",
    "parc": r"(?m)^\s*structure\(",
    "triples": r"(?m)^\s*[\w:-]+\(.*~\d+\s*,",
    # Its iobj has a preposition, and no noun.
    "depbank": r"(?m)^\s*\((iobj \S+ \S+|(det|aux|conj) \S+ [^\s_]\S*|passive \S+)\)\s*$",
    "relations": r"(?m)^\s*(\(\s*)?(ncsubj|dobj|xcomp|ccomp|clausal|iobj|subj)\s*[( ]",
    "conllu": r"(?m)^\d+(\t[^\t\n]*){9}",
}
_TRIPLE = re.compile(r"([\w:-]+)\((.*?~\d+)\s*,\s*(.+?)\)+\.?")
_RELATION = re.compile(r"(\w+)\s*\((.*)\)|\(\s*(\w+)\s+(.*)\)")
_FIELD = re.compile(r"(id|sentence_form)\((.*?)\)?")
_OTHER_FIELD = re.compile(r"(date|validators|comment)\(|\)*$")
_ESCAPE = re.compile(r"\\(.)")
_NOT_CONTENT = frozenset("aux case cc clf cop det mark".split())
_COMPARED = [feature for feature, _ in FEATURES.values()]
Found = Iterator[GoldSentence | Malformed]


def read_bank(path: str, encoding: str | None, strict: bool) -> tuple[str, list[GoldSentence]]:
    """The notation and the sentences. A broken one keeps its place, with None as its item."""
    notation, kind = "", "an empty folder"
    sentences = []
    for name, text, head in texts(path, encoding):
        found = next((key for key, sign in _NOTATIONS.items() if re.search(sign, text)), "")
        if not found:
            kind = looks_like(head)
            continue
        if notation not in ("", found):
            raise InputError(f"{name}: it holds {found}, and the files before it {notation}")
        notation = found
        reader = {"xle": xle.read, "conllu": _conllu, "parc": _parc}.get(found)
        for item in reader(text) if reader else _lines(text, found):
            if isinstance(item, Malformed):
                report(name, item, strict)
            else:
                sentences.append(item)
    if not sentences:
        known = "triples, PARC 700, XLE Prolog, CoNLL-U or grammatical relations"
        raise InputError(f"{path}: no {known}; it looks like {kind}")
    return notation, sentences


def _parc(text: str) -> Found:
    """The grammatical relations that RASP's copy adds to each sentence are passed over."""
    now, in_rasp = GoldSentence(), False
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line.startswith(("sentence(", "rasp(")):
            in_rasp = line.startswith("rasp(")
            if now.items and not in_rasp:
                yield now
            now = now if in_rasp else GoldSentence()
            continue
        line = line.removeprefix("structure(").lstrip()
        if in_rasp or _OTHER_FIELD.match(line) or line.startswith(("#", "%")):
            continue
        if field := _FIELD.fullmatch(line):
            now.id = field[2].partition(",")[0] if field[1] == "id" else now.id
            now.text = _ESCAPE.sub(r"\1", field[2]) if field[1] == "sentence_form" else now.text
        elif item := _TRIPLE.fullmatch(line):
            relation, head, value = (_ESCAPE.sub(r"\1", part) for part in item.groups())
            # One edition says what kind of name it is, and the other only that it is one.
            now.items.append(triple(relation, head, "+" if relation == "proper" else value))
        elif now.id or now.items:
            yield _unreadable(number, line)
    if now.items:
        yield now


def _unreadable(number: int, line: str) -> Malformed:
    return Malformed(number, f"expected relation(head, value), but found {line[:40]!r}")


def _lines(text: str, notation: str) -> Found:
    """A sentence starts at a blank line, its number, or a comment, which is "# id: text"."""
    now, filled = GoldSentence(), False
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        item = (_TRIPLE if notation == "triples" else _RELATION).fullmatch(line)
        comment, is_number = line.startswith(("#", "%")), line.rstrip(".").isdecimal()
        is_empty = is_number and now.id.isdecimal()  # a sentence that has no relations
        if (filled and (comment or is_number or not line)) or is_empty:
            yield now
            now, filled = GoldSentence(), False
        elif not line and not now.id.isdecimal():
            yield from [now] * bool(now.id)
            now = GoldSentence() if now.id else now
        if is_number:
            now.id = line.rstrip(".")
        elif comment and not now.id:
            now.id, _, now.text = line[1:].strip().partition(": ")
        elif item and notation == "triples":
            now.items.append(triple(*item.groups()))
        elif item:
            name = item[1] or item[3]
            slots = (item[2] or "").split(",") if item[1] else item[4].split()
            if name in ARGUMENTS and len(slots) < 2:
                yield Malformed(number, f"{name} needs a head and a dependent")
            elif name in ARGUMENTS:
                now.items.append(Relation.read(name, slots))
        elif "(" in line and not comment and (filled or (now.id and not now.id.isdecimal())):
            yield _unreadable(number, line)
        elif line.strip(")") and not comment and not filled:
            now.text = line
        filled = filled or bool(item)
    if filled:
        yield now


def word_triples(words: list[Word]) -> list[Triple]:
    """On word forms and without subtypes. Function words and features count only under "all"."""
    found = []
    for word in words:
        relation, form = word.relation.partition(":")[0], word.form.lower()
        if relation != "punct":
            head = words[word.head - 1].form.lower() if word.head else ""
            found.append(Triple(relation, head, form, relation not in _NOT_CONTENT))
            shown = [name for name in _COMPARED if name in word.features]
            found += [Triple(name, form, word.features[name], False) for name in shown]
    return found


def _blocks(text: str) -> Iterable[tuple[int, str]]:
    line, counted = 1, 0
    for block in re.finditer(r"(?m)(?:^.*\S.*\n?)+", text):
        line, counted = line + text.count("\n", counted, block.start()), block.start()
        yield line, block[0]


def _conllu(text: str) -> Found:
    for line, block in _blocks(text):
        try:
            for sentence in parse_conllu(block) if re.search(r"(?m)^\d", block) else ():
                rows = [row for row in sentence if isinstance(row["id"], int)]
                words = [
                    Word(r["form"], "", "", "", r["feats"] or {}, r["head"], r["deprel"])
                    for r in rows
                ]
                written = sentence.metadata.get("text") or " ".join(w.form for w in words)
                yield GoldSentence(
                    sentence.metadata.get("sent_id", ""), written, word_triples(words)
                )
        except (ParseException, KeyError, IndexError) as error:
            yield Malformed(line, f"bad CoNLL-U sentence ({error})")
            yield GoldSentence(items=[None])
