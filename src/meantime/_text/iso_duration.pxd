from .._calendar.gregorian cimport i64
from .._primitives cimport buffer, scan
from . cimport reading

cdef str _LETTERS, _LOWER_LETTERS
cdef i64 _CAP

cpdef list read_amounts(text, i64 last_unit)
cpdef (i64, i64) read_exact(text, bint with_days)
cdef bint _read(reading.Reading r, list amounts, i64 first_unit, i64 last_unit) except -1
cpdef str not_allowed(i64 unit)
cdef i64 _component(reading.Reading r, list amounts, bint in_time, i64 previous) except -1
cdef i64 _seconds_in(i64 unit) noexcept
cdef i64 _whole_number(reading.Reading r) except -1
cdef i64 _unit(reading.Reading r, bint in_time) except -1
cdef _spread(reading.Reading r, digits, unit_seconds, list amounts)
cpdef str write(tuple amounts, bint negative, bint lowercase)
cdef tuple exact_amounts(i64 seconds, i64 nanos)
