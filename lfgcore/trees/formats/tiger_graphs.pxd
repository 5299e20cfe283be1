cimport cython
from lfgcore cimport native
from lfgcore.trees.graphs cimport Graph

cdef int _OTHER, _WORD, _PHRASE, _EDGE, _SECONDARY
cdef int _NAME, _FORM, _LABEL, _LEMMA, _MORPH, _FEATURE

@cython.final
cdef class Item:
    cdef int kind
    cdef str name, form, label, lemma, morph, features

    cdef set(self, int attribute, str value)

@cython.locals(meaning=int, at=Py_ssize_t, parts=list[str], known=dict)
cpdef list plain_items(str text)
@cython.locals(items=list[Item])
cpdef list element_items(sentence)
cpdef to_sentence(list[Item] items)
