cdef extern from "lookup.h":
    object get "mt_lookup"(dict table, object key)
    void forget "mt_forget_lookups"()
    long long number "mt_lookup_number"(dict table, object key, long long missing)
