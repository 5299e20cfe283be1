cimport cython
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure, Lexeme

cdef object _LOWER, _NUMBERS, _SETS_OFF, _NOUN_KINDS

@cython.final
cdef class Phrase:
    cdef public FStructure f
    cdef public Py_ssize_t token
    cdef public bint is_oblique
    cdef public tuple word, noun, place
    cdef public list neutral

cpdef list phrases_of(Analysis analysis, FStructure governor, FStructure owner)
cdef FStructure _first(FStructure f)
cdef _add(list found, FStructure f, bint is_oblique)
@cython.locals(distance=Py_ssize_t, pred=Lexeme)
cdef _describe(Analysis analysis, FStructure governor, list[Phrase] found)
@cython.locals(inner=FStructure, head=FStructure)
cdef tuple _noun(Analysis analysis, FStructure phrase, marker, Py_ssize_t at)
@cython.locals(specifier=FStructure, article=FStructure)
cdef _case(FStructure head, list tokens)
cdef _kind(FStructure head, clause)
