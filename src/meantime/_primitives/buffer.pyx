"""The type behind buffer.pxd."""

cimport cython


@cython.no_gc
@cython.freelist(4)
cdef class Buffer:
    pass
