cimport cython

@cython.final
cdef class Shortcuts:
    cdef object _cls, _parse, _fallback, _write
    cdef bint _is_zoned
