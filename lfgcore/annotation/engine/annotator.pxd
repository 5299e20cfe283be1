cimport cython
from lfgcore.annotation.engine.local_trees cimport Rule
from lfgcore.annotation.engine.plans cimport Plan
from lfgcore.annotation.engine.traces cimport Links
from lfgcore.annotation.entries cimport Entry
from lfgcore.trees.sentence cimport Node, Sentence

cdef class AnnotatedTree:
    cdef public Sentence sentence
    cdef public object grammar
    cdef public list items
    cdef public Links links

@cython.final
cdef class _Phrase:
    cdef object symbol, features, tags
    cdef Py_ssize_t arity
    cdef bint marked

cdef class Annotator:
    cdef public object grammar
    cdef object _displacing, _items, _retagged, _rules, _variants, _tags
    cdef dict _unknown

    @cython.locals(node=Node, at=Py_ssize_t)
    cpdef AnnotatedTree annotate(self, Sentence sentence)
    @cython.locals(entry=Entry, phrase=_Phrase, rule=Rule, items=list, top=Py_ssize_t, at=Py_ssize_t)
    cdef list _with_plans(self, list nodes, list found)
    cpdef _item(self, Node node)
    cdef _Phrase _phrase(self, inside, tags, Py_ssize_t arity, bint marked)
    @cython.locals(phrase=_Phrase)
    cpdef _variant(self, tuple key)
    @cython.locals(node=Node, entry=Entry)
    cpdef Entry _entry(self, tuple key)
    cdef _unknown_in(self, Node node)
    @cython.locals(links=Links)
    cdef Links _link(self, list[Node] nodes, list given, list marked)
    @cython.locals(at=Py_ssize_t, daughter=Py_ssize_t, place=Py_ssize_t, before=Rule, rule=Rule)
    cdef _retag(self, list[Node] nodes, list found, list items, Py_ssize_t last)

@cython.locals(entry=Entry, phrase=_Phrase)
cdef bint _is_marked(item) except -1
cdef tuple _local_tree(_Phrase mother, list stack, Py_ssize_t first)
