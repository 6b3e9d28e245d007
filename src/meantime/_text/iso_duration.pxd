cimport cython

from .._calendar.gregorian cimport i64
from .._primitives cimport buffer, scan
from . cimport reading

cdef str _LETTERS

cpdef list read(text, i64 first_unit, i64 last_unit, str remedy)
cdef i64 _component(reading.Reading r, list amounts, bint in_time, i64 previous) except -1
cdef i64 _whole_number(reading.Reading r) except -1
cdef i64 _unit(reading.Reading r, bint in_time) except -1
cdef _spread(digits, unit_seconds, list amounts)
cpdef str write(tuple amounts, bint negative, bint lowercase)
cdef str write_exact(i64 seconds, i64 nanos, bint negative, bint lowercase)
