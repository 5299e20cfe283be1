"""A lexicon as a file for other programs, or as a page for people."""

from __future__ import annotations

import os
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lfgcore.errors import UsageError
from lfgcore.lexicon import View
from lfgcore.lexicon.conditions import Where
from lfgcore.lexicon.entries import Dictionary
from lfgcore.lexicon.filters import Filter
from lfgcore.report.outputs import written
from lfgcore.run.options import PathLike
from lfgcore.study.opening import Source, field_of, from_plugin, groups, opened

if TYPE_CHECKING:
    from lfgcore.evaluation.gold_files import Gold

_PLAIN = View()


def open_filter(
    prior: PathLike | None = None, bootstrap: PathLike | None = None, **given: Any
) -> tuple[Filter, list[Gold | None]]:
    """From the fields of a ``Filter``, and the paths of two dictionaries, which are opened."""
    needs_counts = bool(prior) and given.get("test") != "binomial"
    filters = Filter(smooth=given.pop("smooth", False) or needs_counts, **given)
    if not (prior or bootstrap):
        return filters, [None, None]
    from lfgcore.evaluation.gold_files import Gold
    from lfgcore.registry import gold_formats

    found = [Gold([str(path)], gold_formats()) if path else None for path in (prior, bootstrap)]
    if needs_counts and found[0] and not found[0].has_frequencies:
        raise UsageError("--prior needs --test binomial, unless it has counts to back off to")
    return filters, found


def in_view(gold: Gold | None, view: View) -> Dictionary | None:
    """A dictionary's verbs, with their frames as the view writes them."""
    if gold is None:
        return None
    found: dict[str, dict[tuple[str, str], float]] = {}
    for voice in ("active", "passive"):
        for lemma, frames in gold.frames("V", voice).items():
            own = found.setdefault(lemma, {})
            for frame, count in frames.items():
                if all(slot.function != "class" for slot in frame):
                    plain = (s._replace(word="") if s.function == "xcomp" else s for s in frame)
                    key = voice, view.write(tuple(plain))
                    own[key] = own.get(key, 0) + count
    return found


def write(
    lexicon: Source,
    output: PathLike | None = None,
    *,
    format: str = "tsv",
    templates: PathLike | None = None,
    pos: str | None = None,
    voice: str | None = None,
    view: View = _PLAIN,
    force: bool = False,
    where: Where = None,
    by: str | None = None,
    **filtering: Any,
) -> None:
    """Write a lexicon to a file, or else to standard output, as ``lfg export`` does.

    ``format`` is tsv, csv, json, xle, comlex or a plugin's, and xle can put its ``templates`` in a
    file of their own. Only with ``force`` is a file of another kind replaced. The ``filtering``
    is by ``threshold``, ``min_count``, ``test``, ``smooth`` and ``balanced``, and by the
    dictionaries at the paths ``prior`` and ``bootstrap``. ``where`` and ``by`` are as for
    ``export``.
    """
    from lfgcore.lexicon.exports import FORMATS as formats
    from lfgcore.lexicon.exports import GROUPED
    from lfgcore.lexicon.xle import Raising, write_xle

    if format not in formats:
        from lfgcore.registry import export_formats

        if format not in (formats := export_formats()):
            raise UsageError(f"unknown format {format!r}; use {', '.join(formats)}")
    is_same = output and templates and Path(output).resolve() == Path(templates).resolve()
    if templates and (format != "xle" or is_same):
        raise UsageError("--templates needs --format xle, and a file of its own")
    if by is not None and format not in GROUPED:
        raise UsageError(f"--by needs --format {', '.join(GROUPED)}; --where works with any")
    filters, golds = open_filter(**filtering)
    others = [in_view(gold, view) for gold in golds]
    inputs = _paths(lexicon, filtering.get("prior"), filtering.get("bootstrap"))
    with opened(lexicon, where) as own, written(output, inputs, force, format == "csv") as out:
        parts = (
            (column, part, part._entries(None, pos and pos.upper(), voice, view, filters, *others))
            for column, part in groups(own, by)
        )
        if format in GROUPED:
            GROUPED[format](own, parts, [by] if by else [], out)
        elif format == "xle":
            hooks = "lfg_raising_verbs", "lfg_object_raising_verbs"
            raising = Raising(*(from_plugin(own, hook) or () for hook in hooks))
            with written(templates, inputs, force) if templates else nullcontext() as second:
                write_xle(own, next(parts)[2], out, second, raising)
        else:
            formats[format](own, next(parts)[2], out)


def browser(
    lexicon: Source,
    output: PathLike,
    *,
    title: str | None = None,
    examples: bool = True,
    force: bool = False,
    where: Where = None,
    by: str | None = None,
) -> None:
    """Write the page of ``lfg report``: one HTML file that opens offline.

    Without ``examples`` it holds no sentence of the corpus. ``force`` is as for ``write``.
    ``where`` chooses uses. A word's frames can be shown by any field, and first by that of ``by``.
    """
    from lfgcore.report.browser import page

    inputs = _paths(lexicon)
    with opened(lexicon, where) as own, written(output, inputs, force) as out:
        name = title or (inputs[0].stem if inputs else "lexicon")
        out.write(page(own, name, examples, field_of(own, by)))


def _paths(*given: object) -> list[Path]:
    return [Path(own) for own in given if isinstance(own, str | os.PathLike)]
