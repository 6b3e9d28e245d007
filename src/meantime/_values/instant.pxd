cimport cython

from .. cimport _checks
from .._calendar cimport fields, rounding
from .._calendar.gregorian cimport i64
from .._primitives cimport buffer, integers, objects
from .._text cimport iso_reader, iso_shortcut, iso_writer, reading, rfc2822, steps
from .._zones cimport store
from . cimport amounts, clock, moment, offset_datetime, stdlib, time_delta, value, zoned_datetime

@cython.final
cdef class Instant(moment.Moment):
    pass

@cython.locals(instant=Instant)
cpdef Instant from_parts(i64 secs, i64 nanos)
cdef elapsed(moment.Moment start, moment.Moment end)
cdef Instant _plus(Instant instant, time_delta.TimeDelta delta)
cdef Instant _minus(Instant instant, time_delta.TimeDelta delta)
cdef Instant _from_reading(reading.Reading r)
cdef Instant _from_count(i64 count, i64 per_second)
cdef Instant _from_float(double timestamp)
cdef Instant _parse(text)
cdef str _format(Instant instant, unit, bint basic, sep)
