from .. cimport _checks
from .._calendar.gregorian cimport i64
from .._primitives cimport objects
from .._text cimport pattern_reader, patterns, reading, steps
from . cimport clock

cdef class Immutable:
    pass

cdef class Value(Immutable):
    pass

cdef class Itemized(Value):
    pass

cdef class Patterned(Value):
    pass

cdef class Counted(Patterned):
    cdef readonly i64 _count

cdef steps.Pattern pattern_of(pattern, format, locale)
cdef reading.Reading by_pattern(text, steps.Pattern compiled, base_year, int parts)
cdef reading.Reading by_strptime(text, format, int parts)
cdef reading.Reading leniently(text, order, base_year, int parts)
cdef i64 _base_year(argument) except -1
cdef i64 _gap(Counted first, Counted second) noexcept
cpdef expect(argument, cls, str name)
cpdef bint is_date_delta(candidate) except -1
