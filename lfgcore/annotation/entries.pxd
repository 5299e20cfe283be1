cdef class Entry:
    cdef public object symbol, values, pred, index
    cdef public bint listed, trace, overt, marked
