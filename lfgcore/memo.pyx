"""``memo.py`` for the compiled core, with a quicker way to the keys that were used lately.

Hashing a tuple and comparing its parts takes many calls into Python. So a small table stands in
front of the dictionary, in which a key is found by its address, or by those of its parts.
Where keys are made afresh each time, that table is in the way: try ``memo.get(key)`` first.
"""

import copyreg

cimport cython
from cpython.dict cimport PyDict_GetItemWithError, PyDict_SetItem
from cpython.list cimport PyList_GET_ITEM
from cpython.object cimport PyObject
from cpython.tuple cimport PyTuple_GET_ITEM, PyTuple_GET_SIZE
from libc.stdint cimport uint64_t
from libc.string cimport memcmp

cdef extern from "Python.h":
    int PyUnicode_KIND(object text)
    void *PyUnicode_DATA(object text)
    Py_UCS4 PyUnicode_READ(int kind, void *data, Py_ssize_t at)

cdef object _NO_KEY = object()
cdef Py_ssize_t _MOST_PLACES = 1 << 16
cdef uint64_t _SCATTER = 0x9E3779B97F4A7C15


cdef inline uint64_t _code(key) noexcept:
    if type(key) is not tuple:
        return <size_t><void *>key
    cdef uint64_t code = 0
    for at in range(PyTuple_GET_SIZE(key)):
        code = code * 1_000_003 + <size_t>PyTuple_GET_ITEM(key, at)
    return code


cdef inline bint _is_same(known, key) noexcept:
    if known is key:
        return True
    if type(key) is not tuple or type(known) is not tuple:
        return False
    if PyTuple_GET_SIZE(known) != PyTuple_GET_SIZE(key):
        return False
    for at in range(PyTuple_GET_SIZE(key)):
        if PyTuple_GET_ITEM(known, at) != PyTuple_GET_ITEM(key, at):
            return False
    return True


cdef inline bint _stands_at(known, str text, Py_ssize_t start, Py_ssize_t end) except -1:
    if type(known) is not str or len(<str>known) != end - start:
        return False
    cdef int kind = PyUnicode_KIND(text), own = PyUnicode_KIND(known)
    cdef char *data = <char *>PyUnicode_DATA(text)
    if own == kind:
        return memcmp(PyUnicode_DATA(known), data + start * kind, (end - start) * kind) == 0
    for at in range(end - start):
        if PyUnicode_READ(own, PyUnicode_DATA(known), at) != PyUnicode_READ(kind, data, start + at):
            return False
    return True


cdef class Memo(dict):
    """``memo[key]`` computes a missing value. It empties itself when full, to bound memory."""

    cdef public object compute
    cdef public Py_ssize_t limit
    cdef list _recent  # a key and its value for each place
    cdef Py_ssize_t _places

    def __cinit__(self):
        self._forget(8)

    def __init__(self, compute, Py_ssize_t limit=200_000):
        self.compute = compute
        self.limit = limit

    def __getitem__(self, key):
        cdef uint64_t code = _code(key)
        cdef Py_ssize_t at = self._place(code)
        if _is_same(<object>PyList_GET_ITEM(self._recent, at), key):
            return <object>PyList_GET_ITEM(self._recent, at + 1)
        return self._look_up(key, code)

    # Whatever replaces or removes a value must also empty the table.

    def __setitem__(self, key, value):
        dict.__setitem__(self, key, value)
        self._forget(8)

    def __delitem__(self, key):
        dict.__delitem__(self, key)
        self._forget(8)

    def __ior__(self, other):
        self.update(other)
        return self

    def update(self, *args, **items):
        return self._changed(dict.update, args, items)

    def pop(self, *args):
        return self._changed(dict.pop, args, {})

    def popitem(self):
        return self._changed(dict.popitem, (), {})

    def clear(self):
        return self._changed(dict.clear, (), {})

    def __reduce__(self):
        state = getattr(self, "__dict__", None), {"compute": self.compute, "limit": self.limit}
        return copyreg.__newobj__, (type(self),), state, None, iter(self.items())

    cdef _changed(self, change, tuple args, dict items):
        try:
            return change(self, *args, **items)
        finally:
            self._forget(8)

    def after_each(self, Py_UCS4 mark, text):
        """The value for what follows each ``mark`` in the text, up to the next."""
        cdef str whole = str.__str__(text)  # of a subclass, a plain copy
        cdef Py_ssize_t start = -1, size = len(whole), at, end
        cdef int kind = PyUnicode_KIND(whole)
        cdef void *data = PyUnicode_DATA(whole)
        cdef list found = []
        cdef uint64_t code = 0
        cdef Py_UCS4 letter
        for end in range(size + 1):
            letter = PyUnicode_READ(kind, data, end) if end < size else mark
            if letter != mark:
                code = code * 33 + <uint64_t>letter
                continue
            if start >= 0:
                at = self._place(code)
                if _stands_at(<object>PyList_GET_ITEM(self._recent, at), whole, start, end):
                    found.append(<object>PyList_GET_ITEM(self._recent, at + 1))
                else:
                    found.append(self._look_up(whole[start:end], code))
            start, code = end + 1, 0
        return found

    @cython.final
    cdef inline Py_ssize_t _place(self, uint64_t code) noexcept:
        return 2 * <Py_ssize_t>((code * _SCATTER) >> 40 & (self._places - 1))

    @cython.final
    cdef _look_up(self, key, uint64_t code):
        cdef PyObject *known = PyDict_GetItemWithError(self, key)
        if known:
            value = <object>known
        else:
            if len(self) >= self.limit:
                self.clear()
            value = self.compute(key)
            PyDict_SetItem(self, key, value)
        if 2 * len(self) > self._places and self._places < _MOST_PLACES:
            self._forget(min(4 * self._places, _MOST_PLACES))
        cdef Py_ssize_t at = self._place(code)
        old = self._recent[at], self._recent[at + 1]  # nothing is freed until both are set
        self._recent[at], self._recent[at + 1] = key, value
        return value

    @cython.final
    cdef _forget(self, Py_ssize_t places):
        recent, old = [_NO_KEY] * (2 * places), self._recent
        self._recent, self._places = recent, places
