from .. cimport _checks
from .gregorian cimport i64

cdef int _TRUNC, _EXPAND, _FLOOR, _CEIL, _EVEN, _HALF
cdef dict _MODES

cpdef int mode_named(value, str name) except -1
cdef bint expands(int mode, bint negative, i64 past_half, bint odd) noexcept
cdef i64 round_word(i64 number, i64 step, int mode) except -1
cpdef round_size(size, step, int mode, bint negative)
cpdef divide(dividend, divisor)
