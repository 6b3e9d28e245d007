/* The C twin of octets.py. Chars points into a buffer that its user keeps alive and unchanged. */
#pragma once
#include "scan.h"
#include <stdint.h>

static inline int mt_octets_of(PyObject *data, mt_chars *chars) {
    chars->kind = 1;
    if (PyBytes_CheckExact(data)) {
        chars->data = (const Py_UCS1 *)PyBytes_AS_STRING(data);
        chars->length = (int)Py_MIN(PyBytes_GET_SIZE(data), INT_MAX);
        return 0;
    }
    Py_buffer view;
    if (PyObject_GetBuffer(data, &view, PyBUF_SIMPLE) < 0)
        return -1;
    chars->data = (const Py_UCS1 *)view.buf;
    chars->length = (int)Py_MIN(view.len, INT_MAX);
    PyBuffer_Release(&view);
    return 0;
}

MT_INLINE long long mt_octets_size(mt_chars chars) { return chars.length; }

MT_INLINE long long mt_octets_integer(mt_chars chars, long long position, long long count) {
    uint64_t bits = 0;
    MT_UNROLL for (long long i = 0; i < count; i++)
        bits = bits << 8 | chars.data[position + i];
    return count == 4 ? (int32_t)bits : (int64_t)bits;
}
