cimport cython

cdef class Node:
    cdef public object label, word, lemma, morph, cached, cached_by
    cdef public Py_ssize_t arity
    cdef public bint overt

cdef class Sentence:
    cdef public list[Node] nodes
    cdef public list tokens, positions
    cdef public object id

    cpdef list placed(self)

@cython.locals(found=list, at=Py_ssize_t, position=Py_ssize_t, last=Py_ssize_t)
cdef list _in_order(list words, list positions)
cpdef Py_ssize_t subtree_start(list[Node] nodes, Py_ssize_t at) except -1
