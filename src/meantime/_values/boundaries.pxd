from .._calendar cimport periods, rounding
from .._calendar.gregorian cimport i64
from .._zones cimport zone

cdef object _BILLION

cdef (i64, i64) of_period(zone.Zone tz, i64 secs, i64 offset, i64 period)
cdef (i64, i64) rounded(zone.Zone tz, i64 secs, i64 nanos, i64 offset, i64 step, int mode)
cdef tuple _near_a_jump(zone.Zone tz, now, offset, step)
cdef list _local_starts(local, step)
cdef list _showings(zone.Zone tz, local, step)
