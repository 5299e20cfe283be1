"""When odd input is enough to stop a run: one odd file among many only gets a warning."""

from __future__ import annotations

from lfgcore.errors import InputError

SHARE = 0.2
"""A run stops if this share of its sentences are odd."""


class Odd:
    """It stops a run early once ``sure`` sentences are odd, and they are most of those so far."""

    def __init__(self, sure: int) -> None:
        self._sure = sure
        self._all = self._odd = 0
        self._message = ""

    def add(self, sentences: int, message: str = "", again: bool = False) -> None:
        """With a ``message`` they are odd. With ``again``, they have been added as sound before."""
        self._all += 0 if again else sentences
        if message:
            self._odd += sentences
            self._message = self._message or message
            if self._odd >= self._sure and 2 * self._odd > self._all:
                raise InputError(self._message)

    def finish(self) -> None:
        """Raise an error with the first message, if the odd ones are a real share of all."""
        if self._message and self._odd >= SHARE * self._all:
            raise InputError(self._message)
