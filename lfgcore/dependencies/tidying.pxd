from lfgcore.dependencies.words cimport Word

cpdef tidy(list[Word] words)
cdef _join_adpositions(Word word, Word noun, list[Word] words)
cdef bint _is_impersonal_passive(Word verb) except -1
cdef _raise(Word helper, Word below, Word main)
cdef bint _is_own_clause(Word word) except -1
