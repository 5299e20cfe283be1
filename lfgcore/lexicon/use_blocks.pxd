cimport cython
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure
from lfgcore.lexicon.extractor cimport Filler, Use

@cython.final
cdef class UseBlock:
    cdef public object file, folder
    cdef public list sentences
    cdef public dict lines

    @cython.locals(lines=list)
    cpdef add(self, Analysis analysis, list[Use] uses)

@cython.locals(first=Py_ssize_t, last=Py_ssize_t, start=Py_ssize_t, end=Py_ssize_t)
cdef dict _spans(Analysis analysis)
@cython.locals(
    markers=list[FStructure], selected=list[FStructure], heads=list[FStructure],
    low=Py_ssize_t, high=Py_ssize_t, first=Py_ssize_t, last=Py_ssize_t,
)
cdef str _argument(FStructure predicate, Filler filler, dict spans)
