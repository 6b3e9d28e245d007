"""Reading characters and ASCII digits out of text."""

from collections.abc import Callable

_DIGITS_AS_ZERO = bytes.maketrans(b"123456789", b"000000000")
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"


def char_at(text: str, position: int) -> str:
    """Return the character at a position, or NUL past the end."""
    return text[position : position + 1] or "\0"


def shaped(text: str, position: int, shape: bytes) -> int:
    """Match a shape like `b"00:00"`, where 0 is any digit; return its digits as a number, or -1."""
    part = text[position : position + len(shape)].encode("ascii", "replace")
    if part.translate(_DIGITS_AS_ZERO) != shape:
        return -1
    return int(part.translate(None, b"-:"))


def count_digits(text: str, position: int) -> int:
    """Count the digits that follow each other from a position on."""
    rest = text[position:]
    return len(rest) - len(rest.lstrip("0123456789"))


def number(text: str, position: int, width: int) -> int:
    """Convert 1 to 18 characters that are known to be digits."""
    return int(text[position : position + width])


def count_letters(text: str, position: int) -> int:
    """Count the ASCII letters that follow each other from a position on."""
    rest = text[position:]
    return len(rest) - len(rest.lstrip(_LETTERS))


#: Return 10 to the power of 0 to 9.
power_of_ten: Callable[[int], int] = [10**exponent for exponent in range(10)].__getitem__
