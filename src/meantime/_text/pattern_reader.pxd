cimport cython

from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64
from .._primitives cimport scan
from . cimport iso_reader, pattern_writer, reading, steps

cdef dict _FIELD_NAMES

@cython.final
cdef class _Found:
    cdef i64 year, month, day, hour, minute, second
    cdef i64 year_at, month_at, day_at, hour_at, minute_at, second_at
    cdef dict other

@cython.locals(step=steps.Step, found=_Found)
cpdef reading.Reading read(text, steps.Pattern pattern, int parts, i64 base_year)
cdef int _check_readable(steps.Pattern pattern, int parts) except -1
cdef int _literal(reading.Reading r, str literal) except -1
cdef i64 _number(reading.Reading r, steps.Step step) except -1
@cython.locals(candidate=str, name=str, length=i64, candidate_length=i64)
cdef i64 _name(reading.Reading r, steps.Step step) except -1
cdef int _fraction(reading.Reading r, steps.Step step) except -1
cdef bint _more_follows(reading.Reading r, bint after_colon) noexcept
cdef int _offset(reading.Reading r, steps.Step step, bint any_form) except -1
cdef int _numeric_offset(reading.Reading r, steps.Step step) except -1
cdef str _zone_id(reading.Reading r)
cdef int _zone_name(reading.Reading r, bint has_offset, int parts) except -1
cdef int _loose_literal(reading.Reading r, str literal, bint any_spacing) except -1
cdef int _keep(_Found found, Py_UCS4 field, i64 number, i64 position) except -1
cdef int _assemble(reading.Reading r, _Found found, steps.Pattern pattern, int parts, i64 base_year) except -1
cdef int _complete(reading.Reading r, _Found found, steps.Pattern pattern, i64 base_year) except -1
cdef int _date_by_count(reading.Reading r, _Found found) except -1
cdef int _check_agreement(reading.Reading r, _Found found, steps.Pattern pattern) except -1
