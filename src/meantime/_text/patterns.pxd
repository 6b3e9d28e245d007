from . cimport reading, steps

cdef dict _compiled

cpdef steps.Pattern get(text)
cdef steps.Pattern _keep(key, steps.Pattern pattern)
