"""The commands that every language gets."""

import json
import sys
import time
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from lfgcore.cli import console, parsers
from lfgcore.cli.corpus_options import Force, Inputs, KeepDuplicates, Reading
from lfgcore.cli.evaluate import evaluate_app
from lfgcore.cli.lexicon_options import Json
from lfgcore.cli.lexicons import show_entries
from lfgcore.cli.option_groups import with_groups
from lfgcore.cli.outputs import check_lexicon_output
from lfgcore.cli.text_options import (
    Source,
    TextOptions,
)
from lfgcore.cli.trees import trees_command
from lfgcore.errors import PluginError, UsageError
from lfgcore.extras import require
from lfgcore.registry import Language, installed

if TYPE_CHECKING:
    from lfgcore.analysing.coverage import Coverage
    from lfgcore.lexicon import Lexicon

_Format = Literal[
    "avm", "jsonl", "equations", "triples", "conllu", "prolog", "qlf", "drawing", "svg", "latex"
]
_DEMO_VERBS = 3


def languages(as_json: Json = False) -> None:
    """List the installed languages."""
    found = []
    for language in installed().values():
        try:
            modes = language.mode_descriptions()
        except PluginError as error:
            console.tell(f"warning: {error}")
            continue
        about = {"description": language.description, "plugin": language.distribution}
        found.append({"name": language.name, **about, "modes": modes})
        if not as_json:
            print(f"{language.name}: {language.description} ({language.distribution})")
            own = language.mode_descriptions(dependencies=False)
            for mode, description in modes.items():
                print(f"  --mode {mode}{'' if mode in own else ', for CoNLL-U'}: {description}")
    if as_json:
        print(json.dumps(found, ensure_ascii=False, indent=2))


def language_app(language: Language) -> typer.Typer:
    app = console.new_app(language.description)
    commands = _Commands(language)
    for name in ("demo", "extract", "annotate", "coverage", "rules"):
        app.command(name)(with_groups(getattr(commands, name)))
    for name in ("train", "parse"):
        app.command(name)(getattr(parsers.Commands(language), name))
    app.command()(trees_command(language))
    app.add_typer(evaluate := evaluate_app(language), name="evaluate")
    try:
        language.call("lfg_commands", app=app, evaluate=evaluate)
    except PluginError as error:
        console.tell(f"warning: {error}")
    return app


class _Commands:
    def __init__(self, language: Language) -> None:
        self.language = language

    def demo(
        self,
        output: Annotated[
            Path | None, typer.Option("--output", "-o", help="Keep the lexicon in this file.")
        ] = None,
    ) -> None:
        """Extract a lexicon from the built-in sample and show some of it."""
        from lfgcore.corpus.sections import text_sections
        from lfgcore.report.summaries import status_line
        from lfgcore.tasks.extraction import extract_lexicon

        name = self.language.name
        sample = self.language.call("lfg_sample")
        if not sample:
            raise UsageError(f"the {name} plugin has no sample")
        if output:
            check_lexicon_output(output, [], force=False)
        sections = text_sections(sample, self.language.reader, "sample")
        lexicon, coverage = extract_lexicon(sections, name, ["sample"])
        with lexicon:
            if output:  # first, since whoever reads the rest may stop early
                lexicon.save(output)
            print(f"The built-in, model-labelled sample has {status_line(coverage)}.")
            print(f"{_size(lexicon)}. The verbs with the most frames:\n")
            verbs = [list(lexicon.entries(verb, pos="V")) for verb in lexicon.lemmas("V")]
            for entries in sorted(verbs, key=len, reverse=True)[:_DEMO_VERBS]:
                show_entries(lexicon, entries)
        print(f"On your own trees: lfg {name} extract TREEBANK -o my.db && lfg show my.db LEMMA")

    def extract(
        self,
        inputs: Inputs,
        *,
        output: Annotated[
            Path, typer.Option("--output", "-o", metavar="LEXICON", help="The file to write.")
        ],
        reading: Reading,
        force: Force = False,
        text: TextOptions,
        scheduler: Annotated[
            str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")
        ] = None,
        one_pass: Annotated[
            bool, typer.Option("--one-pass", help="Resolve text with the model's frames alone.")
        ] = False,
        max_functions: Annotated[
            int | None, typer.Option(min=0, metavar="N", help="Leave out frames with more.")
        ] = None,
        spelling: Annotated[
            str | None, typer.Option(metavar="NAME", help="Respell lemmas; English has american.")
        ] = None,
        keep_uses: Annotated[
            bool, typer.Option("--keep-uses", help="Store every use, for `lfg uses`.")
        ] = False,
        keep_duplicates: KeepDuplicates = False,
        unchecked: Annotated[
            bool, typer.Option("--unchecked", help="Go on even if the input looks wrong.")
        ] = False,
    ) -> None:
        """Extract a probabilistic lexicon from trees or raw text."""
        from lfgcore.report.summaries import status_line
        from lfgcore.tasks.extraction import extract_lexicon

        started = time.perf_counter()
        if scheduler:
            require("cluster")
            if reading.jobs:
                raise UsageError("give --jobs or --scheduler, not both")
        source = Source(self.language, inputs, reading, text, not keep_duplicates, not unchecked)
        corpus = source.corpus
        check_lexicon_output(output, (path for _, paths in corpus.files for path in paths), force)
        corpus.leave_out(output)
        with (
            console.progress_bar(corpus.size) as progress,
            source.pool(scheduler or reading.jobs) as pool,
        ):
            sections = source.sections(pool, not one_pass, progress and partial(progress, None))
            lexicon, coverage = extract_lexicon(
                sections, self.language.name, inputs, mode=reading.mode, pool=pool,
                strict=reading.strict, settings=source.settings(one_pass),
                max_functions=max_functions, spelling=spelling, keep_uses=keep_uses,
                unchecked=unchecked, on_progress=progress,
            )  # fmt: skip
        with lexicon:
            lexicon.save(output)
            self._tell_source(source, coverage)
            console.tell(status_line(coverage))
            console.tell(f"{_size(lexicon)}, in {output} ({time.perf_counter() - started:.1f} s)")

    def annotate(
        self,
        inputs: Inputs,
        *,
        form: Annotated[_Format, typer.Option("--format")] = "avm",
        only: Annotated[
            Literal["tree", "matrix"] | None, typer.Option(help="In a drawing, show only this.")
        ] = None,
        reading: Reading,
        text: TextOptions,
    ) -> None:
        """Print the f-structure, equations or predicates of each tree."""
        from lfgcore.report.sentences import EnhancedIfAny, renderer
        from lfgcore.tasks.rendering import Rendering
        from lfgcore.tasks.running import run

        if only and form not in ("drawing", "svg", "latex"):
            raise UsageError("--only needs --format drawing, svg or latex")
        render, document = renderer(form, self.language.name, only)
        conllu = EnhancedIfAny()

        def flush(task: Rendering, *_: int) -> None:
            sys.stdout.writelines(conllu.ready(task.texts) if form == "conllu" else task.texts)
            task.texts.clear()

        source = Source(self.language, inputs, reading, text)
        try:
            with source.pool(reading.jobs) as pool:
                task, coverage = run(
                    source.sections(pool, False), self.language.name, partial(Rendering, render),
                    mode=reading.mode, pool=None if source.text else pool, strict=reading.strict,
                    on_progress=None if document else flush,
                )  # fmt: skip
        finally:
            sys.stdout.writelines(conllu.rest())
        if document:
            sys.stdout.write(document(task.texts))
        sys.stdout.flush()
        self._tell_source(source, coverage)

    def coverage(
        self,
        inputs: Inputs,
        *,
        as_json: Json = False,
        failures: Annotated[
            bool,
            typer.Option(
                "--failures", help="List each tree that is not connected or not complete."
            ),
        ] = False,
        reading: Reading,
        keep_duplicates: KeepDuplicates = False,
    ) -> None:
        """Count the trees that get one connected f-structure."""
        from lfgcore.report.escaping import printable
        from lfgcore.report.lemmas import new_table
        from lfgcore.report.summaries import coverage_json, coverage_rows
        from lfgcore.tasks.diagnosis import Diagnosis

        diagnosis, coverage = reading.gather(
            self.language, inputs, Diagnosis, once=not keep_duplicates
        )
        self._tell_modes(coverage, reading.mode)
        if as_json:
            print(json.dumps(coverage_json(coverage, diagnosis), ensure_ascii=False, indent=2))
            return
        table = new_table("", ">count", ">share")
        for row in coverage_rows(coverage, diagnosis):
            table.add_row(*row)
        console.show(table)
        for failure in diagnosis.failures if failures else ():
            print(printable("{where}: {status}: {cause}".format_map(failure)))

    def rules(
        self,
        inputs: Inputs,
        *,
        share: Annotated[
            float, typer.Option(min=0, max=1, metavar="P", help="Of each category's tokens.")
        ] = 0.85,
        as_json: Json = False,
        reading: Reading,
        keep_duplicates: KeepDuplicates = False,
    ) -> None:
        """List the rule types that cover 85% of each category's tokens, with their equations."""
        from lfgcore.report.escaping import printable
        from lfgcore.report.lemmas import new_table
        from lfgcore.report.summaries import frequent_rules
        from lfgcore.tasks.rule_census import RuleCensus

        census, coverage = reading.gather(
            self.language, inputs, RuleCensus, once=not keep_duplicates
        )
        self._tell_modes(coverage, reading.mode)
        found = frequent_rules(census, share)
        if as_json:
            print(json.dumps([rule._asdict() for rule in found], ensure_ascii=False, indent=2))
            return
        table = new_table("rule", ">tokens", ">cumulative", "usual equations")
        for rule in found:
            pairs = zip(rule.daughters, rule.equations, strict=True)
            table.add_row(
                printable(f"{rule.mother} → {' '.join(rule.daughters)}"),
                f"{rule.tokens:,}",
                f"{rule.cumulative:.1%}",
                printable("  ".join(f"{name} [{text}]" for name, text in pairs if text)),
            )
        console.show(table)

    def _tell_source(self, source: Source, coverage: "Coverage") -> None:
        source.tell()
        if not source.text:
            self._tell_modes(coverage, source.mode)

    def _tell_modes(self, coverage: "Coverage", mode: str) -> None:
        from lfgcore.report.summaries import mode_lines

        for line in mode_lines(coverage, self.language, mode):
            console.tell(line)


def _size(lexicon: "Lexicon") -> str:
    from lfgcore.report.summaries import counted

    return f"{counted(lexicon._size(), 'lemma')}, {counted(lexicon._size('V'), 'verb')} among them"
