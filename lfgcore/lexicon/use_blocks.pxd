cimport cython
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure, Lexeme, structures_in
from lfgcore.lexicon cimport collocates
from lfgcore.lexicon.extractor cimport Filler, Use
from lfgcore.lexicon.use_features cimport Describer, clauses_above

@cython.final
cdef class UseBlock:
    cdef public object origin
    cdef public list sentences
    cdef public dict lines
    cdef Describer _describer
    cdef object _others

    @cython.locals(lines=list, f=FStructure, head=FStructure, pred=Lexeme, adverbs=dict)
    cpdef add(self, Analysis analysis, list[Use] uses)

@cython.locals(first=Py_ssize_t, last=Py_ssize_t, start=Py_ssize_t, end=Py_ssize_t)
cdef dict _spans(Analysis analysis)
cdef str _word(function, FStructure f, Describer describer)
cdef str _other_phrase(str name, FStructure verb, dict spans, Describer describer)
@cython.locals(
    heads=list[FStructure], low=Py_ssize_t, high=Py_ssize_t, first=Py_ssize_t, last=Py_ssize_t
)
cdef str _phrase(
    function, FStructure predicate, FStructure whole, list[FStructure] markers,
    list[FStructure] selected, dict spans, Describer describer,
)
