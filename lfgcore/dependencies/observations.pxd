cimport cython
from lfgcore.trees.sentence cimport Node, Sentence

@cython.final
cdef class _Phrase:
    cdef object relation, subtype, adposition, marker, noun
    cdef Node head
    cdef Py_ssize_t position

@cython.locals(at=Py_ssize_t, node=Node, phrase=_Phrase, stack=list)
cpdef list observations(Sentence sentence)
@cython.locals(head=_Phrase, inner=_Phrase)
cdef _Phrase _joined(category, list daughters, list found)
cdef _Phrase _first(list[_Phrase] daughters, name)
cdef _observe(_Phrase head, list[_Phrase] daughters, bint is_predicate, list found)
@cython.locals(daughter=_Phrase, own=dict, names=set, subtypes=set)
cdef _observe_verb(_Phrase verb, list[_Phrase] daughters, list found)
