# The C twin of table.py. A table is a bytes object that holds the numbers.
cimport cython
from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize, PyBytes_GET_SIZE

cdef inline object make(list numbers):
    cdef Py_ssize_t index
    table = PyBytes_FromStringAndSize(NULL, len(numbers) * sizeof(long long))
    for index in range(len(numbers)):
        (<long long *>PyBytes_AS_STRING(table))[index] = numbers[index]
    return table

cdef inline long long item(object table, long long index) noexcept:
    return (<long long *>PyBytes_AS_STRING(table))[index]

@cython.overflowcheck(False)
cdef inline long long count_up_to(object table, long long number) noexcept:
    cdef long long *first = <long long *>PyBytes_AS_STRING(table)
    cdef long long *low = first
    cdef Py_ssize_t half, count = PyBytes_GET_SIZE(table) >> 3
    if count == 0:
        return 0
    while count > 1:
        half = count >> 1
        low += half if low[half] <= number else 0
        count -= half
    return low - first + (low[0] <= number)

cdef inline long long size(object table) noexcept:
    return PyBytes_GET_SIZE(table) >> 3
