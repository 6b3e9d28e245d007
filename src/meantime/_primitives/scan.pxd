cdef extern from "scan.h":
    Py_UCS4 char_at "mt_char_at"(str text, long long position)
    long long shaped "mt_shaped"(str text, long long position, const char *shape)
    long long count_digits "mt_count_digits"(str text, long long position)
    long long number "mt_number"(str text, long long position, long long width)
    long long count_letters "mt_count_letters"(str text, long long position)
    long long power_of_ten "mt_power_of_ten"(long long exponent)
