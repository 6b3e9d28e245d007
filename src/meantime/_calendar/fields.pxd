from .. cimport _checks
from . cimport gregorian
from .gregorian cimport i64

cpdef i64 days(year, month, day) except? -1
cdef i64 _valid_days(i64 year, i64 month, i64 day) except? -1
cpdef i64 seconds(hour, minute, second) except -1
cdef i64 local(year, month, day, hour, minute, second) except? -1
cdef i64 nanos(nanosecond) except -1
cpdef i64 replace_days(i64 old, year, month, day) except? -1
cdef i64 replace_seconds(i64 old, hour, minute, second) except -1
cdef i64 replace_local(i64 old, year, month, day, hour, minute, second) except? -1
cdef i64 replace_nanos(i64 old, nanosecond) except -1
cpdef i64 shift_days(i64 date, i64 months, i64 days) except? -1
