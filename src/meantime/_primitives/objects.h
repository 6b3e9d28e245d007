/* The C twin of objects.py. */
#pragma once
#include <Python.h>

#define mt_is_compiled() 1

static inline PyObject *mt_allocate(PyObject *cls) {
    return PyObject_New(PyObject, (PyTypeObject *)cls);
}

/* Cython releases a field's old value when it assigns one, so the field starts as None. */
static inline PyObject *mt_allocate_holder(PyObject *cls) {
    PyObject *self = mt_allocate(cls);
    if (self != NULL)
        ((PyObject **)((char *)self + ((PyTypeObject *)cls)->tp_basicsize))[-1] = Py_NewRef(Py_None);
    return self;
}

/* Cython has no __new__. The build renames it to `constructor`, and mt_publish makes
   the type call that. A module publishes at most one type. */
typedef PyObject *(*mt_method)(PyObject *, PyObject *const *, Py_ssize_t, PyObject *);
static PyMethodDef *mt_constructor;

static inline PyObject *mt_call(PyObject *cls, PyObject *const *args, size_t n, PyObject *names) {
    Py_ssize_t count = PyVectorcall_NARGS(n);
    if (mt_constructor->ml_flags != METH_O)
        return ((mt_method)(void (*)(void))mt_constructor->ml_meth)(cls, args, count, names);
    if (count == 1 && (names == NULL || PyTuple_GET_SIZE(names) == 0))
        return mt_constructor->ml_meth(cls, args[0]);
    return PyErr_Format(PyExc_TypeError, "%s() takes exactly one positional argument",
                        ((PyTypeObject *)cls)->tp_name);
}

static inline PyObject *mt_new(PyTypeObject *cls, PyObject *args, PyObject *keywords) {
    return PyVectorcall_Call((PyObject *)cls, args, keywords);
}

static inline void mt_free(PyObject *self) {
    PyTypeObject *type = Py_TYPE(self);
    PyObject_Free(self);
    if (type->tp_flags & Py_TPFLAGS_HEAPTYPE)
        Py_DECREF(type);
}

static inline void mt_free_holder(PyObject *self) {
    Py_DECREF(((PyObject **)((char *)self + Py_TYPE(self)->tp_basicsize))[-1]);
    mt_free(self);
}

/* The type is final, so its class methods can be bound once instead of on every call. */
static inline int mt_bind_class_methods(PyTypeObject *type) {
    for (PyTypeObject *base = type; base != &PyBaseObject_Type; base = base->tp_base) {
        PyObject *name, *member;
        for (Py_ssize_t position = 0; PyDict_Next(base->tp_dict, &position, &name, &member);) {
            if (!Py_IS_TYPE(member, &PyClassMethodDescr_Type))
                continue;
            PyObject *bound = PyObject_GetAttr((PyObject *)type, name);
            int failed = bound == NULL || PyDict_SetItem(type->tp_dict, name, bound) < 0;
            Py_XDECREF(bound);
            PyType_Modified(type);
            if (failed)
                return -1;
        }
    }
    return 0;
}

static inline int mt_publish(PyObject *cls, const char *name, int is_holder) {
    PyTypeObject *type = (PyTypeObject *)cls;
    PyObject *method = PyDict_GetItemString(type->tp_dict, "constructor");
    mt_constructor = method ? ((PyMethodDescrObject *)method)->d_method : NULL;
    int flags = mt_constructor ? mt_constructor->ml_flags : 0;
    if ((flags != METH_O && flags != (METH_FASTCALL | METH_KEYWORDS)) || PyType_IS_GC(type)) {
        PyErr_Format(PyExc_ImportError, "%s was not compiled as meantime expects", name);
        return -1;
    }
    type->tp_name = name;
    type->tp_new = mt_new;
    type->tp_vectorcall = mt_call;
    type->tp_dealloc = is_holder ? mt_free_holder : mt_free;
    if (PyDict_DelItemString(type->tp_dict, "constructor") < 0)
        return -1;
    PyType_Modified(type);
    return mt_bind_class_methods(type);
}
