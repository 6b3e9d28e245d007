cimport cython

from .. cimport _checks
from .._calendar cimport fields, periods, rounding
from .._calendar.gregorian cimport i64
from .._primitives cimport buffer, objects
from .._text cimport iso_reader, iso_shortcut, iso_writer, reading, rfc2822, steps
from .._zones cimport store
from . cimport amounts, clock, date as dates, differencing, instant, moment, plain_datetime, resolving
from . cimport stdlib, time as times, time_delta, value, zoned_datetime

@cython.final
cdef class OffsetDateTime(moment.LocalMoment):
    pass

@cython.locals(made=OffsetDateTime)
cpdef OffsetDateTime from_parts(i64 secs, i64 nanos, i64 offset)
cdef OffsetDateTime at_local(i64 local, i64 nanos, i64 offset)
cdef OffsetDateTime of_moment(moment.Moment exact, offset)
cdef reading.Reading with_offset(reading.Reading r)
cdef OffsetDateTime _from_reading(reading.Reading r)
cdef OffsetDateTime _convert(source)
cdef int _warn_unless(bint stale_ok) except -1
cdef OffsetDateTime _moved(OffsetDateTime old, i64 local, i64 nanos, bint stale_ok)
cdef OffsetDateTime _shift(OffsetDateTime old, (i64, i64, i64, i64) by, bint stale_ok)
cdef _measure(OffsetDateTime start, OffsetDateTime end, differencing.Query query, bint stale_ok)
cdef OffsetDateTime _parse(text)
cdef str write_iso(moment.Moment exact, unit, bint basic, sep, str key)
