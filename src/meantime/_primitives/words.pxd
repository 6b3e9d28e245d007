cdef extern from "words.h":
    long long item "mt_words_item"(object view, long long index)
    void store "mt_words_store"(object view, long long index, long long number)
