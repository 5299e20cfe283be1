"""The formats of ``annotate``: each turns one sentence into text."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain
from typing import Any

from rich.cells import cell_len

from lfgcore.annotation import Analysis
from lfgcore.errors import TreeError, UsageError
from lfgcore.fstructure.notations import to_avm, to_json, to_triples
from lfgcore.lexicon.extractor import predicates
from lfgcore.lexicon.spacing import written
from lfgcore.registry import get_language
from lfgcore.report.drawing import latex, svg, terminal
from lfgcore.report.drawing.figure import Figure, figure
from lfgcore.report.escaping import printable
from lfgcore.run.analyse import Outcome
from lfgcore.run.diagnosis import cause
from lfgcore.run.options import READING, TEXT, Options, Source, takes
from lfgcore.run.stages import Run
from lfgcore.trees.sentence import top_down

_DEEPEST_INDENT = 100
_REPEATED = re.compile(r"(?m)\t(\d+)\t(\S+)\t\1:\2\t_$")
_NOT_CONNECTED = "# no QLF: there is no connected f-structure"


def as_dict(outcome: Outcome) -> dict[str, Any]:
    """The object that ``jsonl`` writes."""
    analysis = outcome.analysis
    found: dict[str, Any] = {
        "id": outcome.id,
        "tokens": analysis.tree.sentence.tokens if analysis else [],
        "status": analysis.status if analysis else "error",
        "predicates": [
            {
                "token": predicate.token,
                "lemma": predicate.lemma,
                "pos": predicate.pos,
                "voice": predicate.voice,
                "frame": predicate.frame,
                "args": [argument._asdict() for argument in predicate.args],
            }
            | ({} if predicate.confidence is None else {"confidence": predicate.confidence})
            for predicate in (predicates(analysis) if analysis else ())
        ],
        "fstructure": to_json([analysis.root, *analysis.fragments]) if analysis else {},
    }
    if found["status"] != "connected":
        found["cause"] = cause(outcome)
    return found


def jsonl(outcome: Outcome) -> str:
    """One line of JSON, with the predicates and the f-structure."""
    line = json.dumps(as_dict(outcome), ensure_ascii=False)
    for separator in "\x85\u2028\u2029":  # some readers break lines at these
        line = line.replace(separator, f"\\u{ord(separator):04x}")
    return line + "\n"


def avm(outcome: Outcome) -> str:
    """The verbs' semantic forms, and the attribute-value matrix."""
    return _block(outcome, _matrices)


def triples(outcome: Outcome) -> str:
    """The f-structure with a fact to a line."""
    return _block(outcome, _triples)


def equations(outcome: Outcome) -> str:
    """The tree, indented, with the equations beside its nodes."""
    return _block(outcome, _annotated_tree)


def _block(outcome: Outcome, body: Callable[[Analysis], Iterator[str]]) -> str:
    analysis = outcome.analysis
    lines = [f"# {outcome.id}: {' '.join(analysis.tree.sentence.tokens) if analysis else ''}"]
    if why := cause(outcome):
        lines.append(f"# {analysis.status if analysis else 'error'}: {why}")
    if analysis:
        lines.extend(body(analysis))
    return printable("\n".join(lines)) + "\n\n"


def _matrices(analysis: Analysis) -> Iterator[str]:
    if forms := [
        str(predicate) for predicate in predicates(analysis) if predicate.pos in ("V", "AUX")
    ]:
        yield f"# {' '.join(forms)}"
    yield from map(to_avm, [analysis.root, *analysis.fragments])


def _triples(analysis: Analysis) -> Iterator[str]:
    for attribute, owner, value in to_triples([analysis.root, *analysis.fragments]):
        yield f"{attribute}({owner}, {value})"


def _annotated_tree(analysis: Analysis) -> Iterator[str]:
    tree = analysis.tree
    nodes, borne = tree.sentence.nodes, tree.equations()
    rows = []
    for at, depth in top_down(nodes):
        indent = "  " * min(depth, _DEEPEST_INDENT)
        rows.append((indent + (nodes[at].label.text or nodes[at].label.category), borne[at]))
        if not nodes[at].arity:
            rows.append((f"{indent}  {nodes[at].word}", list(tree.lexical_equations(at))))
    width = min(max(cell_len(label) for label, _ in rows), 48)
    for label, found in rows:
        yield f"{label}{' ' * (width - cell_len(label))}  {', '.join(map(str, found))}".rstrip()
    if analysis.notes:
        yield f"# added after solving: {', '.join(analysis.notes)}"


def conllu(language: str, outcome: Outcome) -> str:
    """A broken tree gives nothing, since a sentence of this format must have words."""
    from lfgcore.dependencies.export.trees import dependencies

    analysis = outcome.analysis
    if analysis is None or not analysis.tree.sentence.tokens:
        return ""
    name = re.sub(r"[\s/]+", "_", outcome.id)  # UD allows neither
    lines = [f"# sent_id = {name}", f"# text = {' '.join(analysis.tree.sentence.tokens)}"]
    if analysis.status != "connected":
        lines.append(f"# status = {analysis.status}")
    route = get_language(language).route(outcome.job.method.dependencies)
    for token, word in enumerate(dependencies(analysis, route.ud_mapping), 1):
        features = "|".join(f"{name}={value}" for name, value in sorted(word.features.items()))
        enhanced = "|".join(f"{head}:{relation}" for head, relation in sorted(word.enhanced))
        cells = [str(token), word.form, word.lemma, word.upos, word.xpos, features]
        cells += [str(word.head), word.relation, enhanced, ""]
        lines.append("\t".join(cell or "_" for cell in cells))
    return printable("\n".join(lines)) + "\n\n"


def _with_unique_ids(texts: Iterator[str]) -> Iterator[str]:
    """Two files may have one name, or number their sentences alike. A repeat gets a suffix."""
    seen = Counter[str]()
    for text in texts:
        line, _, rest = text.partition("\n")
        seen[line] += 1
        yield f"{line}-{seen[line]}\n{rest}" if text and seen[line] > 1 else text


def _enhanced_if_any(texts: Iterator[str]) -> Iterator[str]:
    """Holds CoNLL-U back until a word has an enhanced edge that is not its basic one.

    Universal Dependencies forbids a DEPS column that only repeats the basic trees. So if no such
    word comes, the column is left empty.
    """
    held: list[str] = []
    try:
        for text in texts:
            held.append(text)
            if len(_REPEATED.findall(text)) < len(re.findall(r"(?m)^\d", text)):
                enhanced, held = held, []
                yield from chain(enhanced, texts)
    finally:  # nor does an error lose what came before it
        yield from (_REPEATED.sub(r"\t\1\t\2\t_\t_", text) for text in held)


def qlf(outcome: Outcome) -> str:
    """The quasi-logical form, or why there is none."""
    return _block(outcome, _logical_form)


def _logical_form(analysis: Analysis) -> Iterator[str]:
    from lfgcore.fstructure.qlf import to_qlf

    try:
        yield to_qlf(analysis.root) if analysis.status == "connected" else _NOT_CONNECTED
    except TreeError as error:
        yield f"# no QLF: {error}"


def prolog(language: str, outcome: Outcome) -> str:
    """The f-structure as XLE writes one."""
    from lfgcore.fstructure.prolog import to_prolog

    analysis, why = outcome.analysis, cause(outcome)
    text = f"% {outcome.id}: {why}\n" * bool(why)
    if analysis:
        words = " ".join(analysis.tree.sentence.tokens)
        hooks = "lfg_raising_verbs", "lfg_object_raising_verbs"
        raising = (get_language(language).call(hook) or () for hook in hooks)
        text += to_prolog([analysis.root, *analysis.fragments], words, outcome.id, *raising)
    return printable(text) + "\n"


def drawing(only: str | None, outcome: Outcome) -> str:
    """The tree and the matrix, drawn with characters."""
    return _block(outcome, lambda analysis: iter([terminal.to_text(figure(analysis, only))]))


def _drawn(draw: Callable[[str, Figure | None], Any], only: str | None, outcome: Outcome) -> Any:
    analysis, why = outcome.analysis, cause(outcome)
    words = written(analysis.tree.sentence.tokens) if analysis else ""
    return draw(
        f"{outcome.id}: {words}{f' ({why})' * bool(why)}",
        figure(analysis, only) if analysis else None,
    )


@takes(*READING, *TEXT)
def render(
    source: Source, language: str, *, format: str = "avm", only: str | None = None, **options: Any
) -> Iterator[str]:
    """What ``lfg LANG annotate`` prints: a string for each sentence, or one for svg and latex.

    In a drawing, ``only`` can be ``tree`` or ``matrix``.

    >>> import json, lfgcore
    >>> (line,) = render(lfgcore.parse("Owls hunt.", "english"), "english", format="jsonl")
    >>> json.loads(line)["tokens"]
    ['Owls', 'hunt', '.']
    """
    formats: dict[str, Callable[[Outcome], Any]] = {
        **{own.__name__: own for own in (avm, jsonl, equations, triples, qlf)},
        **{own.__name__: partial(own, language) for own in (conllu, prolog)},
        "drawing": partial(drawing, only),
        "svg": partial(_drawn, svg.picture, only),
        "latex": partial(_drawn, latex.page, only),
    }
    if format not in formats:
        raise UsageError(f"unknown format {format!r}; use {', '.join(formats)}")
    if only and (format not in ("drawing", "svg", "latex") or only not in ("tree", "matrix")):
        raise UsageError("--only needs --format drawing, svg or latex, and is tree or matrix")
    with Run(source, language, Options(keep_duplicates=True, **options)) as run:
        parts = run.each(formats[format])
        if format in ("svg", "latex"):
            yield (svg.document if format == "svg" else latex.document)(list(parts))
        else:
            yield from _enhanced_if_any(_with_unique_ids(parts)) if format == "conllu" else parts
