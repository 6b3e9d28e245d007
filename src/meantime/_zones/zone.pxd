cimport cython

from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64
from .._primitives cimport table

cdef i64 _CYCLE, _NEVER

@cython.final
cdef class Zone:
    cdef readonly str key
    cdef readonly object source
    cdef public object tzinfo
    cdef object _rule, _times, _local_ends
    cdef list _states, _offsets
    cdef i64 _last_end, _horizon, _unrolled_to, _cycle_start

@cython.locals(times=list, local_ends=list)
cdef _append(Zone zone, list changes, start, end)
cdef bint _differ(tuple first, tuple second) except -1
cdef _unroll(Zone zone, i64 seconds)
cdef i64 _bring_within_tables(Zone zone, i64 seconds) except? -1
cpdef i64 offset_at(Zone zone, i64 seconds) except? -1
@cython.locals(before=i64, after=i64)
cpdef (i64, i64) offsets_for_local(Zone zone, i64 local)
cpdef tuple state_at(Zone zone, i64 seconds)
cpdef transition_near(Zone zone, i64 seconds, bint after)
cpdef bint same(Zone first, Zone second) except -1
cdef bint is_steady(Zone zone, i64 seconds) except -1
