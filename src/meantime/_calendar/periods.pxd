from .. cimport _checks
from . cimport gregorian
from .gregorian cimport i64

cdef i64 _YEAR, _QUARTER, _MONTH, _WEEK_MON, _WEEK_SUN
cdef dict _DATE_PERIODS, _PERIODS, _CLOCK_UNITS, _DAY_UNITS, _WEEK_UNITS
cdef i64 _DAY

cdef i64 named(unit, bint with_clock) except 0
cdef (i64, i64) bounds(i64 local, i64 period) noexcept
cpdef i64 unit_nanos(unit, int longest_in_days) except -1
cdef i64 step_of_day(i64 nanos, i64 count) except -1
