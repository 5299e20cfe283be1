cimport cython
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure

cdef class Auxiliaries:
    cdef frozenset _modals, _stranded, _lemmas
    cdef dict _before

    @cython.locals(below=FStructure)
    cdef bint _helps(self, Analysis analysis, FStructure verb) except -1

cdef class Reflexives:
    cdef object _when

    cdef _mark(self, FStructure verb)
