# The C twin of buffer.py. ASCII collects in `data`; all that came before it is in `head`.
cimport cython
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_GET_LENGTH
from libc.string cimport memcpy

cdef extern from "Python.h":
    str PyUnicode_New(Py_ssize_t size, Py_UCS4 largest)
    bint PyUnicode_IS_ASCII(str text)

cdef enum:
    CAPACITY = 96

@cython.final
cdef class Buffer:
    cdef str head
    cdef Py_ssize_t size
    cdef char data[CAPACITY]

cdef inline Buffer start():
    return Buffer.__new__(Buffer)

cdef inline str finish(Buffer out):
    cdef str tail = PyUnicode_New(out.size, 127)
    memcpy(PyUnicode_DATA(tail), out.data, out.size)
    return tail if out.head is None else out.head + tail

cdef inline int spill(Buffer out, str text) except -1:
    out.head = finish(out) + text
    out.size = 0
    return 0

@cython.overflowcheck(False)
cdef inline char *claim(Buffer out, Py_ssize_t count) except NULL:
    if out.size + count > CAPACITY:
        spill(out, "")
    out.size += count
    return out.data + out.size - count

cdef inline int put(Buffer out, str text) except -1:
    cdef Py_ssize_t count = PyUnicode_GET_LENGTH(text)
    if count > CAPACITY or not PyUnicode_IS_ASCII(text):
        return spill(out, text)
    memcpy(claim(out, count), PyUnicode_DATA(text), count)
    return 0

cdef inline int put_char(Buffer out, Py_UCS4 char_) except -1:
    claim(out, 1)[0] = <char>char_
    return 0

@cython.overflowcheck(False)
@cython.cdivision(True)
cdef inline void fill(char *target, unsigned long long number, Py_ssize_t width) noexcept:
    while width:
        width -= 1
        target[width] = <char>(48 + number % 10)
        number //= 10

@cython.overflowcheck(False)
@cython.cdivision(True)
cdef inline int put_number(Buffer out, long long number, Py_ssize_t width) except -1:
    cdef Py_ssize_t needed = 1
    cdef unsigned long long limit = 10
    while <unsigned long long>number >= limit and needed < 19:
        limit *= 10
        needed += 1
    width = max(width, needed)
    fill(claim(out, width), number, width)
    return 0

@cython.overflowcheck(False)
@cython.cdivision(True)
cdef inline void fill_pair(char *target, unsigned int number) noexcept:
    target[0] = <char>(48 + number // 10)
    target[1] = <char>(48 + number % 10)

cdef inline int put_pair(Buffer out, long long number) except -1:
    fill_pair(claim(out, 2), <unsigned int>number)
    return 0

cdef inline int put_pairs(
    Buffer out, long long first, long long second, long long third, Py_UCS4 separator
) except -1:
    cdef char *target = claim(out, 8)
    fill_pair(target, <unsigned int>first)
    fill_pair(target + 3, <unsigned int>second)
    fill_pair(target + 6, <unsigned int>third)
    target[2] = target[5] = <char>separator
    return 0

@cython.overflowcheck(False)
cdef inline int put_trimmed(Buffer out, long long number, Py_ssize_t width) except -1:
    fill(claim(out, width), number, width)
    while width and out.data[out.size - 1] == 48:
        out.size -= 1
        width -= 1
    return 0
