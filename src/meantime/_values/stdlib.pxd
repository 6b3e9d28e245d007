from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64
from .._primitives cimport pydatetime

cdef object _DATE, _DATETIME, _TIMEDELTA, _UTC

cdef bint is_date(candidate) except -1
cdef bint is_datetime(candidate) except -1
cdef bint is_timedelta(candidate) except -1
cdef i64 days_of(date) except? -1
cdef (i64, i64) local_of(when)
cdef (i64, i64) length_of(delta)
cdef (i64, i64) offset_of(when)
cdef i64 whole_offset_of(when) except? -1
cdef to_date(i64 days)
cdef to_datetime(i64 local, i64 nanos, tzinfo, bint fold)
cdef to_timedelta(i64 secs, i64 nanos)
cdef to_timezone(i64 offset)
cdef bint _is_subclass(candidate, cls) except -1
cdef i64 _days_of(date) except? -1
