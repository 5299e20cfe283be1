"""The commands that every language gets."""

import json
import time
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

import lfgcore
from lfgcore.cli import console
from lfgcore.cli.corpus_options import (
    DropRepeats,
    Encoding,
    Field,
    Force,
    Inputs,
    KeepDuplicates,
    Reading,
    Strict,
    Text,
    Tokenized,
)
from lfgcore.cli.evaluate import evaluate_app
from lfgcore.cli.lexicon_options import Json
from lfgcore.cli.lexicons import show_entries
from lfgcore.cli.option_groups import Flags, with_flags
from lfgcore.cli.parsers import ParserCommands
from lfgcore.errors import PluginError, UsageError
from lfgcore.registry import Language, get_language, installed
from lfgcore.report.escaping import printable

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
            own = language.own.mode_descriptions
            for mode, description in modes.items():
                print(f"  --mode {mode}{'' if mode in own else ', for CoNLL-U'}: {description}")
    if as_json:
        print(json.dumps(found, ensure_ascii=False, indent=2))


def language_app(language: Language) -> typer.Typer:
    """The commands under ``lfg LANG``, with any that its plugin adds."""
    app = console.new_app(language.description)
    commands = _Commands(language.name)
    for name in "demo extract text annotate coverage rules train parse trees".split():
        app.command(name)(getattr(commands, name))
    app.add_typer(evaluate := evaluate_app(language.name), name="evaluate")
    try:
        language.call("lfg_commands", app=app, evaluate=evaluate)
    except PluginError as error:
        console.tell(f"warning: {error}")
    return app


class _Counting(Flags):
    force: Force = False
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None
    one_pass: Annotated[
        bool, typer.Option("--one-pass", help="Resolve text with the model's frames alone.")
    ] = False
    max_functions: Annotated[
        int | None, typer.Option(min=0, metavar="N", help="Leave out frames with more.")
    ] = None
    min_confidence: Annotated[
        float | None, typer.Option(metavar="P", help="Leave out uses less likely to be right.")
    ] = None
    spelling: Annotated[
        str | None, typer.Option(metavar="NAME", help="Respell lemmas: american, or simplified.")
    ] = None
    keep_uses: Annotated[
        bool, typer.Option("--keep-uses", help="Store every use, for `lfg uses`.")
    ] = False
    meta: Annotated[
        Path | None, typer.Option(metavar="TABLE", help="Metadata to store, with a column file.")
    ] = None
    meta_field: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A field of the input to store.")
    ] = None
    keep_duplicates: KeepDuplicates = False
    drop_repeats: DropRepeats = False
    unchecked: Annotated[
        bool, typer.Option("--unchecked", help="Go on even if the input looks wrong.")
    ] = False


class _Preview(Flags):
    tokenized: Tokenized = False
    field: Field = None
    encoding: Encoding = None
    strict: Strict = False
    keep_duplicates: KeepDuplicates = False
    drop_repeats: DropRepeats = False


class _Commands(ParserCommands):
    def demo(
        self,
        output: Annotated[
            Path | None, typer.Option("--output", "-o", help="Keep the lexicon in this file.")
        ] = None,
    ) -> None:
        """Extract a lexicon from the built-in sample and show some of it."""
        from lfgcore.run.reading.held import Held

        name, language = self.language, get_language(self.language)
        if not (sample := language.call("lfg_sample")):
            raise UsageError(f"the {name} plugin has no sample")
        trees = Held.text(sample, language.own.reader, "sample")
        with lfgcore.extract(trees, name, output=output) as lexicon:
            status, size = _summary(lexicon)
            print(f"The built-in, model-labelled sample has {status}.")
            print(f"{size}. The verbs with the most frames:\n")
            verbs = [list(lexicon.entries(verb, pos="V")) for verb in lexicon.lemmas("V")]
            for entries in sorted(verbs, key=len, reverse=True)[:_DEMO_VERBS]:
                show_entries(lexicon, entries)
        print(f"On your own trees: lfg {name} extract TREEBANK -o my.db && lfg show my.db LEMMA")

    @with_flags(Reading, Text, _Counting)
    def extract(
        self,
        inputs: Inputs,
        output: Annotated[
            Path, typer.Option("--output", "-o", metavar="LEXICON", help="The file to write.")
        ],
        **options: Any,
    ) -> None:
        """Extract a probabilistic lexicon from trees or raw text."""
        started = time.perf_counter()
        with lfgcore.extract(inputs, self.language, output=output, **options) as lexicon:
            status, size = _summary(lexicon)
        console.tell(status)
        console.tell(f"{size}, in {output} ({time.perf_counter() - started:.1f} s)")

    @with_flags(_Preview)
    def text(
        self,
        inputs: Inputs,
        form: Annotated[
            Literal["text", "jsonl"],
            typer.Option("--format", help="jsonl adds speakers and fields."),
        ] = "text",
        **options: Any,
    ) -> None:
        """Print the sentences that --text would parse, each after its file and line."""
        for row in lfgcore.sentences(inputs, self.language, **options):
            if form == "jsonl":
                print(printable(json.dumps(row, ensure_ascii=False), "\\u{:04x}"))
            else:
                print(printable("{file}:{line}\t{sentence}".format_map(row)))

    @with_flags(Reading, Text)
    def annotate(
        self,
        inputs: Inputs,
        form: Annotated[_Format, typer.Option("--format")] = "avm",
        only: Annotated[
            Literal["tree", "matrix"] | None, typer.Option(help="In a drawing, show only this.")
        ] = None,
        **options: Any,
    ) -> None:
        """Print the f-structure, equations or predicates of each tree."""
        console.stream(lfgcore.render(inputs, self.language, format=form, only=only, **options))

    @with_flags(Reading)
    def coverage(
        self,
        inputs: Inputs,
        as_json: Json = False,
        failures: Annotated[
            bool,
            typer.Option(
                "--failures", help="List each tree that is not connected or not complete."
            ),
        ] = False,
        keep_duplicates: KeepDuplicates = False,
        **options: Any,
    ) -> None:
        """Count the trees that get one connected f-structure."""
        found = lfgcore.coverage(inputs, self.language, keep_duplicates=keep_duplicates, **options)
        console.result(found, as_json, "coverage_table")
        for failure in found["failures"] if failures and not as_json else ():
            print(printable("{where}: {status}: {cause}".format_map(failure)))

    @with_flags(Reading)
    def rules(
        self,
        inputs: Inputs,
        share: Annotated[
            float, typer.Option(min=0, max=1, metavar="P", help="Of each category's tokens.")
        ] = 0.85,
        as_json: Json = False,
        keep_duplicates: KeepDuplicates = False,
        **options: Any,
    ) -> None:
        """List the rule types that cover 85% of each category's tokens, with their equations."""
        options |= {"share": share, "keep_duplicates": keep_duplicates}
        console.result(lfgcore.rules(inputs, self.language, **options), as_json, "rules_table")

    def trees(
        self,
        inputs: Inputs,
        mask: Annotated[
            Path | None,
            typer.Option(metavar="TABLE", help="Hide morphology, and write it to this file."),
        ] = None,
        unmask: Annotated[
            Path | None, typer.Option(metavar="TABLE", help="Put back the morphology in this file.")
        ] = None,
        strict: Strict = False,
        encoding: Encoding = None,
    ) -> None:
        """Print each tree on a line, with traces in place of crossing branches."""
        for tree in lfgcore.brackets(
            *inputs, language=self.language, mask=mask, unmask=unmask, strict=strict,
            encoding=encoding,
        ):  # fmt: skip
            print(printable(tree))


def _summary(lexicon: "lfgcore.Lexicon") -> tuple[str, str]:
    """How its trees fared, and its size."""
    from lfgcore.run.summary import counted, status_line

    size = f"{counted(lexicon._size(), 'lemma')}, {counted(lexicon._size('V'), 'verb')} among them"
    return status_line(lexicon.provenance.coverage), size
