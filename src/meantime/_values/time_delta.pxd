cimport cython

from .. cimport _checks
from .._calendar cimport periods, rounding
from .._calendar.gregorian cimport i64
from .._primitives cimport integers, objects
from .._text cimport iso_duration
from . cimport amounts, clock, differencing, stdlib, value

cdef object _BILLION
cdef i64 _LIMIT

@cython.final
cdef class TimeDelta(value.Value):
    cdef readonly i64 _secs
    cdef readonly int _nanos

@cython.locals(delta=TimeDelta)
cpdef TimeDelta from_parts(i64 secs, i64 nanos)
cdef TimeDelta _from_pair((i64, i64) pair)
cpdef TimeDelta from_nanos(nanos)
cdef (i64, i64) split(nanos)
cpdef total_nanos(TimeDelta delta)
@cython.locals(delta=TimeDelta)
cdef (i64, i64) parts(argument, str name)
cpdef i64 as_offset(argument) except? -1
cdef _any_step(unit, increment)
cdef i64 step_of_day(unit, increment, int longest_in_days) except -1
cdef TimeDelta _convert(source, bint days_ok)
cdef TimeDelta _parse(text, bint days_ok)
cdef str _format(TimeDelta delta, bint lowercase)
cdef _measure(TimeDelta delta, query, start, bint days_ok, bint naive_ok, bint stale_ok)
cdef i64 _order(TimeDelta first, TimeDelta second) noexcept
cdef TimeDelta _sum(TimeDelta first, TimeDelta second, i64 sign)
cdef bint _is_number(candidate) except -1
cdef tuple _ratio(number)
cdef TimeDelta _multiply(TimeDelta delta, factor)
cdef _nonzero(divisor)
cdef tuple _amounts(TimeDelta delta)
