cimport cython
from lfgcore cimport native
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure, Lexeme

cdef tuple _READ
cdef int _FUNCTIONS, _MARKED
cdef object _BITS, _WORD_KEYS, _SLOT_KEYS, _JOINED

@cython.final
cdef class Filler:
    cdef public object function, slot, key
    cdef public list[FStructure] heads, selected

    cpdef tuple tokens(self)

@cython.final
cdef class Use:
    cdef public FStructure f
    cdef public object key
    cdef public list[Filler] fillers

    cpdef tuple arguments(self)

@cython.locals(use=Use)
cdef Use _use(FStructure f, key, list fillers)
@cython.locals(filler=Filler)
cdef Filler _filler(function, word, key, list heads)
@cython.locals(attributes=int, bit=int)
cpdef list uses(Analysis analysis)
@cython.locals(pred=Lexeme)
cdef _word_key(FStructure f, int attributes)
@cython.locals(at=int, value=FStructure, options=dict)
cdef _add_uses(list found, Analysis analysis, FStructure f, word, int functions)
cdef _form_key(key, list[Filler] fillers)
cdef Filler _plain(Analysis analysis, FStructure f, function, FStructure value, list heads)
@cython.locals(pred=Lexeme)
cdef _category(FStructure f)
cdef _controller(FStructure f, FStructure xcomp)
@cython.locals(inner=FStructure, filler=Filler)
cdef list _marked(function, list[FStructure] heads, grammar)
