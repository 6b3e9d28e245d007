/* The C twin of exact.py. Without 128-bit integers, the callers' general code does the work. */
#pragma once
#include <Python.h>
#include <string.h>

#define MT_TOO_LARGE (1LL << 62)
#define MT_SIZE(number) ((number) < 0 ? 0 - (unsigned long long)(number) : (unsigned long long)(number))

/* clang-cl has the type, but Microsoft's runtime cannot divide it. */
#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER)
typedef unsigned __int128 mt_wide;

/* Splits a float's size into a 53-bit integer and a power of two. */
static inline unsigned long long mt_mantissa(double number, int *exponent) {
    unsigned long long bits;
    memcpy(&bits, &number, sizeof bits);
    int biased = (int)(bits >> 52 & 0x7ff);
    *exponent = (biased ? biased : 1) - 1075;
    return (bits & ((1ULL << 52) - 1)) | (unsigned long long)(biased != 0) << 52;
}

static inline long long mt_nearest(mt_wide count, mt_wide rest, mt_wide divisor, int negative) {
    count += 2 * rest + (count & 1) > divisor;
    return count >= MT_TOO_LARGE ? MT_TOO_LARGE : negative ? -(long long)count : (long long)count;
}

static inline long long mt_times(long long number, double factor) {
    int exponent;
    mt_wide product = (mt_wide)MT_SIZE(number) * mt_mantissa(factor, &exponent);
    if (exponent > 0)
        return MT_TOO_LARGE;
    if (exponent < -120)
        return 0;
    mt_wide unit = (mt_wide)1 << -exponent;
    return mt_nearest(product >> -exponent, product & (unit - 1), unit, (number < 0) != (factor < 0));
}

static inline long long mt_divided(long long number, double divisor) {
    int exponent;
    unsigned long long mantissa = mt_mantissa(divisor, &exponent);
    if (exponent > 0 || exponent < -64)
        return MT_TOO_LARGE;
    mt_wide scaled = (mt_wide)MT_SIZE(number) << -exponent, count = scaled / mantissa;
    return mt_nearest(count, scaled - count * mantissa, mantissa, (number < 0) != (divisor < 0));
}

/* Puts the nanoseconds that are left over in `rest`. */
static long long mt_divide_lengths(long long secs, long long nanos, long long by_secs, long long by_nanos, long long *rest) {
    __int128 length = (__int128)secs * 1000000000 + nanos, divisor = (__int128)by_secs * 1000000000 + by_nanos;
    __int128 count = length / divisor, left = length - count * divisor;
    if (left && (left < 0) != (divisor < 0)) {
        count--;
        left += divisor;
    }
    if (count >= MT_TOO_LARGE || count <= -MT_TOO_LARGE || left != (long long)left)
        return MT_TOO_LARGE;
    *rest = (long long)left;
    return (long long)count;
}

static double mt_wide_ratio(long long first, long long second) {
    if (!first)
        return second < 0 ? -0.0 : 0.0;
    /* A quotient of 62 or 63 bits, whose last tells whether there is a rest, rounds as the ratio does. */
    int shift = 62 + __builtin_clzll(MT_SIZE(first)) - __builtin_clzll(MT_SIZE(second));
    mt_wide scaled = (mt_wide)MT_SIZE(first) << shift;
    unsigned long long count = (unsigned long long)(scaled / MT_SIZE(second));
    count |= (mt_wide)count * MT_SIZE(second) != scaled;
    unsigned long long bits = (unsigned long long)(1023 - shift) << 52;
    double scale;
    memcpy(&scale, &bits, sizeof scale);
    return (double)(long long)count * ((first < 0) != (second < 0) ? -scale : scale);
}
#else
#define mt_times(number, factor) MT_TOO_LARGE
#define mt_divided(number, divisor) MT_TOO_LARGE
#define mt_divide_lengths(secs, nanos, by_secs, by_nanos, rest) MT_TOO_LARGE

static double mt_wide_ratio(long long first, long long second) {
    PyObject *left = PyLong_FromLongLong(first), *right = PyLong_FromLongLong(second);
    PyObject *found = left && right ? PyNumber_TrueDivide(left, right) : NULL;
    double result = found ? PyFloat_AsDouble(found) : -1;
    Py_XDECREF(left);
    Py_XDECREF(right);
    Py_XDECREF(found);
    return result;
}
#endif

static inline double mt_ratio(long long first, long long second) {
    if ((MT_SIZE(first) | MT_SIZE(second)) >> 53)
        return mt_wide_ratio(first, second);
    return (double)first / (double)second;
}
