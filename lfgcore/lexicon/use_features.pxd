cimport cython
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure, structures_in

@cython.final
cdef class Describer:
    cdef frozenset _negation, _definite, _future, _conditional, _perfect, _progressive
    cdef dict _pronouns, _aspects
    cdef str _bare

    @cython.locals(group=list[FStructure], top=FStructure, owner=FStructure, finite=FStructure)
    cpdef str verb(self, Analysis analysis, FStructure f, dict above)
    @cython.locals(below=FStructure, is_perfect=bint, is_progressive=bint)
    cdef tuple _inflection(self, list[FStructure] group, FStructure finite)
    @cython.locals(word=FStructure)
    cdef str _marked_aspect(self, list[FStructure] group)
    @cython.locals(subject=FStructure)
    cdef str _person(self, FStructure f, FStructure finite)
    cdef str _person_of(self, FStructure head)
    cdef bint _is_negated(self, list[FStructure] group) except -1
    @cython.locals(head=FStructure, determiner=FStructure)
    cpdef str argument(self, list[FStructure] heads)

@cython.locals(owner=FStructure, verbs=set)
cpdef dict clauses_above(Analysis analysis)
cdef FStructure _determiner(FStructure noun)
@cython.locals(tokens=list, last=list)
cdef bint _ends_in_a_question(Analysis analysis, FStructure verb) except -1
@cython.locals(subject=FStructure)
cdef bint _is_bare_command(FStructure verb) except -1
