cimport cython
from lfgcore.dependencies.words cimport Word

@cython.locals(words=list[Word], line=str, row=list[str], offset=Py_ssize_t, word=Word, at=Py_ssize_t)
cpdef tuple read_words(str text)
@cython.locals(word=Word, head=str)
cdef Word _word(list[str] row, Py_ssize_t number, Py_ssize_t offset)
