"""The command that rewrites a treebank as brackets."""

from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

import typer

from lfgcore.cli.corpus_options import Encoding, Inputs, Reading, Strict
from lfgcore.cli.outputs import check_output
from lfgcore.errors import InputError, UsageError
from lfgcore.registry import Language

Mask = Annotated[
    Path | None, typer.Option(metavar="TABLE", help="Hide morphology, and write it to this file.")
]
Unmask = Annotated[
    Path | None, typer.Option(metavar="TABLE", help="Put back the morphology in this file.")
]


def trees_command(language: Language) -> Callable[..., None]:
    def trees(
        inputs: Inputs,
        mask: Mask = None,
        unmask: Unmask = None,
        strict: Strict = False,
        encoding: Encoding = None,
    ) -> None:
        """Print each tree on a line, with traces in place of crossing branches."""
        from lfgcore.corpus.reading import sentences
        from lfgcore.report.escaping import printable
        from lfgcore.trees import masking
        from lfgcore.trees.crossing import with_traces
        from lfgcore.trees.formats.bracket_writing import write_brackets

        if mask and unmask:
            raise UsageError("give --mask or --unmask, not both")
        rules = language.masking
        if (mask or unmask) and rules is None:
            raise UsageError(f"the {language.name} plugin has no morphology to mask")
        corpus = Reading(strict=strict, encoding=encoding).open(language, inputs)
        found = map(with_traces, sentences(corpus, corpus.reader, strict))
        with ExitStack() as stack:
            if mask and rules:
                check_output(mask, (path for _, paths in corpus.files for path in paths))
                _check_table(mask)
                corpus.leave_out(mask)
                table = stack.enter_context(mask.open("w", encoding="utf-8"))
                for nodes in found:
                    text, row = masking.mask(nodes, rules)
                    print(printable(text))
                    print(row, file=table)
                return
            write = write_brackets
            if unmask and rules:
                lines = stack.enter_context(unmask.open(encoding="utf-8-sig", errors="replace"))
                write = masking.Unmasker(lines, str(unmask), rules).unmask
            for nodes in found:
                print(printable(write(nodes)))

    return trees


def _check_table(path: Path) -> None:
    if path.is_file():
        with path.open("rb") as file:
            if file.read(8) not in (b"", b'{"tree":'):
                raise InputError(f"{path} exists and is not a masking table; name another file")
