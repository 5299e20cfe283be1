cimport cython
from libc.stdint cimport uint64_t
from lfgcore cimport native
from lfgcore.fstructure.values cimport FStructure, id

@cython.locals(bit=uint64_t)
cdef uint64_t _bit(value) noexcept

cdef class Solver:
    cdef public object tokens, distributive
    cdef public list clashes, coordinations, holders
    cdef dict _forward, _origins, _indices
    cdef list _retired
    cdef uint64_t _retired_bits

    cpdef find(self, value)
    @cython.final
    cdef bint _is_retired(self, value) except -1
    cpdef index(self, name)
    @cython.locals(token=Py_ssize_t, attributes=tuple)
    cpdef add(self, equation, FStructure up, FStructure down)
    @cython.locals(holder=FStructure, made=FStructure)
    cpdef get(self, f, attributes)
    cpdef unify(self, first, second, attribute=*)
    cpdef settle(self)
    @cython.locals(f=FStructure)
    cpdef resolve(self)
    @cython.locals(seen=uint64_t)
    cdef bint _is_resolved(self, list members) except -1
    cdef _members(self, list members)
    cdef FStructure _structure(self, value, attribute)
    cdef _put(self, target, attribute, value, Py_ssize_t token)
    cdef _origin(self, FStructure f, attribute)
    cdef _unify(self, list pairs)
    cdef _merge(self, FStructure kept, FStructure other, attribute, list pairs)
    cdef _retire(self, value, successor)
    cdef _distribute(self)
