cdef extern from "exact.h":
    double ratio "mt_ratio"(long long first, long long second) except? -1
    long long times "mt_times"(long long number, double factor)
    long long divided "mt_divided"(long long number, double divisor)
    long long mt_divide_lengths(long long secs, long long nanos, long long by_secs, long long by_nanos, long long *rest)

cdef inline (long long, long long) divide_lengths(long long secs, long long nanos, long long by_secs, long long by_nanos) noexcept:
    cdef long long rest = 0, count = mt_divide_lengths(secs, nanos, by_secs, by_nanos, &rest)
    return count, rest
