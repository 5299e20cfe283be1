cdef class Coordination:
    cdef public object conjunction
    cdef object _joined, _listed, _unless, _separator, _compounds, _never

    cdef list _members(self, kind, daughters, content)
    cdef dict _hosts(self, daughters, content, list members)
