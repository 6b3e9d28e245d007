/* The C twin of words.py. A view is contiguous, but another library's need not be aligned. */
#pragma once
#include <Python.h>
#include <stdint.h>
#include <string.h>

static inline long long mt_words_item(PyObject *view, long long index) {
    const Py_buffer *buffer = PyMemoryView_GET_BUFFER(view);
    const unsigned char *bytes = (const unsigned char *)buffer->buf;
    if (buffer->itemsize == 8) {
        int64_t number;
        memcpy(&number, bytes + index * 8, 8);
        return number;
    }
    if (buffer->itemsize == 4) {
        int32_t number;
        memcpy(&number, bytes + index * 4, 4);
        return number;
    }
    return bytes[index];
}

static inline void mt_words_store(PyObject *view, long long index, long long number) {
    const Py_buffer *buffer = PyMemoryView_GET_BUFFER(view);
    unsigned char *bytes = (unsigned char *)buffer->buf;
    int64_t wide = number;
    int32_t narrow = (int32_t)number;
    if (buffer->itemsize == 8)
        memcpy(bytes + index * 8, &wide, 8);
    else if (buffer->itemsize == 4)
        memcpy(bytes + index * 4, &narrow, 4);
    else
        bytes[index] = (unsigned char)number;
}
