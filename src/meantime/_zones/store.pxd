from .. cimport _checks
from . cimport zone

cdef object _SYSTEM_TZ, _system_tzname, _zone_info
cdef dict _cache, _TIME_MODULE
cdef zone.Zone _system

cpdef zone.Zone get(tz)
cdef zone.Zone loaded(str key)
cdef zone.Zone of_tzinfo(tzinfo)
cdef bint _is_zone_info(value) except -1
cdef str _id_of(tz)
