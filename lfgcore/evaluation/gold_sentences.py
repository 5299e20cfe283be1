"""Gold f-structures and dependencies, with their notation detected."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from conllu import parse as parse_conllu
from conllu.exceptions import ParseException

from lfgcore.dependencies.relations import FEATURES
from lfgcore.errors import InputError
from lfgcore.evaluation import xle
from lfgcore.evaluation.gold import Malformed
from lfgcore.evaluation.gold_files import report, texts
from lfgcore.evaluation.relations import ARGUMENTS, Relation
from lfgcore.evaluation.triples import GoldSentence, Triple, triple
from lfgcore.evaluation.ud_trees import Word
from lfgcore.files.sniffing import looks_like

_NOTATIONS = {
    "xle": r"(?m)^\s*fstructure\(",
    "parc": r"(?m)^\s*structure\(",
    "triples": r"(?m)^\s*[\w:-]+\(.*~\d+\s*,",
    "relations": r"(?m)^\s*(\(\s*)?(ncsubj|dobj|xcomp|ccomp|clausal|iobj|subj)\s*[( ]",
    "conllu": r"(?m)^\d+(\t[^\t\n]*){9}",
}
_TRIPLE = re.compile(r"([\w:-]+)\((.*?~\d+)\s*,\s*(.+?)\)+\.?")
_RELATION = re.compile(r"(\w+)\s*\((.*)\)|\(\s*(\w+)\s+(.*)\)")
_FIELD = re.compile(r"(sentence|id|date|validators|sentence_form|structure)\((.*?)\)?")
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
        reader = {"xle": xle.read, "conllu": _conllu}.get(found)
        for item in reader(text) if reader else _lines(text, found):
            if isinstance(item, Malformed):
                report(name, item, strict)
            else:
                sentences.append(item)
    if not sentences:
        known = "triples, PARC 700, XLE Prolog, CoNLL-U or grammatical relations"
        raise InputError(f"{path}: no {known}; it looks like {kind}")
    return notation, sentences


def _lines(text: str, notation: str) -> Found:
    """A sentence starts at ``sentence(``, a comment or a blank line. A comment is "# id: text"."""
    now, filled = GoldSentence(), False
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        field = _FIELD.fullmatch(line) if notation == "parc" else None
        item = (
            None if field else (_RELATION if notation == "relations" else _TRIPLE).fullmatch(line)
        )
        comment = line.startswith(("#", "%"))
        starts = field[1] == "sentence" if field else notation != "parc" and (comment or not line)
        if starts and (filled or (now.id and not line)):
            yield now
            now, filled = GoldSentence(), False
        if field:
            now.id = field[2].partition(",")[0] if field[1] == "id" else now.id
            now.text = field[2] if field[1] == "sentence_form" else now.text
        elif comment and not now.id:
            now.id, _, now.text = line[1:].strip().partition(": ")
        elif item and notation != "relations":
            now.items.append(triple(*item.groups()))
        elif item:
            name, slots = (
                item[1] or item[3],
                (item[2] or "").split(",") if item[1] else item[4].split(),
            )
            if name in ARGUMENTS and len(slots) < 2:
                yield Malformed(number, f"{name} needs a head and a dependent")
            elif name in ARGUMENTS:
                now.items.append(Relation.read(name, slots))
        elif "(" in line and not comment and (filled or now.id):
            yield Malformed(number, f"expected relation(head, value), but found {line[:40]!r}")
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
