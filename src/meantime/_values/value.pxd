from .._calendar.gregorian cimport i64
from .._primitives cimport objects
from .._text cimport pattern_reader, patterns, reading, steps

cdef class Value:
    pass

cdef class Patterned(Value):
    pass

cdef class Counted(Patterned):
    cdef readonly i64 _count

cdef reading.Reading read_by_pattern(text, pattern, format, int parts)
cdef i64 _gap(Counted first, Counted second) noexcept
cpdef expect(argument, cls, str name)
