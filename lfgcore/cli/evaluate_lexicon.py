"""``lfg LANG evaluate lexicon``."""

from dataclasses import asdict, dataclass
from functools import partial
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from lfgcore.cli import console
from lfgcore.cli.corpus_options import Encoding
from lfgcore.cli.lexicon_options import (
    File,
    Filtering,
    Json,
    Threshold,
    Verbs,
    verb_list,
)
from lfgcore.cli.plots import Plot, draw
from lfgcore.errors import InputError, UsageError
from lfgcore.lexicon import Lexicon
from lfgcore.registry import gold_formats

if TYPE_CHECKING:
    from lfgcore.evaluation import Experiment
    from lfgcore.evaluation.gold_files import Gold

Golds = Annotated[
    list[str], typer.Option(metavar="PATH", help="A gold lexicon. Give several for their union.")
]
Seed = Annotated[int, typer.Option(min=0, metavar="N", help="For samples and shuffles.")]


@dataclass(frozen=True)
class _Filtering(Filtering):
    """With the threshold of the published evaluations."""

    threshold: Threshold = 0.01


def _option(metavar: str, text: str, **more: Any) -> Any:
    return typer.Option(metavar=metavar, help=text, **more)


def lexicon(
    file: File,
    gold: Golds,
    experiment: Annotated[list[str] | None, _option("NAME", "[default: all]")] = None,
    mapping: Annotated[str, _option("NAME", "Of the gold's classes, if it has several.")] = "",
    pos: Annotated[str, typer.Option(help="The class of words.")] = "V",
    voice: Annotated[Literal["active", "passive"], typer.Option()] = "active",
    reverse_passives: Annotated[
        bool, typer.Option("--reverse-passives", help="Count passives as their actives.")
    ] = False,
    verbs: Verbs = None,
    half: Annotated[Literal["tune", "test"] | None, typer.Option(help="Of the verbs.")] = None,
    min_uses: Annotated[int, _option("N", "Only verbs seen this often.", min=1)] = 1,
    *,
    filtering: _Filtering,
    sweep: Annotated[bool, typer.Option("--sweep", help="Try several thresholds.")] = False,
    plot: Plot = None,
    errors: Annotated[int, _option("N", "Sample false positives and negatives.", min=0)] = 0,
    against: Annotated[
        str | None, _option("LEXICON", "Test the difference from this one, or from: baseline.")
    ] = None,
    seed: Seed = 0,
    strict: Annotated[bool, typer.Option("--strict", help="Stop at a malformed entry.")] = False,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Score a lexicon against a dictionary, or against another lexicon."""
    from lfgcore.evaluation.gold_files import Gold
    from lfgcore.evaluation.lexicon_scores import Setup, Trial
    from lfgcore.evaluation.significance import significance
    from lfgcore.report.evaluations import lexicon_tables

    filters = filtering.filter
    with Lexicon.open(file) as ours:
        observed = list(ours._observations(pos.upper()))
        standard = Gold(gold, gold_formats(), encoding, strict)
        others = filtering.dictionaries()
        if any(other and other.overlaps(standard) for other in others):
            raise UsageError("the dictionary under test cannot also be the prior or the bootstrap")
        listed = verb_list(verbs, encoding, {seen.lemma for seen in observed})
        setup = Setup(
            gold=standard, pos=pos.upper(), voice=voice, reverse_passives=reverse_passives,
            lemmas=listed, half=half or "", min_uses=min_uses,
            prior=others[0], bootstrap=others[1],
        )  # fmt: skip
        rival = []
        if against and against != "baseline":
            with Lexicon.open(against) as other:
                rival = list(other._observations(pos.upper()))
        results = []
        for name, chosen in choose_experiments(standard, mapping, experiment).items():
            trial = Trial(observed, setup, chosen)
            found = {"name": name, **trial.summary(filters, sweep or bool(plot))}
            if errors:
                found |= trial.errors(filters, errors, seed, partial(_quote, ours))
            if against:
                second = trial if against == "baseline" else Trial(rival, setup, chosen)
                if not (shared := sorted(set(trial.lemmas) & set(second.lemmas))):
                    raise InputError(f"{file} and {against} share no word of the gold standard")
                theirs = second.matches(None if second is trial else filters, shared)
                test = partial(significance, trial.matches(filters, shared), theirs, seed=seed)
                found["against"] = {"verbs": len(shared), **test(average=True)}
                found["against"]["pooled"] = test(average=False)
            results.append(found)
    if absent := sorted(set(setup.lemmas or ()) - set(trial.lemmas)):
        console.tell(f"warning: {len(absent)} listed verbs are left out: {', '.join(absent[:20])}")
    data = {"gold": standard.sources, "filter": asdict(filters), "experiments": results}
    console.result(data, as_json, partial(lexicon_tables, data))
    draw(plot, "sweep", data)


def choose_experiments(
    gold: "Gold", mapping: str, names: list[str] | None
) -> "dict[str, Experiment]":
    known = gold.experiments(mapping)
    if unknown := [name for name in names or () if name not in known]:
        raise UsageError(f"this gold has no experiment {unknown[0]!r}; use {', '.join(known)}")
    return {name: known[name] for name in names or known}


def _quote(lexicon: Lexicon, rows: list[int]) -> list[str]:
    """Sentences, with stars around the predicate."""
    return [
        " ".join(
            f"*{word}*" if at == example.token else word
            for at, word in enumerate(example.tokens, 1)
        )
        for example in lexicon._examples(rows, 2)
    ]
