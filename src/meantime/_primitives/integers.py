"""Taking an object as an integer that machine arithmetic can hold."""

NO_WORD = 2**62


def as_word(value: object) -> int:
    """Return what is exactly an `int` below 2**62 in size, and for anything else NO_WORD."""
    if type(value) is int and -4_611_686_018_427_387_904 < value < 4_611_686_018_427_387_904:
        return value
    return NO_WORD
