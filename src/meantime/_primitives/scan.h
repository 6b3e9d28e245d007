/* The C twin of scan.py. */
#pragma once
#include <Python.h>
#include <string.h>

#ifndef Py_ALWAYS_INLINE /* before CPython 3.11 */
#define Py_ALWAYS_INLINE
#endif

static inline Py_ALWAYS_INLINE Py_UCS4 mt_char_at(PyObject *text, long long position) {
    if ((unsigned long long)position >= (unsigned long long)PyUnicode_GET_LENGTH(text))
        return 0;
    if (PyUnicode_IS_COMPACT_ASCII(text))
        return ((const Py_UCS1 *)((PyASCIIObject *)text + 1))[position];
    return PyUnicode_READ(PyUnicode_KIND(text), PyUnicode_DATA(text), position);
}

static inline Py_ALWAYS_INLINE long long mt_shaped(PyObject *text, long long position, const char *shape) {
    long long value = 0, length = (long long)strlen(shape);
    for (long long i = 0; i < length; i++) {
        Py_UCS4 c = mt_char_at(text, position + i);
        if (shape[i] == '0' ? c - '0' > 9 : c != (Py_UCS4)shape[i])
            return -1;
        if (shape[i] == '0')
            value = value * 10 + (c - '0');
    }
    return value;
}

static inline long long mt_count_digits(PyObject *text, long long position) {
    long long end = position;
    while (mt_char_at(text, end) - '0' <= 9)
        end++;
    return end - position;
}

static inline long long mt_number(PyObject *text, long long position, long long most, long long *count) {
    long long value = 0, read = 0;
    for (Py_UCS4 digit; read < most && (digit = mt_char_at(text, position + read) - '0') <= 9; read++)
        value = value * 10 + digit;
    *count = read;
    return value;
}

static inline long long mt_count_letters(PyObject *text, long long position) {
    long long end = position;
    while ((mt_char_at(text, end) | 0x20) - 'a' < 26)
        end++;
    return end - position;
}

static inline long long mt_power_of_ten(long long exponent) {
    static const int powers[] = {
        1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000};
    return powers[exponent];
}

static inline long long mt_find(PyObject *text, long long position, Py_UCS4 wanted) {
    for (; position < PyUnicode_GET_LENGTH(text); position++)
        if (mt_char_at(text, position) == wanted)
            return position;
    return -1;
}

static inline Py_ALWAYS_INLINE long long mt_abbreviation(PyObject *text, long long position, const char *names) {
    char wanted[4] = "    ";
    for (int i = 0; i < 3; i++)
        wanted[i] = (char)(mt_char_at(text, position + i) | 0x20);
    long long found = 0, count = (long long)strlen(names) / 4;
    for (long long i = 0; i < count; i++)
        found += (memcmp(names + 4 * i, wanted, 4) == 0) * (i + 1);
    return found;
}
