from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure

cdef class ParticiplePassive:
    cdef object _form, _auxiliaries, _intransitives, _note
    cdef tuple _unless, _unless_with_subject

    cpdef mark(self, Analysis analysis, FStructure verb)

cdef class RetainedObjects:
    cdef tuple _unless

cdef bint _has_any(FStructure f, tuple attributes) except -1
