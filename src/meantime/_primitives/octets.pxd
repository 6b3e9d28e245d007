from .scan cimport Chars

cdef extern from "octets.h":
    int mt_octets_of(object data, Chars *chars) except -1
    long long size "mt_octets_size"(Chars chars)
    long long integer "mt_octets_integer"(Chars chars, long long position, long long count)

cdef inline Chars chars_of(object data) except *:
    cdef Chars chars
    mt_octets_of(data, &chars)
    return chars
