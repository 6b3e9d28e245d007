cdef extern from "scan.h":
    ctypedef struct Chars "mt_chars":
        pass

    Chars chars_of "mt_chars_of"(str text)
    Py_UCS4 char_at "mt_char_at"(Chars chars, long long position)
    long long shaped "mt_shaped"(Chars chars, long long position, const char *shape)
    long long count_digits "mt_count_digits"(Chars chars, long long position)
    long long count_letters "mt_count_letters"(Chars chars, long long position)
    long long mt_number(Chars chars, long long position, long long most, long long *count)
    long long power_of_ten "mt_power_of_ten"(long long exponent)
    long long find "mt_find"(Chars chars, long long position, Py_UCS4 wanted)
    long long abbreviation "mt_abbreviation"(Chars chars, long long position, const char *names)
    str name "mt_name"(str text, long long start, long long end)

cdef inline (long long, long long) number(Chars chars, long long position, long long most) noexcept:
    cdef long long count, value = mt_number(chars, position, most, &count)
    return value, count
