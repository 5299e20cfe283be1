cimport cython

@cython.locals(chunk=list[tuple], quotes=list[tuple], shown=dict, number=Py_ssize_t)
cpdef fill(db, counts, provenance, bint keys=*)
@cython.locals(values=tuple)
cdef _insert(db, table, rows)
@cython.locals(counted=dict)
cdef str _as_json(dict heads)
