cimport cython

@cython.final
cdef class FirstSeen:
    cdef readonly Py_ssize_t _places, _used
    cdef object _cells

    @cython.locals(numbers=list, key=cython.longlong)
    cpdef list add(self, keys, first)
    @cython.locals(at=cython.longlong, found=cython.longlong)
    cdef _enter(self, long long key, number)
    @cython.locals(cells=list, at=Py_ssize_t)
    cdef _grow(self)
