cimport cython

@cython.locals(at=Py_ssize_t)
cpdef str lifts_before(str written, str preposition)
@cython.locals(part=str)
cpdef list often_after(str written)
