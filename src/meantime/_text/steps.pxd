cimport cython

from .._calendar.gregorian cimport i64

@cython.final
cdef class Step:
    cdef readonly Py_UCS4 kind, field
    cdef public i64 width, fewest, most, position
    cdef public str text
    cdef public tuple names
    cdef public list choices

@cython.final
cdef class Pattern:
    cdef readonly str text
    cdef readonly list steps
    cdef readonly set fields
    cdef readonly int needs, gives
    cdef public tuple unreadable
    cdef public bint lacks_half_day, is_loose, is_localised

cdef int _part_of(Step step) noexcept
cdef int check_fits(Pattern pattern, int parts) except -1
cpdef str folded(str text)
cdef int warn_if_ambiguous(Pattern pattern) except -1
