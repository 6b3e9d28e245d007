cimport cython

from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64, u32
from .._primitives cimport scan

cdef i64 UNUSUAL, NO_OFFSET, UTC

cdef i64 date(text) except? -1
@cython.locals(digits=u32, nanos=i64, end=i64)
cdef (i64, i64, i64, i64) date_and_time(text) noexcept
cdef str bracketed(str text, i64 left)
@cython.locals(digits=u32)
cdef i64 _days(scan.Chars chars) noexcept
cdef (i64, i64) _offset(scan.Chars chars, i64 start) noexcept
