"""The class and the reflexive of a verb's entry. Trees and dependencies share these passes."""

from __future__ import annotations

from lfgcore.annotation import Auxiliaries, Reflexives
from lfgcore.fstructure import FStructure


def _is_pronominal(verb: FStructure, pronoun: FStructure) -> bool:
    """The treebank tells these from the *se* that is an object, a passive or an impersonal."""
    if "pronominal" not in verb or all(pronoun is not f for f in verb.get("clitic", ())):
        return False
    return not str(pronoun.get("pron_form", "")).startswith("l")


PASSES = (
    Auxiliaries(
        before={
            "ser": "part",
            "estar": "part ger",
            "ir": "a_inf",
            "poder": "inf",
            "deber": "inf de_inf",
            "soler": "inf",
        }
    ),
    Reflexives(when=_is_pronominal),
)
