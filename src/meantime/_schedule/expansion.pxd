cimport cython

from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64

@cython.final
cdef class Expansion:
    cdef str _frequency
    cdef i64 _interval, _start, _week_start, _slot, _per_day, _first_slot, _first_period
    cdef bint _needs_year
    cdef dict _parts, _days_by_shape, _times_by_phase, _chosen_by_count
    cdef dict _days_by_year_shape, _counts_by_kind
    cdef tuple _months, _positions, _weekdays, _weeks
    cdef list _times, _slot_choices, _week_offsets, _counts_by_day
    cdef object _skip

    @cython.locals(per_day=i64, interval=i64, times_by_phase=dict)
    cdef _count_slots(self, i64 year, i64 phase)
    cdef dict _phases(self)
    cdef list _batches_of(self, list days)
    cdef _period_of(self, i64 day)
    @cython.locals(first=i64, offset=i64)
    cdef list _days_of_period(self, i64 period)
    cdef tuple _days_of_month(self, i64 index)

cdef i64 _shape_of(i64 year) except? -1
cdef i64 _month_of(i64 day) except? -1
