cdef extern from "table.h":
    object joined "mt_table_joined"(object table, list numbers)
    long long size "mt_table_size"(object table)
    long long item "mt_table_item"(object table, long long index)
    long long count_up_to "mt_table_count_up_to"(object table, long long number)
