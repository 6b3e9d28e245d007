# cython: overflowcheck=False
"""A shortcut past `iso_reader` for the one form that machines write: `2024-03-15T14:30:00.5+01:00`.

It never refuses anything. Whatever it is not sure of, it leaves to `iso_reader`.
"""

from __future__ import annotations

from typing import Any

from .._calendar import gregorian
from .._primitives import scan

UNUSUAL = 1 << 40  # in place of days or of an offset
NO_OFFSET, UTC = UNUSUAL + 1, UNUSUAL + 2


def date(text: Any) -> int:
    """Return the days since 1970 of a whole text, or UNUSUAL."""
    if type(text) is not str or len(text) != 10:
        return UNUSUAL
    return _days(scan.chars_of(text))


def date_and_time(text: Any) -> tuple[int, int, int, int]:
    """Return local seconds, nanoseconds, an offset or a constant, and how much text is left."""
    if type(text) is not str or len(text) > 100:
        return 0, 0, UNUSUAL, 0
    chars = scan.chars_of(text)
    days, clock = _days(chars), scan.shaped(chars, 11, b"00:00:00")
    if days == UNUSUAL or clock < 0 or scan.char_at(chars, 10) not in ("T", " "):
        return 0, 0, UNUSUAL, 0
    digits = clock
    hour, minute, second = digits // 10_000, digits // 100 % 100, digits % 100
    if hour > 23 or minute > 59 or second > 59:
        return 0, 0, UNUSUAL, 0
    nanos, end = 0, 19
    if scan.char_at(chars, end) == ".":
        nanos, count = scan.number(chars, 20, 9)
        nanos *= scan.power_of_ten(9 - count)
        end += count + 1 if count else 0
    offset, end = _offset(chars, end)
    return days * 86_400 + hour * 3600 + minute * 60 + second, nanos, offset, len(text) - end


def bracketed(text: str, left: int) -> str | None:
    """Return what is inside the last characters of a text, if they are in brackets."""
    chars, start, end = scan.chars_of(text), len(text) - left, len(text) - 1
    if scan.char_at(chars, start) != "[" or scan.char_at(chars, end) != "]":
        return None
    return scan.name(text, start + 1, end)


def _days(chars: scan.Chars) -> int:
    shaped = scan.shaped(chars, 0, b"0000-00-00")
    if not 2_00_00 <= shaped < 9999_00_00:  # in the outer years, an offset may leave the range
        return UNUSUAL
    digits = shaped
    year, month, day = digits // 10_000, digits // 100 % 100, digits % 100
    return gregorian.to_days(year, month, day) if gregorian.is_valid(year, month, day) else UNUSUAL


def _offset(chars: scan.Chars, start: int) -> tuple[int, int]:
    sign = scan.char_at(chars, start)
    if sign == "Z":
        return UTC, start + 1
    if sign not in ("+", "-"):
        return NO_OFFSET, start
    digits = scan.shaped(chars, start + 1, b"00:00")
    if not 0 <= digits < 24_00 or digits % 100 > 59:
        return UNUSUAL, start
    seconds = digits // 100 * 3600 + digits % 100 * 60
    return (-seconds or UTC) if sign == "-" else seconds, start + 6
