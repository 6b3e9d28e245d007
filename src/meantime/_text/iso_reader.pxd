cimport cython

from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64
from .._primitives cimport scan
from . cimport reading

cpdef reading.Reading date(text)
cpdef reading.Reading week_date(text)
cpdef reading.Reading time(text)
cpdef reading.Reading plain(text)
cpdef reading.Reading with_offset(text, bint keeps_local_date)
cpdef reading.Reading zoned(text)
cpdef reading.Reading year_month(text)
cpdef reading.Reading month_day(text)
cdef reading.Reading _date_and_time(text)
cdef bint _at_time_separator(reading.Reading r) noexcept
cdef int _date(reading.Reading r) except -1
cdef i64 _year(reading.Reading r) except? -1
cdef (i64, i64, i64) _clock(reading.Reading r, bint is_offset)
cdef bint _time(reading.Reading r) except -1
cdef bint offset(reading.Reading r) except -1
cdef int _refuse_offset(reading.Reading r) except -1
cdef reading.Reading _end_without_zone(reading.Reading r, bint has_date)
@cython.locals(content=str, has_calendar=bint, any_critical=bint)
cdef int _suffixes(reading.Reading r, bint has_date) except -1
cdef bint _tag(reading.Reading r, content, bint critical, bint calendar_matters) except -1
