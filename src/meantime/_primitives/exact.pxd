cdef extern from "exact.h":
    double ratio "mt_ratio"(long long first, long long second) except? -1
    long long times "mt_times"(long long number, double factor)
    long long divided "mt_divided"(long long number, double divisor)
