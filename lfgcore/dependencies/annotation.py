"""From relations to equations. A relation's subtype is a feature beside it.

``rel`` and ``int`` mark a phrase that is or holds a relative or question word, and ``inf`` an
infinitive. ``completion.py`` sorts the sets ``oblique``, ``marked``, ``selected`` and ``modifier``
into arguments and adjuncts.
"""

from lfgcore.annotation import ADJUNCT, OBLIQUE, PARATAXIS, Coordination, Matrix
from lfgcore.trees import HeadRules

HEADS = HeadRules({"ROOT": "first *", "*": "first *-HD; first *"})
COORDINATION = Coordination(conjunction="", joined={}, listed={"CO": "*"})

_SUBJECT = f"↑subj = ↓ | ↑topic = ↓ | {ADJUNCT}"
_PASSIVE = "↑passive = +"

CLAUSES = [
    Matrix(
        "VP COP AP",
        also={"*-rel-!acl-!ccomp": "↑topicrel = ↓", "*-int-!ccomp": "↑focus = ↓"},
    ),
    Matrix(
        "COP",
        either={
            "*-pred-shared-!inf": "↑xcomp = ↓",  # an enhanced edge gives it the subject
            "*-pred-has_subj-!shared": "↑comp = ↓",
            "*-pred-inf": "↑xcomp = ↓, ↓closed = +",  # "the plan is to wait"
            "*-pred": "↑xcomp = ↓, ↓subj = ↑subj",
            "*-obl-!arg-!sel": ADJUNCT,
        },
    ),
    Matrix(
        "VP",
        also={"*-pass *-agent": _PASSIVE, "*-impers": "↑impersonal = +", "*-pv": "↑pronominal = +"},
    ),
    Matrix(
        "VP AP ADVP",
        head="VERB ADJ ADV",
        either={
            "*-obl-plain": "↓ ∈ ↑oblique",
            "*-obl-arg": "↓ ∈ ↑marked",
            "*-advmod-arg": "↓ ∈ ↑selected",
            "*-obl-mod": "↓ ∈ ↑modifier",
        },
    ),
]

NOUNS = Matrix(
    "NP",
    either={
        "*-acl-!relcl-has_subj-!has_topicrel *-ccomp": f"↑comp = ↓ | {ADJUNCT}",
        "*-acl-!relcl-inf": f"↑xcomp = ↓ | {ADJUNCT}",
    },
)

DEFAULTS = Matrix(
    "*",
    either={
        "*-nsubj *-csubj": _SUBJECT,
        "*-obj": f"↑obj = ↓ | ↑obj2 = ↓ | {ADJUNCT}",
        "*-iobj-theta": f"↑obj_theta = ↓ | {ADJUNCT}",
        "*-iobj": f"↑obj2 = ↓ | ↑obj_theta = ↓ | {ADJUNCT}",
        "*-ccomp *-xcomp-has_subj-!shared": f"↑comp = ↓ | {PARATAXIS}",
        "*-xcomp": f"↑xcomp = ↓ | {ADJUNCT}",
        "*-agent": f"↑oblag = ↓ | {ADJUNCT}",
        "*-arg": OBLIQUE,
        "*-sel": "↓ ∈ ↑selected",
        "*-prt": f"↑part = ↓ | {ADJUNCT}",
        "*-expl-plain-!refl": "↓ ∈ ↑expletive",
        "*-expl-pv *-expl-plain": "↑refl = ↓ | ↓ ∈ ↑clitic",
        "*-expl": "↓ ∈ ↑clitic",
        "*-aux *-cop": "↓ ∈ ↑auxiliary",
        "*-mark *-case": "↓ ∈ ↑marker",
        "*-cc": "↓ ∈ ↑conj",
        "*-poss": f"↑poss = ↓ | {ADJUNCT}",
        "*-det": f"↑spec.det = ↓ | {ADJUNCT}",
        "*-nummod": f"↑spec.quant = ↓ | {ADJUNCT}",
        "*-clf": f"↑classifier = ↓ | {ADJUNCT}",
        "*-acl": "↓ ∈ ↑relmod",
        "*-appos": "↓ ∈ ↑app",
        "*-compound": "↓ ∈ ↑mod",
        "*-flat *-goeswith": "↓ ∈ ↑name",
        "*-fixed": "↓ ∈ ↑fixed",
        "*-dislocated": f"↑topic = ↓ | {ADJUNCT}",
        "*-vocative": "↓ ∈ ↑vocative",
        "*-parataxis *-list": PARATAXIS,
        "*-reparandum": "↓ ∈ ↑repair",
        "*-obl *-nmod *-amod *-advmod *-advcl *-discourse *-orphan *-punct": ADJUNCT,
    },
)

MATRICES = [*CLAUSES, NOUNS, DEFAULTS]
