cimport cython

from ._primitives cimport integers

cdef object _LARGEST

cpdef long long integer(value, str name) except? -1
cdef long long _unusual_integer(value, str name) except? -1
cpdef any_integer(value, str name)
@cython.locals(number=cython.longlong)
cpdef long long within(value, str name, long long low, long long high) except? -1
cpdef positive(value, str name)
cpdef str string(value, str name)
cpdef choice(value, dict options, str name)
cpdef int required(value, str function, str name) except -1
