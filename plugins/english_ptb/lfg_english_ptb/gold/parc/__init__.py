"""Our f-structures in the scheme of the PARC 700 Dependency Bank.

``graph`` gives each word PARC's names for its functions and features. The other modules then
change the analyses on which the two schemes differ. The relations compared are those of O'Donovan
(2006), Table 4.2.
"""

from __future__ import annotations

from collections.abc import Iterator

from lfg_english_ptb.gold.parc import clauses, names, nominals
from lfg_english_ptb.gold.parc.graph import graph, reachable
from lfgcore.annotation import Analysis
from lfgcore.evaluation import Triple, TripleMapping

_RELATIONS = """
    adegree adjunct aquant comp conj coord_form det_form focus_int mod num number number_type obj
    obj_theta obl obl_ag obl_compar passive pcase perf poss precoord_form prog pron_form pron_int
    pron_rel proper prt_form quant stmt_type subj subord_form tense topic_rel xcomp
""".split()


def _convert(analysis: Analysis) -> Iterator[Triple]:
    roots = graph(analysis)
    for change in (*names.CHANGES, *nominals.CHANGES, *clauses.CHANGES):
        for word in reachable(roots):
            change(word)
    for word in reachable(roots):
        yield from (Triple(name, word.name, atom, False) for name, atom in word.atoms.items())
        yield from (Triple(name, word.name, value.name, True) for name, value in word.edges)


PARC = TripleMapping(_convert, frozenset(_RELATIONS))
