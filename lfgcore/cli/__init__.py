"""The ``lfg`` command. Modules here parse arguments and print; the work is done below them."""

from lfgcore.cli.application import main

__all__ = ["main"]
