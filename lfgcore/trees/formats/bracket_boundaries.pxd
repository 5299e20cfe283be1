cimport cython

@cython.final
cdef class _Lines:
    cdef Py_ssize_t start, indent, depth, _counted
    cdef list held
    cdef bint closed, is_open

    cdef _Lines count(self)
    cdef block(self)

cdef bint _is_inner(str body) except -1
cdef bint _is_one_tree(str text) except -1
