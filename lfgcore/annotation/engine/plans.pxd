cimport cython

@cython.final
cdef class Step:
    cdef public Py_ssize_t at, host
    cdef public object equation, attribute
    cdef public bint member

@cython.final
cdef class Plan:
    cdef public Py_ssize_t head, arity, catch_all
    cdef public list[Step] direct, others
    cdef public list annotations, loose
    cdef public dict hosts
    cdef public bint coordinates, special
