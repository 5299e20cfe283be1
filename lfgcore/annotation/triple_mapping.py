"""A grammar's f-structures as the dependency triples of another project."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from lfgcore.annotation.analysis import Analysis


class Triple(NamedTuple):
    """``relation(head, value)``. As in Crouch et al. (2002), positions are not compared."""

    relation: str
    head: str
    value: str
    to_pred: bool
    """The value is a predicate, and no atom."""


@dataclass(frozen=True)
class TripleMapping:
    """Our f-structures in another project's scheme.

    ``convert`` gives the triples of an analysis. If ``relations`` are named, only they are
    compared.
    """

    convert: Callable[[Analysis], Iterable[Triple]]
    relations: frozenset[str] = frozenset()
    """Those that are compared, if not all."""
