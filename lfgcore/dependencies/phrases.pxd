cimport cython
from lfgcore.dependencies.words cimport Word
from lfgcore.trees.graphs cimport Graph

cdef int _WORD, _PP, _CLAUSE

cpdef share_by_enhanced_edges(list[Word] words)
@cython.locals(word=Word, head=Word)
cpdef to_phrases(list[Word] words, name)
cdef bint _dominates(Word above, Word word) except -1
cdef _note_enhanced(Word word, list[Word] words)
cdef int _layer_of_conjunct(Word conjunct, Word head) except -1
cdef bint _is_of_the_copula(base, subtype, Py_ssize_t number, Word word, Word copula) except -1
@cython.locals(copula=Word, case=Word)
cdef _project(Graph graph, Word word, list traces)
cdef _phrase(Graph graph, Word word, category, head, list[Word] dependents)
cdef _coordinate(Graph graph, Word word, list conjuncts)
