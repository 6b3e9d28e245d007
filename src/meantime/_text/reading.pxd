cimport cython

from .. cimport _checks
from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64
from .._primitives cimport scan

cdef i64 _LONGEST

@cython.final
cdef class Reading:
    cdef readonly str text
    cdef scan.Chars chars
    cdef public i64 position, days, seconds, nanos, offset
    cdef public Py_UCS4 offset_form
    cdef public str zone
    cdef public bint zone_is_critical

@cython.locals(r=Reading)
cpdef Reading start(text)
@cython.locals(text=str)
cpdef str limited(value, str name)
cpdef fault(Reading r, i64 position, str reason)
cpdef expected(Reading r, str what)
cdef bint skip(Reading r, Py_UCS4 wanted) noexcept
cpdef int finish(Reading r) except -1
cpdef i64 digits(Reading r, i64 fewest, i64 most, str name) except -1
cdef _too_few_digits(Reading r, i64 fewest, i64 most, str name)
cdef str word(Reading r)
cpdef int fraction(Reading r, i64 fewest, i64 most) except -1
cpdef int set_date(Reading r, i64 year, i64 month, i64 day, i64 year_at, i64 month_at, i64 day_at) except -1
cpdef int set_ordinal_date(Reading r, i64 year, i64 day, i64 year_at, i64 day_at) except -1
cpdef int set_week_date(Reading r, i64 year, i64 week, i64 day, i64 year_at, i64 week_at, i64 day_at) except -1
cpdef int set_time(Reading r, i64 hour, i64 minute, i64 second, i64 hour_at, i64 minute_at, i64 second_at) except -1
cpdef int set_offset(Reading r, i64 sign_at, i64 hours, i64 minutes, i64 seconds) except -1
cpdef int check(Reading r, i64 number, i64 low, i64 high, str name, i64 position) except -1
cpdef int check_weekday(Reading r, i64 weekday, i64 position, str remedy) except -1
cpdef i64 local(Reading r) except? -1
cpdef i64 exact(Reading r) except? -1
