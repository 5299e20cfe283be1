cimport cython
from lfgcore.annotation.analysis cimport Analysis
from lfgcore.fstructure.values cimport FStructure, Lexeme, structures_in

@cython.locals(pred=Lexeme, found=dict)
cpdef dict adverbs(Analysis analysis)
@cython.locals(below=FStructure)
cdef FStructure _main_verb(FStructure f)
@cython.locals(noun=FStructure, verb=FStructure, f=FStructure, fronted=FStructure)
cpdef FStructure meant(Analysis analysis, FStructure head)
cpdef str kind(FStructure head)
