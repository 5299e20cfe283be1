cimport cython
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure, Lexeme
from lfgcore.parsing.obliques.phrases cimport Phrase

@cython.final
cdef class ObliqueClassifier:
    cdef dict _weights, _neighbours
    cdef frozenset _classes
    cdef object _word, _noun, _place, _nearness, _often_after, _company

    @cython.locals(weight=double)
    cdef double _sum(self, list names) except? -1
    @cython.locals(score=double, weight=double)
    cpdef _score_noun(self, tuple noun)
    @cython.locals(found=list[Phrase], whole=FStructure, pred=Lexeme)
    cpdef sort(self, Analysis analysis, votes)
    @cython.locals(score=double)
    cpdef double log_odds(self, Phrase phrase, double vote) except? -1
    cdef _sort(self, FStructure f, list[Phrase] found, double vote)
    @cython.locals(phrase=Phrase)
    cdef _share(self, Analysis analysis, FStructure whole, votes)

cdef _rearrange(FStructure f, list[Phrase] found, list scores)
