from . cimport reading, steps

cdef dict _compiled

cpdef steps.Pattern get(text, locale)
cdef steps.Pattern get_strftime(text)
cdef steps.Pattern _keep(key, steps.Pattern pattern)
cdef bint is_strftime(spec) except -1
