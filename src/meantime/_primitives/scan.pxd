cdef extern from "scan.h":
    Py_UCS4 char_at "mt_char_at"(str text, long long position)
    long long shaped "mt_shaped"(str text, long long position, const char *shape)
    long long count_digits "mt_count_digits"(str text, long long position)
    long long count_letters "mt_count_letters"(str text, long long position)
    long long power_of_ten "mt_power_of_ten"(long long exponent)
    long long find "mt_find"(str text, long long position, Py_UCS4 wanted)
    long long abbreviation "mt_abbreviation"(str text, long long position, const char *names)
    long long mt_number(str text, long long position, long long most, long long *count)

cdef inline (long long, long long) number(str text, long long position, long long most) noexcept:
    cdef long long count, value = mt_number(text, position, most, &count)
    return value, count
