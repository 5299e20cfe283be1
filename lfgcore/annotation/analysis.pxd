cimport cython
from lfgcore.annotation.engine.annotator cimport AnnotatedTree
from lfgcore.annotation.engine.solving cimport Solution
from lfgcore.fstructure.solver cimport Solver
from lfgcore.fstructure.values cimport FStructure, Lexeme

cdef class Analysis:
    cdef public AnnotatedTree tree
    cdef public Solver solver
    cdef public FStructure root
    cdef public list[FStructure] heads, verbs, predicates, fragments
    cdef public list notes
    cdef public object learned, _rating
    cdef public Py_ssize_t catch_all
    cdef public bint guesses_gaps
    cdef Solution _solution

    @cython.locals(pred=Lexeme)
    cdef _finish(self)
    cpdef list coordinations(self)
    @cython.locals(value=FStructure, found=FStructure)
    cpdef supply(self, FStructure f, function=*)
    cpdef value(self, FStructure f, attribute)
    cpdef structure(self, Py_ssize_t at)
