cimport cython

from .. cimport _checks
from .._calendar cimport fields, gregorian, periods
from .._calendar.gregorian cimport i64
from .._primitives cimport objects
from .._text cimport iso_reader, iso_shortcut, iso_writer, pattern_writer, reading, steps
from .._zones cimport store, zone
from . cimport amounts, clock, differencing, plain_datetime, stdlib, time, value

@cython.final
cdef class Date(value.Counted):
    pass

@cython.locals(date=Date)
cdef Date _make(i64 days)
cpdef Date from_days(i64 days)
@cython.locals(date=Date)
cpdef i64 days_of(argument, str name) except? -1
cpdef i64 weekday_number(argument) except -1
cdef i64 _nth(n) except 0
cdef Date _shift(Date date, (i64, i64) by)
cdef Date _convert(source)
cdef Date _parse(text)
