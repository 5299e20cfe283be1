"""From text to CoNLL-U, with the two exported halves of the network."""

from __future__ import annotations

import json
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from tokenizers import Tokenizer
from ufal.chu_liu_edmonds import chu_liu_edmonds

from lfgcore.parsing.neural.dependencies.atoms import LONGEST, Atoms, Cutter, is_unspaced
from lfgcore.parsing.neural.dependencies.batches import atom_inputs
from lfgcore.parsing.neural.dependencies.doubts import doubts
from lfgcore.parsing.neural.dependencies.edits import Part, parts
from lfgcore.parsing.neural.dependencies.lemmas import Lemmas
from lfgcore.parsing.neural.dependencies.treebanks import Classes, Row
from lfgcore.parsing.neural.runtime import session

_BATCH = 400
"""Word pieces that are encoded at once."""
_SECOND_ROOT = 1e4
"""What each root costs, so that a tree has only one."""
_BREAKS = (r"[;:；：。!?]\s*", r"[,，]\s*", r"\s", r".")
"""Where a sentence that is too long is cut, the best places first."""


class _Word(NamedTuple):
    """Its first and last atom, counted through the batch."""

    part: Part
    first: int
    last: int


class _Tree(NamedTuple):
    rows: list[Row]
    doubts: Any


class Parser:
    """``language`` is the code of its text, or "" to tell it for each sentence.

    ``table`` gives a model's table by its name. ``cutting`` and ``parsing`` are its two networks.
    """

    def __init__(
        self, table: Callable[[str], Any], cutting: bytes, parsing: bytes, language: str
    ) -> None:
        stored = table("classes")
        self._classes = Classes.stored(stored)
        tokenizer = Tokenizer.from_str(json.dumps(table("tokenizer")))
        self._cutter = Cutter(tokenizer, stored["variants"])
        self._cutting, self._parsing = session(cutting), session(parsing)
        self._lemmas = Lemmas(table("lemmas"), self._classes.edits)
        self._language = language if language in self._classes.languages else ""

    def parse(self, sentences: Sequence[str], tokenized: bool) -> list[tuple[str, Any]]:
        """The CoNLL-U of each, and the doubts about its words.

        Only sentences of one length share a batch, so a parse does not depend on the others.
        """
        texts = (" ".join(unicodedata.normalize("NFC", text).split()) or "_" for text in sentences)
        stretches = [list(self._stretches(text)) for text in texts]
        alike: dict[int, list[Atoms]] = defaultdict(list)
        for atoms in (atoms for own in stretches for atoms in own):
            alike[len(atoms.ids)].append(atoms)
        found: dict[int, _Tree] = {}
        for size, group in alike.items():
            step = max(_BATCH // size, 1)
            for batch in (group[at : at + step] for at in range(0, len(group), step)):
                found.update(zip(map(id, batch), self._trees(batch, tokenized), strict=True))
        trees = ([found[id(atoms)] for atoms in own] for own in stretches)
        return [(_conllu(own), np.concatenate([part.doubts for part in own])) for own in trees]

    def _stretches(self, text: str) -> Iterator[Atoms]:
        """A sentence, or else its parts that are no longer than those that were trained on."""
        atoms = self._cutter.cut(text)
        if len(atoms.ids) <= LONGEST:
            yield atoms
            return
        middle = len(text) // 2
        breaks = ([found.end() for found in re.finditer(own, text)] for own in _BREAKS)
        inner = ([at for at in own if abs(at - middle) <= middle // 2] for own in breaks)
        cut = min(next(filter(None, inner)), key=lambda at: abs(at - middle))
        yield from self._stretches(text[:cut].strip())
        yield from self._stretches(text[cut:].strip())

    def _trees(self, batch: list[Atoms], tokenized: bool) -> Iterator[_Tree]:
        vectors, starts, splits = self._cutting.run(None, atom_inputs(batch))
        offset = 1
        for atoms in batch:
            words = list(self._words(atoms, offset, starts[:, 0], splits, tokenized))
            yield self._tree(words, vectors)
            offset += len(atoms.forms) + 2

    def _words(
        self, atoms: Atoms, offset: int, starts: Any, splits: Any, tokenized: bool
    ) -> Iterator[_Word]:
        forms, firsts = atoms.forms, [0]
        for at in range(1, len(forms)):
            is_parted = atoms.spaced[at] and not is_unspaced(forms[at - 1][-1] + forms[at][0])
            if atoms.spaced[at] if tokenized else is_parted or starts[offset + at] > 0:
                firsts.append(at)
        for first, end in zip(firsts, [*firsts[1:], len(forms)], strict=True):
            token, scores = "".join(forms[first:end]), splits[offset + end - 1]
            found = parts(token, self._classes.splits[scores.argmax()])
            if found is None:
                others = (parts(token, self._classes.splits[at]) for at in (-scores).argsort())
                found = next(filter(None, others))
            yield from (_Word(part, offset + first, offset + end - 1) for part in found)

    def _tree(self, words: list[_Word], vectors: Any) -> _Tree:
        places = np.arange(len(words))
        inputs = {
            "first": vectors[[word.first for word in words]],
            "last": vectors[[word.last for word in words]],
            "roles": np.array([word.part.role for word in words], np.int64),
            "places": places,
            "heads": np.full(len(words), -1, np.int64),
        }
        arcs, relations, languages, tags, own_tags, features, edits = self._parsing.run(
            None, inputs
        )
        heads = best_tree(arcs)
        if (heads != arcs.argmax(1)).any():
            (relations,) = self._parsing.run(["relations"], inputs | {"heads": heads})
        classes, rows = self._classes, []
        language = self._language or classes.languages[languages.sum(0).argmax()]
        relations[:, classes.relations.index("root")] = -np.inf
        for at, word in enumerate(words):
            form, tag = word.part.form, classes.tags[tags[at].argmax()]
            lemma = self._lemmas.choose(language, form, tag, edits[at])
            own_tag, is_root = classes.own_tags[own_tags[at].argmax()], heads[at] == at
            relation = "root" if is_root else classes.relations[relations[at].argmax()]
            head = 0 if is_root else int(heads[at]) + 1
            rows.append(
                Row(form, lemma, tag, own_tag, self._features(features[at]), head, relation)
            )
        counts = np.array([row.relation != "punct" for row in rows])
        return _Tree(rows, doubts(heads, counts, arcs, relations, tags, edits))

    def _features(self, scores: Any) -> str:
        """Each that is likelier than not, with only the best value of one feature."""
        chosen = sorted(np.flatnonzero(scores > 0), key=scores.__getitem__)
        values = dict(self._classes.features[at].partition("=")[::2] for at in chosen)
        return "|".join(f"{name}={values[name]}" for name in sorted(values)) or "_"


def best_tree(arcs: Any) -> Any:
    """Each word's head, from the scores by word and head. The one root is its own head."""
    size = len(arcs)
    scores = np.full((size + 1, size + 1), np.nan)
    scores[1:, 1:], scores[1:, 0] = arcs, arcs.diagonal() - _SECOND_ROOT
    np.fill_diagonal(scores, np.nan)
    heads = np.array(chu_liu_edmonds(scores)[0][1:], np.int64) - 1
    return np.where(heads < 0, np.arange(size), heads)


def _conllu(stretches: list[_Tree]) -> str:
    """The roots of later stretches hang from that of the first."""
    lines, root = list[str](), 0
    for rows, _ in stretches:
        before = len(lines)
        for number, row in enumerate(rows, before + 1):
            if row.head:
                row = row._replace(head=before + row.head)
            elif root:
                row = row._replace(head=root, relation="parataxis")
            else:
                root = number
            lines.append("\t".join(map(str, (number, *row, "_", "_"))))
    return "\n".join(lines)
