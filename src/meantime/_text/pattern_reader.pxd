cimport cython

from .._calendar.gregorian cimport i64
from .._primitives cimport scan
from . cimport reading, steps

cdef dict _FIELD_NAMES

@cython.final
cdef class _Found:
    cdef i64 year, month, day, hour, minute, second
    cdef i64 year_at, month_at, day_at, hour_at, minute_at, second_at
    cdef dict other

@cython.locals(step=steps.Step, found=_Found)
cpdef reading.Reading read(text, steps.Pattern pattern, int parts)
cdef int _check_readable(steps.Pattern pattern, int parts) except -1
cdef int _literal(reading.Reading r, str literal) except -1
cdef i64 _number(reading.Reading r, steps.Step step) except -1
@cython.locals(rest=str, name=str)
cdef i64 _name(reading.Reading r, steps.Step step) except -1
cdef int _fraction(reading.Reading r, steps.Step step) except -1
cdef bint _more_follows(reading.Reading r, bint after_colon) noexcept
cdef int _offset(reading.Reading r, steps.Step step) except -1
cdef int _numeric_offset(reading.Reading r, steps.Step step) except -1
cdef int _zone(reading.Reading r) except -1
cdef int _keep(_Found found, Py_UCS4 field, i64 number, i64 position) except -1
cdef int _assemble(reading.Reading r, _Found found, int parts) except -1
