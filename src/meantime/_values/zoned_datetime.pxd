cimport cython

from .. cimport _checks
from .._calendar cimport fields, gregorian, periods, rounding
from .._calendar.gregorian cimport i64
from .._primitives cimport objects
from .._text cimport iso_reader, iso_shortcut, pattern_writer, reading, rfc2822, steps
from .._zones cimport store, zone
from . cimport amounts, boundaries, clock, date as dates, differencing, instant, moment, offset_datetime
from . cimport plain_datetime, resolving, stdlib, time as times, time_delta, value

cdef dict _ID_DISPLAYS

@cython.final
cdef class ZonedDateTime(moment.LocalMoment):
    cdef readonly zone.Zone _zone

@cython.locals(made=ZonedDateTime)
cdef ZonedDateTime _make(zone.Zone tz, i64 secs, i64 nanos, i64 offset)
cpdef ZonedDateTime at_exact(zone.Zone tz, i64 secs, i64 nanos)
cpdef ZonedDateTime at_local(zone.Zone tz, i64 local, i64 nanos, disambiguation, i64 preferred)
cpdef ZonedDateTime from_reading(reading.Reading r, mismatch, disambiguation)
cdef ZonedDateTime at_offset(zone.Zone tz, i64 local, i64 nanos, i64 offset, bint to_minute, mismatch, policy)
cdef ZonedDateTime _convert(source, mismatch, disambiguation)
cdef ZonedDateTime _at_transition(zone.Zone tz, secs)
cdef ZonedDateTime _shift(ZonedDateTime old, (i64, i64, i64, i64) by, disambiguation)
cdef _measure(ZonedDateTime start, ZonedDateTime end, differencing.Query query)
cdef ZonedDateTime _parse(text, mismatch, disambiguation)
cdef ZonedDateTime _place(reading.Reading r, mismatch, disambiguation)
