/* Matching keywords for Cython's argument parsers, which the build makes call this. */
#pragma once
#include <Python.h>

static int mt_match_unusual_keyword(
    PyObject *key, PyObject *value, PyObject **const names[], PyObject *values[], const char *function) {
    for (Py_ssize_t index = 0; names[index] != NULL; index++) {
        if (PyUnicode_Compare(*names[index], key) != 0)
            continue;
        if (values[index] == NULL) {
            values[index] = value;
            return 0;
        }
        PyErr_Format(PyExc_TypeError, "%s() got multiple values for argument '%U'", function, key);
        return -1;
    }
    if (!PyErr_Occurred())
        PyErr_Format(PyExc_TypeError, "%s() got an unexpected keyword argument '%U'", function, key);
    return -1;
}

/* Puts each keyword's value, borrowed, at the index of its name. `names` ends with NULL. */
static int mt_match_keywords(
    PyObject *keys, PyObject *const *given, PyObject **const names[], PyObject *values[], const char *function) {
    for (Py_ssize_t count = 0; count < PyTuple_GET_SIZE(keys); count++) {
        PyObject *key = PyTuple_GET_ITEM(keys, count);
        Py_ssize_t index = 0;
        while (names[index] != NULL && *names[index] != key) /* both are interned, as a rule */
            index++;
        if (names[index] != NULL && values[index] == NULL)
            values[index] = given[count];
        else if (mt_match_unusual_keyword(key, given[count], names, values, function) < 0)
            return -1;
    }
    return 0;
}
