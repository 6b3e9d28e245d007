# compiled, without overflow checks
"""A shortcut past `reader` for the one form that machines write: `2024-03-15T14:30:00.5+01:00`.

It never refuses anything. Whatever it is not sure of, it leaves to `reader`.
"""

from __future__ import annotations

from ..._calendar import gregorian
from ..._calendar.units import DAY, HOUR
from ..._primitives import scan
from ..._primitives.kinds import Unsigned, infallible

_LONGEST = 100
UNUSUAL = 1 << 20  # in place of an offset
NO_OFFSET, UTC = UNUSUAL + 1, UNUSUAL + 2


def date(text: object) -> tuple[int, int, int]:
    """Return the year, month and day of a whole text, or else zeros."""
    if type(text) is not str:
        return 0, 0, 0
    whole: str = text
    if len(whole) != 10:
        return 0, 0, 0
    return _date(scan.chars_of(whole))


def date_and_time(text: object) -> tuple[int, int, int, int]:
    """Return local seconds, nanoseconds, an offset or a constant, and how much text is left."""
    if type(text) is not str:
        return 0, 0, UNUSUAL, 0
    whole: str = text
    if len(whole) > _LONGEST:
        return 0, 0, UNUSUAL, 0
    chars = scan.chars_of(whole)
    year, month, day = _date(chars)
    clock = scan.shaped(chars, 11, b"00:00:00")
    if not year or clock < 0 or scan.char_at(chars, 10) not in ("T", " "):
        return 0, 0, UNUSUAL, 0
    digits: Unsigned = clock
    hour, minute, second = digits // 10_000, digits // 100 % 100, digits % 100
    if hour > 23 or minute > 59 or second > 59:
        return 0, 0, UNUSUAL, 0
    nanos: int = 0
    end: int = 19
    if scan.char_at(chars, end) == ".":
        nanos, count = scan.number(chars, 20, 9)
        nanos *= scan.power_of_ten(9 - count)
        end += count + 1 if count else 0
    offset, end = _offset(chars, end)
    local = gregorian.to_days(year, month, day) * DAY + hour * HOUR + minute * 60 + second
    return local, nanos, offset, len(whole) - end


def bracketed(source: object, left: int) -> str | None:
    """Return what is inside the last characters of such a text, if they are in brackets."""
    text: str = source  # type: ignore[assignment]
    chars, start, end = scan.chars_of(text), len(text) - left, len(text) - 1
    if scan.char_at(chars, start) != "[" or scan.char_at(chars, end) != "]":
        return None
    return scan.name(text, start + 1, end)


@infallible
def _date(chars: scan.Chars) -> tuple[int, int, int]:
    shaped = scan.shaped(chars, 0, b"0000-00-00")
    if not 2_00_00 <= shaped < 9999_00_00:  # in the outer years, an offset may leave the range
        return 0, 0, 0
    digits: Unsigned = shaped
    year, month, day = digits // 10_000, digits // 100 % 100, digits % 100
    if gregorian.is_valid(year, month, day):
        return year, month, day
    return 0, 0, 0


@infallible
def _offset(chars: scan.Chars, start: int) -> tuple[int, int]:
    sign = scan.char_at(chars, start)
    if sign == "Z":
        return UTC, start + 1
    if sign not in ("+", "-"):
        return NO_OFFSET, start
    digits = scan.shaped(chars, start + 1, b"00:00")
    if not 0 <= digits < 24_00 or digits % 100 > 59:
        return UNUSUAL, start
    seconds = digits // 100 * HOUR + digits % 100 * 60
    return (-seconds or UTC) if sign == "-" else seconds, start + 6
