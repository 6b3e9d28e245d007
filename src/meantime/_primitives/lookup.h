/* The C twin of lookup.py. A literal or a stored name is the same object in each call, so recent
   answers are kept by the addresses of the dict and the key. The dicts live as long as we do. */
#pragma once
#include <Python.h>

#define MT_LOOKUPS 256
static struct mt_lookup {
    PyObject *table, *key, *value;
} mt_lookups[MT_LOOKUPS];

static void mt_remember(struct mt_lookup *slot, PyObject *table, PyObject *key, PyObject *value) {
    struct mt_lookup old = *slot;
    slot->table = table;
    slot->key = Py_XNewRef(key);
    slot->value = Py_XNewRef(value);
    Py_XDECREF(old.key);
    Py_XDECREF(old.value);
}

static PyObject *mt_look_up_anew(struct mt_lookup *slot, PyObject *table, PyObject *key) {
    PyObject *value = Py_XNewRef(PyDict_GetItemWithError(table, key));
    if (value == NULL)
        return PyErr_Occurred() ? NULL : Py_NewRef(Py_None);
    mt_remember(slot, table, key, value);
    return value;
}

static inline PyObject *mt_lookup(PyObject *table, PyObject *key) {
    size_t mixed = ((size_t)key ^ (size_t)table >> 2) >> 4;
    struct mt_lookup *slot = &mt_lookups[(mixed ^ mixed >> 8) % MT_LOOKUPS];
    if (slot->key == key && slot->table == table)
        return Py_NewRef(slot->value);
    return mt_look_up_anew(slot, table, key);
}

static void mt_forget_lookups(void) {
    for (int index = 0; index < MT_LOOKUPS; index++)
        mt_remember(&mt_lookups[index], NULL, NULL, NULL);
}
