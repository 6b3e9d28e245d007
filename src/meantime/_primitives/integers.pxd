cdef extern from "integers.h":
    long long as_word "mt_as_word"(object value)
    # For the build, as Cython takes a literal beyond 32 bits for a Python integer.
    long long literal "MT_LITERAL"(int high, int middle, int low)
