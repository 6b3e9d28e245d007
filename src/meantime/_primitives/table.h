/* The C twin of table.py. A table is a bytes object: this header, the numbers, one sentinel,
   and a guide that gives, for equal slices of their range, how many lie before the slice. */
#pragma once
#include <Python.h>
#include <string.h>

typedef struct {
    long long size, shift, numbers[];
} mt_table;

#define MT_TABLE(table) ((mt_table *)PyBytes_AS_STRING(table))
#define mt_table_size(table) (MT_TABLE(table)->size)
#define mt_table_item(table, index) (MT_TABLE(table)->numbers[index])
#define mt_table_guide(table) ((unsigned int *)((table)->numbers + (table)->size + 1))
#define mt_table_slices(size) (4 * (size) + 1)

static inline PyObject *mt_table_joined(PyObject *old, PyObject *numbers) {
    long long kept = old == Py_None ? 0 : mt_table_size(old);
    long long size = kept + PyList_GET_SIZE(numbers), slices = mt_table_slices(size);
    PyObject *result = PyBytes_FromStringAndSize(
        NULL, sizeof(mt_table) + (size + 1) * sizeof(long long) + slices * sizeof(unsigned int));
    if (result == NULL)
        return NULL;
    mt_table *table = MT_TABLE(result);
    table->size = size;
    for (long long i = 0; i < size; i++) {
        table->numbers[i] =
            i < kept ? mt_table_item(old, i) : PyLong_AsLongLong(PyList_GET_ITEM(numbers, i - kept));
        if (PyErr_Occurred()) {
            Py_DECREF(result);
            return NULL;
        }
    }
    table->numbers[size] = LLONG_MAX;
    long long first = table->numbers[0], span = size ? Py_MAX(table->numbers[size - 1] - first, 0) : 0;
    for (table->shift = 0; span >> table->shift >= slices;)
        table->shift++;
    for (long long slice = 0, before = 0; slice < slices; slice++) {
        while (before < size && table->numbers[before] - first < slice << table->shift)
            before++;
        mt_table_guide(table)[slice] = (unsigned int)before;
    }
    return result;
}

static inline long long mt_table_count_up_to(PyObject *object, long long number) {
    mt_table *table = MT_TABLE(object);
    if (number < table->numbers[0])
        return 0;
    long long slice = (number - table->numbers[0]) >> table->shift;
    if (slice >= mt_table_slices(table->size))
        return table->size;
    long long count = mt_table_guide(table)[slice];
    count += table->numbers[count] <= number; /* usually the only step, so take it branch-free */
    while (table->numbers[count] <= number)
        count++;
    return count;
}
