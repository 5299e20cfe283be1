"""Gold lexicons: what a format's reader gives, and how its frames are compared with ours."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lfgcore.errors import UsageError
from lfgcore.lexicon.frames import OBLIQUES, Frame


class GoldEntry(NamedTuple):
    """One class of one word. With no ``frames`` the class is unknown, which is reported.

    So is a frame with a slot whose function is ``class``; that one also counts as missed.
    """

    lemma: str
    name: str
    """Of the class, as the gold standard writes it."""
    frames: Sequence[Frame]
    frequency: float = 0.0
    """Its count or probability, if the gold standard has any."""
    voice: str = "active"
    pos: str = "V"


class Malformed(NamedTuple):
    """A line of a gold file that cannot be read, and why. It is reported, and skipped."""

    line: int
    cause: str


@dataclass(frozen=True)
class Experiment:
    """One way of comparing. It writes the gold standard's frames and ours in a common form.

    The flags say whether ``obliques`` count, and the words of ``prepositions`` and ``particles``.
    """

    description: str
    obliques: bool = True
    prepositions: bool = False
    particles: bool = False

    def write(self, frame: Frame) -> str | None:
        """None for a frame that the comparison leaves out."""
        words = sorted(slot.word for slot in frame if slot.function in OBLIQUES)
        names = []
        for slot in frame:
            if slot.function not in OBLIQUES:
                names.append(
                    (slot.function, slot.word * (self.particles and slot.function == "part"))
                )
            elif self.obliques:  # two obliques may come in either order
                names.append((slot.function, words.pop(0) * self.prepositions))
        return f"[{','.join(f'{name}:{word}' if word else name for name, word in names)}]"

    def before_filtering(self, counts: dict[str, float]) -> dict[str, float]:
        """A word's frames, after any rule that moves counts between them."""
        return counts

    def after_filtering(self, ours: set[str], gold: set[str]) -> set[str]:
        """Our frames of a word as they are scored, once the gold standard's are known."""
        return ours


EXPERIMENTS = {
    "1": Experiment("no obliques", obliques=False),
    "2": Experiment("obliques, without their prepositions"),
    "2a": Experiment("as 2, with particles", particles=True),
    "3": Experiment("obliques with their prepositions", prepositions=True),
    "3a": Experiment("as 3, with particles", prepositions=True, particles=True),
}


class GoldFormat(ABC):
    """A kind of dictionary for ``evaluate lexicon``, which the hook ``lfg_gold_formats`` offers.

    A subclass sets ``name``, and writes ``recognises`` and ``read``.
    """

    name: str
    names_words: bool = True
    """It gives each preposition and particle, so the experiments that need them can be run."""
    by_head: str = ""
    """A function whose head lemma its experiments need. They find it as that slot's ``word``."""

    @abstractmethod
    def recognises(self, start: str) -> bool:
        """Whether a file that starts so is in this format."""

    @abstractmethod
    def read(self, text: str) -> Iterable[GoldEntry | Malformed]:
        """The entries of one file."""

    def read_named(self, text: str, name: str) -> Iterable[GoldEntry | Malformed]:
        """Override this too if the ``name`` of a file says something of its entries."""
        return self.read(text)

    def experiments(self, mapping: str) -> Mapping[str, Experiment]:
        """By name. ``mapping`` is what the user chose, or ""."""
        if mapping:
            raise UsageError(f"--mapping does not apply to {self.name}")
        return common_experiments(self.names_words)


def common_experiments(names_words: bool) -> dict[str, Experiment]:
    """Those that any dictionary allows. The third needs one that names prepositions."""
    return {name: EXPERIMENTS[name] for name in (EXPERIMENTS if names_words else ("1", "2"))}
