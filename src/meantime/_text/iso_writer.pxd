cimport cython

from .. cimport _checks
from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64, u32
from .._primitives cimport buffer, scan

cdef i64 _HOUR, _MINUTE, _AUTO
cdef dict _PRECISIONS, _SEPARATORS

cpdef str date(i64 days, bint basic)
cpdef str time(i64 seconds, i64 nanos, unit, bint basic)
cpdef str date_and_time(i64 local, i64 nanos, unit, bint basic, sep)
cdef int put_date_and_time(buffer.Buffer out, i64 local, i64 nanos, unit, bint basic, sep) except -1
cpdef str offset_text(i64 offset)
cdef int put_offset(buffer.Buffer out, i64 offset, bint basic) except -1
cdef i64 to_minute(i64 offset) except? -1
cdef i64 writable_to_minute(i64 offset) except? -1
@cython.locals(year=u32)
cdef int _put_date(buffer.Buffer out, i64 days, bint basic) except -1
@cython.locals(precision=i64)
cdef int _put_time(buffer.Buffer out, i64 seconds, i64 nanos, unit, bint basic) except -1
cdef int _put_clock(buffer.Buffer out, u32 seconds, i64 precision, bint basic) except -1
