from .. cimport _checks
from .._calendar.gregorian cimport i64
from .._text cimport iso_writer
from .._zones cimport zone
from . cimport zoned_datetime

cdef i64 NO_OFFSET
cdef dict _DISAMBIGUATIONS, _MISMATCH_POLICIES

cpdef int check_policy(disambiguation) except -1
cdef (i64, i64) resolve(zone.Zone tz, i64 local, i64 nanos, disambiguation, i64 preferred)
cdef (i64, i64) by_policy(zone.Zone tz, i64 local, i64 nanos, disambiguation, i64 preferred)
cdef (i64, i64) reconcile(zone.Zone tz, i64 local, i64 nanos, i64 offset, bint to_minute, mismatch, disambiguation)
cdef int check_policies(mismatch, disambiguation) except -1
cdef str _local_text(i64 local)
cdef str _name(zone.Zone tz)
cdef str _situation(zone.Zone tz, i64 local, bint skipped)
cdef _unresolved(zone.Zone tz, i64 local, i64 nanos, i64 before, i64 after)
cdef _mismatch(zone.Zone tz, i64 local, i64 offset, i64 before, i64 after)
cdef int warn_if_implicit(zone.Zone tz, i64 local, i64 preferred) except -1
