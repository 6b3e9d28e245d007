cimport cython

from .. cimport _checks
from . cimport gregorian
from .gregorian cimport i64

cdef i64 _YEAR, _QUARTER, _MONTH, _WEEK_MON, _WEEK_SUN
cdef dict _DATE_PERIODS, _PERIODS, _CLOCK_UNITS, _DAY_UNITS, _WEEK_UNITS
cdef object _DAY

cdef i64 named(unit, bint with_clock) except 0
cdef (i64, i64) bounds(i64 local, i64 period) noexcept
cpdef step(unit, increment, int longest_in_days)
cdef i64 dividing_a_day(nanos) except -1
@cython.locals(day=i64)
cdef bint _divides_a_day(i64 nanos) except -1
