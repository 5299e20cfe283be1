cimport cython
from lfgcore.annotation.engine.plans cimport Plan

@cython.final
cdef class Rule:
    cdef public tuple key
    cdef public object symbol
    cdef public Plan plan
    cdef public list retags

@cython.final
cdef class RuleMaker:
    cdef object _grammar, _rows, _filled, _has
    cdef dict _plans

    @cython.locals(at=Py_ssize_t, members=list)
    cpdef Rule make(self, tuple key)
    cdef Plan _plan(self, head, list annotations, dict hosts)
    cdef _choose(self, tuple offered, daughter, set filled)
