# The functions of native.py, which a module that cimports this file has in their place.

from cpython.dict cimport PyDict_Update

cdef inline dict as_dict(mapping):
    return <dict>mapping if isinstance(mapping, dict) else dict(mapping)

cdef inline tuple as_tuple(named):
    return <tuple>named if isinstance(named, tuple) else tuple(named)

cdef inline update(mapping, more):
    PyDict_Update(mapping, more)
