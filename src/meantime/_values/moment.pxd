cimport cython

from .. cimport _checks
from .._calendar cimport gregorian, rounding
from .._calendar.gregorian cimport i64
from .._text cimport pattern_writer, steps
from . cimport value

cdef dict _UNITS_PER_SECOND

cdef class Moment(value.Patterned):
    cdef readonly i64 _secs
    cdef readonly int _nanos, _offset

cdef class LocalMoment(Moment):
    pass

cdef i64 _order(Moment first, Moment second) noexcept
cdef bint both_exact(Moment first, second) except -1
cpdef Moment exact_argument(argument, str name)
cdef i64 days_of(Moment moment) noexcept
cdef i64 seconds_of(Moment moment) noexcept
cdef int fill(Moment moment, i64 secs, i64 nanos, i64 offset) except -1
cdef i64 check_range(i64 secs) except? -1
cdef (i64, i64) rounded(Moment moment, i64 step, int mode)
cdef i64 units_per_second(unit) except -1
@cython.locals(seconds=object)
cdef timestamp(Moment moment, unit)
