"""The subtypes that UD's treebanks use, and what each means for a frame."""

from __future__ import annotations

from functools import cache

from lfgcore.dependencies.relations import relation

SAME_AS = {
    "obl:pmod": "obl:sel",  # a prepositional object
    "obl:lvc": "obl:sel",
    "obl:obj": "obl:sel",
    "obl:iobj": "iobj",
    "obl:lmod": "obl",  # a verb may need its place
    "obl:loc": "obl",
    "obl:goal": "obl",
    "obj:periph": "obj",
    "compound:preverb": "compound:prt",
    "expl:subj": "expl",
    "mark:prt": "mark",  # a particle of the clause, and not of its verb
    "parataxis:obj": "ccomp",
    "parataxis:nsubj": "csubj",
    "parataxis:rep": "ccomp",
}
"""These are only other names for a relation that the grammar has."""

ADJUNCT_OBLIQUES = frozenset(
    """
    advmod cau cmp cmpr comp depict float freq grad manner mcl mod npmod orphan own pronmod sentcon
    subj tcl tmod unmarked
""".split()
)
"""An ``obl`` with one of these is never an argument."""

_READ = {
    "obl": "agent arg patient prep sel",
    "nsubj csubj aux": "pass",
    "nsubj csubj": "outer",
    "obj iobj nmod": "agent",
    "iobj": "theta",
    "aux": "caus",
    "expl": "comp double impers pass poss pv",
    "compound": "lvc prt",
    "nmod advmod": "arg",
    "nmod det": "poss",
    "acl advcl": "relcl",
    "parataxis": "insert",
}
"""By relation, the subtypes that have a meaning of their own."""

_AS_MAIN = {
    "nsubj csubj": "aff bfoc caus cleft cop ifoc lfoc lvc nc obj periph xsubj",
    "obj iobj": "advmod advneg appl cau caus lvc obl patient",
    "ccomp xcomp": "cleft ds obj pmod pred reported result sp speech subj",
    "advcl acl": "adv appos attr cleft cmp cond coverb eval inf lcl lto mcl part pred sp svc tcl",
    "advmod": "adj cau cmp comp deg det df emph eval foc freq lfrom lmod lmp locy lto mmod mode "
    "neg obl que tfrom tlocy tmod to tto",
    "aux": "aspect clitic cnd ex imp nec neg opt part pot q tense",
    "cop": "expl locat own",
    "nmod": "appos att attr bahuv cau cmp comp desc flat gen gobj gsubj lmod name npmod obj "
    "obl part pred prep prp range redup relat subj tmod unmarked",
    "amod det nummod": "att attlvc cmp entity flat gov numgov nummod pmod predet",
    "case mark": "acc adv aspect dec det gen loc obl plur pred pref prt q rel relcl suff voc",
    "compound": "a adj affix dir ext nn quant redup smixut svc vo vv",
    "flat": "abs date foreign gov name num range title vv",
    "cc conj": "expl extend nc preconj svc",
    "discourse vocative": "emo filler intj mention sp",
    "dislocated dep": "cleft comp csubj nsubj obj subj",
    "parataxis": "appos conj coord deletion discourse dislocated hashtag newsent parenth restart",
}
"""Those that only say more about the construction, and give the function of their main type."""

_KNOWN = {
    f"{base}:{subtype}"
    for table in (_READ, _AS_MAIN)
    for bases, subtypes in table.items()
    for base in bases.split()
    for subtype in subtypes.split()
} | {*SAME_AS, *(f"obl:{subtype}" for subtype in ADJUNCT_OBLIQUES)}


@cache
def is_unknown(deprel: str) -> bool:
    """Whether it has a subtype that is not listed here, and so behaves as its main type."""
    base, subtype = relation(deprel)
    return bool(subtype) and f"{base}:{subtype}" not in _KNOWN
