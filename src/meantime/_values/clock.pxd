from .._calendar.gregorian cimport i64
from .._primitives cimport integers

cdef object _override

cpdef (i64, i64) now()
cdef (i64, i64) split(i64 nanos) noexcept
