/* The C twin of integers.py. */
#pragma once
#include <Python.h>

#define MT_NO_WORD (1LL << 62)
#define MT_LITERAL(high, middle, low) (((long long)(high) * (1 << 24) + (middle)) * (1 << 24) + (low))

typedef long long mt_int40, mt_int24;

/* For a positive divisor. Flipping every bit of a negative number turns rounding down around. */
static inline long long mt_floor_div(long long number, long long divisor) {
    unsigned long long flip = number < 0 ? ~0ULL : 0;
    return (long long)(flip ^ ((flip ^ (unsigned long long)number) / (unsigned long long)divisor));
}

static inline long long mt_floor_mod(long long number, long long divisor) {
    return (long long)((unsigned long long)number - (unsigned long long)mt_floor_div(number, divisor) * divisor);
}

static long long mt_long_as_word(PyObject *value) {
    int overflow;
    long long number = PyLong_AsLongLongAndOverflow(value, &overflow);
    return overflow || number >= MT_NO_WORD || number <= -MT_NO_WORD ? MT_NO_WORD : number;
}

static inline long long mt_as_word(PyObject *value) {
    if (!PyLong_CheckExact(value))
        return MT_NO_WORD;
#if PY_VERSION_HEX >= 0x030C0000
    if (PyUnstable_Long_IsCompact((PyLongObject *)value))
        return PyUnstable_Long_CompactValue((PyLongObject *)value);
#else
    const digit *digits = ((PyLongObject *)value)->ob_digit;
    if (Py_SIZE(value) == 1)
        return digits[0];
    if (Py_SIZE(value) == 0)
        return 0;
    if (Py_SIZE(value) == -1)
        return -(long long)digits[0];
    if (Py_SIZE(value) == 2)
        return digits[0] | (long long)digits[1] << PyLong_SHIFT;
#endif
    return mt_long_as_word(value);
}
