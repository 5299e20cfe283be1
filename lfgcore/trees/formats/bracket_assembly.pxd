cimport cython
from lfgcore.trees.sentence cimport Node

@cython.final
cdef class Phrases:
    cdef object label
    cdef list nodes

    cdef node(self, Py_ssize_t arity)

@cython.final
cdef class Leaf:
    cdef Node node
    cdef Py_ssize_t closes

@cython.locals(leaf=Leaf, phrases=Phrases, above=list, sisters=list, daughters=Py_ssize_t)
cpdef list assemble(list pieces)
