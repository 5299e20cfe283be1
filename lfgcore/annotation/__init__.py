"""What a grammar is written with: matrices, macros and passes. docs/plugins.md is the guide."""

from lfgcore.annotation.analysis import Analysis
from lfgcore.annotation.common_rows import ADJUNCT, COHEAD, OBLIQUE, PARATAXIS, SUBJECT_CONTROL
from lfgcore.annotation.coordination import Coordination
from lfgcore.annotation.engine.annotator import Annotator
from lfgcore.annotation.entries import Entry, Macro
from lfgcore.annotation.grammar import Grammar
from lfgcore.annotation.matrices import Matrix
from lfgcore.annotation.modes import Modes
from lfgcore.annotation.passes.classes import Auxiliaries, Reflexives
from lfgcore.annotation.passes.control import AdjunctControl, Control
from lfgcore.annotation.passes.passives import ParticiplePassive, RetainedObjects
from lfgcore.annotation.passes.selection import Existentials, Goals
from lfgcore.annotation.passes.subjects import ShareSubjects, SilentSubjects
from lfgcore.annotation.tree_rules import LocalTree

__all__ = [
    "ADJUNCT",
    "COHEAD",
    "OBLIQUE",
    "PARATAXIS",
    "SUBJECT_CONTROL",
    "AdjunctControl",
    "Analysis",
    "Annotator",
    "Auxiliaries",
    "Control",
    "Coordination",
    "Entry",
    "Existentials",
    "Goals",
    "Grammar",
    "LocalTree",
    "Macro",
    "Matrix",
    "Modes",
    "ParticiplePassive",
    "Reflexives",
    "RetainedObjects",
    "ShareSubjects",
    "SilentSubjects",
]
