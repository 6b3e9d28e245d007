cimport cython

from .. cimport _checks
from .._calendar cimport fields, rounding
from .._calendar.gregorian cimport i64
from .._primitives cimport integers
from . cimport time_delta, value

cdef object _ZERO

cdef (i64, i64) exact(weeks, days, hours, minutes, seconds, millis, micros, ns)
@cython.locals(number=i64)
cdef i64 _amount(small) noexcept
cdef _scaled(amount, unit, str name)
cdef (i64, i64) with_sign(i64 secs, i64 nanos, i64 sign) noexcept
cdef (i64, i64) of_exact_call(i64 sign, delta, weeks, days, hours, minutes, seconds, millis, micros, ns)
cdef warn_of_days(result, weeks, days, bint days_ok)
@cython.locals(month_count=i64, day_count=i64)
cpdef (i64, i64) calendar(years, months, weeks, days)
@cython.locals(month_count=i64, day_count=i64)
cdef (i64, i64) of_date_call(i64 sign, delta, years, months, weeks, days)
cdef (i64, i64, i64, i64) of_call(i64 sign, delta, years, months, weeks, days, hours, minutes, seconds, millis, micros, ns)
cdef bint is_delta(candidate) except -1
@cython.locals(months=i64, days=i64, secs=i64, nanos=i64)
cpdef (i64, i64, i64, i64) of_delta(i64 sign, delta)
cdef i64 shift_local(i64 local, i64 months, i64 days) except? -1
