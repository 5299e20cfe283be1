cimport cython
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure, Lexeme
from lfgcore.lexicon cimport collocates
from lfgcore.lexicon.extractor cimport Filler, Use

@cython.final
cdef class Tally:
    cdef public long long count, bar
    cdef public dict heads, shown
    cdef public list[tuple] examples
    cdef public object word

    @cython.locals(rank=cython.longlong, theirs=cython.longlong)
    cpdef offer(self, tuple quote)

@cython.final
cdef class Counts:
    cdef public dict tallies
    cdef public set forms, participles
    cdef public long long heads, shown

    @cython.locals(uses=list[Use], tally=Tally, rank=cython.longlong, adverbs=dict, head=FStructure)
    cpdef list add(self, Analysis analysis)
    cdef _add_word(self, Tally tally, Use use, word)
    @cython.locals(heads=dict, count=cython.longlong, pred=Lexeme, best=tuple)
    cdef _add_head(self, Tally tally, Use use, slot, FStructure head, tuple sentence)
