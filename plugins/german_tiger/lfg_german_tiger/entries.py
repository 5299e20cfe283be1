"""The class and the reflexive of a verb's entry. Trees and dependencies share these passes."""

from lfg_german_tiger import vocabulary
from lfgcore.annotation import Auxiliaries, Reflexives

PASSES = (
    Auxiliaries(
        modals=vocabulary.MODALS,
        before={"haben": "part inf", "sein": "part zu_inf", "werden": "part inf"},
    ),
    Reflexives(),  # TIGER cannot tell "sich schämen" from "sich waschen"
)
