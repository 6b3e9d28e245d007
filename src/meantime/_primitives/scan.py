"""Reading characters and ASCII digits out of text."""

from collections.abc import Callable
from typing import TypeAlias

Chars: TypeAlias = str
#: Prepare a short string for scanning. The caller keeps the string for as long as the result.
chars_of: Callable[[str], Chars] = str

_DIGITS_AS_ZERO = bytes.maketrans(b"123456789", b"000000000")
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"


def char_at(chars: Chars, position: int) -> str:
    """Return the character at a position, or NUL past the end."""
    return chars[position] if 0 <= position < len(chars) else "\0"


def shaped(chars: Chars, position: int, shape: bytes) -> int:
    """Match a shape like `b"00:00"`, where 0 is any digit; return its digits as a number, or -1."""
    part = chars[position : position + len(shape)]
    if not part.isascii() or (data := part.encode()).translate(_DIGITS_AS_ZERO) != shape:
        return -1
    return int(data.translate(None, b"-:W"))


def count_digits(chars: Chars, position: int) -> int:
    """Count the digits that follow each other from a position on."""
    rest = chars[position:]
    return len(rest) - len(rest.lstrip("0123456789"))


def number(chars: Chars, position: int, most: int) -> tuple[int, int]:
    """Read as many digits as there are, up to `most` (18 or less); return value and count."""
    part = chars[position : position + most]
    if part.isdigit() and part.isascii():
        return int(part), len(part)
    count = len(part) - len(part.lstrip("0123456789"))
    return (int(part[:count]), count) if count else (0, 0)


def count_letters(chars: Chars, position: int) -> int:
    """Count the ASCII letters that follow each other from a position on."""
    rest = chars[position:]
    return len(rest) - len(rest.lstrip(_LETTERS))


#: Return 10 to the power of 0 to 9.
power_of_ten: Callable[[int], int] = [10**exponent for exponent in range(10)].__getitem__


def find(chars: Chars, position: int, wanted: str) -> int:
    """Return where a character other than NUL next stands from a position on, or -1."""
    return chars.find(wanted, position)


def abbreviation(chars: Chars, position: int, names: bytes) -> int:
    """Find three letters in any case in a list like `b"jan feb "`; count from 1, or return 0."""
    wanted = chars[position : position + 3].encode("ascii", "replace").lower() + b" "
    return names.find(wanted) // 4 + 1


def name(text: str, start: int, end: int) -> str:
    """Cut out a name that will be looked up. The range must lie within the text."""
    return text[start:end]
