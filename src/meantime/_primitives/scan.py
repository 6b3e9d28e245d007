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


def number(text: str, position: int, most: int) -> tuple[int, int]:
    """Read as many digits as there are, up to `most` (18 or less); return value and count."""
    part = text[position : position + most]
    count = len(part) - len(part.lstrip("0123456789"))
    return (int(part[:count]), count) if count else (0, 0)


def count_letters(text: str, position: int) -> int:
    """Count the ASCII letters that follow each other from a position on."""
    rest = text[position:]
    return len(rest) - len(rest.lstrip(_LETTERS))


#: Return 10 to the power of 0 to 9.
power_of_ten: Callable[[int], int] = [10**exponent for exponent in range(10)].__getitem__


def find(text: str, position: int, wanted: str) -> int:
    """Return where a character other than NUL next stands from a position on, or -1."""
    return text.find(wanted, position)


def abbreviation(text: str, position: int, names: bytes) -> int:
    """Find three letters in any case in a list like `b"jan feb "`; count from 1, or return 0."""
    wanted = text[position : position + 3].encode("ascii", "replace").lower() + b" "
    return names.find(wanted) // 4 + 1
