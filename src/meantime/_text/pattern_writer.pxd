cimport cython

from .._calendar cimport gregorian
from .._calendar.gregorian cimport i64
from .._primitives cimport buffer, scan
from .._zones cimport zone
from . cimport iso_writer, steps

cdef str write(steps.Pattern pattern, int parts, i64 local, i64 nanos, i64 offset, zone.Zone tz)
@cython.locals(step=steps.Step)
cdef int _follow(buffer.Buffer out, steps.Pattern pattern, i64 local, i64 nanos, i64 offset, zone.Zone tz) except -1
cdef i64 _field_of_week(Py_UCS4 field, i64 days) except -1
cdef i64 field_value(Py_UCS4 field, i64 year, i64 month, i64 day, i64 days, i64 seconds) except -1
cdef int _put_fraction(buffer.Buffer out, steps.Step step, i64 nanos) except -1
cdef int _put_offset(buffer.Buffer out, steps.Step step, i64 offset) except -1
cdef int _put_zone(buffer.Buffer out, steps.Step step, zone.Zone tz, i64 exact) except -1
