cimport cython

from .. cimport _checks
from .._calendar cimport fields, periods, rounding
from .._calendar.gregorian cimport i64
from .._primitives cimport objects
from .._text cimport iso_reader, iso_shortcut, iso_writer, reading, steps
from .._zones cimport store
from . cimport amounts, date as dates, differencing, instant, moment, offset_datetime, resolving
from . cimport stdlib, time as times, time_delta, value, zoned_datetime

@cython.final
cdef class PlainDateTime(moment.LocalMoment):
    pass

@cython.locals(plain=PlainDateTime)
cpdef PlainDateTime from_parts(i64 local, i64 nanos)
cdef i64 on_date(moment.Moment old, new_date) except? -1
cdef (i64, i64) at_time(moment.Moment old, new_time)
cdef PlainDateTime _from_reading(reading.Reading r)
cdef PlainDateTime _convert(source)
cdef PlainDateTime _shift(PlainDateTime plain, (i64, i64, i64, i64) by, bint naive_ok)
cdef _measure(PlainDateTime start, PlainDateTime end, differencing.Query query, bint naive_ok)
cdef PlainDateTime _parse(text)
