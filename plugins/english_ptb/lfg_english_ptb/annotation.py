"""The context matrices. For each daughter, the first row that matches gives its equations.

Upper-case features are Penn function tags, with every adverbial one (-TMP, -LOC, -DIR, -MNR,
-PRP, -BNF, -EXT, -ADV) read as ADV, and -DTV and -PUT as CLR. Where a tree lacks tags,
``context.py`` has supplied them. Lower-case features are explained in ``features.py``.
``↑gap`` holds a fronted phrase that has no trace, until ``gaps.py`` finds its place.
``↑host`` hands a relative clause the noun that its null operator stands for.
"""

from lfgcore.annotation import ADJUNCT, COHEAD, OBLIQUE, PARATAXIS, SUBJECT_CONTROL, Matrix

OBJECT = f"↑passive, ↑obj2 = ↓ | ↑obj = ↓ | ↑obj2 = ↓ | {ADJUNCT}"
COMP = f"↑xcomp, {ADJUNCT} | ↑comp = ↓ | {ADJUNCT}"
XCOMP = f"↑comp, {ADJUNCT} | ↑xcomp = ↓ | {ADJUNCT}"
# The object controls if there is one: "asked her to go", but "asked to go".
CONTROL = f"↑comp, {ADJUNCT} | ↑obj, ↑xcomp = ↓, ↓subj = ↑obj | {SUBJECT_CONTROL}"
RAISING_TO_OBJECT = f"↑comp, {ADJUNCT} | ↑xcomp = ↓, ↑obj = ↓subj | {COMP}"

VERBAL = "VP SQ SINV S"
SUBORDINATE = "SBAR REL FREE SBARQ"
CLAUSAL = f"S SINV SQ {SUBORDINATE} FRAG RRC PRN"
NOMINAL = "NP NX NML NAC WHNP"
FULL_CLAUSE = "SQ SINV SBARQ FRAG S-finite S-IMP S-SEZ"
ADVERBIAL = "ADVP PP WHPP RB RP SBAR UCP NAC *-ADV"
MINOR = "DT PDT CD QP SYM $ XX IN TO"

ANYWHERE = Matrix(
    "*",
    either={
        "*-moved": "",  # its trace has the function
        "*-exp": "↓ ∈ ↑extraposed",
        "CC-coordinator": "↑ = ↓ | ↓ ∈ ↑conj",
        "CC CONJP": "↓ ∈ ↑conj",
        "PRN": "↓ ∈ ↑parenthetical",
        "*-VOC": "↓ ∈ ↑vocative",
        "POS": COHEAD,
        "AFX": "↓ ∈ ↑affix",
        "INTJ-!quoted UH LST LS CIT META *-ETC": ADJUNCT,
    },
)

WH = [
    # "what you did" is a pronoun that stands for its wh-word
    Matrix(
        "FREE",
        head="∅",
        right={
            "*-wh-linked": f"↑pred = pro, ↑antecedent = ↓, ↑clause.topicrel = ↓ | {ADJUNCT}",
            "*-wh": (
                f"↑pred = pro, ↑antecedent = ↓, ↑clause.topicrel = ↓, ↑clause.gap = ↓ | {ADJUNCT}"
            ),
            "S SINV SQ FRAG": f"↑clause = ↓ | {ADJUNCT}",
        },
    ),
    Matrix(
        "REL",
        left={
            "*-wh-null": f"↑topicrel = ↓, ↓antecedent = ↑host | {ADJUNCT}",
            "*-wh-linked": f"↑topicrel = ↓ | {ADJUNCT}",
            "*-wh": f"↑topicrel = ↓, ↑gap = ↓ | {ADJUNCT}",
        },
    ),
    Matrix(
        CLAUSAL,
        either={
            "*-wh-linked": f"↑focus = ↓ | {ADJUNCT}",
            "*-wh": f"↑focus = ↓, ↑gap = ↓ | {ADJUNCT}",
        },
    ),
]

CLAUSES = [
    Matrix(
        f"{CLAUSAL} X",
        either={"*-SBJ": "↑subj = ↓ | ↑topic = ↓", "*-TPC-linked": f"↑topic = ↓ | {ADJUNCT}"},
        left={
            "*-SBJ": "↑subj = ↓ | ↑topic = ↓",
            "*-quote-linked": f"↑topic = ↓ | {PARATAXIS}",
            "*-quote NP-TPC-!linked-!PRD": f"↑topic = ↓, ↑gap = ↓ | {PARATAXIS}",
            "*-TPC-!PRD-!CLR": f"↑topic = ↓ | {ADJUNCT}",
        },
    ),
    # "after he left": the conjunction is the head, while "that" and "if" only add a feature
    Matrix(SUBORDINATE, head="IN", right={"S SINV SQ SBAR FRAG VP NP ADJP": COMP}),
    Matrix(CLAUSAL, either={"COMP": COHEAD}),
]

AUXILIARIES = [
    Matrix(
        VERBAL,
        head="VB-be VB-get",
        right={
            "VP-en VP-past VB-en VB-past": f"↑xcomp = ↓, ↓subj = ↑subj, ↓passive = + | {ADJUNCT}"
        },
    ),
    Matrix(
        VERBAL,
        head="VB-have HAVE",
        right={"VP VB": f"↑xcomp = ↓, ↓subj = ↑subj, ↓perf = + | {ADJUNCT}"},
    ),
    Matrix(VERBAL, head="VB MD", right={"VB": CONTROL}, either={"VP-!has_subj": CONTROL}),
    Matrix("VP S", either={"TO": COHEAD}),
    Matrix("VP", head="TO", right={"VP": COHEAD}),
]

VERBS = [
    # The trace of a passive's object: the subject already stands in its place.
    Matrix("VP", head="*-en *-past", right={"*-np_trace-empty-!ADV-!PRD": "↑passive = +"}),
    # "left, smiling": with no empty subject to say otherwise, it is the subject who smiles
    Matrix(
        VERBAL,
        head="VB VP",
        either={"S-ADV-nosubj-!CLR-!PRD-!has_subj-!finite": "↓ ∈ ↑adjunct, ↓subj = ↑subj"},
    ),
    # GUM tags the clause of "let him go" as a predicate.
    Matrix("VP", head="VB-!be", right={"S-PRD-overt-!finite": RAISING_TO_OBJECT}),
    Matrix(VERBAL, head="VB-promise", right={"S-nosubj-!ADV-!finite": SUBJECT_CONTROL}),
    Matrix(
        VERBAL,
        either={
            "PP-LGS": f"↑oblag = ↓ | {ADJUNCT}",
            # "the plan is to wait": the subject does not wait
            "S-PRD-open-!finite": f"↑xcomp = ↓ | {ADJUNCT}",
            "SBAR-PRD S-PRD *-PRD-has_subj": COMP,
            "*-PRD": CONTROL,
            "PP-CLR-range": f"↑obl = ↓, ↑obl2 = ↓goal | {OBLIQUE}",
            "PP-CLR WHPP-CLR ADVP-PUT-!particle UCP-CLR": OBLIQUE,
            # "get down to business"
            "ADVP-CLR-particle-has_obl": f"↑part = ↓, ↑obl = ↓obl | {ADJUNCT}",
            "PRT RP ADVP-CLR-particle ADVP-rp-!ADV-!has_obl": f"↑part = ↓ | {ADJUNCT}",
            "*-ADV-!CLR": ADJUNCT,
        },
    ),
    Matrix(
        "VP SQ SINV",
        right={
            "NP-empty-!bound-!ellipsis-!wh_trace": f"↑obj = ↓, ↓pred = pro | {ADJUNCT}",
            "NP NX NML QP FREE NN PRP CD WHNP": OBJECT,
            f"{FULL_CLAUSE} S-empty SBAR-!sub SBAR-CLR INTJ-quoted": COMP,
            "S-nosubj": CONTROL,
            "S-open": XCOMP,
            # "consider him honest", "expect it to rain"
            "S-overt-!NOM": RAISING_TO_OBJECT,
            "S": COMP,
            "ADJP-!has_subj JJ": CONTROL,
        },
    ),
    Matrix(
        f"{VERBAL} {SUBORDINATE} RRC",
        either={
            f"{FULL_CLAUSE}": PARATAXIS,
            f"{ADVERBIAL} {MINOR} S VP NP NN NML FREE ADJP JJ REL WRB": ADJUNCT,
        },
    ),
]

NOUNS = [
    # "20 *RNR* to 30 mm": each phrase has a pronoun for its head, which stands for the raised noun
    Matrix(
        NOMINAL, head="∅", right={"NML-rnr NX-rnr": f"↑pred = pro, ↑antecedent = ↓ | {ADJUNCT}"}
    ),
    Matrix(
        NOMINAL,
        head="NN NX NML CD QP JJ ADJP $ NAC UCP ∅",
        left={
            "DT WDT": f"↑spec.det = ↓ | {ADJUNCT}",
            "CD QP PDT": f"↑spec.quant = ↓ | {ADJUNCT}",
            "PRP$ WP$ NP-poss WHNP-poss": f"↑poss = ↓ | {ADJUNCT}",
        },
    ),
    Matrix(NOMINAL, head="NN *-clausal", right={"SBAR-!sub-!ADV": f"↑comp = ↓ | {ADJUNCT}"}),
    Matrix(
        NOMINAL,
        left={
            "PRP$ WP$ NP-poss WHNP-poss": ADJUNCT,
            "NN NML NX NAC NP PRP": "↓ ∈ ↑mod",
            "S VP FRAG SQ SBARQ FREE WP WHNP": ADJUNCT,
        },
        right={
            "PP-CLR": OBLIQUE,
            "*-ADV": ADJUNCT,
            "VP-rnr RRC-rnr REL-rnr": "↓ ∈ ↑relmod",
            # The unexpressed subject of "the man seen there" stands for the noun.
            "VP-!has_subj RRC-!has_subj": "↓ ∈ ↑relmod, ↓subj.pred = pro, ↓subj.antecedent = ↑",
            "REL-null REL-empty": "↓ ∈ ↑relmod, ↓host = ↑",
            "REL-that REL-for": (
                "↓ ∈ ↑relmod, ↓topicrel.pred = pro, ↓topicrel.antecedent = ↑, ↓gap = ↓topicrel"
            ),
            "REL RRC VP": "↓ ∈ ↑relmod",
            "NP NML NX NN PRP FREE WHNP S-NOM S-TTL": "↓ ∈ ↑app",
            "S-open-!apart-!finite": f"↑xcomp = ↓ | {ADJUNCT}",
            "S-!apart": f"↑comp = ↓ | {ADJUNCT}",
            f"S {FULL_CLAUSE}": "↓ ∈ ↑app",
        },
        either={f"JJ ADJP WHADJP WHADVP WRB WDT {ADVERBIAL} {MINOR}": ADJUNCT},
    ),
]

ADJECTIVES_AND_ADVERBS = [
    Matrix(
        "ADJP WHADJP",
        right={
            "PP-CLR PP-!ADV-!adverbial-!apart-!by": OBLIQUE,
            "PRT": f"↑part = ↓ | {ADJUNCT}",
            "*-ADV *-apart": ADJUNCT,
            # "easy to please"
            "REL-null": f"↑comp = ↓, ↓host = ↑subj | {ADJUNCT}",
            "*-tough": f"↑comp = ↓, ↓gap = ↑subj | {ADJUNCT}",
            "S-nosubj-!finite": SUBJECT_CONTROL,
            "S-open-!finite": XCOMP,
            "S SBAR-!sub": COMP,
            "NP": f"↑obj = ↓ | {ADJUNCT}",
        },
    ),
    Matrix("ADVP WHADVP", right={"PP-CLR PP-!ADV-!adverbial-!apart": OBLIQUE}),
    Matrix(
        "ADJP WHADJP ADVP WHADVP QP PRT CONJP INTJ LST",
        either={f"{ADVERBIAL} {MINOR} JJ ADJP NN NML NP PRP$ WRB WHADVP WHNP REL FREE S": ADJUNCT},
    ),
]

PREPOSITIONS = [
    # "from here to there"
    Matrix("PP", head="PP-from", right={"PP-goal": f"↑goal = ↓ | {ADJUNCT}"}),
    Matrix(
        "PP WHPP",
        head="IN RB JJ SYM UH XX CC",
        left={"IN JJ RB-prep": "↓ ∈ ↑affix"},  # "because of", "such as"
        right={
            "PP WHPP": f"↑obj, {ADJUNCT} | {OBLIQUE}",
            "NP-empty-!bound-!ellipsis-!wh_trace": f"↑obj = ↓, ↓pred = pro | {ADJUNCT}",
            "RB ADVP-apart": ADJUNCT,
            "*-!ADV NP ADVP": f"↑obj = ↓ | {ADJUNCT}",
        },
    ),
    Matrix("PP WHPP", either={f"{ADVERBIAL} {MINOR} NP NML NN ADJP JJ S": ADJUNCT}),
]

FRAGMENTS = Matrix(
    "FRAG PRN X CIT TITLE HEADING CAPTION UCP META",
    right={"NP NML NN": "↓ ∈ ↑app"},
    left={"NP NML NN": "↓ ∈ ↑mod"},
    either={f"{ADVERBIAL} {MINOR} ADJP JJ": ADJUNCT, f"S VP {FULL_CLAUSE}": PARATAXIS},
)

MATRICES = [
    ANYWHERE,
    *WH,
    *CLAUSES,
    *AUXILIARIES,
    *VERBS,
    *NOUNS,
    *ADJECTIVES_AND_ADVERBS,
    *PREPOSITIONS,
    FRAGMENTS,
]
