"""F-structures, the equations that describe them, and the solver."""

from lfgcore.fstructure.clashes import Clash
from lfgcore.fstructure.equations import Equation, parse_equations
from lfgcore.fstructure.solver import Solver, solve
from lfgcore.fstructure.values import GOVERNABLE, FStructure, Pred, walk
from lfgcore.fstructure.wellformedness import Violation, violations

__all__ = [
    "GOVERNABLE",
    "Clash",
    "Equation",
    "FStructure",
    "Pred",
    "Solver",
    "Violation",
    "parse_equations",
    "solve",
    "violations",
    "walk",
]
