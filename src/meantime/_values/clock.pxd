from .._calendar.gregorian cimport i64

cdef object _override

cpdef (i64, i64) now()
cdef (i64, i64) _split(i64 nanos) noexcept
