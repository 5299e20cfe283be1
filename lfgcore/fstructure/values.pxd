cimport cython
from cpython.dict cimport PyDict_GetItemWithError
from lfgcore cimport native

cdef inline size_t id(value):
    return <size_t><void*>value

cdef class Lexeme(str):
    cdef public object lemma, pos, category, key, governs

cdef class FStructure(dict):
    cdef public Py_ssize_t token

    # Compiled code calls this in place of the method of dict, which it would have to look up.
    cdef inline object get(self, name):
        found = PyDict_GetItemWithError(self, name)
        return <object>found if found else None

    @cython.locals(lexeme=Lexeme)
    cdef _lemma(self)
    cpdef list[FStructure] conjuncts(self)
    cpdef list[FStructure] referents(self)
    @cython.locals(f=FStructure)
    cdef list _leaves(self, bint past_pronouns)

@cython.locals(f=FStructure, members=list)
cdef bint _is_flat(value) except -1
cdef _put_on(list stack, value)
cdef _queue_values(FStructure f, list queue, set seen)
cpdef list[FStructure] structures_in(value)
