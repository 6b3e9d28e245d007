cimport cython

from .. cimport _checks
from .._calendar cimport fields, rounding
from .._calendar.gregorian cimport i64
from .._primitives cimport objects
from .._text cimport iso_reader, iso_writer, pattern_writer, reading, steps
from . cimport amounts, date, plain_datetime, time_delta, value

cdef dict _WRAPS

@cython.final
cdef class Time(value.Counted):
    pass

@cython.locals(time=Time)
cpdef Time from_parts(i64 seconds, i64 nanos)
@cython.locals(time=Time)
cdef i64 nanos_of(argument) except -1
cdef i64 _seconds(Time time) noexcept
cdef i64 _nanos(Time time) noexcept
cdef Time _from_reading(reading.Reading r)
cdef Time _shift(Time time, (i64, i64) by, overflow)
cdef Time _convert(source)
