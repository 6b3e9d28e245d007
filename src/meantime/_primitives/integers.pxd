cdef extern from "integers.h":
    long long as_word "mt_as_word"(object value)
    # For the build, as Cython takes a literal beyond 32 bits for a Python integer.
    long long literal "MT_LITERAL"(int high, int middle, int low)
    long long shared_offset "(long long)"(long long offset)
    ctypedef long long Int40 "mt_int40"
    ctypedef long long Int24 "mt_int24"

cdef inline (long long, long long, long long) as_words(object first, object second, object third) noexcept:
    return as_word(first), as_word(second), as_word(third)
