cimport cython

cdef class HeadRules:
    cdef object _searches, _avoid, _never, _ranks

    @cython.locals(rank=Py_ssize_t, rightmost=Py_ssize_t, best=Py_ssize_t)
    cpdef find(self, mother, daughters, among)
