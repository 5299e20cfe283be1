"""The task of ``annotate``: some text for each sentence."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from lfgcore.analysing.analyser import Outcome


class Rendering:
    """The text for each sentence, in order. Whoever prints it takes it out of ``texts``."""

    def __init__(self, render: Callable[[Outcome], Any]) -> None:
        self._render = render
        self.texts: list[Any] = []

    def add(self, outcome: Outcome) -> None:
        self.texts.append(self._render(outcome))

    def merge(self, other: Rendering) -> None:
        self.texts += other.texts
