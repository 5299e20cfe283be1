"""Our arguments against PropBank's roles, for verbs other than be, have and do.

Precision: the share of our overt subj, obj, obj2 and comp with a head word inside a numbered role
of the same verb. Recall: the share of ARG0 and ARG1 with any overt word that hold a head word of
one of our ``args``. A role covers every node of its pointer, so its antecedents too. A verb for
which we have no predicate counts against recall.
"""

from __future__ import annotations

import logging
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path
from typing import Any

import lfgcore
from lfgcore.errors import InputError

log = logging.getLogger("lfgcore")

CORE = ("subj", "obj", "obj2", "comp")
_LINE = re.compile(r"(\S+)\s+(\d+)\s+(\d+)\s+\S+\s+([^\s.]+?)(?:-v|\.\w+)?\s+(.*)")
_ROLE = re.compile(r"\d+:\d+\S*-")


def _roles(tree: Any, fields: list[str], overt: dict[int, int]) -> dict[str, set[int]]:
    """Each numbered role, with the tokens that it covers."""
    places = tree.treepositions("leaves")
    roles: dict[str, set[int]] = {}
    for field in fields:
        pointer, label = field.split("-", 1)
        if re.match(r"ARG\d", label):
            tokens = roles.setdefault(label[:4], set())
            for node in re.split("[*,;]", pointer):
                leaf, height = map(int, node.split(":"))
                top = places[leaf][: -1 - height]
                tokens |= {overt[at] for at in overt if places[at][: len(top)] == top}
    return roles


def _files(path: Path) -> list[Path]:
    if not path.exists():
        raise InputError(f"{path}: no such file or directory")
    return sorted(p for p in path.rglob("*") if p.is_file()) if path.is_dir() else [path]


def _stem(name: str) -> str:
    return re.sub(r"(?i)(@.*|\.(mrg|parse|prop|tree|ptb|gz))+$", "", name.rpartition("/")[2])


def _closest(paths: list[Path], wanted: Path) -> Path:
    """Of files with one name, that whose folders end most like the wanted one's."""

    def shared(path: Path) -> int:
        pairs = zip(reversed(path.parent.parts), reversed(wanted.parent.parts), strict=False)
        return len(list(takewhile(lambda pair: pair[0] == pair[1], pairs)))

    return max(paths, key=shared)


def _propositions(gold: Path) -> Iterator[tuple[Path, int, int, str, list[str]]]:
    """The tree's file and number, the verb's leaf and lemma, and the roles."""
    for path in _files(gold):
        data = path.read_bytes() if path == gold or path.suffix.lower() == ".prop" else b""
        codec = "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        for number, line in enumerate(data.decode(codec, "replace").splitlines(), 1):
            if found := _LINE.match(line.strip()):
                roles = [field for field in found[5].split() if _ROLE.match(field)]
                # One file may hold the propositions of many, which its lines then name.
                name = Path(re.sub("@.*", "", found[1])) if path == gold else path
                yield name, int(found[2]), int(found[3]), found[4], roles
            elif line.strip():
                log.warning(
                    "%s:%d: expected file, tree, leaf, tagger and lemma; skipped", path, number
                )


def _analyses(trees: list[Any], mode: str, model: str | None) -> list[lfgcore.Annotated | None]:
    if model:
        words = [[word for word, tag in tree.pos() if tag != "-NONE-"] for tree in trees]
        parses = iter(lfgcore.parse(filter(None, words), "english", model=model))
        trees = [next(parses) if own else None for own in words]
    return [tree and lfgcore.annotate(tree, "english", mode=mode, model=model) for tree in trees]


def judgements(
    treebank: Path, gold: Path, mode: str, model: str | None
) -> Iterator[tuple[str, bool]]:
    """``precision``, ``recall``, or why a proposition is left out; and whether it is right."""
    paths = defaultdict(list)
    for path in _files(treebank):
        paths[_stem(path.name)].append(path)
    current, trees, analyses = Path(), list[Any](), list[Any]()
    for name, number, leaf, lemma, fields in _propositions(gold):
        if lemma in ("be", "have", "do"):
            continue
        if _stem(name.name) not in paths:
            yield "no_tree", False
            continue
        if name != current:  # a skipped tree would shift every number after it
            current, path = name, _closest(paths[_stem(name.name)], name)
            trees = list(lfgcore.read(path, language="english", strict=True))
            analyses = _analyses(trees, mode, model)
        try:
            tree = trees[number]
            tags = [tag for _, tag in tree.pos()]
            words = [at for at, tag in enumerate(tags) if tag != "-NONE-"]
            overt = {at: token for token, at in enumerate(words, 1)}
            is_verb = tags[leaf].startswith("VB")
            roles = _roles(tree, fields, overt)
        except (IndexError, ValueError):
            is_verb = False
        if not is_verb:  # the pointer was made for another version of the tree
            yield "no_verb", False
            continue
        found = analyses[number]
        args = {a for p in found.predicates if p.token == overt[leaf] for a in p.args}
        inside = set().union(*roles.values())
        for function, tokens in args:
            if function in CORE and tokens:
                yield "precision", not inside.isdisjoint(tokens)
        heads = {token for argument in args for token in argument.tokens}
        yield from (("recall", bool(roles[r] & heads)) for r in ("ARG0", "ARG1") if roles.get(r))


def scores(treebank: Path, gold: Path, mode: str, model: str | None) -> dict[str, Any]:
    counts = Counter(judgements(treebank, gold, mode, model))
    ours, roles = (counts[name, True] + counts[name, False] for name in ("precision", "recall"))
    if not ours + roles:
        raise InputError(f"{gold}: no proposition in it points to a verb in {treebank}")
    return {
        "precision": counts["precision", True] / max(ours, 1),
        "recall": counts["recall", True] / max(roles, 1),
        "arguments": ours,
        "roles": roles,
        "left_out": {name: counts[name, False] for name in ("no_tree", "no_verb")},
    }
