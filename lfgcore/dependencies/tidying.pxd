cimport cython
from lfgcore.dependencies.words cimport Word

@cython.locals(above=Word, conjuncts=Py_ssize_t)
cpdef tidy(list[Word] words)
cdef bint _has_voice(Word verb) except -1
cdef _subtype(Word word, Word above)
cdef _join_adpositions(Word word, Word noun, list[Word] words)
cdef _raise(Word helper, Word below, Word main)
cdef bint _is_own_clause(Word word) except -1
