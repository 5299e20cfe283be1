cimport cython
from lfgcore cimport native
from lfgcore.annotation.engine.annotator cimport AnnotatedTree
from lfgcore.annotation.engine.plans cimport Plan, Step
from lfgcore.annotation.entries cimport Entry
from lfgcore.fstructure.solver cimport Solver
from lfgcore.fstructure.values cimport FStructure

@cython.final
cdef class Solution:
    cdef public AnnotatedTree tree
    cdef public Solver solver
    cdef public list[FStructure] structures, heads
    cdef public Py_ssize_t catch_all
    cdef public bint all_attached, gapped
    cdef list[FStructure] _made, _loose
    cdef list _deferred

    cpdef remove(self, attribute)
    @cython.locals(entry=Entry, plan=Plan, stack=list[FStructure], f=FStructure, token=Py_ssize_t, top=Py_ssize_t, at=Py_ssize_t)
    cdef _build(self)
    @cython.locals(f=FStructure)
    cdef FStructure _new(self, values, Py_ssize_t token)
    @cython.locals(at=Py_ssize_t)
    cdef FStructure _phrase(self, Plan plan, list[FStructure] stack, Py_ssize_t first)
    @cython.locals(antecedent=Py_ssize_t, trace=Py_ssize_t)
    cdef _unify(self)
    @cython.locals(whole=FStructure, f=FStructure)
    cdef bint _has_gaps(self) except -1
    cdef _fill_gaps(self)

cpdef Solution solve_tree(AnnotatedTree tree)
