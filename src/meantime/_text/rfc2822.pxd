cimport cython

from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64, u32
from .._primitives cimport buffer, scan
from . cimport iso_writer, reading

cdef dict _MONTHS, _WEEKDAYS, _ZONE_HOURS
cdef bytes _MONTH_LIST, _WEEKDAY_LIST
cdef tuple _SHORT_MONTHS, _SHORT_WEEKDAYS

cpdef reading.Reading read(text, bint check_weekday)
cdef int _date(reading.Reading r) except -1
cdef bint _time(reading.Reading r) except -1
cdef int _zone(reading.Reading r, bint has_seconds) except -1
cdef i64 _short_name(reading.Reading r, const char *listed) except -1
cdef i64 _name(reading.Reading r, dict table, str what) except? -1
cdef i64 _skip_blanks(reading.Reading r) except -1
cdef int _skip_comment(reading.Reading r) except -1
@cython.locals(year=u32, seconds=u32)
cdef str write(i64 local, i64 offset, bint as_gmt)
