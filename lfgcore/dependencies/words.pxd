cimport cython

cdef class Word:
    cdef public Py_ssize_t number
    cdef public object form, lemma, upos, xpos, features, deprel, base, subtype
    cdef public Word governor
    cdef public list[Word] dependents
    cdef public object _enhanced, _nominal, _top
    cdef public list _shared

    cpdef feature(self, name)
    cpdef relabel(self, deprel)
    cpdef attach(self, Word governor, deprel=*)
    cpdef _category(self)

@cython.locals(order=list[Word])
cpdef list bottom_up(list[Word] words)
