"""The arguments and options that commands on lexicons share."""

import re
import unicodedata
from collections.abc import Container
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from lfgcore.cli.option_groups import Flags
from lfgcore.errors import InputError
from lfgcore.lexicon import Lexicon, View
from lfgcore.lexicon.filters import Test
from lfgcore.lexicon.frames import Detail

File = Annotated[
    Path, typer.Argument(metavar="LEXICON", help="A file, or a plugin's: english, english:fiction.")
]
Pos = Annotated[str | None, typer.Option(help="Only this class: V, AUX, N, A, ADV or P.")]
Voice = Annotated[Literal["active", "passive"] | None, typer.Option(help="Only this voice.")]
Threshold = Annotated[
    float, typer.Option(min=0, max=1, metavar="P", help="Leave out frames less likely than this.")
]
MinCount = Annotated[
    int, typer.Option(min=0, metavar="N", help="Leave out frames seen fewer times than this.")
]
Details = Annotated[Detail, typer.Option("--view", help="What a frame says of each argument.")]
Prepositions = Annotated[bool, typer.Option(help="obl:on, or just obl.")]
Particles = Annotated[bool, typer.Option(help="part:up, or just part.")]
Control = Annotated[bool, typer.Option("--control", help="Show what controls an xcomp.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Tests = Annotated[Test, typer.Option("--test", help="Leave out frames that fail this test.")]
Smooth = Annotated[bool, typer.Option("--smooth", help="Back off to similar words.")]
Balanced = Annotated[bool, typer.Option("--balanced", help="Shares weight all genres equally.")]
Verbs = Annotated[
    str | None, typer.Option(metavar="LIST", help="A file of verbs, or verbs with commas.")
]
Prior = Annotated[
    str | None,
    typer.Option(metavar="PATH", help="A lexicon to back off to, or the binomial test's prior."),
]
Bootstrap = Annotated[
    str | None, typer.Option(metavar="PATH", help="A dictionary whose verbs and frames are added.")
]
Where = Annotated[
    list[str] | None,
    typer.Option(metavar="FIELD=VALUE", help="Only such uses; also !=, < and >. Can be repeated."),
]
By = Annotated[str | None, typer.Option(metavar="FIELD", help="Apart for each of its values.")]
Unit = Annotated[
    str | None,
    typer.Option(metavar="FIELD", help="What is resampled, or: use. [default: speaker or file]"),
]
Forms = Annotated[
    bool | None,
    typer.Option("--forms/--lemmas", help="What the listed verbs are. [default: detected]"),
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write here, not to standard output.")
]
Overwrite = Annotated[bool, typer.Option("--force", help="Replace a file of another kind.")]


class Choosing(Flags):
    """Which uses count, and by what they are kept apart."""

    where: Where = None
    by: By = None


class Resampling(Choosing):
    """The same, for the commands that give intervals or tests."""

    unit: Unit = None


class Viewing(Flags):
    """How much of a frame is shown."""

    detail: Details = "functions"
    prepositions: Prepositions = True
    particles: Particles = True

    def keywords(self) -> dict[str, Any]:
        """Together the flags make a ``View``."""
        return {"view": View(**vars(self))}


class ViewingControl(Viewing):
    """The same, for the commands that can also show controllers."""

    control: Control = False


class Filtering(Flags):
    """Which frames are kept, and what their probabilities are estimated from."""

    threshold: Threshold = 0.0
    min_count: MinCount = 1
    test: Tests = "none"
    smooth: Smooth = False
    balanced: Balanced = False
    prior: Prior = None
    bootstrap: Bootstrap = None


def verbs_of(lexicon: Lexicon, given: str | None, encoding: str | None) -> list[str] | None:
    """The list of ``--verbs``. "up" is a verb too, but "give up" is not a list of two."""
    return None if given is None else verb_list(given, encoding, _Verbs(lexicon))


class _Verbs:
    """A lexicon's verbs, less its particles. Each is looked up when it is asked for."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._particles = lexicon, lexicon._slot_words()

    def __contains__(self, word: object) -> bool:
        text = str(word).encode(errors="replace").decode()
        return word not in self._particles and any(self._lexicon._rows(text, "V"))


def verb_list(
    given: str | None, encoding: str | None, known: Container[str] = ()
) -> list[str] | None:
    """From the command line, or a file. A word that is ``known`` only in lower case is taken so."""
    from lfgcore.evaluation.word_lists import listed_words, split_cell

    if given is None:
        return None
    is_path = given == "-" or bool(re.search(r"[/\\]|\.\w+$", given))
    if is_path or (len(given.encode(errors="replace")) < 200 and Path(given).is_file()):
        words = listed_words(given, encoding, known)
    else:
        words = [
            word
            for cell in re.split('[,;"]', unicodedata.normalize("NFC", given))
            for word in split_cell(cell, known)
        ]
    if not words:
        raise InputError(f"{given}: the list has no words")
    return list(
        dict.fromkeys(w.lower() if w not in known and w.lower() in known else w for w in words)
    )
