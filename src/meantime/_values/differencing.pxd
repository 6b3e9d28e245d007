cimport cython

from .. cimport _checks
from .._calendar cimport gregorian, rounding
from .._calendar.gregorian cimport i64
from .._zones cimport zone
from . cimport resolving

cdef dict _DATE_UNITS, _UNITS, _TOTAL_UNITS
cdef tuple _UNIT_NANOS
cdef object _BILLION

@cython.final
cdef class Query:
    cdef readonly i64 units, last
    cdef readonly int mode
    cdef object increment
    cdef readonly bint is_total, dates_only, has_calendar, has_clock, has_months

@cython.final
cdef class _Span:
    cdef i64 secs, nanos, offset, end_secs, end_nanos, sign
    cdef zone.Zone tz

@cython.locals(q=Query)
cpdef Query query(total, in_units, mode, increment, bint dates_only)
@cython.locals(unit=i64)
cdef int _read_units(Query q, names) except -1
@cython.locals(span=_Span)
cpdef measure(Query q, i64 secs, i64 nanos, i64 offset, zone.Zone tz, i64 end_secs, i64 end_nanos)
@cython.locals(length=object)
cdef _total(_Span span, i64 unit)
@cython.locals(months=i64, days=i64, unit=i64, count=i64, increment=i64)
cdef list _split(_Span span, Query q, int mode)
cdef list _split_clock(_Span span, Query q, int mode, i64 start, i64 days, list amounts)
cdef i64 _rounded(_Span span, i64 months, i64 days, i64 unit, i64 count, i64 increment, int mode) except -1
cdef (i64, i64, i64, i64) _count(_Span span, i64 months, i64 days, i64 unit, bint with_days)
cdef bint _before_end_date(_Span span, i64 months, i64 days, i64 unit, i64 count) except -1
cdef i64 _local(_Span span, i64 months, i64 days) except? -1
cdef i64 _months_in(i64 unit) noexcept
cdef i64 _days_in(i64 unit) noexcept
cdef i64 _reach(_Span span, i64 months, i64 days, i64 unit, i64 count) except? -1
cdef bint _passes(_Span span, i64 secs) except -1
cdef _distance(_Span span, i64 secs)
cdef _extend_to_end(_Span span, Query q, amounts)
