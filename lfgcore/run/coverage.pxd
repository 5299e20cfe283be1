cimport cython
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure

@cython.locals(value=FStructure)
cdef bint _has_overt(FStructure verb, tuple functions) except -1
@cython.locals(verbs=Py_ssize_t, filled=Py_ssize_t, complemented=Py_ssize_t)
cdef _add_verbs(dict counts, dict signs, Analysis analysis)
cdef _add_sentence(dict counts, Analysis analysis)
