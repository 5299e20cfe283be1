cimport cython
from lfgcore.trees.sentence cimport Node

@cython.final
cdef class Links:
    cdef public list shared, parallel, features, unknown

@cython.locals(at=Py_ssize_t)
cpdef Links link(list[Node] nodes, list items, list marked, displacing)
