"""A verb's class, reflexive and goal. Trees and dependencies share these passes."""

import re

from lfg_german_tiger import vocabulary
from lfgcore.annotation import Analysis, Auxiliaries, Existentials, Goals, Reflexives
from lfgcore.fstructure import FStructure

_DATIVE_ARTICLE = re.compile(r"(?:d|k?ein|[mds]ein|ihr|unser|eur|dies|jen|jed)e[mr]")


def _is_no_goal(analysis: Analysis, verb: FStructure, phrase: FStructure) -> bool:
    """With the dative, "läuft im Park" says only where."""
    if phrase["pform"] in ("zu", "nach", "aus") or verb.lemma in vocabulary.RESTING:
        return False
    form, *after = (word.lower() for word in analysis.tree.sentence.tokens[phrase.token - 1 :][:2])
    noun = phrase.get("obj", {})
    case = noun.get("case") or noun.get("spec", {}).get("det", {}).get("case")
    is_shown = form.endswith("m") or any(map(_DATIVE_ARTICLE.fullmatch, after))
    return not form.endswith("s") and (is_shown or case == "dat" or "pronominal" in phrase)


PASSES = (
    Auxiliaries(
        modals=vocabulary.MODALS,
        before={"haben": "part inf", "sein": "part zu_inf", "werden": "part inf"},
    ),
    Reflexives(),  # TIGER cannot tell "sich schämen" from "sich waschen"
    Existentials({"geben": "es 's ’s s"}),
    Goals(vocabulary.GOALS, vocabulary.GOALS_WITH_OBJECT, vocabulary.TIMES, unless=_is_no_goal),
)
