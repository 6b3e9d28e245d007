# The C twin of integers.py.
cdef extern from *:
    """
    static inline int mt_is_word(PyObject *value) {
        int overflow = 1;
        if (PyLong_CheckExact(value))
            PyLong_AsLongLongAndOverflow(value, &overflow);
        return !overflow;
    }
    #if PyLong_SHIFT != 30
    #define mt_is_small(v) (mt_is_word(v) && PyLong_AsLongLong(v) < (1 << 30) && PyLong_AsLongLong(v) > -(1 << 30))
    #elif PY_VERSION_HEX >= 0x030C0000
    #define mt_is_small(v) (PyLong_CheckExact(v) && PyUnstable_Long_IsCompact((PyLongObject *)(v)))
    #else
    #define mt_is_small(v) (PyLong_CheckExact(v) && (size_t)(Py_SIZE(v) + 1) < 3)
    #endif
    """
    bint is_small "mt_is_small"(object value)
    bint is_word "mt_is_word"(object value)
