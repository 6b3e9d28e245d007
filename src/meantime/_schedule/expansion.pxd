cimport cython

from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64

@cython.final
cdef class Expansion:
    cdef str _frequency
    cdef i64 _interval, _start, _week_start, _slot, _first_period
    cdef bint _needs_year
    cdef dict _parts, _days_by_shape, _times_by_phase, _chosen_by_count
    cdef tuple _months, _positions, _weekdays, _weeks
    cdef list _times, _slot_choices, _week_offsets
    cdef object _skip

    cdef list _batches(self, list days)
    cdef _period_of(self, i64 day)
    @cython.locals(first=i64, offset=i64)
    cdef list _days_of_period(self, i64 period)
    cdef tuple _days_of_month(self, i64 index)

cdef i64 _month_of(i64 day) except? -1
