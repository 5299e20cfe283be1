cimport cython
from lfgcore.trees.sentence cimport Node, Sentence

@cython.final
cdef class Vertex:
    cdef object name, category, word, lemma, morph, edge, index
    cdef Py_ssize_t position
    cdef bint placed
    cdef Vertex mother
    cdef list[Vertex] children

cdef class Graph:
    cdef dict _vertices
    cdef list[Vertex] _words, _traces
    cdef Py_ssize_t _indices

    cpdef add_phrase(self, name, category)
    cdef Vertex _add(self, name, category)
    cpdef add_word(self, name, word, tag, lemma=*, morph=*)
    cpdef bint is_word(self, name) except -1
    cdef Vertex _vertex(self, name)
    cpdef add_edge(self, mother, label, daughter)
    cpdef add_secondary(self, mother, label, daughter)
    @cython.locals(vertex=Vertex, mother=Vertex, v=Vertex)
    cpdef Sentence sentence(self, name=*)
    @cython.locals(vertex=Vertex)
    cdef _on_cycle(self, list reached)
